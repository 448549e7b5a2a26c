//! What the tables of marks and of scores share: their frame, their pages, and saving as CSV.

use std::cell::RefCell;

use yew::prelude::*;

use crate::study::teachers::marking::Marking;
use crate::text::t;
use crate::text::teachers::gradebook::Decimals;
use crate::ui::export::{DataFile, Export};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::choose;

const ROWS_PER_PAGE: usize = 100;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct TableProps {
    pub page: Page,
    pub marking: Same<RefCell<Marking>>,
    /// It changes as the marking goes on.
    pub progress: u32,
    /// The buttons that choose what is shown.
    pub children: Html,
}

/// Each column has a class and a title.
pub(super) fn table(
    label: &'static str,
    columns: &[(&'static str, &'static str)],
    rows: Vec<Html>,
) -> Html {
    let title =
        |&(class, title): &(&'static str, &'static str)| html! { <th {class}>{ title }</th> };
    html! {
        <div class="scroll" role="region" aria-label={label} tabindex="0">
            <table class="data marks">
                <thead><tr>{ for columns.iter().map(title) }</tr></thead>
                <tbody>{ for rows }</tbody>
            </table>
        </div>
    }
}

pub(super) fn cell(class: &'static str, content: String) -> Html {
    html! { <td {class}>{ content }</td> }
}

/// A user's text, which no translator should touch.
pub(super) fn as_given(text: &str) -> Html {
    html! { <bdi translate="no">{ text }</bdi> }
}

/// The rows of the wanted page, or of the last, and the picker of pages if there are several.
pub(super) fn paged(rows: &[usize], wanted: usize, onturn: Callback<usize>) -> (&[usize], Html) {
    let count = rows.len().div_ceil(ROWS_PER_PAGE);
    let current = wanted.min(count.saturating_sub(1));
    let pages: Vec<usize> = (0..count).collect();
    let name = |page: usize| t!(marking_page, page = page + 1, count);
    let picker = html! { if count > 1 { { choose(t!(marking_page_picker), &pages, current, name, onturn) } } };
    (
        rows.chunks(ROWS_PER_PAGE).nth(current).unwrap_or_default(),
        picker,
    )
}

pub(super) fn csv_export(
    page: &Page,
    name: &'static str,
    write: Callback<Decimals, String>,
) -> Html {
    let write = Callback::from(move |has_commas| {
        Ok(write.emit(if has_commas {
            Decimals::Comma
        } else {
            Decimals::Point
        }))
    });
    let file = DataFile {
        label: t!(marking_save_csv),
        name,
        media_type: "text/csv",
        write,
    };
    html! { <Export page={page.clone()} data={vec![file]} /> }
}
