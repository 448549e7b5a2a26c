//! "Show me": the buttons, the scrubber and the keys that run the play.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::comparison::Comparison;
use super::heading::plain_heading;
use crate::state::compare::CompareEdit;
use crate::study::compare::play::Beat;
use crate::text::compare::{caption, step_title, subtitle};
use crate::text::t;
use crate::ui::board::{ChartedPlay, Cue, Pane, prefers_stills};
use crate::ui::browser::hooks::use_document_event;
use crate::ui::browser::keys::{PlayerKey, player_key};
use crate::ui::browser::scroll::scroll_to_show;
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::{icon_button, range, when};

/// A beat stays for its motion, and for this long a letter of its caption.
const READING_MS_PER_LETTER: u32 = 45;

pub(super) struct Player {
    /// `None` while the play is closed.
    pub cue: Option<Cue>,
    pub controls: Html,
}

#[derive(Clone, Copy)]
enum Command {
    /// Goes to a beat, and pauses there.
    GoTo(usize),
    /// Goes to one of the scrubber's rests, and pauses there.
    Scrub(usize),
    PlayOrPause,
    Close,
}

/// What the link does not hold.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Paused,
    Playing,
    /// Held at one of the scrubber's rests.
    Scrubbed(usize),
}

/// Where an open play stands.
#[derive(Clone)]
struct Position {
    cue: Cue,
    /// The index of the link's beat, and of the play's last.
    beat: usize,
    last_beat: usize,
    /// The same among the scrubber's rests.
    rest: usize,
    last_rest: usize,
}

impl Position {
    /// A link may ask for more beats than the play has, and gets its last.
    fn of(charted: Same<ChartedPlay>, beat: usize, mode: Mode) -> Position {
        let play = &charted.play;
        let [beats, rests] = [play.beats(), play.rests()];
        let beat = beat.min(beats.len() - 1);
        let scrubbed = match mode {
            Mode::Scrubbed(rest) if rest < rests.len() && play.beat_of(rest) == beat => Some(rest),
            _ => None,
        };
        Position {
            beat,
            last_beat: beats.len() - 1,
            rest: scrubbed.unwrap_or_else(|| play.rest_of(beat)),
            last_rest: rests.len() - 1,
            cue: Cue {
                beat: scrubbed.map_or(beats[beat], |rest| rests[rest]),
                is_scrubbed: scrubbed.is_some(),
                charted,
            },
        }
    }

    /// The beat that makes the moves after this rest, which may be the one that the scrubber has stopped in.
    fn next_beat(&self) -> Option<usize> {
        let next = self.rest + 1;
        (next <= self.last_rest).then(|| self.cue.play().beat_of(next))
    }

    /// In a lesson the keys that lead out of the play are the lesson's.
    fn command_by_key(&self, event: &KeyboardEvent, in_lesson: bool) -> Option<Command> {
        let stay = (!in_lesson).then_some(self.beat);
        let back = self.beat.checked_sub(1).or(stay).map(Command::GoTo);
        let onward = self.next_beat().or(stay).map(Command::GoTo);
        match player_key(event)? {
            PlayerKey::PageForward | PlayerKey::Forward => onward,
            PlayerKey::PageBack | PlayerKey::Back => back,
            PlayerKey::PlayOrPause => Some(Command::PlayOrPause),
            PlayerKey::Close => (!in_lesson).then_some(Command::Close),
        }
    }

    fn stepping(&self, command: &Callback<Command>) -> Html {
        let go_to = |beat| command.reform(move |_: MouseEvent| Command::GoTo(beat));
        let [beat, beats] = [self.beat + 1, self.last_beat + 1];
        let headline = caption(self.cue.play(), self.cue.beat).headline;
        let told = t!(play_scrubber_value, beat, beats, headline);
        let onscrub = when(command, |text: String| {
            text.parse().ok().map(Command::Scrub)
        });
        html! {
            <>
                { range(t!(play_scrubber), told, self.rest as f64, self.last_rest as u32, "1", onscrub) }
                { icon_button("‹", t!(play_previous), go_to(self.beat.saturating_sub(1))) }
                <span class="position">{ t!(play_position, beat, beats) }</span>
                { icon_button("›", t!(play_next), go_to(self.next_beat().unwrap_or(self.beat))) }
            </>
        }
    }
}

/// Puts the beat's schedule and marks in the chart that changes.
pub(super) fn show_beat(panes: &mut [Pane], cue: &Cue) {
    let play = cue.play();
    let Some(pane) = panes.get_mut(cue.chart()) else {
        return;
    };
    pane.annotations = play.annotations_at(cue.beat, &pane.annotations);
    if cue.is_on_the_way() {
        let model = &cue.charted.models[cue.step()];
        let title = step_title(play, cue.step());
        pane.title = t!(play_title_in_words);
        let account = play.account_of(&model.schedule);
        pane.subtitle = subtitle(&account, None);
        pane.heading = plain_heading(title, &model.schedule, &account);
        pane.content = Ok(model.clone());
    }
}

