//! The timeline on which a student moves tasks, by mouse, touch or keyboard.

use web_sys::Element;
use yew::prelude::*;

use super::drag::{Drag, DragArea, use_drag};
use super::lane_height::use_lane_height;
use crate::chart::attempt::{AttemptChart, Milestone};
use crate::chart::gantt::axis;
use crate::chart::gantt::viewport::Viewport;
use crate::chart::scene::{Extent, Scene, length};
use crate::chart::{figure, gantt};
use crate::model::Time;
use crate::study::try_it::hint::Hint;
use crate::study::try_it::moves::Nudge;
use crate::study::try_it::{Attempt, Placement};
use crate::text::t;
use crate::text::try_it::{task_name, task_place};
use crate::ui::browser::happened_in;
use crate::ui::browser::hooks::{plain_key, point_in, use_width};
use crate::ui::export::use_offer;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{picture, when};

#[derive(PartialEq, Properties)]
pub(super) struct TimelineProps {
    pub page: Page,
    pub kept: Attempt,
    /// With the dragged task where it is now.
    pub shown: Attempt,
    /// The time shown. It must not change during a drag.
    pub horizon: Time,
    pub milestones: Vec<Milestone>,
    pub hint: Option<Hint>,
    pub chosen: usize,
    /// How many times wider than its place on the page.
    pub zoom: u32,
    pub onchoose: Callback<usize>,
    pub ondrag: Callback<Option<Placement>>,
    pub onplace: Callback<Placement>,
    /// What stays in sight with the machine's row while the lanes scroll.
    pub children: Html,
}

#[component]
pub(super) fn Timeline(props: &TimelineProps) -> Html {
    let TimelineProps {
        kept, shown, zoom, ..
    } = props;
    let page = &props.page;
    let scroller = use_node_ref();
    let machine_scroller = use_node_ref();
    let node = use_node_ref();
    let magnification = page.magnification();
    let visible_width = use_width(&scroller) / magnification;
    let width = visible_width * f64::from(*zoom);
    let view = Viewport {
        start: Time::ZERO,
        span: props.horizon.clone(),
    };
    let frame = gantt::frame(&view, width);
    use_offer(
        &node,
        Some(figure::attempt::part(
            kept.clone(),
            view,
            props.milestones.clone(),
        )),
    );
    let tasks = shown.starts.len();
    let layout = [page.editor, page.is_assignment(), kept.makespan().is_some()];
    let lane_height = use_lane_height(&node, tasks, visible_width, magnification, layout);
    let collisions = shown.collisions();
    let chart = AttemptChart {
        attempt: shown,
        frame: frame.clone(),
        width,
        lane_height,
        milestones: &props.milestones,
        collisions: &collisions,
        hint: props.hint.as_ref(),
    };
    let drag = use_drag(DragArea {
        attempt: kept.clone(),
        node: node.clone(),
        frame: frame.clone(),
        horizon: props.horizon.clone(),
        width,
        onchoose: props.onchoose.clone(),
        ondrag: props.ondrag.clone(),
        onplace: props.onplace.clone(),
    });

    let chosen_start = kept.starts[props.chosen].clone().unwrap_or_default();
    let watched = chart.pixels(&match &props.hint {
        Some(hint) => kept.span(hint.task, &hint.start),
        None => kept.span(props.chosen, &chosen_start),
    });
    use_effect_with(
        watched.start * magnification..watched.end * magnification,
        {
            let scroller = scroller.clone();
            move |watched| scroll_to(&scroller, watched)
        },
    );
    let onscroll = {
        let machine_scroller = machine_scroller.clone();
        move |event: Event| {
            if let Some(machine) = machine_scroller.cast::<Element>() {
                machine.set_scroll_left(event.target_unchecked_into::<Element>().scroll_left());
            }
        }
    };

    let lanes = chart.lanes(props.chosen);
    let handles = (0..tasks).map(|task| task_handle(props, &chart, &lanes, &drag, task));
    // A lane is far easier to hit than its task.
    let choose_lane = when(&props.onchoose, {
        let node = node.clone();
        move |event: MouseEvent| {
            let (_, y) = point_in(&node, &event, width);
            Some((y / lane_height) as usize).filter(|&task| task < tasks)
        }
    });
    let zoomed = format!("width:{zoom}00%");
    html! {
        <div class="timeline">
            <div class="pinned">
                { props.children.clone() }
                <div class="machine-row" ref={machine_scroller}>
                    <div style={zoomed.clone()}>{ picture(&chart.machine()) }</div>
                </div>
            </div>
            <div class="lanes-scroller" ref={scroller} {onscroll}>
                <div style={zoomed}>
                    <div class="lanes" ref={node} role="group" aria-label={t!(try_timeline)}>
                        <div onclick={choose_lane}>{ picture(&lanes) }</div>
                        { for handles }
                    </div>
                    <div>{ picture(&axis::scene(&frame, width)) }</div>
                </div>
            </div>
        </div>
    }
}

