//! The controls and keys that choose an algorithm and play its steps.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::solve::Algorithm;
use crate::state::steps::{Speed, StepsEdit};
use crate::study::steps::TRACED;
use crate::text::algorithms::name_of;
use crate::text::t;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::keys::{PlayerKey, player_key};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{choose, icon_button, range, toggle, when};

fn milliseconds_a_step(speed: Speed) -> u32 {
    match speed {
        Speed::Slow => 4000,
        Speed::Normal => 1600,
        Speed::Fast => 600,
        Speed::Fastest => 150,
    }
}

fn speed_name(speed: Speed) -> &'static str {
    match speed {
        Speed::Slow => t!(steps_slow),
        Speed::Normal => t!(steps_normal),
        Speed::Fast => t!(steps_fast),
        Speed::Fastest => t!(steps_fastest),
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct TransportProps {
    pub page: Page,
    pub index: usize,
    pub last: usize,
    /// The headline, beside which the buttons stand.
    pub children: Html,
}

#[component]
pub(super) fn Transport(props: &TransportProps) -> Html {
    let TransportProps {
        ref page,
        index,
        last,
        ref children,
    } = *props;
    let speed = page.steps.speed;
    let wants_to_play = use_state_eq(|| false);
    let playing = *wants_to_play && index < last;
    use_effect_with((playing, index, speed), {
        let advance = page.does(StepsEdit::GoTo(index + 1));
        let wants_to_play = wants_to_play.setter();
        move |_| {
            wants_to_play.set(playing);
            let timer =
                playing.then(|| Timeout::new(milliseconds_a_step(speed), move || advance.emit(())));
            move || drop(timer)
        }
    });
    let go = page.callback({
        let wants_to_play = wants_to_play.setter();
        move |page, step: usize| {
            wants_to_play.set(false);
            page.dispatch(StepsEdit::GoTo(step.min(last)));
        }
    });
    let move_by = page.callback({
        let wants_to_play = wants_to_play.setter();
        move |page, by: isize| {
            wants_to_play.set(false);
            page.dispatch(StepsEdit::Move { by, last });
        }
    });
    let play = page.callback(move |page, ()| {
        if !playing {
            page.dispatch(StepsEdit::GoTo(if index == last { 0 } else { index + 1 }));
        }
        wants_to_play.set(!playing);
    });
    use_window_event("keydown", {
        let move_by = move_by.clone();
        let play = play.clone();
        move |event: &KeyboardEvent| {
            match player_key(event) {
                Some(PlayerKey::PlayOrPause) => play.emit(()),
                Some(PlayerKey::Forward) => move_by.emit(1),
                Some(PlayerKey::Back) => move_by.emit(-1),
                _ => return,
            }
            event.prevent_default();
        }
    });

    let pick = |algorithm: Algorithm| {
        toggle(
            name_of(algorithm).text(),
            page.steps.traced == algorithm,
            page.does(StepsEdit::Trace(algorithm)),
        )
    };
    let position = t!(steps_position, step = index + 1, steps = last + 1);
    let scrub = when(&go, |text: String| text.parse().ok());
    html! {
        <div class="transport">
            { children.clone() }
            <div class="row playback" role="group" aria-label={t!(steps_playback)}>
                { icon_button("‹", t!(steps_previous), move_by.reform(|_| -1)) }
                <button type="button" class="primary play" title={t!(steps_play_key)} onclick={play.reform(|_| ())}>
                    { if playing { t!(steps_pause) } else { t!(steps_play) } }
                </button>
                { icon_button("›", t!(steps_next), move_by.reform(|_| 1)) }
            </div>
            <div class="row quiet-tools">
                <div class="joined" role="group" aria-label={t!(steps_algorithm)}>{ for TRACED.map(pick) }</div>
                { choose(t!(steps_speed), &Speed::ALL, speed, |speed| speed_name(speed).into(), page.on(StepsEdit::SetSpeed)) }
                { range(t!(steps_slider), position.clone(), index as f64, last as u32, "1", scrub) }
                <span class="muted">{ position }</span>
            </div>
        </div>
    }
}
