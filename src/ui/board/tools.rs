//! What stands under the charts: the minimap, the key, and the buttons that choose the layout and move the view.

use yew::prelude::*;

use super::gestures::is_held;
use super::{Camera, Zoom};
use crate::chart::gantt::legend::{self, Key, Keyed};
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::{self, minimap};
use crate::model::Instance;
use crate::text::t;
use crate::ui::browser::hooks::point_in;
use crate::ui::widgets::{button, icon_button, picture, toggle};

pub(super) fn overview(
    Camera { folding, zoom }: &Camera,
    models: &[&ChartModel],
    width: f64,
    node: &NodeRef,
) -> Html {
    let steer = {
        let zoom = zoom.clone();
        let node = node.clone();
        Callback::from(move |event: PointerEvent| {
            let Some(element) = node.cast::<web_sys::Element>() else {
                return;
            };
            if event.type_() == "pointerdown" && event.button() == 0 {
                let _ = element.set_pointer_capture(event.pointer_id());
            }
            if element.has_pointer_capture(event.pointer_id()) && is_held(&element, &event) {
                let (x, _) = point_in(&node, &event, width);
                zoom.centre_on(&gantt::frame(&zoom.bounds.fit(), width).time_at(x));
            }
        })
    };
    html! {
        <div
            class="minimap"
            title={t!(chart_minimap)}
            ref={node}
            onpointerdown={&steer}
            onpointermove={&steer}
        >
            { picture(&minimap::scene(models, folding, &zoom.view, width)) }
        </div>
    }
}

pub(super) fn key(instance: &Instance, charts: &[Keyed], is_wrapped: bool) -> Html {
    let entry = |key: Key| {
        let swatch = key.picture();
        html! {
            <li class={classes!((!key.is_shown()).then_some("absent"))}>
                <span style={format!("aspect-ratio:{}/{}", swatch.width, swatch.height)}>{ picture(&swatch) }</span>
                { key.text }
            </li>
        }
    };
    let keys = legend::keys(instance, charts, is_wrapped);
    html! { <ul class="legend">{ for keys.into_iter().map(entry) }</ul> }
}

/// Chooses between the timeline, the rounds if the view offers them, and the text.
pub(super) fn layouts(
    is_wrapped: bool,
    toggle_rounds: Option<&Callback<MouseEvent>>,
    is_in_words: &UseStateHandle<bool>,
) -> Html {
    let show_picture = |wrapped: bool| {
        let set_in_words = is_in_words.setter();
        let toggle_rounds = toggle_rounds.filter(|_| wrapped != is_wrapped).cloned();
        Callback::from(move |event: MouseEvent| {
            set_in_words.set(false);
            if let Some(toggle_rounds) = &toggle_rounds {
                toggle_rounds.emit(event);
            }
        })
    };
    let set_in_words = is_in_words.setter();
    let is_in_words = **is_in_words;
    html! {
        <div class="joined layouts" role="group" aria-label={t!(chart_layout)}>
            { toggle(t!(chart_timeline), !is_in_words && !is_wrapped, show_picture(false)) }
            if toggle_rounds.is_some() {
                { toggle(t!(chart_rounds), !is_in_words && is_wrapped, show_picture(true)) }
            }
            { toggle(t!(chart_in_words), is_in_words, Callback::from(move |_| set_in_words.set(true))) }
        </div>
    }
}

pub(super) fn zoom_tools(zoom: &Zoom, instance: &Instance, foldable: bool, narrow: bool) -> Html {
    let act = |action: fn(&Zoom)| {
        let zoom = zoom.clone();
        Callback::from(move |_| action(&zoom))
    };
    let spans = instance.occupied().map(|(_, family)| family.span());
    let few_tasks = spans.max().unwrap_or_default() * if narrow { 4 } else { 9 };
    let end = zoom.bounds.end(few_tasks.min(&zoom.bounds.total / 2));
    let show_end = {
        let zoom = zoom.clone();
        Callback::from(move |_| zoom.set(end.clone()))
    };
    html! {
        <div class="zoom" role="group" aria-label={t!(chart_zoom)}>
            <button type="button" class="icon" aria-label={t!(chart_zoom_out)} title={t!(chart_zoom_out)} disabled={zoom.shows_all()} onclick={act(|zoom| zoom.by(0.5, 0.5))}>
                { "−" }
            </button>
            { icon_button("+", t!(chart_zoom_in), act(|zoom| zoom.by(2.0, 0.5))) }
            { button(t!(chart_the_end), show_end) }
            if !zoom.shows_all() {
                { button(t!(chart_fit), act(Zoom::fit)) }
            }
            if foldable {
                { button(if zoom.unfolded { t!(chart_fold) } else { t!(chart_unfold) }, act(Zoom::toggle_fold)) }
            }
        </div>
    }
}
