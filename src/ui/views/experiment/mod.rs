//! The paper's experiment: the finding and its plots, with the other figures and the tables folded.

mod figures;
mod runs;
mod tables;

use web_sys::HtmlDetailsElement;
use yew::prelude::*;

use crate::error::Error;
use crate::solve::Algorithm;
use crate::state::Edit;
use crate::study::coroutine::Computation;
use crate::study::experiment::findings::Confirmation;
use crate::study::experiment::{Row, every_size, progress};
use crate::study::pair::Pair;
use crate::study::registered;
use crate::text::experiment as text;
use crate::text::experiment::csv::csv;
use crate::text::t;
use crate::text::words::explain;
use crate::ui::export::{DataFile, Export};
use crate::ui::runtime::page::Page;
use crate::ui::runtime::work::use_work;
use crate::ui::same::Same;
use crate::ui::widgets::{button, headline, toggle};

const FILE: &str = "coupled-tasks-experiment.csv";
const PARTIAL_FILE: &str = "coupled-tasks-experiment-partial.csv";

fn choice_of_gaps(page: &Page) -> Html {
    let which = |label, own| {
        toggle(
            label,
            page.own_gaps == own,
            page.does(Edit::UseOwnGaps(own)),
        )
    };
    html! {
        <div class="joined" role="group" aria-label={t!(experiment_gaps)}>
            { which(t!(experiment_gaps_paper), false) }
            { which(t!(experiment_gaps_own), true) }
        </div>
    }
}

fn refusal(page: &Page, error: &Error) -> Html {
    html! {
        <>
            <div class="row quiet-tools">{ choice_of_gaps(page) }</div>
            <div class="refusal"><p>{ explain(t!(experiment_name), error) }</p></div>
        </>
    }
}

#[component]
pub(crate) fn ExperimentView(page: &Page) -> Html {
    let paper = Pair::default();
    let pair = if page.own_gaps {
        page.pair().map(|pair| pair.with_counts(paper.counts))
    } else {
        Some(paper)
    };
    let reruns = use_state(|| 0u32);
    let run = use_memo(
        (pair.clone(), *reruns, registered::revision()),
        |(pair, ..)| {
            page.dispatcher
                .cache::<runs::Runs>()
                .borrow_mut()
                .on(pair.as_ref().ok_or_else(Pair::required)?)
        },
    );
    let pair = pair.unwrap_or_default();
    let onrerun = Callback::from({
        let kept_runs = page.dispatcher.cache::<runs::Runs>();
        let pair = pair.clone();
        move |_| {
            kept_runs.borrow_mut().forget(&pair);
            reruns.set(*reruns + 1);
        }
    });
    match &*run {
        Ok(run) => {
            html! { <Results page={page.clone()} {pair} run={Same(run.clone())} {onrerun} /> }
        }
        Err(error) => refusal(page, error),
    }
}

#[derive(PartialEq, Properties)]
struct ResultsProps {
    page: Page,
    pair: Pair,
    run: Same<Computation<Vec<Row>>>,
    onrerun: Callback<MouseEvent>,
}

#[component]
fn Results(
    ResultsProps {
        page,
        pair,
        run,
        onrerun,
    }: &ResultsProps,
) -> Html {
    let paused = use_state(|| false);
    use_work((!*paused).then(|| run.coroutine.clone() as _));
    if let Some(error) = run.error() {
        return refusal(page, &error);
    }

    let rows = run.so_far();
    let with_printed = *pair == Pair::default();
    let name = if run.is_finished() {
        FILE
    } else {
        PARTIAL_FILE
    };
    let results = DataFile::csv(t!(experiment_csv), name, {
        let (run, pair) = (run.clone(), pair.clone());
        move || Ok(csv(&pair, &run.so_far(), with_printed))
    });
    let (status, control) = if run.is_finished() {
        let status = t!(experiment_done, sizes = every_size(&rows).count());
        (status, button(t!(experiment_run_again), onrerun.clone()))
    } else {
        let (status, label) = if *paused {
            (t!(experiment_paused), t!(experiment_resume))
        } else {
            (t!(experiment_computing), t!(experiment_pause))
        };
        (
            status.into(),
            button(label, Callback::from(move |_| paused.set(!*paused))),
        )
    };
    let (done, total) = progress(&rows);
    let (finding, covered) = text::headline(&rows);
    let magnification = page.magnification();
    let fold = |title: &'static str, content: fn(&[Row], bool, f64) -> Html| {
        let run = run.clone();
        let content = Callback::from(move |()| content(&run.so_far(), with_printed, magnification));
        html! { <Disclosure {title} {content} /> }
    };
    html! {
        <>
            { headline(finding.clone(), covered) }
            { figures::findings(&rows, pair, magnification) }
            <div class="row quiet-tools">
                { choice_of_gaps(page) }
                { control }
                if !run.is_finished() {
                    <progress aria-label={t!(experiment_progress)} max={total.to_string()} value={done.to_string()} />
                }
                <span class="muted" role="status">{ status }</span>
                <Export
                    page={page.clone()}
                    headline={finding}
                    subject={text::subject(pair)}
                    file_stem="coupled-tasks-experiment"
                    data={vec![results]}
                />
            </div>
            <p class="muted checks">
                { text::confirmation(&Confirmation::of(&rows)) }
                if with_printed && rows[0].of(Algorithm::Optimal).is_some() {
                    { " " }{ text::against_the_paper(&rows, run.is_finished()) }
                }
            </p>
            { fold(t!(experiment_table_1_title), |rows, with_printed, _| tables::makespans(rows, with_printed)) }
            { fold(t!(experiment_table_2_title), |rows, with_printed, _| tables::timings(rows, with_printed)) }
            { fold(t!(experiment_figures), |rows, _, magnification| figures::papers(rows, magnification)) }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct DisclosureProps {
    title: &'static str,
    /// Called only while it is open.
    content: Callback<(), Html>,
}

#[component]
fn Disclosure(DisclosureProps { title, content }: &DisclosureProps) -> Html {
    let is_open = use_state_eq(|| false);
    let ontoggle = {
        let is_open = is_open.setter();
        move |event: Event| is_open.set(event.target_unchecked_into::<HtmlDetailsElement>().open())
    };
    html! {
        <details class="disclosure" {ontoggle}>
            <summary>{ *title }</summary>
            if *is_open {
                { content.emit(()) }
            }
        </details>
    }
}
