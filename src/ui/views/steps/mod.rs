//! Plays a solver's steps forwards and backwards.

mod backlog;
mod transport;

use std::rc::Rc;

use yew::prelude::*;

use self::backlog::backlog;
use self::transport::Transport;
use super::compare::greedy_options;
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::viewport::Bounds;
use crate::error::Error;
use crate::solve::Algorithm;
use crate::solve::common::trace::Snapshot;
use crate::solve::heuristics::greedy;
use crate::state::steps::StepsEdit;
use crate::study::annotation::Annotations;
use crate::study::steps::{Replay, replay, replay_greedy};
use crate::text::algorithms::name_of;
use crate::text::steps::{self, code_state, sentence, title};
use crate::text::t;
use crate::text::words::{duration, explain};
use crate::ui::board::{Board, Pane, use_zoom};
use crate::ui::export::Export;
use crate::ui::live::Spoken;
use crate::ui::runtime::jobs::{Activity, Outcome};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::{button, headline, working};

/// A step, ready to draw.
struct Shown {
    model: Rc<ChartModel>,
    finished: Same<ChartModel>,
    replay: Replay,
}

fn pseudocode(step: &Snapshot) -> Html {
    let code = code_state(step);
    let line = |(i, (depth, text)): (usize, (usize, &str))| {
        html! { <li aria-current={code.lit_lines.contains(&i).then_some("step")} style={format!("--depth:{depth}")}>{ text }</li> }
    };
    html! {
        <section class="card code" aria-label={t!(steps_code)}>
            <ol>{ for steps::pseudocode().into_iter().enumerate().map(line) }</ol>
            <p class="row" translate="no">
                { for code.variables.iter().map(|variable| html! { <mark>{ variable }</mark> }) }
            </p>
        </section>
    }
}

fn refusal(page: &Page, error: &Error) -> Html {
    let traced = page.steps.traced;
    let who = if traced == Algorithm::Optimal {
        t!(steps_of_optimum)
    } else {
        name_of(traced).text()
    };
    html! {
        <div class="refusal">
            <p>{ explain(who, error) }</p>
            if traced != Algorithm::Greedy && page.instance.task_count() <= greedy::MAX_TASKS {
                { button(t!(steps_show_greedy), page.does(StepsEdit::Trace(Algorithm::Greedy))) }
            }
        </div>
    }
}

fn pane(page: &Page, Shown { model, replay, .. }: &Shown) -> Pane {
    let traced = page.steps.traced;
    let heading = html! {
        <>
            <h2>{ title(traced, replay) }</h2>
            if replay.index + 1 < replay.steps {
                <span class="muted">{ t!(steps_so_far) }</span>
            }
            <b class="makespan visually-hidden" translate="no">{ duration(&page.instance, model.schedule.makespan()) }</b>
            if traced == Algorithm::Greedy {
                { greedy_options(page) }
            }
        </>
    };
    Pane {
        source: traced.into(),
        title: title(traced, replay),
        subtitle: String::new(),
        heading,
        content: Ok(Same(model.clone())),
        annotations: Annotations {
            fresh: replay.step.fresh.clone(),
            ..Annotations::default()
        },
        lit: None,
    }
}

#[component]
pub(crate) fn Steps(page: &Page) -> Html {
    let traced = page.steps.traced;
    let greedy = page.outcome(Algorithm::Greedy);
    let is_placing = traced == Algorithm::Greedy
        && match &greedy {
            Outcome::Pending => true,
            Outcome::Refused(_) => false,
            Outcome::Answered(answer) => answer.activity != Activity::Finished,
        };
    let shown = use_memo(
        (
            page.instance.clone(),
            traced,
            page.options,
            page.steps.step,
            is_placing,
        ),
        |(instance, algorithm, options, step, is_placing)| {
            let (replay, finished) = match (algorithm, greedy) {
                _ if *is_placing => return Ok(None),
                (Algorithm::Greedy, Outcome::Refused(error)) => return Err(error),
                (Algorithm::Greedy, Outcome::Answered(answer)) => {
                    let replay = replay_greedy(answer.solution.schedule(), options, *step)?;
                    (replay, answer.model())
                }
                _ => {
                    let replay = replay(instance, *algorithm, *step)?;
                    let finished = Rc::new(ChartModel::new(replay.finished.clone()));
                    (replay, finished)
                }
            };
            Ok(Some(Shown {
                model: Rc::new(ChartModel::new(replay.step.schedule.clone())),
                finished: Same(finished),
                replay,
            }))
        },
    );
    let current = match &*shown {
        Ok(Some(shown)) => Some(&shown.replay),
        _ => None,
    };
    let index = current.map_or(0, |replay| replay.index);
    let last = current.map_or(0, |replay| replay.steps - 1);
    let end = current.map(|replay| replay.finished.makespan().clone());
    let zoom = use_zoom(page, Bounds::new(&page.instance, &end.unwrap_or_default()));

    let body = match &*shown {
        Err(error) => refusal(page, error),
        Ok(None) => working(),
        Ok(Some(shown)) => html! {
            <>
                { backlog(&shown.replay.step, traced) }
                <div class="beside">
                    <Board
                        instance={page.instance.clone()}
                        panes={vec![pane(page, shown)]}
                        {zoom}
                        finished={shown.finished.clone()}
                        magnification={page.magnification()}
                    >
                        <Export page={page.clone()} headline={steps::headline(&shown.replay)} reason={sentence(&shown.replay)} />
                    </Board>
                    if traced == Algorithm::Bsa {
                        { pseudocode(&shown.replay.step) }
                    }
                </div>
            </>
        },
    };
    let (message, detail) = match current {
        Some(replay) => (steps::headline(replay), sentence(replay)),
        None => (name_of(traced).to_string(), String::new()),
    };
    html! {
        <>
            <Transport page={page.clone()} {index} {last}>{ headline(message, detail.clone()) }</Transport>
            <Spoken text={detail} />
            { body }
        </>
    }
}
