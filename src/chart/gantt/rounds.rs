//! A schedule wrapped one round to a row. A round runs from the start of a block to the next.

use std::ops::Range;

use super::model::ChartModel;
use super::repeats::Repeat;
use super::viewport::Viewport;
use super::windows;
use super::{Gantt, Rows};
use crate::chart::gantt;
use crate::chart::scene::color::Color;
use crate::chart::scene::{Anchor, Dash, Depth, Label, Scene, Style, at_least, inset};
use crate::model::Time;
use crate::study::annotation::Annotations;
use crate::study::sliver::Sliver;
use crate::text::chart::{block_names, multiple};
use crate::text::{number, t};

/// A pattern repeated more often than this gets its rows once, with the count.
const MOST_REPEATS: u64 = 4;
const HEADING: f64 = 20.0;
const NOTES: f64 = 18.0;
/// So many rounds fill the height that is given, within these heights for one.
const ROUNDS_IN_VIEW: f64 = 4.0;
const LOWEST: f64 = 84.0;
const TALLEST: f64 = 126.0;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Round {
    pub span: Range<Time>,
    /// What it stands for, if it lies in the first of several repetitions.
    pub repeat: Option<Repeat>,
    complete: Option<bool>,
    /// One that begins a repeat, or follows one, may start in the middle of a block.
    pub starts_a_block: bool,
}

/// The first rounds of one schedule.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Column {
    pub(super) rounds: Vec<Round>,
    /// Where the rounds that are not shown start, if there are any.
    pub(super) more_from: Option<Time>,
}

impl Column {
    /// Repetitions share a row only if they have the same slivers.
    pub fn of(model: &ChartModel, slivers: &[Sliver], most: usize) -> Column {
        let mut rounds = Vec::new();
        let mut from = Time::ZERO;
        let long = model
            .repeats
            .iter()
            .filter(|repeat| repeat.count > MOST_REPEATS);
        for repeat in long.flat_map(|repeat| split(repeat, slivers)) {
            if rounds.len() > most {
                break;
            }
            if repeat.count > 1 {
                add_rounds(&mut rounds, model, from..repeat.start.clone(), None, most);
                add_rounds(&mut rounds, model, repeat.first(), Some(&repeat), most);
                from = repeat.end();
            }
        }
        let remainder = from..model.schedule.makespan().clone();
        add_rounds(&mut rounds, model, remainder, None, most);
        let more_from = rounds.get(most).map(|round| round.span.start.clone());
        rounds.truncate(most);
        Column { rounds, more_from }
    }

    /// The time marked as lost that no row stands for.
    fn unshown_loss(&self, model: &ChartModel, slivers: &[Sliver]) -> Time {
        let Some(from) = &self.more_from else {
            return Time::ZERO;
        };
        let unshown = from.clone()..model.schedule.makespan().clone();
        let lost = |sliver: &Sliver| {
            let met = sliver.meeting(&unshown);
            sliver.length() * (met.end - met.start)
        };
        slivers.iter().map(lost).sum()
    }
}

/// Cuts a repeat wherever a sliver starts or stops coming back.
fn split(repeat: &Repeat, slivers: &[Sliver]) -> Vec<Repeat> {
    let span = repeat.span();
    let repetition =
        |time: &Time| ((time - &repeat.start) / &repeat.period).floor_within(repeat.count);
    let mut cuts = vec![0, repeat.count];
    for sliver in slivers {
        let met = sliver.meeting(&span);
        if !met.is_empty() {
            cuts.push(repetition(&sliver.nth(met.start).start));
            cuts.push(repetition(&sliver.nth(met.end - 1).start) + 1);
        }
    }
    cuts.sort_unstable();
    cuts.dedup();
    let part = |pair: &[u64]| Repeat {
        start: &repeat.start + &repeat.period * pair[0],
        period: repeat.period.clone(),
        count: pair[1] - pair[0],
    };
    cuts.windows(2).map(part).collect()
}

/// Adds the rounds of a range, until there is one more than `most`.
fn add_rounds(
    rounds: &mut Vec<Round>,
    model: &ChartModel,
    range: Range<Time>,
    repeat: Option<&Repeat>,
    most: usize,
) {
    if range.is_empty() || rounds.len() > most {
        return;
    }
    let mut round = Round {
        span: range.clone(),
        repeat: repeat.cloned(),
        complete: None,
        starts_a_block: false,
    };
    for block in model.schedule.blocks_in(range) {
        if block.span.start > round.span.start {
            rounds.push(Round {
                span: round.span.start.clone()..block.span.start.clone(),
                ..round.clone()
            });
            if rounds.len() > most {
                return;
            }
            round.span.start = block.span.start.clone();
        }
        round.starts_a_block = block.span.start == round.span.start;
        round.complete = block.complete.filter(|_| round.starts_a_block);
    }
    rounds.push(round);
}

/// Wrapped schedules side by side, to one scale.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wrap {
    columns: Vec<Column>,
    /// The longest round shown, which fills the width.
    longest: Time,
    /// The height of a round.
    pitch: f64,
}

