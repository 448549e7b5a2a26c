//! The line above a chart: its algorithm, its makespan and where that time goes, what is proved, and the algorithm's own controls.

use yew::prelude::*;

use crate::model::Schedule;
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::solve::{Algorithm, Order, Status};
use crate::state::Edit;
use crate::state::charted::Charted;
use crate::state::compare::CompareEdit;
use crate::state::staging::Part;
use crate::study::compare::account::TimeAccount;
use crate::study::source::Source;
use crate::text::algorithms::name_of;
use crate::text::{number, t};

use crate::text::compare::{Entry, badge, entries, spelled_out};
use crate::text::registered::unknown;
use crate::text::words::{duration, explain};
use crate::ui::browser::scroll::scroll_to_show;
use crate::ui::runtime::jobs::{Activity, Answer};
use crate::ui::runtime::page::Page;
use crate::ui::sentence::{SLOTS, with_elements};
use crate::ui::widgets::{button, choose};

pub(super) fn heading(
    page: &Page,
    chart: Charted,
    title: &'static str,
    answer: Option<&Answer>,
    account: Option<TimeAccount>,
) -> Html {
    let Charted {
        slot,
        source: algorithm,
        stands_in_for,
    } = chart;
    let title = if !page.staging.hides(Part::Tools) && !page.compare.why {
        let label = [t!(compare_first_algorithm), t!(compare_second_algorithm)][slot];
        let name = |choice: Source| {
            if choice == algorithm {
                title
            } else {
                name_of(choice).text()
            }
            .into()
        };
        let onpick = page.on(move |algorithm| CompareEdit::SetAlgorithm { slot, algorithm });
        // Choosing one that does not apply would only bring its stand-in back.
        let applies = |&choice: &Source| page.or_stand_in(choice) == choice;
        let choices: Vec<_> = page.sources().into_iter().filter(applies).collect();
        choose(label, &choices, algorithm, name, onpick)
    } else {
        html! { <h2>{ title }</h2> }
    };
    let own = page.own_schedule().filter(|_| algorithm == Source::Own);
    let title = html! {
        <>
            { title }
            if let Some(name) = own.and_then(|own| own.name.as_deref()) {
                <bdi class="muted" translate="no">{ name }</bdi>
            }
            if own.is_some_and(|own| own.solution.is_none()) {
                <span class="badge">{ t!(compare_own_not_feasible) }</span>
            }
            if own.is_some_and(|own| !own.fits_a_link()) {
                <span class="badge">{ t!(compare_own_not_in_link) }</span>
            }
        </>
    };
    let Some(answer) = answer else {
        return html! { <div class="title">{ title }</div> };
    };
    let proved = answer.solution.status() == Status::Optimal;
    let has_proof = page.instance.task_count() > 0
        && (proved || SharedFloorInstance::of(&page.instance).is_ok());
    let offers_why = algorithm == Algorithm::Optimal
        && !page.staging.hides(Part::Tools)
        && (page.compare.why || has_proof);
    let [why, why_on_a_phone] = match (page.compare.why, proved) {
        (true, _) => [t!(compare_back), t!(compare_back_short)],
        (false, true) => [t!(compare_why_optimal), t!(compare_why_short)],
        (false, false) => [t!(compare_why_this_bound), t!(compare_why_short)],
    };
    html! {
        <>
            <div class="title">
                { title }
                if let Some(words) = spelled_out(algorithm) {
                    <span class="muted">{ words }</span>
                }
                if offers_why {
                    <button
                        type="button"
                        class="quiet"
                        aria-label={why}
                        onclick={page.callback(toggle_why)}
                    >
                        <span class="roomy">{ why }</span>
                        <span class="narrow">{ why_on_a_phone }</span>
                    </button>
                }
            </div>
            { end_of(answer.solution.schedule()) }
            { account.as_ref().map(time_account) }
            if let Some(badge) = badge(algorithm, &answer.solution) {
                <span class={classes!("badge", proved.then_some("proved"))}>{ badge }</span>
            }
            if algorithm == Algorithm::Greedy { { greedy_options(page) } }
            if let Some(chosen) = stands_in_for {
                { why_not(page, chosen) }
            }
            { algorithm.built_in().map(|built_in| search_progress(page, built_in, answer)) }
        </>
    }
}