/// What came just before a click. A screen reader clicks without a key or a pointer.
#[derive(Clone, Copy, PartialEq)]
enum Press {
    Key,
    Pointer,
}

#[hook]
pub(super) fn use_player(page: &Page, comparison: &Comparison) -> Player {
    let mode = use_state_eq(|| Mode::Paused);
    let press = use_mut_ref(|| None::<Press>);
    let pair = comparison.pair().filter(|_| !page.compare.why);
    let is_offered = pair.is_some();
    let charted = use_memo(pair.filter(|_| page.compare.beat.is_some()), |pair| {
        let (difference, charts) = pair.as_ref()?;
        Some(Same(Rc::new(ChartedPlay::new(difference, charts))))
    });
    let shown = Option::clone(&charted).zip(page.compare.beat);
    let position = shown.map(|(charted, beat)| Position::of(charted, beat, *mode));
    let beat = position.as_ref().map(|it| it.beat);
    let next_beat = position.as_ref().and_then(Position::next_beat);
    let is_playing = *mode == Mode::Playing && next_beat.is_some();

    let command = page.callback({
        let mode = mode.setter();
        let charted = Option::clone(&charted);
        move |page, command| {
            let (next_mode, shown) = match command {
                Command::GoTo(beat) => (Mode::Paused, Some(beat)),
                Command::Scrub(rest) => {
                    let beat = charted.as_ref().map(|it| it.play.beat_of(rest));
                    (Mode::Scrubbed(rest), beat)
                }
                Command::PlayOrPause if is_playing => (Mode::Paused, beat),
                Command::PlayOrPause => (Mode::Playing, next_beat.or(Some(0))),
                Command::Close => (Mode::Paused, None),
            };
            mode.set(next_mode);
            page.dispatch(CompareEdit::ShowBeat(shown));
        }
    });
    // The document hears a key before the window, where a lesson listens.
    use_document_event("keydown", {
        let command = command.clone();
        let position = position.clone();
        let in_lesson = page.lesson.is_some();
        move |event: &KeyboardEvent| {
            let open = position.as_ref();
            if let Some(pressed) = open.and_then(|it| it.command_by_key(event, in_lesson)) {
                event.prevent_default();
                command.emit(pressed);
            }
        }
    });
    use_effect_with((is_playing, beat, page.session.links_opened), {
        let advance = page.does(CompareEdit::ShowBeat(next_beat));
        let cue = position.as_ref().map(|it| it.cue.clone());
        let mode = mode.clone();
        move |_| {
            if !is_playing && *mode == Mode::Playing {
                mode.set(Mode::Paused);
            }
            let wait = |cue| Timeout::new(stay_ms(&cue), move || advance.emit(()));
            let timer = cue.filter(|_| is_playing).map(wait);
            move || drop(timer)
        }
    });
    use_effect_with(beat, |beat| {
        if beat.is_some() {
            scroll_to_show(&[".telling", ".changing", ".panes"]);
        }
    });

    let [on_key, on_pointer] = [Press::Key, Press::Pointer].map(|pressed| {
        let press = press.clone();
        move || *press.borrow_mut() = Some(pressed)
    });
    let onclick = command.reform(move |event: MouseEvent| {
        let is_by_hand = match press.take() {
            Some(Press::Key) => true,
            Some(Press::Pointer) => event.detail() > 0,
            None => false,
        };
        match beat {
            None if !is_by_hand || prefers_stills() => Command::GoTo(0),
            _ => Command::PlayOrPause,
        }
    });
    let face = match (beat, next_beat) {
        (None, _) => t!(play_open),
        _ if is_playing => t!(play_pause),
        (_, None) => t!(play_again),
        _ => t!(play_resume),
    };
    let is_tie = position.as_ref().is_some_and(|it| it.cue.beat == Beat::Tie);
    // One button opens the play and pauses it. Its key keeps its element, and so the keyboard's place.
    let controls = html! {
        <div class={classes!("play-controls", beat.map(|_| "open"))}>
            <span key="start" class="start">
                if is_offered && !is_tie {
                    <button
                        type="button"
                        class={beat.is_none().then_some("primary")}
                        onkeydown={move |_| on_key()}
                        onpointerdown={move |_| on_pointer()}
                        {onclick}
                    >
                        { face }
                    </button>
                }
            </span>
            <span key="steps" class="steps">
                { position.as_ref().filter(|_| !is_tie).map(|it| it.stepping(&command)) }
            </span>
            <span key="close">
                if beat.is_some() {
                    { icon_button("×", t!(play_close), command.reform(|_| Command::Close)) }
                }
            </span>
        </div>
    };
    let cue = position.map(|position| position.cue);
    Player { cue, controls }
}

fn stay_ms(cue: &Cue) -> u32 {
    let letters = caption(cue.play(), cue.beat).sentence().chars().count();
    cue.motion_ms() as u32 + READING_MS_PER_LETTER * letters as u32
}
