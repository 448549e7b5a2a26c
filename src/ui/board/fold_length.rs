//! Holds a folded board's scale still while a slider moves, and lets it ease to the closest fit afterwards.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::motion::prefers_stills;
use crate::chart::fold::Lengths;
use crate::chart::fold::tween::{ScaleMode, ScaleTween};
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::{happened_in, now_ms};

const SLIDER: &str = "input[type=range]";
const COUNT_SLIDER: &str = "[data-quantity=count] input[type=range]";
/// A slider that keys move is let go this long after the last.
const KEYS_MS: u32 = 900;
const FRAME_MS: u32 = 12;

/// The length to fold to, if there is a choice. A view that is `zoomed` in is spared the change to a wider one.
#[hook]
pub(super) fn use_fold_length(lengths: Option<Lengths>, zoomed: bool) -> f64 {
    let tween = use_mut_ref(ScaleTween::default);
    let letting_go = use_mut_ref(|| None::<Timeout>);
    let next_frame = use_mut_ref(|| None::<Timeout>);
    let redraw = use_force_update();
    let set_mode = {
        let tween = tween.clone();
        let redraw = redraw.clone();
        move |mode: ScaleMode| {
            let since = if prefers_stills() { f64::MIN } else { now_ms() };
            if tween.borrow_mut().set_mode(mode, since) {
                redraw.force_update();
            }
        }
    };
    use_window_event("pointerdown", {
        let set_mode = set_mode.clone();
        let letting_go = letting_go.clone();
        move |event: &Event| {
            letting_go.take();
            if happened_in(event, COUNT_SLIDER) && !zoomed {
                set_mode(ScaleMode::Steady);
            } else if happened_in(event, SLIDER) {
                set_mode(ScaleMode::GrowOnly);
            } else {
                set_mode(ScaleMode::Tight);
            }
        }
    });
    use_window_event("keydown", {
        let set_mode = set_mode.clone();
        let letting_go = letting_go.clone();
        move |event: &Event| {
            if happened_in(event, SLIDER) {
                set_mode(ScaleMode::GrowOnly);
                let set_mode = set_mode.clone();
                letting_go.replace(Some(Timeout::new(KEYS_MS, move || {
                    set_mode(ScaleMode::Tight)
                })));
            }
        }
    });
    // A move with no button down stands in for a release that was lost.
    let release = move |event: &PointerEvent| {
        if event.buttons() == 0 && letting_go.borrow().is_none() {
            set_mode(ScaleMode::Tight);
        }
    };
    use_window_event("pointerup", release.clone());
    use_window_event("pointercancel", release.clone());
    use_window_event("pointermove", release);

    let now = now_ms();
    let length = tween.borrow_mut().length(lengths, now);
    let moving = lengths.is_some() && tween.borrow().is_moving(now);
    use_effect(move || {
        if moving {
            next_frame.replace(Some(Timeout::new(FRAME_MS, move || redraw.force_update())));
        }
    });
    length
}
