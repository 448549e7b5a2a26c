//! The dialog of Export: a preview, the choices, and a button for each format.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::offers::use_offers;
use super::save::Format;
use super::{DataFile, ExportProps};
use crate::chart::figure::{Caption, Figure, Part, Size};
use crate::chart::scene::{POINTS_PER_PIXEL, Scene};
use crate::error::{Error, Result};
use crate::state::session::{ExportSettings, SessionEdit};
use crate::text::words::describe;
use crate::text::{export as text, t};
use crate::ui::browser;
use crate::ui::browser::saver::{Saver, use_saver};
use crate::ui::modal::Modal;
use crate::ui::widgets::{button, checkbox, picture, toggle};

#[derive(PartialEq, Properties)]
pub(super) struct DialogProps {
    pub export: ExportProps,
    pub onclose: Callback<()>,
}

/// What the dialog's controls share.
struct Form<'a> {
    export: &'a ExportProps,
    settings: ExportSettings,
    saver: Saver,
    /// Takes the outcome of saving a file.
    onsaved: Callback<Result<()>>,
}

#[component]
pub(super) fn Dialog(DialogProps { export, onclose }: &DialogProps) -> Html {
    let node = use_node_ref();
    let parts = use_offers().parts();
    // The pictures, by position, whose boxes the user has changed.
    let switched = use_state(Vec::<usize>::new);
    let fault = use_state(|| None::<Error>);
    let onsaved = Callback::from({
        let (node, fault) = (node.clone(), fault.setter());
        move |outcome: Result<()>| {
            // In a frame it stays open, to offer what may not have been downloaded.
            if outcome.is_ok() && !browser::is_embedded() {
                close(&node);
            }
            fault.set(outcome.err());
        }
    });
    let settings = export.page.session.export;
    let form = Form {
        export,
        settings,
        saver: use_saver(),
        onsaved,
    };

    // At first, only the topmost board or plot is included.
    let at_first = parts.first().map_or(0, |part| part.names().len());
    let names: Vec<&String> = parts.iter().flat_map(Part::names).collect();
    let wanted: Vec<bool> = (0..names.len())
        .map(|at| (at < at_first) != switched.contains(&at))
        .collect();
    let chart_box = |at: usize| {
        let switched = switched.clone();
        let switch = move |_| {
            let mut others: Vec<usize> = switched
                .iter()
                .copied()
                .filter(|&other| other != at)
                .collect();
            others.extend((!switched.contains(&at)).then_some(at));
            switched.set(others);
        };
        checkbox(names[at].clone(), wanted[at], Callback::from(switch))
    };
    let caption = caption(export);
    let figure = Figure {
        parts: &parts,
        wanted: &wanted,
        caption: settings.has_caption.then_some(&caption),
        size: settings.size,
    };
    let scene = wanted.contains(&true).then(|| Rc::new(figure.scene()));
    html! {
        <Modal title={t!(export_title)} class={classes!("export", (!names.is_empty()).then_some("wide"))} {onclose}>
            <div class="export-form" ref={node}>
                if !names.is_empty() {
                    { preview(scene.as_deref(), settings.size) }
                }
                <div class="export-choices">
                    if !names.is_empty() {
                        { form.sizes() }
                        <fieldset>
                            <legend>{ t!(export_content) }</legend>
                            if names.len() > 1 {
                                { for (0..names.len()).map(chart_box) }
                            }
                            { checkbox(t!(export_caption), settings.has_caption, form.sets(ExportSettings { has_caption: !settings.has_caption, ..settings })) }
                        </fieldset>
                        { form.formats(scene) }
                    }
                    if !export.data.is_empty() {
                        { form.data() }
                    }
                    if names.is_empty() && export.data.is_empty() {
                        <p>{ t!(export_no_picture) }</p>
                    }
                    if let Some(error) = &*fault {
                        <p class="export-warning" role="alert">{ error.to_string() }</p>
                    }
                </div>
            </div>
            { form.saver.panel() }
        </Modal>
    }
}

