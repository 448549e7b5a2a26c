//! The minimap and the buttons that move a board's view.

use yew::prelude::*;

use super::gestures::is_held;
use super::{Camera, Zoom};
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::{self, minimap};
use crate::model::Instance;
use crate::text::t;
use crate::ui::browser::hooks::point_in;
use crate::ui::widgets::{button, icon_button, picture};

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
        <div class="joined" role="group" aria-label={t!(chart_zoom)}>
            if foldable {
                <button type="button" class="fold" onclick={act(Zoom::toggle_fold)}>
                    { if zoom.unfolded { t!(chart_fold) } else { t!(chart_unfold) } }
                </button>
            }
            if !zoom.shows_all() {
                { button(t!(chart_fit), act(Zoom::fit)) }
                { icon_button("−", t!(chart_zoom_out), act(|zoom| zoom.by(0.5, 0.5))) }
            }
            { icon_button("+", t!(chart_zoom_in), act(|zoom| zoom.by(2.0, 0.5))) }
            { button(t!(chart_the_end), show_end) }
        </div>
    }
}
