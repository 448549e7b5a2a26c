//! Tables 1 and 2, with the printed values beside ours.

use yew::prelude::*;

use crate::study::experiment::agreement::Agreement;
use crate::study::experiment::printed::PaperColumn;
use crate::study::experiment::{COLUMNS, Measurement, Row, registered_in};
use crate::text::algorithms::name_of;
use crate::text::experiment::tables as text;
use crate::text::{number, t};

struct Table {
    caption: &'static str,
    ours: fn(&Measurement) -> String,
    theirs: fn(&Row, PaperColumn) -> Html,
}

pub(super) fn makespans(rows: &[Row], with_printed: bool) -> Html {
    let table = Table {
        caption: t!(experiment_table_1),
        ours: |found| number::rounded(&found.mean, 2),
        theirs: printed_makespan,
    };
    html! {
        <>
            <p class="muted">{ text::method() }</p>
            if with_printed {
                <p>{ t!(experiment_gbsa_compared) }</p>
                { keys(rows) }
            }
            { table.view(rows, with_printed) }
        </>
    }
}

pub(super) fn timings(rows: &[Row], with_printed: bool) -> Html {
    let table = Table {
        caption: t!(experiment_table_2),
        ours: |found| number::scientific(found.seconds),
        theirs: |row, column| or_not_available(row.printed.seconds(column)),
    };
    html! { <><p class="muted">{ t!(experiment_timing) }</p>{ table.view(rows, with_printed) }</> }
}

/// What the paper's columns and our marks stand for.
fn keys(rows: &[Row]) -> Html {
    let term = |term: &'static str, meaning: String| {
        html! { <><dt>{ term }</dt><dd>{ meaning }</dd></> }
    };
    let columns = PaperColumn::ALL.map(|column| {
        term(
            text::column_heading(column),
            text::column_meaning(column).into(),
        )
    });
    let marks = Agreement::ALL.map(|agreement| {
        let mark = match text::mark(agreement) {
            "" => t!(experiment_no_mark),
            mark => mark,
        };
        term(mark, text::mark_meaning(agreement, agreement.count(rows)))
    });
    html! {
        <div class="keys">
            <dl>{ for columns }</dl>
            <dl>{ for marks }</dl>
        </div>
    }
}

impl Table {
    /// Our columns, each group followed by the paper's column that it answers to. The user's come last.
    fn view(&self, rows: &[Row], with_printed: bool) -> Html {
        let groups = || COLUMNS.chunk_by(|x, y| x.paper == y.paper);
        let mut headings = Vec::new();
        for group in groups() {
            for column in group {
                headings.push(html! { <th scope="col">{ name_of(column.algorithm).text() }</th> });
            }
            let paper = group[0].paper;
            if with_printed {
                headings.push(
                    html! { <th scope="col" class="printed">{ text::column_heading(paper) }</th> },
                );
            }
        }
        for source in registered_in(rows) {
            headings.push(html! { <th scope="col">{ name_of(source).text() }</th> });
        }
        let line = |row: &Row| {
            let mut cells = Vec::new();
            for group in groups() {
                for column in group {
                    cells.push(
                        html! { <td>{ text::entry(row.entry(column.algorithm), self.ours) }</td> },
                    );
                }
                if with_printed {
                    cells.push(
                        html! { <td class="printed">{ (self.theirs)(row, group[0].paper) }</td> },
                    );
                }
            }
            for registered in &row.registered {
                cells.push(html! { <td>{ text::entry(&registered.entry, self.ours) }</td> });
            }
            html! { <tr><th scope="row">{ row.printed.n }</th>{ for cells }</tr> }
        };
        html! {
            <div class="scroll" tabindex="0" role="group" aria-label={self.caption}>
                <table class="data numbers">
                    <thead>
                        <tr><th scope="col">{ "n" }</th>{ for headings }</tr>
                    </thead>
                    <tbody>{ for rows.iter().map(line) }</tbody>
                </table>
            </div>
        }
    }
}

fn printed_makespan(row: &Row, column: PaperColumn) -> Html {
    let value = row.printed.makespan(column);
    let agreement = Agreement::of(row, column).filter(|&found| found != Agreement::Rounded);
    let Some(agreement) = agreement else {
        return or_not_available(value);
    };
    let tag = if agreement == Agreement::Chance {
        "span"
    } else {
        "mark"
    };
    html! {
        <@{tag} title={text::mark_name(agreement)}>{ format!("{} {value}", text::mark(agreement)) }</@>
    }
}

fn or_not_available(printed: &'static str) -> Html {
    if printed.is_empty() {
        t!(experiment_cell_not_available)
    } else {
        printed
    }
    .into()
}
