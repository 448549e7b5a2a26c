//! The text to mark: typed, pasted, dropped or chosen as files. It is kept for this tab.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, DataTransfer, File, HtmlTextAreaElement};
use yew::prelude::*;

use crate::error::Result;
use crate::formats::link::find::{MAX_TEXT_BYTES, check_size, find};
use crate::formats::link::html;
use crate::formats::read::decode_text_of_any_size;
use crate::state::session::SessionEdit;
use crate::text::teachers::marks::INVITATION;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::{files, happened_in};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::widgets::button;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct SourcesProps {
    pub page: Page,
}

impl SourcesProps {
    fn set(&self, text: String) {
        self.page.dispatch(SessionEdit::SetHandIns(Rc::new(text)));
    }

    fn append(&self, addition: &str) -> Result<()> {
        let mut text = String::clone(&self.page.latest().session.hand_ins);
        check_size(text.len() + addition.len())?;
        if !text.is_empty() && !text.ends_with('\n') {
            text.push('\n');
        }
        self.set(text + &addition.replace("\r\n", "\n").replace('\r', "\n"));
        Ok(())
    }

    fn append_files(&self, files: Vec<File>) {
        let sources = self.clone();
        spawn_local(async move {
            for file in files {
                let added = read(&file).await.and_then(|text| sources.append(&text));
                // A later file's success must not hide this one's error.
                if let Err(error) = added {
                    sources.page.report(Err(error.at(file.name())));
                }
            }
        });
    }

    fn append_transfer(&self, data: &DataTransfer) {
        let text = text_with_links(data);
        match data.files().filter(|files| files.length() > 0) {
            // A spreadsheet's cells are copied as both text and a picture.
            Some(files) if !text.contains('#') => self.append_files(files::listed(Some(files))),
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
    let bytes = files::read(file, MAX_TEXT_BYTES).await?;
    check_size(bytes.len())?;
    decode_text_of_any_size(&bytes)
}

#[component]
pub(super) fn Sources(props: &SourcesProps) -> Html {
    let area = use_node_ref();
    let text = Same(props.page.session.hand_ins.clone());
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
        move |event: Event| sources.append_files(files::chosen(&event))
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
