//! The view's answer, with a button to each of the smallest instances that show it.

use yew::prelude::*;

use super::Facts;
use crate::state::worst_cases::WorstCasesEdit;
use crate::text::{t, worst_cases as text};
use crate::ui::live::Spoken;
use crate::ui::runtime::page::Page;
use crate::ui::sentence::{SLOTS, with_elements};
use crate::ui::widgets::{self, button, toggle};

const MOST_BUTTONS: usize = 3;

pub(super) fn headline(page: &Page, facts: &Facts) -> Html {
    let Facts {
        grid,
        measure,
        summary,
        ..
    } = facts;
    let Some(worst) = &facts.worst else {
        return with_find_button(page, widgets::headline(t!(worst_working), ""));
    };
    let (answer, meaning) = text::headline(grid, *measure, worst, SLOTS[0]);
    let excess = worst.case.outcome.excess(*measure);

    // The map may know smaller instances that are as bad, and others of the same size.
    let mut cases = Vec::new();
    if summary.greatest == excess {
        let map = facts.map.so_far();
        cases.extend(
            summary
                .smallest()
                .iter()
                .filter_map(|&cell| grid.case(&map, cell)),
        );
    }
    if cases
        .first()
        .is_none_or(|case| case.tasks() > worst.case.tasks())
    {
        cases = vec![worst.case.clone()];
    }
    let shown = cases[0].outcome.clone();
    cases.retain(|case| case.outcome == shown);
    let buttons = cases.iter().take(MOST_BUTTONS).map(|case| {
        let counts = &case.instance.counts;
        button(
            text::counts(counts),
            page.does(WorstCasesEdit::Load(case.instance.clone())),
        )
    });
    let worst_loss = facts.worst_loss.as_ref().map(|worst| &worst.case);
    let amount = text::amount(&page.instance, *measure, &excess);
    let spoken = format!("{}. {meaning}", answer.replace(SLOTS[0], &amount));
    let amount =
        html! { <em class={classes!((!excess.is_zero()).then_some("loss"))}>{ amount }</em> };
    let content = html! {
        <>
            { widgets::headline(with_elements(&answer, &[amount]), meaning) }
            <Spoken text={spoken} />
            <p class="cases">
                if !excess.is_zero() {
                    { text::at(0..worst.case.instance.counts.len()) }
                    { for buttons }
                    { text::story(&grid.evaluator, *measure, &cases[0], worst_loss) }
                }
            </p>
        </>
    };
    with_find_button(page, content)
}

fn with_find_button(page: &Page, content: Html) -> Html {
    let find = page.does(WorstCasesEdit::ToggleWorst);
    html! {
        <div class="headline">
            { content }
            { toggle(t!(worst_find), page.worst_cases.worst, find) }
        </div>
    }
}
