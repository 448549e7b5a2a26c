//! One schedule's picture. Pointing at a task, or reaching it by keyboard, lights it and gives its times.
//! A click or Enter marks it in every chart of the board.

use std::rc::Rc;

use yew::prelude::*;

use super::drawing::{Drawing, Response, Target};
use super::motion::Moving;
use crate::chart::gantt::model::ChartModel;
use crate::chart::scene::Scene;
use crate::model::Task;
use crate::text::chart::chart_summary;
use crate::text::t;
use crate::ui::browser::happened_in;
use crate::ui::browser::hooks::{plain_key, point_in};
use crate::ui::same::Same;
use crate::ui::widgets::{picture, when};

#[derive(PartialEq, Properties)]
pub(super) struct ChartProps {
    pub title: &'static str,
    pub drawing: Rc<Drawing>,
    pub lit: Option<u64>,
    /// The number of the task that is marked in every chart.
    pub marked: Option<u64>,
    pub onmark: Callback<Option<u64>>,
}

/// Kept with its schedule, so that it lapses when the schedule changes.
#[derive(PartialEq)]
struct Pointed {
    model: Same<ChartModel>,
    target: Target,
}

struct Drawn {
    picture: Html,
    height: f64,
}

fn row_names(drawing: &Drawing) -> Html {
    let names = drawing.row_names().map(|names| picture(&names));
    html! { <div class="gutter">{ names }</div> }
}

#[component]
pub(super) fn Chart(
    ChartProps {
        title,
        drawing,
        lit,
        marked,
        onmark,
    }: &ChartProps,
) -> Html {
    let node = use_node_ref();
    let drawn = use_memo(drawing.clone(), |drawing| {
        let scene = drawing.scene();
        Drawn {
            picture: picture(&scene),
            height: scene.height,
        }
    });
    let pointed = use_state_eq(|| None::<Pointed>);
    let chosen = pointed
        .as_ref()
        .filter(|pointed| pointed.model == drawing.model)
        .map(|pointed| pointed.target.clone());
    let point_at = {
        let setter = pointed.setter();
        let model = drawing.model.clone();
        Callback::from(move |target: Option<Target>| {
            let model = model.clone();
            setter.set(target.map(|target| Pointed { model, target }));
        })
    };
    let target_of = {
        let drawing = drawing.clone();
        let node = node.clone();
        move |event: &MouseEvent| drawing.target_at(point_in(&node, event, drawing.width))
    };
    let onpointer = point_at.reform({
        let target_of = target_of.clone();
        move |event: PointerEvent| target_of(&event)
    });
    // Marking the marked task again takes the mark off.
    let mark = {
        let model = drawing.model.clone();
        let marked = *marked;
        onmark.reform(move |task: Option<Task>| {
            let number = task.map(|task| model.number(task.index));
            number.filter(|_| number != marked)
        })
    };
    let onclick = {
        let drawing = drawing.clone();
        let point_at = point_at.clone();
        let mark = mark.clone();
        move |event: MouseEvent| match (target_of(&event), drawing.camera()) {
            (Some(Target::Break(_)), Some(camera)) => {
                point_at.emit(None);
                camera.zoom.toggle_fold();
            }
            (Some(Target::Task(task)), _) => mark.emit(Some(task)),
            _ => mark.emit(None),
        }
    };
    // A tapped task stays lit when the finger lifts.
    let onpointerleave = when(&point_at, |event: PointerEvent| {
        (event.pointer_type() == "mouse").then_some(None)
    });
    let onfocus = when(&point_at, {
        let drawing = drawing.clone();
        move |event: FocusEvent| {
            happened_in(&event, ":focus-visible").then(|| drawing.first_in_view().map(Target::Task))
        }
    });
    let onkeydown = {
        let drawing = drawing.clone();
        let point_at = point_at.clone();
        let task = match &chosen {
            Some(Target::Task(task)) => Some(task.clone()),
            _ => None,
        };
        let is_marked = marked.is_some();
        move |event: KeyboardEvent| {
            let key = plain_key(&event);
            if key == "Enter" && task.is_some() {
                event.prevent_default();
                mark.emit(task.clone());
            } else if key == "Escape" && is_marked {
                event.prevent_default();
                mark.emit(None);
                point_at.emit(None);
            } else if let Response::Lights(task) = drawing.press(&key, task.clone()) {
                event.prevent_default();
                point_at.emit(task.map(Target::Task));
            }
        }
    };

    let schedule = &drawing.model.schedule;
    let given = lit.and_then(|index| schedule.task(index)).map(Target::Task);
    let mut light = Scene::new(drawing.width, drawn.height);
    let marked = marked.and_then(|number| drawing.target_numbered(number));
    if let Some(target) = marked.as_ref().filter(|_| marked != chosen) {
        drawing.light(&mut light, target);
    }
    // A description covers the foot of its chart, and so leaves the heading in sight.
    let mut tip_top = 100.0;
    if let Some(target) = chosen
        .as_ref()
        .or(given.as_ref().filter(|_| marked.is_none()))
    {
        drawing.light(&mut light, target);
        if let Some(level) = drawing.tip_level(target) {
            tip_top = level / drawn.height * 100.0;
        }
    }

    let summary = chart_summary(title, schedule, &drawing.annotations) + &drawing.describe_breaks();
    html! {
        <div class="chart">
            { row_names(drawing) }
            <div
                class={classes!("plot", chosen.is_some().then_some("on-target"))}
                ref={node}
                tabindex="0"
                role="application"
                aria-roledescription={t!(chart_role)}
                aria-label={format!("{summary} {}", t!(chart_keys))}
                onpointerdown={&onpointer}
                onpointermove={&onpointer}
                {onpointerleave}
                {onclick}
                {onfocus}
                onblur={point_at.reform(|_| None)}
                {onkeydown}
            >
                <Moving drawing={drawing.clone()}>{ drawn.picture.clone() }</Moving>
                <div class="overlay">{ picture(&light) }</div>
            </div>
            <div class="tip" role="status" style={format!("--level:{tip_top:.1}%")}>
                if let Some(target) = chosen { <p>{ drawing.describe(&target) }</p> }
            </div>
        </div>
    }
}
