//! "Show me": the buttons, the scrubber and the keys that run the play.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::state::compare::CompareEdit;
use crate::study::compare::play::Play;
use crate::text::compare::caption;
use crate::ui::board::{Cue, MOTION_MS, prefers_stills};
use crate::ui::browser::happened_in;
use crate::ui::browser::hooks::{plain_key, use_window_event};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::{icon_button, range, when};

/// A beat stays for its motion, and for this long a letter of its caption.
const READING_MS_PER_LETTER: u32 = 40;
/// Space is theirs.
const PRESSED_BY_SPACE: &str = "button, summary, select, textarea, input:not([type=range])";
const USE_ARROWS: &str = "input:not(.transport-bar *), select, textarea";

pub(super) struct Player {
    /// `None` while the play is closed.
    pub cue: Option<Cue>,
    pub controls: Html,
}

#[derive(Clone, Copy)]
enum Command {
    /// Goes to a beat, and pauses there.
    GoTo(usize),
    Scrub(f64),
    PlayOrPause,
    Close,
}

/// What the link does not hold.
#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Paused,
    Playing,
    /// Held at a position in beats.
    Scrubbed(f64),
}

fn command_by_key(event: &KeyboardEvent, beat: usize) -> Option<Command> {
    let [back, onward] = [beat.saturating_sub(1), beat + 1].map(Command::GoTo);
    match plain_key(event).as_str() {
        // A presenter's remote sends these, whatever has the focus.
        "PageDown" => Some(onward),
        "PageUp" => Some(back),
        " " if !happened_in(event, PRESSED_BY_SPACE) => Some(Command::PlayOrPause),
        _ if happened_in(event, USE_ARROWS) => None,
        "Escape" => Some(Command::Close),
        "ArrowRight" => Some(onward),
        "ArrowLeft" => Some(back),
        _ => None,
    }
}

#[hook]
pub(super) fn use_player(page: &Page, play: Option<Same<Play>>) -> Player {
    let mode = use_state_eq(|| Mode::Paused);
    let last = play.as_ref().map_or(0, |play| play.beats().len() - 1);
    let beat = page
        .compare
        .beat
        .filter(|_| play.is_some())
        .map(|beat| beat.min(last));
    let is_playing = *mode == Mode::Playing && beat.is_some_and(|beat| beat < last);

    let command = page.callback({
        let mode = mode.setter();
        move |page, command| {
            let (next_mode, next_beat) = match command {
                Command::GoTo(beat) => (Mode::Paused, Some(beat.min(last))),
                Command::Scrub(position) => {
                    (Mode::Scrubbed(position), Some(position.ceil() as usize))
                }
                Command::PlayOrPause if is_playing => (Mode::Paused, beat),
                Command::PlayOrPause => {
                    let onward = beat.map(|beat| beat + 1).filter(|&next| next <= last);
                    (Mode::Playing, onward.or(Some(0)))
                }
                Command::Close => (Mode::Paused, None),
            };
            mode.set(next_mode);
            page.dispatch(CompareEdit::ShowBeat(next_beat));
        }
    });
    use_window_event("keydown", {
        let command = command.clone();
        // In a teacher's lesson the remote turns its steps.
        let beat = beat.filter(|_| page.lesson.is_none());
        move |event: &KeyboardEvent| {
            if let Some(pressed) = beat.and_then(|beat| command_by_key(event, beat)) {
                event.prevent_default();
                command.emit(pressed);
            }
        }
    });
    let shown = play.clone().zip(beat);
    let letters = shown
        .as_ref()
        .map_or(0, |(play, beat)| caption(play, *beat).sentence().len());
    use_effect_with((is_playing, beat, page.session.links_opened), {
        let advance = page.does(CompareEdit::ShowBeat(beat.map(|beat| beat + 1)));
        let mode = mode.clone();
        move |_| {
            if !is_playing && *mode == Mode::Playing {
                mode.set(Mode::Paused);
            }
            let stay = MOTION_MS as u32 + READING_MS_PER_LETTER * letters as u32;
            let timer = is_playing.then(|| Timeout::new(stay, move || advance.emit(())));
            move || drop(timer)
        }
    });

    let does = |pressed: Command| command.reform(move |_: MouseEvent| pressed);
    let scrubbed = match *mode {
        Mode::Scrubbed(position) if Some(position.ceil() as usize) == beat => Some(position),
        _ => None,
    };
    let face = match beat {
        None => "Show me",
        Some(_) if is_playing => "Pause",
        Some(beat) if beat == last => "Again",
        Some(_) => "Play",
    };
    let stepping = beat.filter(|_| last > 0).map(|beat| {
        let told = format!("{} of {}", beat + 1, last + 1);
        let step = if prefers_stills() { "1" } else { "0.02" };
        let onscrub = when(&command, |text: String| text.parse().ok().map(Command::Scrub));
        html! {
            <>
                { icon_button("‹", "Previous beat", does(Command::GoTo(beat.saturating_sub(1)))) }
                { icon_button("›", "Next beat", does(Command::GoTo(beat + 1))) }
                { range("Beat", told.clone(), scrubbed.unwrap_or(beat as f64), last as u32, step, onscrub) }
                <span class="muted">{ told }</span>
            </>
        }
    });
    // One button opens the play and pauses it, so that the keyboard keeps its place.
    let controls = html! {
        <div class="transport-bar">
            if play.is_some() && (beat.is_none() || last > 0) {
                <button type="button" class="primary" onclick={does(Command::PlayOrPause)}>{ face }</button>
            }
            { stepping }
            if beat.is_some() {
                { icon_button("×", "Close the play", does(Command::Close)) }
            }
        </div>
    };
    let cue = shown.map(|(play, beat)| match scrubbed {
        Some(position) => Cue::scrubbed(play, position),
        None => Cue::at(play, beat),
    });
    Player { cue, controls }
}