/// On a phone the proof opens below the screen.
fn toggle_why(page: &Page, _: MouseEvent) {
    page.dispatch(CompareEdit::ToggleWhy);
    scroll_to_show(&[".proof"]);
}

/// For a schedule that is no algorithm's answer.
pub(super) fn plain_heading(title: String, schedule: &Schedule, account: &TimeAccount) -> Html {
    html! {
        <>
            <div class="title"><h2>{ title }</h2></div>
            { end_of(schedule) }
            { time_account(account) }
        </>
    }
}

fn end_of(schedule: &Schedule) -> Html {
    html! {
        <span class="end" title={t!(compare_makespan_meaning)}>
            { ends_at(schedule) }{ " = " }
        </span>
    }
}

pub(super) fn ends_at(schedule: &Schedule) -> Html {
    html! {
        <>
            { t!(compare_ends_at) }{ " " }
            <b class="makespan" translate="no">{ duration(schedule.instance(), schedule.makespan()) }</b>
        </>
    }
}

/// The makespan as a sum.
fn time_account(account: &TimeAccount) -> Html {
    let part = |(
        i,
        Entry {
            amount,
            name,
            color,
        },
    ): (usize, Entry)| {
        let time = html! { <b translate="no">{ number::time(amount) }</b> };
        html! {
            <span class={color}>
                { if i == 0 { "" } else { " + " } }
                <span>{ with_elements(&t!(compare_part, time = SLOTS[0], what = name), &[time]) }</span>
            </span>
        }
    };
    html! { <span class="account">{ for entries(account).into_iter().enumerate().map(part) }</span> }
}

/// Says why the chosen algorithm has no chart. It carries that chart's name, and no makespan.
fn why_not(page: &Page, chosen: Source) -> Html {
    let reason = match (chosen.heuristic(), SharedFloorInstance::of(&page.instance)) {
        (Some(heuristic), _) => unknown(heuristic),
        (None, Err(error)) => explain(name_of(chosen).text(), &error),
        (None, Ok(_)) => return Html::default(),
    };
    html! {
        <span class="muted" data-algorithm={chosen.name()}>{ reason }</span>
    }
}

pub(crate) fn greedy_options(page: &Page) -> Html {
    let name = |order| {
        if order == Order::Random {
            t!(compare_random_order)
        } else {
            t!(compare_longest_gap_first)
        }
        .into()
    };
    html! {
        <span class="row options">
            { choose(t!(compare_greedy_order), &Order::ALL, page.options.order, name, page.on(Edit::SetOrder)) }
            if page.options.order == Order::Random {
                { button(t!(compare_reshuffle), page.does(Edit::Reshuffle)) }
            }
        </span>
    }
}

/// A search's bound and effort so far, and the button that stops or resumes it.
pub(super) fn search_progress(page: &Page, algorithm: Algorithm, answer: &Answer) -> Html {
    let effort = t!(
        compare_search_effort,
        bound = answer.solution.lower_bound(),
        states = answer.states
    );
    let (progress, control) = match answer.activity {
        Activity::Finished => return Html::default(),
        Activity::Running(used) => (
            Some(format!("{used:.2}")),
            button(t!(compare_stop), page.stops(algorithm)),
        ),
        Activity::Stopped => (
            None,
            button(t!(compare_search_longer), page.searches(algorithm)),
        ),
    };
    html! {
        <span class="row options">
            { control }
            if let Some(value) = progress { <progress aria-label={t!(compare_search_time)} {value} /> }
            <span class="muted">{ effort }</span>
        </span>
    }
}
