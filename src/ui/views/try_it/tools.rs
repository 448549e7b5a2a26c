//! Buttons that do what a drag does, for fingers too big for a task.

use yew::prelude::*;

use crate::study::try_it::moves::Nudge;
use crate::study::try_it::{Attempt, Placement};
use crate::text::t;
use crate::ui::widgets::{Choice, ChoiceOption, button, icon_button};

const MOST_ZOOM: u32 = 8;

pub(super) fn task_tools(
    attempt: &Attempt,
    task: usize,
    onchoose: &Callback<usize>,
    onplace: &Callback<Placement>,
) -> Html {
    let option = |task: usize| ChoiceOption {
        group: "",
        name: match &attempt.starts[task] {
            Some(start) => t!(try_task_at, number = task + 1, start = start),
            None => t!(try_task, number = task + 1),
        },
    };
    let options: Vec<_> = (0..attempt.starts.len()).map(option).collect();
    let nudge = |nudge| {
        let attempt = attempt.clone();
        onplace.reform(move |_| Placement {
            task,
            start: Some(attempt.nudged(task, nudge)),
        })
    };
    let take_off = onplace.reform(move |_| Placement { task, start: None });
    html! {
        <div class="row mover" role="group" aria-label={t!(try_move_task)}>
            <Choice label={t!(try_task_to_move)} {options} selected={Some(task)} onpick={onchoose} />
            <div class="joined">
                { icon_button("←", t!(try_nudge_earlier), nudge(Nudge::Earlier)) }
                { icon_button("→", t!(try_nudge_later), nudge(Nudge::Later)) }
            </div>
            { button(t!(try_next_free_place), nudge(Nudge::LaterFree)) }
            <button type="button" disabled={attempt.starts[task].is_none()} onclick={take_off}>
                { t!(try_take_off) }
            </button>
        </div>
    }
}

pub(super) fn zoom_tools(zoom: &UseStateHandle<u32>) -> Html {
    let set = |factor: u32| {
        let zoom = zoom.setter();
        Callback::from(move |_| zoom.set(factor.clamp(1, MOST_ZOOM)))
    };
    html! {
        <div class="joined zoom" role="group" aria-label={t!(try_zoom)}>
            { icon_button("−", t!(try_zoom_out), set(**zoom / 2)) }
            { icon_button("+", t!(try_zoom_in), set(**zoom * 2)) }
        </div>
    }
}
