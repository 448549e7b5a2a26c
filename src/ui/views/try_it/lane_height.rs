//! How high the lanes are: low enough for the page to fit the window, if they can still be read.

use web_sys::Element;
use yew::prelude::*;

use crate::ui::browser::document;
use crate::ui::browser::hooks::use_window_event;

/// Heights are in the chart's pixels. Few lanes share about this many.
const ALL_LANES: f64 = 480.0;
const TALLEST: f64 = 44.0;
const USUAL: f64 = 28.0;
const LOWEST: f64 = 12.0;
/// On a screen this narrow the page scrolls, and a lane is high enough for a finger.
const PHONE_WIDTH: f64 = 600.0;
const FOR_A_FINGER: f64 = 34.0;

/// The CSS pixels that the window has left when everything but the lanes is in it.
fn free_height(lanes: &NodeRef) -> Option<f64> {
    let bottom = |element: &Element| element.get_bounding_client_rect().bottom();
    let root = document().document_element()?;
    let lanes: Element = lanes.cast()?;
    let view_end =
        bottom(&lanes.closest(".attempt").ok()??) - root.get_bounding_client_rect().top();
    let below_main = bottom(&document().body()?.into()) - bottom(&lanes.closest("main").ok()??);
    let others = view_end - lanes.get_bounding_client_rect().height() + below_main;
    Some((f64::from(root.client_height()) - others).floor())
}

/// It measures again when the window or `layout` changes, so that nothing moves under a pointer.
#[hook]
pub(super) fn use_lane_height(
    lanes: &NodeRef,
    tasks: usize,
    width: f64,
    magnification: f64,
    layout: [bool; 3],
) -> f64 {
    let free = use_state_eq(|| f64::INFINITY);
    let measure = {
        let lanes = lanes.clone();
        let free = free.setter();
        move || free.set(free_height(&lanes).unwrap_or(f64::INFINITY))
    };
    use_effect_with((tasks, width, magnification, layout), {
        let measure = measure.clone();
        move |_| measure()
    });
    use_window_event("resize", move |_: &Event| measure());

    let share = ALL_LANES / tasks as f64;
    if width < PHONE_WIDTH {
        return FOR_A_FINGER;
    }
    let preferred = share.clamp(USUAL, TALLEST);
    let fitting = (*free / magnification - 4.0) / tasks as f64;
    if fitting >= LOWEST {
        preferred.min(fitting)
    } else {
        preferred
    }
}
