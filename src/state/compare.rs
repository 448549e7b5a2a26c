//! The Compare view's part of the state.

use std::rc::Rc;

use super::Store;
use super::key::{History, Key, key, whole, write_flag};
use super::own_schedule::OwnSchedule;
use super::{State, View};
use crate::error::Result;
use crate::model::NamedSchedule;
use crate::solve::Algorithm;
use crate::study::compare::play::MOST_BEATS;
use crate::study::paper::Panel;
use crate::study::paper::figures::PaperFigure;
use crate::study::paper::formulas::Place;
use crate::study::source::Source;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CompareState {
    pub algorithms: [Source; 2],
    pub wrapped: bool,
    pub scores: bool,
    pub why: bool,
    /// Whether every repetition is drawn, however narrow.
    pub unfolded: bool,
    /// The play's beat, from 0, while it is open. It may lie past the last beat of this instance's play.
    pub beat: Option<usize>,
    pub panel: Option<Panel>,
    /// The user's schedule, if it is for this instance and fits a link. See [`Store::own_schedule`].
    pub(super) own: Option<Rc<OwnSchedule>>,
}

impl Default for CompareState {
    fn default() -> CompareState {
        CompareState {
            algorithms: [Algorithm::Bsa, Algorithm::Optimal].map(Source::BuiltIn),
            wrapped: false,
            scores: false,
            why: false,
            unfolded: false,
            beat: None,
            panel: None,
            own: None,
        }
    }
}

impl CompareState {
    /// Gives the charts of the user's schedule their defaults, and returns which they were.
    pub(super) fn unchart_own_schedule(&mut self) -> [bool; 2] {
        let were_own = self.algorithms.map(|source| source == Source::Own);
        for slot in (0..2).filter(|&slot| were_own[slot]) {
            self.algorithms[slot] = CompareState::default().algorithms[slot];
        }
        were_own
    }
}

#[derive(Clone, Debug)]
pub(crate) enum CompareEdit {
    SetAlgorithm {
        slot: usize,
        algorithm: Source,
    },
    ToggleRounds,
    ToggleScores,
    ToggleWhy,
    ToggleFold,
    /// `None` closes the play.
    ShowBeat(Option<usize>),
    /// `None` brings back the charts.
    ShowPanel(Option<Panel>),
    /// A file was opened, and its schedules replace those of any earlier one.
    Offer(Rc<[NamedSchedule]>),
    DismissOffer,
    /// Charts it above the optimum, if it is for this instance.
    ShowOwn(Rc<OwnSchedule>),
}

pub(super) const KEYS: &[Key] = &[
    key!("top", compare.algorithms[0], Source::to_string, read_source),
    key!(
        "bottom",
        compare.algorithms[1],
        Source::to_string,
        read_source
    ),
    key!("seed", options.seed, u64::to_string, |text| whole(
        text,
        0,
        u64::MAX
    )),
    key!("order", options.order, ToString::to_string, str::parse),
    key!("rounds", compare.wrapped),
    key!("scores", compare.scores),
    key!("why", compare.why),
    key!("unfolded", compare.unfolded),
    key!("beat", compare.beat, write_beat, read_beat).history(History::EntryOnOpenAndClose),
    Key::new(
        "radar",
        |state| write_flag(&(state.compare.panel == Some(Panel::Radar))),
        |reading, text| read_panel(&mut reading.state, text, &[Panel::Radar]),
    ),
    Key::new(
        "sizes",
        |state| write_flag(&(state.compare.panel == Some(Panel::Sizes))),
        |reading, text| read_panel(&mut reading.state, text, &[Panel::Sizes]),
    ),
    Key::new("formulas", write_formulas, |reading, text| {
        read_panel(&mut reading.state, text, &Place::ALL.map(Panel::Formulas))
    }),
    Key::new("figure", write_figure, |reading, text| {
        read_figure(&mut reading.state, text)
    }),
];

/// A key's value numbers its panels from 1. With 0, none of them is open.
fn read_panel(state: &mut State, text: &str, panels: &[Panel]) -> Result<()> {
    let index = (whole(text, 0, panels.len() as u64)? as usize).checked_sub(1);
    open_panel(state, index, panels);
    Ok(())
}

/// A figure has its number in the paper.
fn read_figure(state: &mut State, text: &str) -> Result<()> {
    let [first, .., last] = PaperFigure::ALL.map(|figure| figure as u64);
    let index = match text.trim() {
        "0" => None,
        number => Some((whole(number, first, last)? - first) as usize),
    };
    open_panel(state, index, &PaperFigure::ALL.map(Panel::Figure));
    Ok(())
}

fn open_panel(state: &mut State, index: Option<usize>, panels: &[Panel]) {
    let panel = &mut state.compare.panel;
    *panel = match index {
        Some(index) => Some(panels[index]),
        None => panel.filter(|open| !panels.contains(open)),
    };
}

fn write_figure(state: &State) -> String {
    match state.compare.panel {
        Some(Panel::Figure(figure)) => (figure as u64).to_string(),
        _ => 0.to_string(),
    }
}

fn write_formulas(state: &State) -> String {
    match state.compare.panel {
        Some(Panel::Formulas(place)) => (place.index() + 1).to_string(),
        _ => 0.to_string(),
    }
}

fn read_source(text: &str) -> Result<Source> {
    if text.trim().eq_ignore_ascii_case(Source::Own.name()) {
        return Ok(Source::Own);
    }
    text.parse()
}

fn write_beat(beat: &Option<usize>) -> String {
    beat.map_or(0, |beat| beat + 1).to_string()
}

fn read_beat(text: &str) -> Result<Option<usize>> {
    Ok((whole(text, 0, MOST_BEATS as u64)? as usize).checked_sub(1))
}

impl State {
    /// Whether Compare shows the play.
    pub fn is_playing(&self) -> bool {
        self.view == View::Compare
            && self.compare.beat.is_some()
            && !self.compare.why
            && self.compare.panel.is_none()
    }
}

impl Store {
    pub(super) fn edit_compare(&mut self, edit: CompareEdit) {
        let compare = &mut self.state.compare;
        match edit {
            CompareEdit::SetAlgorithm { slot, algorithm } => compare.algorithms[slot] = algorithm,
            CompareEdit::ToggleRounds => {
                compare.wrapped = !compare.wrapped;
                compare.beat = None;
            }
            CompareEdit::ToggleScores => compare.scores = !compare.scores,
            CompareEdit::ToggleFold => compare.unfolded = !compare.unfolded,
            CompareEdit::ToggleWhy => {
                compare.why = !compare.why;
                compare.beat = None;
            }
            CompareEdit::ShowPanel(panel) => {
                compare.panel = panel;
                compare.beat = None;
            }
            CompareEdit::Offer(offered) => self.offer_schedules(offered),
            CompareEdit::DismissOffer => self.session.file.offered = Rc::default(),
            CompareEdit::ShowOwn(own) => self.show_own_schedule(own),
            CompareEdit::ShowBeat(beat) => {
                // The play needs one time axis, and is clearest folded.
                if compare.beat.is_none() && beat.is_some() {
                    compare.why = false;
                    compare.wrapped = false;
                    compare.unfolded = false;
                }
                compare.beat = beat.map(|beat| beat.min(MOST_BEATS - 1));
            }
        }
    }
}