impl Wrap {
    pub fn new(columns: Vec<Column>) -> Wrap {
        let rounds = columns.iter().flat_map(|column| &column.rounds);
        let longest = rounds
            .map(|round| &round.span.end - &round.span.start)
            .max();
        Wrap {
            columns,
            longest: longest.unwrap_or(Time::ONE),
            pitch: TALLEST,
        }
    }

    /// The height of a round does not follow their number, so that a slider leaves it alone.
    pub fn fitted(&self, height: f64) -> Wrap {
        Wrap {
            pitch: (height / ROUNDS_IN_VIEW).clamp(LOWEST, TALLEST),
            ..self.clone()
        }
    }

    /// Whether a schedule has more rounds than are shown.
    pub fn is_cut(&self) -> bool {
        self.columns.iter().any(|column| column.more_from.is_some())
    }

    /// One for each round of a column, from the top down.
    pub fn gantts<'a>(&self, column: usize, model: &'a ChartModel, width: f64) -> Vec<Gantt<'a>> {
        let pitch = if width < 260.0 {
            self.pitch.min(96.0)
        } else {
            self.pitch
        };
        let body = pitch - HEADING - NOTES;
        let machine = (body * 0.38).max(20.0);
        let heights = [0.0, machine, body - machine, NOTES];
        let row = |(i, round): (usize, &Round)| {
            let view = Viewport {
                start: round.span.start.clone(),
                span: self.longest.clone(),
            };
            Gantt {
                model,
                frame: gantt::frame(&view, width).showing(round.span.clone(), &view.start),
                rows: Rows::stacked(pitch * i as f64 + HEADING, heights),
                repeat: round.repeat.clone(),
            }
        };
        self.columns[column]
            .rounds
            .iter()
            .enumerate()
            .map(row)
            .collect()
    }

    pub fn scene(
        &self,
        column: usize,
        model: &ChartModel,
        annotations: &Annotations,
        width: f64,
    ) -> Scene {
        let mut scene = Scene::new(width, HEADING);
        let gantts = self.gantts(column, model, width);
        let column = &self.columns[column];
        for (round, gantt) in column.rounds.iter().zip(gantts) {
            heading(&mut scene, round, gantt.rows.machine.start - 10.0);
            if let Some(finish) = &annotations.finish {
                past_the_finish(&mut scene, &gantt, finish, annotations);
            }
            gantt.annotate(&mut scene, annotations);
            windows::draw(&mut scene, std::slice::from_ref(&gantt), annotations);
            gantt.draw(&mut scene, false);
            scene.height = gantt.rows.notes.end;
        }
        if column.more_from.is_some() {
            let y = scene.height + 10.0;
            let lost = column.unshown_loss(model, &annotations.slivers);
            if !lost.is_zero() {
                let label = Label::new((width - 2.0, y), t!(chart_lost_further, time = lost));
                scene.label(label.strong(14.0, Color::Loss).anchored(Anchor::End));
            }
            let label = |text| Label::new((2.0, y), text).anchored(Anchor::Start);
            scene.first_clear_label([t!(chart_more_rounds_follow), "…"].map(label));
            scene.height += HEADING;
        }
        scene
    }
}

/// The line at which the shorter schedule ends, and the time by which this one runs past it.
fn past_the_finish(scene: &mut Scene, gantt: &Gantt, finish: &Time, annotations: &Annotations) {
    let frame = &gantt.frame;
    let y = inset(&gantt.rows.body(), -2.0);
    if frame.range.start < *finish && *finish <= frame.range.end {
        let x = frame.x(finish);
        let style = Style::line(Depth::Mark, Color::Text, 1.5).dashed(Dash::Dashed);
        scene.line(style, [(x, y.start), (x, y.end)]);
        let label = Label::new((x, y.start - 8.0), number::time(finish)).strong(12.0, Color::Text);
        let choices = [Anchor::Middle, Anchor::Start].map(|anchor| label.clone().anchored(anchor));
        scene.first_clear_label(choices.map(|label| label.within(&(0.0..scene.width))));
    }
    // Marked slivers are the loss, and a second red over the same time would read as a further one.
    let past = finish.clone()..gantt.model.schedule.makespan().clone();
    if annotations.slivers.is_empty()
        && !past.is_empty()
        && let Some(x) = frame.extent(&past)
    {
        scene.rect(
            Style::tint(Depth::Band, Color::Loss, 0.2),
            at_least(&x, 3.0),
            y,
        );
    }
}

/// When a round starts and how long it lasts.
fn heading(scene: &mut Scene, round: &Round, y: f64) {
    let lasts = &round.span.end - &round.span.start;
    let text = match &round.repeat {
        Some(repeat) => multiple(&lasts, repeat.count),
        None => t!(chart_round_lasts, time = lasts),
    };
    let length = Label::new((scene.width - 2.0, y), text).strong(14.0, Color::Text);
    let size = if length.width() > scene.width {
        9.0
    } else {
        length.size
    };
    scene.label(length.sized(size).anchored(Anchor::End));
    let from = t!(chart_from, start = &round.span.start);
    let named = round.complete.map(|complete| {
        t!(
            chart_round_from,
            start = &round.span.start,
            block = block_names(Some(complete))[0]
        )
    });
    let label = |text| Label::new((2.0, y), text).anchored(Anchor::Start);
    scene.first_clear_label(named.into_iter().chain([from]).map(label));
}
