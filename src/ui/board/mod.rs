//! Gantt charts that share one time axis, or one wrapping into rounds.

mod chart;
mod cue;
mod drawing;
mod figure;
mod fit;
mod fold_length;
mod gestures;
mod in_words;
mod motion;
mod tools;
mod zoom;

use std::rc::Rc;

use yew::prelude::*;

use self::chart::Chart;
pub(crate) use self::cue::{ChartedPlay, Cue};
use self::drawing::{Drawing, Layout};
use self::fit::{NARROW, use_fit};
use self::fold_length::use_fold_length;
use self::gestures::use_gestures;
use self::in_words::InWords;
pub(crate) use self::motion::{prefers_stills, use_next_frame};
use self::tools::{key, layouts, overview, zoom_tools};
pub(crate) use self::zoom::{Zoom, use_zoom};

use super::export::use_offer;
use super::same::Same;
use super::widgets::picture;
use crate::chart::fold::{FoldPlan, Folding, Series};
use crate::chart::gantt;
use crate::chart::gantt::legend::Keyed;
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::rounds::Wrap;
use crate::chart::gantt::row_names::{self, GUTTER};
use crate::chart::gantt::{axis, finish};
use crate::model::Instance;
use crate::solve::Algorithm;
use crate::study::annotation::Annotations;
use crate::study::source::Source;

/// The share of the width between two schedules that stand side by side.
const COLUMN_GAP: f64 = 0.04;
/// A taller chart would only spread its lanes out. It is in a chart's pixels.
const TALLEST: f64 = 340.0;

#[derive(Clone, PartialEq)]
pub(crate) struct Pane {
    pub source: Source,
    /// What its text alternative calls it.
    pub title: &'static str,
    /// What follows the title in an exported picture.
    pub subtitle: String,
    pub heading: Html,
    /// The schedule, or what to say in its place.
    pub content: Result<Same<ChartModel>, Html>,
    pub annotations: Annotations,
    /// A task to light until the user points at another.
    pub lit: Option<u64>,
}

impl Pane {
    /// `body` shows the schedule. With none, what it has to say instead takes the chart's height in CSS pixels.
    fn view(&self, body: Option<Html>, cue: Option<&Cue>, height: f64) -> Html {
        let model = self.content.as_ref().ok();
        let makespan = model.map(|model| model.schedule.makespan().to_string());
        let algorithm = match cue.is_some_and(Cue::is_on_the_way) {
            true => "show-me",
            false => self.source.name(),
        };
        html! {
            <div class="pane" data-algorithm={algorithm} data-makespan={makespan}>
                <div class="heading">{ self.heading.clone() }</div>
                { body }
                if let Err(message) = &self.content {
                    <div class="refusal" style={format!("min-height:{height}px")}>{ message.clone() }</div>
                }
            </div>
        }
    }

    fn keyed(&self) -> Option<Keyed<'_>> {
        Some(Keyed {
            model: self.content.as_ref().ok()?,
            annotations: &self.annotations,
        })
    }
}

/// How the charts are folded, and the part of them in view.
#[derive(Clone, PartialEq)]
pub(crate) struct Camera {
    pub folding: Rc<Folding>,
    /// Its viewport is one of places on the folded charts.
    pub zoom: Zoom,
}

#[derive(PartialEq, Properties)]
pub(crate) struct BoardProps {
    pub instance: Instance,
    pub panes: Vec<Pane>,
    pub zoom: Zoom,
    #[prop_or_default]
    pub wrap: Option<Wrap>,
    /// Wraps the schedules into rounds, or unwraps them, if the view offers that.
    #[prop_or_default]
    pub toggle_rounds: Option<Callback<MouseEvent>>,
    /// The finished schedule, where one pane shows it being built. Its folds then stay put from step to step.
    #[prop_or_default]
    pub finished: Option<Same<ChartModel>>,
    /// Plays the change from one pane to the other.
    #[prop_or_default]
    pub cue: Option<Cue>,
    /// At least so many CSS pixels make a chart's pixel. Above 1, as on a projector, the ink is stronger too.
    pub magnification: f64,
    /// More tools for the bar under the charts.
    #[prop_or_default]
    pub children: Html,
}

