//! Runs the paper's experiment in slices, and shows its tables and figures as they fill.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::plots::Plot;
use crate::chart::plot::{Axis, Series};
use crate::error::{Error, Result};
use crate::model::grouped;
use crate::solve::Algorithm;
use crate::study::experiment::{COLUMNS, Cell, Experiment, Row, SEARCHED, SHUFFLES, csv, scientific};
use crate::study::pair::Pair;
use crate::study::printed;
use crate::ui::browser::{download, give_way, now_ms, work_a_slice};
use crate::ui::page::Page;
use crate::ui::widgets::{button, toggle};

const SEARCH: usize = 4;
const THEOREM: usize = 5;

fn title(algorithm: Algorithm) -> &'static str {
    if algorithm == Algorithm::Optimal { "Theorem B" } else { algorithm.title() }
}

/// Our columns, each group followed by the paper's column that it answers to.
fn table(
    caption: &'static str,
    rows: &[Row],
    with_printed: bool,
    ours: fn(&Row, usize, bool) -> Html,
    theirs: fn(&printed::Row) -> [&'static str; 4],
) -> Html {
    let closes_group =
        |i: usize| with_printed && COLUMNS.get(i + 1).is_none_or(|next| next.1 != COLUMNS[i].1);
    let heading = |(i, &(algorithm, column)): (usize, &(Algorithm, usize))| {
        html! {
            <>
                <th scope="col">{title(algorithm)}</th>
                if closes_group(i) { <th scope="col" class="printed">{format!("Paper: {}", printed::COLUMNS[column])}</th> }
            </>
        }
    };
    let line = |row: &Row| {
        let cell = |i: usize| {
            let printed =
                Some(theirs(&row.printed)[COLUMNS[i].1]).filter(|text| !text.is_empty()).unwrap_or("NA");
            html! { <><td>{ours(row, i, with_printed)}</td>if closes_group(i) { <td class="printed">{printed}</td> }</> }
        };
        html! { <tr><th scope="row">{row.printed.n}</th>{for (0..COLUMNS.len()).map(cell)}</tr> }
    };
    html! {
        <div class="scroll" tabindex="0" role="group" aria-label={caption}>
            <table class="data numbers">
                <thead><tr><th scope="col">{"n"}</th>{for COLUMNS.iter().enumerate().map(heading)}</tr></thead>
                <tbody>{for rows.iter().map(line)}</tbody>
            </table>
        </div>
    }
}

fn makespan(row: &Row, column: usize, with_printed: bool) -> Html {
    match &row.cells[column] {
        Some(cell) if with_printed && row.differs(column) => {
            html! { <mark title="Differs from the paper">{"≠ "}{cell.mean.rounded(2)}</mark> }
        }
        Some(cell) => cell.mean.rounded(2).into(),
        None => if row.printed.n <= SEARCHED { "unproved" } else { "–" }.into(),
    }
}

fn seconds(row: &Row, column: usize, _: bool) -> Html {
    row.cells[column]
        .as_ref()
        .map_or(
            "–".into(),
            |cell| if cell.seconds > 0.0 { scientific(cell.seconds) } else { "too quick".into() },
        )
        .into()
}

fn figures(rows: &[Row], magnification: f64) -> Html {
    let lines = |columns: &[usize], value: fn(&Row, &Cell) -> f64| -> Vec<Series> {
        let points = |i: usize| {
            rows.iter()
                .filter_map(|row| Some((row.printed.n as f64, value(row, row.cells[i].as_ref()?))))
                .collect()
        };
        columns
            .iter()
            .map(|&i| Series { name: title(COLUMNS[i].0).into(), look: i, points: points(i), joined: true })
            .collect()
    };
    let excess = |row: &Row, cell: &Cell| {
        row.cells[THEOREM].as_ref().map_or(0.0, |optimum| ((&cell.mean / &optimum.mean - 1) * 100).to_f64())
    };
    let searches = rows
        .iter()
        .filter_map(|row| row.cells[SEARCH].as_ref().map(|cell| (cell.states.max(1) as f64, cell.seconds)))
        .collect();
    let (linear, log) =
        (|title| Axis { title, logarithmic: false }, |title| Axis { title, logarithmic: true });
    let plots = [
        (
            "Figure 6: makespan",
            [linear("tasks, n"), linear("mean makespan")],
            lines(&[0, 1, 2, 3, THEOREM], |_, cell| cell.mean.to_f64()),
        ),
        (
            "Figure 6, as excess over the optimum",
            [linear("tasks, n"), linear("excess, in percent")],
            lines(&[0, 1, 2, 3], excess),
        ),
        (
            "Figure 7: time",
            [linear("tasks, n"), log("seconds an instance")],
            lines(&[0, 1, 2, 3, SEARCH, THEOREM], |_, cell| cell.seconds),
        ),
        (
            "Figure 8: search time against states",
            [log("mean states expanded"), log("seconds an instance")],
            vec![Series {
                name: "One point for each n; 0 states count as 1".into(),
                look: SEARCH,
                points: searches,
                joined: false,
            }],
        ),
    ];
    let plot = |(title, axes, series): (&'static str, [Axis; 2], Vec<Series>)| {
        html! { <Plot {title} summary={format!("{title}. The tables below and the CSV file hold its data.")} {axes} {series} aspect={0.42} {magnification} /> }
    };
    html! { <div class="columns">{for plots.map(plot)}</div> }
}

#[component]
pub(crate) fn ExperimentView(page: &Page) -> Html {
    let paper = Pair::default();
    let pair = if page.own_gaps {
        page.pair().map(|pair| pair.with_counts(paper.counts))
    } else {
        Some(paper.clone())
    };
    let (runs, paused, redraw) = (use_state(|| 0u32), use_state(|| false), use_force_update());
    let shared = use_memo((pair.clone(), *runs), |(pair, _)| -> RefCell<Result<Experiment>> {
        RefCell::new(
            pair.as_ref()
                .ok_or_else(|| Error::invalid("needs two families whose operations are all equally long"))
                .and_then(Experiment::new),
        )
    });
    use_effect_with((pair.clone(), *runs, *paused), {
        let shared = shared.clone();
        move |&(_, _, paused)| {
            // The loop ends when this token is dropped.
            let token = Rc::new(());
            let alive = Rc::downgrade(&token);
            spawn_local(async move {
                give_way().await;
                while !paused && alive.strong_count() > 0 && run_a_slice(&mut shared.borrow_mut(), &redraw) {
                    give_way().await;
                }
            });
            move || drop(token)
        }
    });

    let with_printed = pair.as_ref() == Some(&paper);
    let which =
        |label, own| toggle(label, page.own_gaps == own, page.on(move |state, _| state.own_gaps = own));
    let choice = html! { <div class="joined" role="group" aria-label="Gaps">{which("The paper’s gaps: 4 and 4.5", false)}{which("My gaps", true)}</div> };
    let guard = shared.borrow();
    let experiment = match &*guard {
        Ok(experiment) => experiment,
        Err(error) => {
            return html! { <><div class="row bench-tools">{choice}</div><div class="refusal"><p>{format!("The experiment stopped: {}.", error.cause())}</p></div></> };
        }
    };
    let (rows, (done, all)) = (&experiment.rows, experiment.progress());
    let save = page.callback({
        let rows = rows.clone();
        move |page, _| {
            page.report(download(
                "coupled-tasks-experiment.csv",
                &csv(&pair.clone().unwrap_or_default(), &rows, with_printed),
                "text/csv",
            ))
        }
    });
    let control = match (experiment.is_finished(), *paused) {
        (true, _) => button("Run again", Callback::from(move |_| runs.set(*runs + 1))),
        (false, is_paused) => button(
            if is_paused { "Resume" } else { "Pause" },
            Callback::from(move |_| paused.set(!is_paused)),
        ),
    };
    html! {
        <>
            <div class="row bench-tools">
                {choice}{control}{button("Download CSV", save)}
                <progress aria-label="Experiment" max={all.to_string()} value={done.to_string()} />
                <span class="muted" role="status">{if experiment.is_finished() { format!("Done: {} rows, all computed just now.", grouped(rows.len())) } else { "Computing…".into() }}</span>
            </div>
            {figures(rows, page.magnification())}
            <h2>{"Table 1: mean makespan"}</h2>
            <p class="muted">
                {format!("Each row is the mean over n1 = 1 to n − 1, and greedy’s also over {SHUFFLES} shuffles. Full search runs up to n = {SEARCHED}, as in the paper; Theorem B gives the optimum for every row.")}
                if with_printed { {" ≠ marks a difference from the printed value; for greedy, one above 1.5%. The paper gives neither its greedy orders nor its rule for leftovers, and its 38.92 is no mean of 17 half-integers."} }
            </p>
            {table("Table 1", rows, with_printed, makespan, |row| row.makespans)}
            <h2>{"Table 2: seconds an instance"}</h2>
            <p class="muted">{"Ours are measured in this browser. The paper’s are from Java on a 2.6 GHz Core i5."}</p>
            {table("Table 2", rows, with_printed, seconds, |row| row.seconds)}
        </>
    }
}

/// Returns whether work is left. Redraws when a row is done.
fn run_a_slice(state: &mut Result<Experiment>, redraw: &UseForceUpdateHandle) -> bool {
    let Ok(experiment) = state else { return false };
    let (rows, mut outcome) = (experiment.rows.len(), Ok(()));
    work_a_slice(f64::INFINITY, || {
        outcome = experiment.advance(&|| now_ms() / 1000.0);
        outcome.is_ok() && !experiment.is_finished()
    });
    let going = outcome.is_ok() && !experiment.is_finished();
    if experiment.rows.len() > rows || outcome.is_err() {
        redraw.force_update();
    }
    if let Err(error) = outcome {
        *state = Err(error);
    }
    going
}