/// The browser then gives the focus back to the button that opened it.
fn close(inside: &NodeRef) {
    use wasm_bindgen::JsCast;
    let dialog = inside
        .cast::<web_sys::Element>()
        .and_then(|it| it.closest("dialog").ok()?);
    if let Some(dialog) = dialog {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
}

fn caption(export: &ExportProps) -> Caption {
    let subject = export
        .subject
        .clone()
        .unwrap_or_else(|| describe(&export.page.instance));
    Caption {
        headline: export.headline.to_string(),
        details: vec![export.reason.to_string(), subject],
    }
}

fn preview(scene: Option<&Scene>, size: Size) -> Html {
    let Some(scene) = scene else {
        return html! { <p class="refusal" role="status">{ t!(export_nothing_chosen) }</p> };
    };
    // The sizes keep their proportions to each other.
    let share = scene.width / Size::WideSlide.room().width;
    html! {
        <div class="export-preview">
            <div role="img" aria-label={t!(export_preview)} style={format!("--share:{share:.3}")}>{ picture(scene) }</div>
            <div role="status">
                <p class="muted">{ text::measures([scene.width, scene.height].map(|pixels| pixels * POINTS_PER_PIXEL)) }</p>
                if scene.height > size.room().height {
                    <p class="export-warning">{ t!(export_too_tall) }</p>
                }
            </div>
        </div>
    }
}

impl Form<'_> {
    fn sets<E: 'static>(&self, settings: ExportSettings) -> Callback<E> {
        self.export.page.does(SessionEdit::SetExport(settings))
    }

    fn sizes(&self) -> Html {
        let choice = |size: Size| {
            let name = match size {
                Size::WideSlide => t!(export_size_wide_slide),
                Size::Slide => t!(export_size_slide),
                Size::Page => t!(export_size_page),
                Size::Column => t!(export_size_column),
            };
            toggle(
                name,
                size == self.settings.size,
                self.sets(ExportSettings {
                    size,
                    ..self.settings
                }),
            )
        };
        html! {
            <fieldset>
                <legend>{ t!(export_size) }</legend>
                <div class="row">{ for Size::ALL.map(choice) }</div>
            </fieldset>
        }
    }

    fn formats(&self, scene: Option<Rc<Scene>>) -> Html {
        let choice = |format: Format| {
            let (scene, saver, onsaved) = (scene.clone(), self.saver.clone(), self.onsaved.clone());
            let (stem, title) = (self.export.file_stem, self.export.headline.clone());
            let disabled = scene.is_none();
            let onclick = move |_| {
                let Some(scene) = scene.as_deref().cloned() else {
                    return;
                };
                let (saver, onsaved, title) = (saver.clone(), onsaved.clone(), title.clone());
                spawn_local(
                    async move { onsaved.emit(format.save(&saver, stem, scene, &title).await) },
                );
            };
            html! {
                <button type="button" class="primary" aria-label={t!(export_picture_as, format = format.name())} {disabled} {onclick}>
                    <span translate="no">{ format.name() }</span>
                </button>
            }
        };
        let onsaved = self.onsaved.clone();
        let print = self.export.page.callback(move |page, _| {
            if browser::is_embedded() {
                page.notify(t!(export_print_may_be_blocked));
            }
            onsaved.emit(Ok(()));
            page.report(
                browser::window()
                    .print()
                    .map_err(|_| browser::refused(t!(export_print))),
            );
        });
        html! {
            <fieldset>
                <legend>{ t!(export_picture) }</legend>
                <div class="row">{ for Format::ALL.map(choice) }{ button(t!(export_print), print) }</div>
            </fieldset>
        }
    }

    fn data(&self) -> Html {
        let has_commas = self.settings.has_decimal_commas;
        let choice = |file: &DataFile| {
            let (label, file, saver) = (file.label, file.clone(), self.saver.clone());
            button(
                label,
                self.onsaved.reform(move |_| file.save(&saver, has_commas)),
            )
        };
        let switch = self.sets(ExportSettings {
            has_decimal_commas: !has_commas,
            ..self.settings
        });
        html! {
            <fieldset>
                <legend>{ t!(export_data) }</legend>
                { checkbox(t!(export_decimal_commas), has_commas, switch) }
                <div class="row">{ for self.export.data.iter().map(choice) }</div>
            </fieldset>
        }
    }
}
