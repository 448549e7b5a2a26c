//! What Compare adds for schedules from a file.

use std::rc::Rc;

use yew::prelude::*;

use crate::chart::gantt::viewport::Viewport;
use crate::state::compare::CompareEdit;
use crate::state::own_schedule::OwnSchedule;
use crate::study::source::Source;
use crate::text::compare::own;
use crate::text::t;
use crate::text::words::duration;
use crate::ui::board::{Pane, Zoom};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{button, icon_button};

/// The view around an overlap is so many of its first task long.
const TASKS_IN_VIEW: u64 = 8;

/// A long schedule opens at its first overlap.
#[hook]
pub(super) fn use_zoom_on_overlap(page: &Page, panes: &[Pane], zoom: &Zoom) {
    let first = panes
        .iter()
        .find_map(|pane| pane.annotations.overlaps.first());
    let view = first.map(|overlap| {
        let span = page.instance.families()[overlap.tasks[0].family].span() * TASKS_IN_VIEW;
        let start = &overlap.span.start - &span / 2;
        Viewport { start, span }
    });
    let zoom = zoom.clone();
    use_effect_with((view, page.session.links_opened), move |(view, _)| {
        if let Some(view) = view
            .as_ref()
            .filter(|view| &view.span * 2 < zoom.bounds.total)
        {
            zoom.set(zoom.bounds.clamp(view));
        }
    });
}

/// The lines above the charts that are about an opened file.
pub(super) fn offer(page: &Page) -> Html {
    html! { <>{ schedules(page) }{ origin(page) }</> }
}

/// Says so if the charted schedule was moved to start at 0.
fn origin(page: &Page) -> Html {
    let is_charted = page.compare.algorithms.contains(&Source::Own);
    let moved = page
        .own_schedule()
        .filter(|own| is_charted && !own.origin.is_zero());
    let start = moved.map(|own| duration(&page.instance, &own.origin));
    html! {
        if let Some(start) = start {
            <p class="muted">{ t!(import_counted_from, start) }</p>
        }
    }
}

/// The schedules of an opened export, each of which can be shown as the user's own.
fn schedules(page: &Page) -> Html {
    let offered = &page.session.file.offered;
    if offered
        .first()
        .is_none_or(|first| *first.schedule.instance() != page.instance)
    {
        return Html::default();
    }
    let choice = |at: usize| {
        let schedules = offered.clone();
        let show = move |_| CompareEdit::ShowOwn(Rc::new(OwnSchedule::new(schedules[at].clone())));
        button(own::offered(&offered[at]), page.on(show))
    };
    html! {
        <div class="row file-schedules">
            { t!(compare_offer, count = offered.len()) }
            { for (0..offered.len()).map(choice) }
            { icon_button("×", t!(compare_offer_dismiss), page.does(CompareEdit::DismissOffer)) }
        </div>
    }
}
