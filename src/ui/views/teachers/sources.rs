//! The text to mark: typed, pasted, dropped or chosen as files. It is kept for this tab.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    ClipboardEvent, DataTransfer, File, FileList, HtmlInputElement, HtmlTextAreaElement,
};
use yew::prelude::*;

use crate::error::{Error, Result};
use crate::formats::link::find::{check_size, find};
use crate::formats::link::html;
use crate::formats::read::decode_text_of_any_size;
use crate::text::teachers::marks::INVITATION;
use crate::ui::browser::happened_in;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::storage::Storage;
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::button;

const STORAGE_KEY: &str = "hand-ins";

thread_local! {
    static TEXT: RefCell<Rc<String>> =
        RefCell::new(Rc::new(Storage::Tab.get(STORAGE_KEY).unwrap_or_default()));
}

pub(super) fn current_text() -> Same<String> {
    Same(TEXT.with_borrow(Rc::clone))
}

#[derive(Clone, PartialEq, Properties)]
pub(super) struct SourcesProps {
    pub page: Page,
    /// [`current_text`] has changed.
    pub onchange: Callback<()>,
}

impl SourcesProps {
    fn set(&self, text: String) {
        Storage::Tab.set(STORAGE_KEY, &text);
        TEXT.set(Rc::new(text));
        self.onchange.emit(());
    }

    fn append(&self, addition: &str) -> Result<()> {
        let mut text = String::clone(&current_text());
        check_size(text.len() + addition.len())?;
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        self.set(text + &addition.replace("\r\n", "\n").replace('\r', "\n"));
        Ok(())
    }

    fn append_files(&self, list: &FileList) {
        let files: Vec<File> = (0..list.length())
            .filter_map(|index| list.get(index))
            .collect();
        let sources = self.clone();
        spawn_local(async move {
            for file in files {
                let added = read(&file).await.and_then(|text| sources.append(&text));
                sources
                    .page
                    .report(added.map_err(|error| error.at(file.name())));
            }
        });
    }

    fn append_transfer(&self, data: &DataTransfer) {
        let text = text_with_links(data);
        match data.files().filter(|files| files.length() > 0) {
            // A spreadsheet's cells are copied as both text and a picture.
            Some(files) if !text.contains('#') => self.append_files(&files),
            _ => self.page.report(self.append(&text)),
        }
    }
}

/// A copied mail or web page may hold a link only behind its words, and so only in its HTML.
fn text_with_links(data: &DataTransfer) -> String {
    let [plain, html] =
        ["text/plain", "text/html"].map(|kind| data.get_data(kind).unwrap_or_default());
    let html = html::in_lines(&html);
    let links = |text: &str| find(text).map_or(0, |found| found.links.len());
    if links(&html) > links(&plain) {
        html
    } else {
        plain
    }
}

async fn read(file: &File) -> Result<String> {
    check_size(file.size() as usize)?;
    let buffer = JsFuture::from(file.array_buffer()).await;
    let buffer =
        buffer.map_err(|_| Error::invalid("the browser could not read it; is it a folder?"))?;
    decode_text_of_any_size(&Uint8Array::new(&buffer).to_vec())
}

#[component]
pub(super) fn Sources(props: &SourcesProps) -> Html {
    let area = use_node_ref();
    let text = current_text();
    // Yew would copy a long text out of the field at every render, to compare it.
    use_effect_with(text.clone(), {
        let area = area.clone();
        move |text| {
            if let Some(area) = area.cast::<HtmlTextAreaElement>()
                && area.value() != **text
            {
                area.set_value(text);
            }
        }
    });
    let take = {
        let sources = props.clone();
        move |event: &Event, data: Option<DataTransfer>| {
            if let Some(data) = data {
                event.prevent_default();
                sources.append_transfer(&data);
            }
        }
    };
    use_window_event("dragover", |event: &DragEvent| event.prevent_default());
    use_window_event("drop", {
        let take = take.clone();
        move |event: &DragEvent| take(event, event.data_transfer())
    });
    use_window_event("paste", move |event: &ClipboardEvent| {
        // In the text itself a paste is an edit, which may mend a link.
        let is_edit = happened_in(event, "input[type=text], textarea:not(:placeholder-shown)");
        take(event, event.clipboard_data().filter(|_| !is_edit));
    });
    let oninput = {
        let sources = props.clone();
        move |event: InputEvent| {
            sources.set(event.target_unchecked_into::<HtmlTextAreaElement>().value())
        }
    };
    let onchange = {
        let sources = props.clone();
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            if let Some(files) = input.files() {
                sources.append_files(&files);
            }
            input.set_value("");
        }
    };
    let sources = props.clone();
    let clear = Callback::from(move |_| sources.set(String::new()));
    html! {
        <div class="sources">
            <p>{ INVITATION }</p>
            <textarea
                ref={area}
                rows="3"
                wrap="off"
                spellcheck="false"
                translate="no"
                aria-label="Text with hand-in links"
                placeholder="Paste here"
                {oninput}
            />
            <div class="row">
                <label class="file">{ "Add files…" }<input type="file" multiple=true {onchange} /></label>
                if !text.is_empty() {
                    { button("Clear", clear) }
                }
            </div>
        </div>
    }
}
