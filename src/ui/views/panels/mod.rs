//! The lecture's panels, which take the place of the two charts.

mod figures;
mod formulas;
mod radar;
mod sizes;

use yew::prelude::*;

use self::figures::Figure;
use self::formulas::Formulas;
use self::radar::Radars;
use self::sizes::EncodingSizes;
use crate::state::compare::CompareEdit;
use crate::state::instance::InstanceEdit;
use crate::study::paper::Panel;
use crate::study::paper::formulas::Place;
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

#[component]
pub(crate) fn Panels(page: &Page) -> Html {
    let content = page.compare.panel.map(|panel| match panel {
        Panel::Radar => html! { <Radars ..page.clone() /> },
        Panel::Sizes => html! { <EncodingSizes ..page.clone() /> },
        Panel::Formulas(place) => html! { <Formulas page={page.clone()} {place} /> },
        Panel::Figure(figure) => html! { <Figure page={page.clone()} {figure} /> },
    });
    html! { <section class="panels">{ content }</section> }
}

/// A lesson leads on by itself.
fn close_button(page: &Page) -> Html {
    if page.lesson.is_some() {
        return Html::default();
    }
    button(t!(panel_close), page.does(CompareEdit::ShowPanel(None)))
}

/// Says why a panel has nothing to show for this instance.
fn refusal(page: &Page, cause: impl Into<Html>) -> Html {
    html! {
        <div class="refusal">
            <p>{ cause.into() }</p>
            { button(t!(panel_load_figure_5), page.does(InstanceEdit::Reset)) }
        </div>
    }
}

/// Opens the paper's formulas at its lower bound.
pub(super) fn formulas_button(page: &Page) -> Html {
    let panel = Panel::Formulas(Place::LowerBound);
    button(
        t!(formulas_open),
        page.does(CompareEdit::ShowPanel(Some(panel))),
    )
}