/// Scrolls sideways by as little as shows the most of an extent, which is in CSS pixels.
fn scroll_to(scroller: &NodeRef, x: &Extent) {
    if let Some(scroller) = scroller.cast::<Element>() {
        let shows_start = x.start.floor() as i32;
        let shows_end = x.end.ceil() as i32 - scroller.client_width();
        let least = shows_start.min(shows_end);
        let most = shows_start.max(shows_end);
        scroller.set_scroll_left(scroller.scroll_left().clamp(least, most));
    }
}

/// A task that can be dragged, and is a slider to the keyboard.
fn task_handle(
    props: &TimelineProps,
    chart: &AttemptChart,
    lanes: &Scene,
    drag: &Drag,
    task: usize,
) -> Html {
    let start = &props.shown.starts[task];
    let family = props.shown.family(task);
    let collides = chart.collisions.iter().any(|hit| hit.involves(task));
    let x = chart.extent(task);
    let style = format!(
        "left:{:.3}%;width:{:.3}%;top:{:.3}%",
        x.start / lanes.width * 100.0,
        length(&x) / lanes.width * 100.0,
        chart.lane(task).start / lanes.height * 100.0
    );
    let label = task_name(&props.shown, task);
    let told = task_place(start.as_ref(), collides);
    let onpointerdown = {
        let drag = drag.clone();
        move |event: PointerEvent| drag.start(task, &event)
    };
    // A pointer chooses the task when it lets go, as choosing may scroll.
    let onfocus = when(&props.onchoose, move |event: FocusEvent| {
        happened_in(&event, ":focus-visible").then_some(task)
    });
    let onkeydown = when(&props.onplace, {
        let attempt = props.kept.clone();
        move |event: KeyboardEvent| {
            let placement = placement_by_key(&attempt, task, &event)?;
            event.prevent_default();
            Some(placement)
        }
    });
    html! {
        <div
            class={classes!("task-handle", start.is_none().then_some("waiting"), collides.then_some("collides"))}
            {style}
            role="slider"
            tabindex="0"
            aria-label={label.clone()}
            aria-valuemin="0"
            aria-valuemax={(&props.horizon - family.span()).rounded(6)}
            aria-valuenow={start.clone().unwrap_or_default().rounded(6)}
            aria-valuetext={told.clone()}
            title={t!(try_task_tooltip, task = &label, place = &told)}
            {onpointerdown}
            {onfocus}
            {onkeydown}
        >
            { picture(&chart.task(task)) }
        </div>
    }
}

fn placement_by_key(attempt: &Attempt, task: usize, event: &KeyboardEvent) -> Option<Placement> {
    let nudged = |nudge| Some(attempt.nudged(task, nudge));
    let start = match plain_key(event).as_str() {
        "ArrowLeft" if event.shift_key() => nudged(Nudge::EarlierFree),
        "ArrowRight" if event.shift_key() => nudged(Nudge::LaterFree),
        "ArrowLeft" => nudged(Nudge::Earlier),
        "ArrowRight" => nudged(Nudge::Later),
        "Enter" | " " => nudged(Nudge::LaterFree),
        "Home" => Some(Time::ZERO),
        "Delete" | "Backspace" => None,
        _ => return None,
    };
    Some(Placement { task, start })
}
