//! The viewport that a board's charts share, and whether they fold.

use yew::prelude::*;

use crate::chart::gantt::viewport::{Bounds, Viewport};
use crate::model::Time;
use crate::state::compare::CompareEdit;
use crate::ui::runtime::dispatcher::Dispatcher;
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;

/// The view that the user chose, and how long the charts were then.
#[derive(Clone, PartialEq)]
struct Chosen {
    view: Viewport,
    total: Time,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Zoom {
    pub view: Viewport,
    pub bounds: Bounds,
    /// Whether the user wants every repetition drawn.
    pub(super) unfolded: bool,
    /// `None` fits everything.
    chosen: Option<Chosen>,
    setter: UseStateSetter<Option<Chosen>>,
    dispatcher: Same<Dispatcher>,
}

/// A link, a step of the lesson or a beat of the play starts with everything in view.
#[hook]
pub(crate) fn use_zoom(page: &Page, bounds: Bounds) -> Zoom {
    let chosen = use_state_eq(|| None);
    let setter = chosen.setter();
    let step = page.lesson.as_ref().map(|it| (it.step, it.shown()));
    let shown = (page.session.links_opened, step, page.compare.beat);
    use_effect_with(shown, move |_| setter.set(None));
    Zoom {
        view: view_in(&bounds, chosen.as_ref()),
        bounds,
        unfolded: page.compare.unfolded,
        chosen: Option::clone(&chosen),
        setter: chosen.setter(),
        dispatcher: page.dispatcher.clone(),
    }
}

/// A zoom outlives small changes to the charts, and one on their end stays on their end.
fn view_in(bounds: &Bounds, chosen: Option<&Chosen>) -> Viewport {
    let Some(Chosen { view, total }) = chosen else {
        return bounds.fit();
    };
    if total * 3 < bounds.total || &bounds.total * 3 < *total {
        bounds.fit()
    } else if view.end() == *total {
        bounds.end(view.span.clone())
    } else {
        bounds.clamp(view)
    }
}

impl Zoom {
    /// The same zoom, over charts that folding has brought to another length.
    pub(super) fn over(&self, length: &Time) -> Zoom {
        let bounds = Bounds {
            total: length.clone(),
            least: (&self.bounds.least).min(length).clone(),
        };
        Zoom {
            view: view_in(&bounds, self.chosen.as_ref()),
            bounds,
            ..self.clone()
        }
    }

    pub(super) fn shows_all(&self) -> bool {
        self.view == self.bounds.fit()
    }

    pub(super) fn is_chosen(&self) -> bool {
        self.chosen.is_some()
    }

    pub(super) fn toggle_fold(&self) {
        self.fit();
        self.dispatcher.dispatch(CompareEdit::ToggleFold.into());
    }

    pub fn set(&self, view: Viewport) {
        let total = self.bounds.total.clone();
        self.setter
            .set((view.span < total).then_some(Chosen { view, total }));
    }

    pub fn fit(&self) {
        self.setter.set(None);
    }

    pub fn by(&self, factor: f64, pivot: f64) {
        self.set(self.bounds.zoom(&self.view, factor, pivot));
    }

    pub fn pan(&self, fraction: f64) {
        self.set(self.bounds.pan(&self.view, fraction));
    }

    pub fn centre_on(&self, place: &Time) {
        self.set(self.bounds.centred(&self.view, place));
    }
}
