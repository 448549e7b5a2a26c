//! What a link's staging does to the charts, and the way back to the whole page.

use yew::prelude::*;

use super::heading::ends_at;
use crate::solve::Algorithm;
use crate::state::Edit;
use crate::state::staging::{Part, Staging};
use crate::study::proof::Witness;
use crate::text::t;
use crate::ui::board::Pane;
use crate::ui::runtime::page::Page;

/// Only the first chart takes the caption.
pub(super) fn apply(page: &Page, pane: &mut Pane, is_first: bool) {
    let staging = &page.staging;
    let Ok(model) = &pane.content else { return };
    pane.lit = staging
        .lit
        .filter(|&task| task < model.schedule.task_count());
    let annotations = &mut pane.annotations;
    annotations.label_gap |= pane.lit.is_some();
    annotations.hidden.blocks |= staging.hides(Part::Blocks) || staging.hides(Part::Answer);
    annotations.hidden.times |= staging.hides(Part::Answer);
    annotations.hidden.empty_families |= staging.hides(Part::Tools);
    if staging.windows > 0 && pane.source == Algorithm::Optimal {
        annotations.witness = Witness::on_track(&page.instance);
        annotations.first_windows = Some(staging.windows);
    }
    let has_caption = is_first && !staging.caption.is_empty();
    if !has_caption && !staging.hides(Part::Answer) {
        return;
    }
    // A caption speaks of the step's own instance.
    let has_strayed = page
        .lesson
        .as_ref()
        .is_some_and(|it| it.view().instance != page.instance);
    let caption = match &page.lesson {
        Some(lesson) if lesson.view().staging.caption == staging.caption => {
            lesson.in_language(page.language()).view().staging.caption
        }
        _ => staging.caption.clone(),
    };
    let title = match caption.as_str() {
        "" => pane.title,
        caption if has_strayed && caption != pane.title => t!(lesson_schedule),
        caption => caption,
    };
    let lesson = page.lesson.as_ref().filter(|_| title == caption);
    let lang = lesson.and_then(|it| {
        it.in_language(page.language())
            .script
            .lesson
            .language
            .clone()
    });
    pane.heading = html! {
        <>
            <h2><bdi {lang}>{ title }</bdi></h2>
            if !staging.hides(Part::Answer) {
                <span class="muted">{ ends_at(&model.schedule) }</span>
            }
        </>
    };
    pane.subtitle = if title == pane.title { "" } else { title }.to_owned();
    if has_caption {
        pane.title = t!(lesson_schedule);
    }
}

/// The classes with which the page's root hides parts of any view.
pub(crate) fn staging_classes(staging: &Staging) -> Classes {
    let hidden = Part::ALL.into_iter().filter(|&part| staging.hides(part));
    let mut classes: Classes = hidden.map(|part| format!("no-{}", part.name())).collect();
    if *staging != Staging::default() {
        classes.push("staging");
    }
    classes
}

/// Outside a lesson, nothing else would bring back what a link has hidden.
pub(crate) fn show_everything(page: &Page) -> Html {
    html! {
        if page.lesson.is_none() && page.staging != Staging::default() {
            <p><button type="button" class="quiet" onclick={page.does(Edit::ShowEverything)}>{ t!(lesson_show_everything) }</button></p>
        }
    }
}
