//! The attempt that a student is working on: its verdict, its tools, hints and the timeline.

use yew::prelude::*;

use super::timeline::Timeline;
use super::tools::{task_tools, zoom_tools};
use super::undo::use_undo_key;
use crate::chart::attempt::Milestone;
use crate::model::Time;
use crate::solve::Solution;
use crate::state::try_it::TryItEdit;
use crate::study::try_it::standing::Targets;
use crate::study::try_it::{Attempt, Placement, Starts};
use crate::text::algorithms::name_of;
use crate::text::t;
use crate::text::try_it::breakdown::breakdown;
use crate::text::try_it::hint::advice;
use crate::text::try_it::mark_of_best;
use crate::text::try_it::verdict::verdict;
use crate::ui::export::Export;
use crate::ui::live::Spoken;
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::views::worksheet::PrintWorksheet;
use crate::ui::widgets::{button, headline};

#[derive(Clone, PartialEq, Properties)]
pub(super) struct AttemptEditorProps {
    pub page: Page,
    /// The attempt in the link, which a drag changes only when it ends.
    pub kept: Attempt,
    pub targets: Targets,
    pub by_heuristic: Same<Solution>,
    pub best: Same<Solution>,
}

impl AttemptEditorProps {
    fn milestones(&self) -> Vec<Milestone> {
        let targets = &self.targets;
        let heuristic = Milestone {
            name: name_of(targets.heuristic).text(),
            time: targets.heuristic_makespan.clone(),
        };
        let best = Milestone {
            name: mark_of_best(targets),
            time: targets.best_makespan.clone(),
        };
        if self.page.hides_optimum() {
            vec![heuristic]
        } else if targets.is_heuristic_beaten() {
            vec![best, heuristic]
        } else {
            vec![best]
        }
    }

    /// The time shown. It does not follow the best schedule, which a search may change during a drag.
    fn horizon(&self) -> Time {
        let for_heuristic = &self.targets.heuristic_makespan * Time::ratio(6, 5);
        for_heuristic.max(self.kept.hull().end * Time::ratio(21, 20))
    }

    fn verdict(&self, attempt: &Attempt) -> Html {
        let verdict = verdict(attempt, &self.targets, self.page.hides_optimum());
        let text = format!("{}. {}", verdict.headline, verdict.detail);
        html! {
            <div class={verdict.is_success.then_some("won")}>
                { headline(verdict.headline, verdict.detail) }
                <Spoken {text} />
            </div>
        }
    }

    fn fresh_starts(&self) -> Html {
        let page = &self.page;
        let told = verdict(&self.kept, &self.targets, page.hides_optimum());
        let solves_puzzle = page.puzzle().is_some() && !self.targets.is_heuristic_beaten();
        let label = t!(try_start_from, who = name_of(self.targets.heuristic));
        let by_heuristic = self.by_heuristic.clone();
        let copy_heuristic = page.on(move |_| {
            TryItEdit::StartFromHeuristic(Attempt::starts_of(by_heuristic.schedule()))
        });
        html! {
            <div class="row">
                { button(t!(try_start_empty), page.does(TryItEdit::SetAttempt(Starts::new()))) }
                if !solves_puzzle {
                    { button(label, copy_heuristic) }
                }
                <Export page={page.clone()} headline={told.headline} reason={told.detail} />
                <PrintWorksheet
                    title={page.try_it.homework.assignment.clone()}
                    by_heuristic={self.by_heuristic.clone()}
                    best={self.best.clone()}
                    hides_solution={page.hides_optimum()}
                    starts={self.kept.starts.clone()}
                />
            </div>
        }
    }
}

#[component]
pub(super) fn AttemptEditor(props: &AttemptEditorProps) -> Html {
    let AttemptEditorProps {
        page, kept, best, ..
    } = props;
    use_undo_key(page);
    let set_attempt = page.on(TryItEdit::SetAttempt);
    let dragged = use_state_eq(|| None::<Placement>);
    let chosen = use_state_eq(|| 0);
    let zoom = use_state_eq(|| 1);
    // The attempt for which a hint was asked: the hint lapses with the next move.
    let hinted = use_state(|| None::<Attempt>);

    let tasks = kept.starts.len();
    let shown = match &*dragged {
        Some(placement) if placement.task < tasks => kept.with(placement.clone()),
        _ => kept.clone(),
    };
    let onchoose = {
        let chosen = chosen.setter();
        Callback::from(move |task| chosen.set(task))
    };
    let chosen = (*chosen).min(tasks - 1);
    let onplace = set_attempt.reform({
        let kept = kept.clone();
        move |placement| kept.with(placement).starts
    });

    let next_hint = use_memo((kept.clone(), best.clone()), |(kept, best)| {
        kept.hint(best.schedule())
    });
    let is_hinted = hinted.as_ref() == Some(kept);
    let hint = Option::clone(&next_hint).filter(|_| is_hinted);
    let ask_hint = page.callback({
        let kept = kept.clone();
        move |page, _| {
            if !is_hinted {
                hinted.set(Some(kept.clone()));
                page.dispatch(TryItEdit::CountHint);
            }
        }
    });
    let advice = hint.as_ref().map(|hint| {
        let task = hint.task;
        let starts = hint.applied_to(kept);
        let set_attempt = set_attempt.clone();
        let onchoose = onchoose.clone();
        let follow = Callback::from(move |_| {
            onchoose.emit(task);
            set_attempt.emit(starts.clone());
        });
        html! {
            <>
                <span>{ advice(kept, hint) }</span>
                <button type="button" class="primary" onclick={follow}>{ t!(try_follow_hint) }</button>
            </>
        }
    });
    let verdict = props.verdict(&shown);
    let known_targets = (!page.hides_optimum()).then_some(&props.targets);
    html! {
        <>
            <Timeline
                page={page.clone()}
                kept={kept.clone()}
                {shown}
                horizon={props.horizon()}
                milestones={props.milestones()}
                {hint}
                {chosen}
                zoom={*zoom}
                onchoose={onchoose.clone()}
                ondrag={Callback::from(move |placement| dragged.set(placement))}
                onplace={onplace.clone()}
            >
                { verdict }
            </Timeline>
            <div class="tools">
                <div class="moves quiet-tools">
                    { task_tools(kept, chosen, &onchoose, &onplace) }
                    { zoom_tools(&zoom) }
                    <div class="row help">
                        <button type="button" disabled={!page.session.visit.can_undo()} onclick={page.does(TryItEdit::Undo)}>
                            { t!(try_undo) }
                        </button>
                        <button type="button" disabled={next_hint.is_none()} onclick={ask_hint}>
                            { t!(try_hint) }
                        </button>
                    </div>
                </div>
                <div class="hint" role="status">{ advice }</div>
            </div>
            <div class="notes quiet-tools">
                <p class="breakdown">{ breakdown(kept, known_targets) }</p>
                <p class="keys">{ t!(try_keys) }</p>
                { props.fresh_starts() }
            </div>
        </>
    }
}
