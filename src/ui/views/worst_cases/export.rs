//! What Worst cases tells Export: its caption, and the map over the counts as data.

use std::rc::Rc;

use yew::prelude::*;

use super::Facts;
use crate::text::t;
use crate::text::worst_cases::csv::csv;
use crate::text::worst_cases::{amount, headline, plots as text};
use crate::ui::export::{DataFile, Export};
use crate::ui::runtime::page::Page;

pub(super) fn button(page: &Page, facts: &Rc<Facts>) -> Html {
    let told = facts.worst.as_ref().map(|worst| {
        let excess = worst.case.outcome.excess(facts.measure);
        let amount = amount(&page.instance, facts.measure, &excess);
        headline(&facts.grid, facts.measure, worst, &amount)
    });
    let (headline, reason) = told.unwrap_or_default();
    let subject = text::subtitle(&facts.grid);
    let facts = facts.clone();
    let map = DataFile::csv(t!(export_map_csv), "coupled-tasks-map.csv", move || {
        Ok(csv(&facts.grid, &facts.map.so_far()))
    });
    html! { <Export page={page.clone()} {headline} {reason} {subject} file_stem="coupled-tasks-map" data={vec![map]} /> }
}