impl BoardProps {
    /// `None` if the panes need no folding at this width.
    fn fold_plan(&self, width: f64, is_narrow: bool) -> Option<FoldPlan> {
        let mut all_series = Vec::new();
        for pane in &self.panes {
            // A fold could hide an overlap.
            if !pane.annotations.overlaps.is_empty() {
                return None;
            }
            if let Ok(model) = &pane.content {
                all_series.push(Series {
                    model: self.finished.as_ref().unwrap_or(model),
                    may_cut: pane
                        .source
                        .built_in()
                        .is_none_or(|built_in| built_in == Algorithm::Greedy),
                });
            }
        }
        // A schedule that is being built, and a proof, need all their tasks.
        let has_proof = self
            .panes
            .iter()
            .any(|pane| pane.annotations.witness.is_some());
        if is_narrow && self.finished.is_none() && !has_proof {
            return FoldPlan::legible(&all_series, &self.zoom.bounds.total, width);
        }
        FoldPlan::new(&all_series, &self.zoom.bounds.total, width)
    }
}

#[component]
pub(crate) fn Board(props: &BoardProps) -> Html {
    let BoardProps {
        instance,
        panes,
        wrap,
        ..
    } = props;
    let node = use_node_ref();
    let axis = use_node_ref();
    let minimap = use_node_ref();
    let fit = use_fit(&node);
    let is_in_words = use_state_eq(|| false);
    let (marked, onmark) = use_marked_task(instance);
    let is_timeline = wrap.is_none() && !*is_in_words;
    let magnification = fit.magnification(panes.len(), props.magnification);
    let has_gutter = fit.width >= NARROW && wrap.is_none();
    let [gutter, beside] = if has_gutter {
        [GUTTER, finish::ROOM]
    } else {
        [0.0; 2]
    };
    let whole_width = fit.width / magnification;
    let width = whole_width - gutter - beside;
    let css_height = fit.chart_height(panes.len()).min(TALLEST * magnification);

    let models: Vec<&ChartModel> = panes
        .iter()
        .filter_map(|pane| pane.content.as_deref().ok())
        .collect();
    let plan = props
        .fold_plan(width, fit.width < NARROW)
        .filter(|_| wrap.is_none());
    let foldable = plan.is_some();
    let plan = plan.filter(|_| !props.zoom.unfolded);
    let length = use_fold_length(
        plan.as_ref().map(|plan| plan.lengths),
        props.zoom.is_chosen(),
    );
    let folding = match plan {
        Some(plan) => plan.fold(length),
        None => Folding::flat(&props.zoom.bounds.total, models.len()),
    };
    let cue = props.cue.as_ref();
    let cued = cue.and_then(|cue| cue.camera(panes, &props.zoom, width));
    let camera = cued.unwrap_or_else(|| Camera {
        zoom: props.zoom.over(&folding.length),
        folding: Rc::new(folding),
    });
    use_offer(&node, figure::part(props, &camera));
    use_gestures(&node, &axis, &camera.zoom, is_timeline);

    let layout = match wrap {
        Some(wrap) => Layout::Rounds(wrap.fitted(fit.chart_height(1) / magnification)),
        None => Layout::Timeline {
            camera: camera.clone(),
            height: css_height / magnification,
            has_gutter,
        },
    };
    let column = if wrap.is_some() {
        (1.0 - COLUMN_GAP) / 2.0
    } else {
        1.0
    };
    let mut drawings: Vec<Option<Rc<Drawing>>> = Vec::new();
    for pane in panes {
        let series = drawings.iter().flatten().count();
        drawings.push(pane.content.as_ref().ok().map(|model| {
            Rc::new(Drawing {
                model: model.clone(),
                series,
                annotations: pane.annotations.clone(),
                layout: layout.clone(),
                width: (width + beside) * column,
                has_strong_ink: props.magnification > 1.0,
                cue: cue.filter(|cue| cue.chart() == series).cloned(),
            })
        }));
    }
    let pane = |i: usize| {
        let Pane { title, lit, .. } = panes[i];
        let body = drawings[i].clone().map(|drawing| match *is_in_words {
            true => html! { <InWords {title} model={drawing.model.clone()} annotations={drawing.annotations.clone()} /> },
            false => html! { <Chart {title} {drawing} {lit} {marked} onmark={&onmark} /> },
        });
        let cue = drawings[i]
            .as_ref()
            .and_then(|drawing| drawing.cue.as_ref());
        panes[i].view(body, cue, css_height)
    };

    // The row is there with or without a difference, so that the lower chart stays put.
    let between = (is_timeline && panes.len() > 1).then(|| {
        let compared = drawings[0].as_ref().zip(drawings[1].as_ref());
        let difference = compared.and_then(|(upper, lower)| upper.difference_to(lower));
        let scene = difference.unwrap_or_else(|| finish::no_difference(width + beside));
        html! { <div class="difference">{ picture(&scene) }</div> }
    });

    let keyed: Vec<_> = panes.iter().filter_map(Pane::keyed).collect();
    let percent = |pixels: f64| pixels / whole_width * 100.0;
    html! {
        <div
            class={classes!("board", (!fit.is_measured()).then_some("unmeasured"))}
            style={format!(
                "--widest-chart:{};--gutter:{:.3}%;--beside:{:.3}%;--column-gap:{}%",
                fit.widest(),
                percent(gutter),
                percent(beside),
                COLUMN_GAP * 100.0
            )}
            ref={node}
        >
            <div class="rem" />
            <div class={classes!("panes", (!is_timeline).then_some(if *is_in_words { "worded" } else { "wrapped" }))}>
                { (!panes.is_empty()).then(|| pane(0)) }
                { between }
                { for (1..panes.len()).map(pane) }
            </div>
            if is_timeline && !panes.iter().any(|pane| pane.annotations.hidden.times) {
                { time_axis(&camera, instance, width, has_gutter, &axis) }
                if !camera.zoom.shows_all() {
                    { overview(&camera, &models, width, &minimap) }
                }
            }
            <div class="foot">
                if !*is_in_words {
                    { key(instance, &keyed, wrap.is_some()) }
                }
                <div class="toolbar">
                    { layouts(wrap.is_some(), props.toggle_rounds.as_ref(), &is_in_words) }
                    if is_timeline {
                        { zoom_tools(&camera.zoom, instance, foldable, fit.width < NARROW) }
                    }
                    <div class="more-tools">
                        { props.children.clone() }
                    </div>
                </div>
            </div>
        </div>
    }
}

