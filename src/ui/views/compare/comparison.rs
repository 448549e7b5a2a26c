//! The charted algorithms' answers, as panes and a verdict.

use yew::prelude::*;

use super::heading::heading;
use super::staging;
use crate::chart::gantt::model::ChartModel;
use crate::error::Error;
use crate::solve::Algorithm;
use crate::state::charted::Charted;
use crate::state::compare::CompareEdit;
use crate::study::compare::account::TimeAccount;
use crate::study::compare::verdict::{Difference, Side, Verdict};
use crate::study::proof::{Proof, Witness};
use crate::study::source::Source;
use crate::text::algorithms::{self, name_of};
use crate::text::compare::{self, Statement};
use crate::text::registered::explain_with;
use crate::text::t;
use crate::ui::board::Pane;
use crate::ui::runtime::jobs::{Answer, Outcome};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::views::failure::load_failure;
use crate::ui::widgets::button;

pub(in crate::ui::views) struct Comparison {
    pub panes: Vec<Pane>,
    pub facts: Verdict,
    pub verdict: Statement,
}

impl Comparison {
    pub fn of(page: &Page) -> Comparison {
        let charted = page.charted();
        let outcomes: Vec<_> = charted
            .iter()
            .map(|chart| page.outcome(chart.source))
            .collect();
        let mut sides = Vec::new();
        for (chart, outcome) in charted.iter().zip(&outcomes) {
            if let Outcome::Answered(Answer { solution, .. }) = outcome {
                sides.push(Side {
                    source: chart.source,
                    solution,
                });
            }
        }
        let facts = Verdict::of(&sides);
        let compared: Vec<_> = sides.iter().map(|side| side.solution).collect();

        let mut verdict = compare::verdict(&facts, &page.instance);

        let mut panes = Vec::new();
        for (i, &chart) in charted.iter().enumerate() {
            let answer = page.answer(chart.source);
            let title = algorithms::title(
                chart.source,
                answer.as_ref().map(|answer| &*answer.solution),
            );
            let solution = answer.as_ref().map(|answer| &*answer.solution);
            // A lone heuristic's bound would give the optimum away.
            let is_told = page.staging.only_chart().is_none() || chart.source == Algorithm::Optimal;
            let account = solution
                .filter(|_| is_told)
                .map(|solution| TimeAccount::of(solution, &compared));
            let mut annotations = facts.annotations(i);
            if page.compare.why
                && chart.source == Algorithm::Optimal
                && let Some((proof, solution)) = Proof::of(&page.instance).zip(solution)
            {
                annotations.witness = Some(Witness::of(&proof));
                annotations.pauses = proof.pauses(solution.schedule());
            }
            let own = page.own_schedule().filter(|_| chart.source == Source::Own);
            let content = match (&outcomes[i], own) {
                (Outcome::Answered(answer), _) => Ok(Same(answer.model())),
                // An infeasible schedule is drawn, but takes no part in the comparison.
                (_, Some(own)) => {
                    annotations.overlaps = own.overlaps.clone();
                    annotations.hidden.blocks = true;
                    verdict = compare::own::overlaps(&own.overlaps, &page.instance);
                    Ok(Same(own.model.clone()))
                }
                (Outcome::Refused(error), None) => Err(refusal(page, chart, error)),
                (Outcome::Pending, None) => Err(html! { <p role="status">{ t!(app_working) }</p> }),
            };
            let subtitle = match (solution, &account, own) {
                (Some(solution), Some(account), _) => {
                    compare::subtitle(account, compare::badge(chart.source, solution))
                }
                (None, _, Some(_)) => t!(compare_own_not_feasible).into(),
                _ => String::new(),
            };
            panes.push(Pane {
                source: chart.source,
                title,
                subtitle,
                heading: heading(page, chart, title, answer.as_ref(), account),
                content,
                annotations,
                lit: None,
            });
        }
        for (index, pane) in panes.iter_mut().enumerate() {
            staging::apply(page, pane, index == 0);
        }
        Comparison {
            panes,
            facts,
            verdict,
        }
    }

    /// The two charts' schedules, from the top, and how they differ. `None` unless two are compared.
    pub fn pair(&self) -> Option<(Difference, [Same<ChartModel>; 2])> {
        let Verdict::Between(difference) = &self.facts else {
            return None;
        };
        let model = |chart: usize| self.panes.get(chart)?.content.clone().ok();
        Some((Difference::clone(difference), [model(0)?, model(1)?]))
    }
}

/// Says why an algorithm cannot run, and offers one that can, or the instance that shows its fault.
fn refusal(page: &Page, chart: Charted, error: &Error) -> Html {
    let is_new = |algorithm: &Source| !page.compare.algorithms.contains(algorithm);
    let offer = [Algorithm::Optimal, Algorithm::PlainBlocks]
        .map(Source::BuiltIn)
        .into_iter()
        .find(is_new);
    let switch = |algorithm| {
        page.does(CompareEdit::SetAlgorithm {
            slot: chart.slot,
            algorithm,
        })
    };
    html! {
        <>
            <p>{ explain_with(chart.source, name_of(chart.source).text(), error) }</p>
            if let Some(load) = load_failure(page, chart.source, error) {
                { load }
            } else if let Some(offer) = offer {
                { button(t!(compare_show_instead, who = name_of(offer)), switch(offer)) }
            }
        </>
    }
}
