//! Opens an instance or a schedule from a chosen, dropped or pasted file. One that cannot be read changes nothing.

mod choices;
mod dialog;
mod questions;
mod show;
mod table;

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, DataTransfer, File, HtmlTextAreaElement};
use yew::prelude::*;

use self::dialog::Request;
use self::questions::{RoundingQuestion, TableQuestion};
use self::show::show;
use crate::formats::read::MAX_FILE_BYTES;
use crate::formats::read::question::{Opened, Question, Rounding, open};
use crate::text::t;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::{document, files, happened_in};
use crate::ui::runtime::page::Page;
use crate::ui::runtime::stages::{give_way, weigh};
use crate::ui::same::Same;
use crate::ui::sentence::{SLOTS, with_elements};
use crate::ui::widgets::button;

const EXAMPLE_ROWS: &str = "2  14  1  3\n4  11  4  3";

#[derive(Clone, PartialEq)]
struct Asked {
    /// The file's name, or how its text came.
    source: AttrValue,
    subject: Subject,
}

#[derive(Clone, PartialEq)]
enum Subject {
    Table(Same<Question>),
    Rounding(Same<Rounding>),
}

/// Opens files, and holds the question about one that the reader is unsure of.
#[derive(Clone)]
struct Importer {
    page: Page,
    asked: UseStateHandle<Option<Asked>>,
}

#[hook]
fn use_importer(page: &Page) -> Importer {
    Importer {
        page: page.clone(),
        asked: use_state(|| None),
    }
}

impl Importer {
    fn open_bytes(&self, source: String, bytes: Vec<u8>) {
        let importer = self.clone();
        spawn_local(async move {
            let opened = weigh(&bytes).await;
            let opened = opened.and_then(|file| open(file, &importer.page.latest().instance));
            give_way(bytes.len()).await;
            let subject = match opened {
                Ok(Opened::Plain(contents)) => return show(importer.page, *contents).await,
                Ok(Opened::Doubtful(question)) => Subject::Table(Same(question.into())),
                Ok(Opened::Roundable(rounding)) => Subject::Rounding(Same(rounding.into())),
                Err(error) => return importer.page.report(Err(error.at(source))),
            };
            let source = source.into();
            importer.asked.set(Some(Asked { source, subject }));
        });
    }

    fn open_file(&self, file: File) {
        let importer = self.clone();
        spawn_local(async move {
            match files::read(&file, MAX_FILE_BYTES).await {
                Ok(bytes) => importer.open_bytes(file.name(), bytes),
                Err(error) => importer.page.report(Err(error.at(file.name()))),
            }
        });
    }

    fn open_transfer(&self, source: &str, data: &DataTransfer) {
        // One question at a time.
        if matches!(document().query_selector("dialog[open]"), Ok(Some(_))) {
            return;
        }
        // Text comes first: a spreadsheet's cells are copied as both text and a picture.
        let text = data.get_data("text/plain").unwrap_or_default();
        match data.files().and_then(|files| files.get(0)) {
            Some(file) if text.is_empty() || !file.type_().starts_with("image/") => {
                self.open_file(file);
            }
            _ => self.open_bytes(source.into(), text.into_bytes()),
        }
    }

    fn dialog(&self) -> Html {
        let Some(Asked { source, subject }) = Option::clone(&self.asked) else {
            return Html::default();
        };
        let setter = self.asked.setter();
        let onclose = Callback::from(move |_: Event| setter.set(None));
        let onopen = self
            .page
            .callback(|page, contents| spawn_local(show(page.clone(), contents)));
        let request = Request {
            source,
            onopen,
            onclose,
        };
        // A new question can arrive before the last one's dialog is gone. The key keeps it from inheriting its choices.
        match subject {
            Subject::Table(question) => {
                let key = Rc::as_ptr(&question.0).addr();
                html! { <TableQuestion {key} {request} {question} /> }
            }
            Subject::Rounding(rounding) => {
                let key = Rc::as_ptr(&rounding.0).addr();
                html! { <RoundingQuestion {key} {request} {rounding} /> }
            }
        }
    }
}

/// Takes drops and pastes anywhere on the page but in a text field.
#[component]
pub(crate) fn DroppedAndPasted(page: &Page) -> Html {
    const TEXT_FIELDS: &str = "input[type=text], textarea";
    let importer = use_importer(page);
    use_window_event("dragover", |event: &DragEvent| event.prevent_default());
    use_window_event("drop", {
        let importer = importer.clone();
        move |event: &DragEvent| {
            let Some(data) = event.data_transfer() else {
                return;
            };
            let has_file = data.files().is_some_and(|files| files.length() > 0);
            if has_file || !happened_in(event, TEXT_FIELDS) {
                event.prevent_default();
                importer.open_transfer(t!(import_dropped_text), &data);
            }
        }
    });
    use_window_event("paste", {
        let importer = importer.clone();
        move |event: &ClipboardEvent| {
            if let Some(data) = event.clipboard_data()
                && !happened_in(event, TEXT_FIELDS)
            {
                event.prevent_default();
                importer.open_transfer(t!(import_pasted_text), &data);
            }
        }
    });
    importer.dialog()
}

#[component]
pub(crate) fn Import(page: &Page) -> Html {
    let importer = use_importer(page);
    let text = use_node_ref();
    let onchange = Callback::from({
        let importer = importer.clone();
        move |event: Event| {
            if let Some(file) = files::chosen(&event).pop() {
                importer.open_file(file);
            }
        }
    });
    let read_text = Callback::from({
        let importer = importer.clone();
        let text = text.clone();
        move |_| {
            if let Some(area) = text.cast::<HtmlTextAreaElement>() {
                importer.open_bytes(t!(import_pasted_text).into(), area.value().into_bytes());
            }
        }
    });
    let columns = html! { <code>{ t!(import_bare_columns) }</code> };
    html! {
        <div class="import">
            <p>{ with_elements(&t!(import_invitation, columns = SLOTS[0]), &[columns]) }</p>
            <textarea
                ref={text}
                rows="3"
                aria-label={t!(import_text_label)}
                placeholder={format!("{}\n{EXAMPLE_ROWS}", t!(import_example_header))}
            />
            <div class="row">
                { button(t!(import_read_text), read_text) }
                <label class="file">{ t!(import_open_file) }<input type="file" {onchange} /></label>
            </div>
            { importer.dialog() }
        </div>
    }
}