/// The number of the task that is marked in every chart, and its setter. In another instance the
/// number would mean another task, so the mark lapses.
#[hook]
fn use_marked_task(instance: &Instance) -> (Option<u64>, Callback<Option<u64>>) {
    let marked = use_state_eq(|| None::<(Instance, u64)>);
    let current = marked.as_ref().filter(|(of, _)| of == instance);
    let setter = marked.setter();
    let onmark = use_callback(instance.clone(), move |number: Option<u64>, instance| {
        setter.set(number.map(|number| (instance.clone(), number)));
    });
    (current.map(|&(_, number)| number), onmark)
}

/// It carries the true times that are in view.
fn time_axis(
    Camera { folding, zoom }: &Camera,
    instance: &Instance,
    width: f64,
    has_gutter: bool,
    node: &NodeRef,
) -> Html {
    let start = folding.axes[0].time_at(&zoom.view.start);
    let span = folding.axes[0].time_at(&zoom.view.end()) - &start;
    html! {
        <div class="timescale">
            if has_gutter {
                <div class="gutter">{ picture(&row_names::time_beside(instance.unit())) }</div>
            } else {
                <div class="over">{ picture(&row_names::time_above(instance.unit(), width)) }</div>
            }
            <div class="axis" data-start={start.to_string()} data-span={span.to_string()} ref={node}>
                { picture(&axis::folded(folding, &gantt::frame(&zoom.view, width), width)) }
            </div>
        </div>
    }
}
