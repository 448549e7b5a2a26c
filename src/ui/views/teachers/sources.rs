//! The list of sources, to which each paste, drop or chosen file adds one.

use std::ops::Range;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{ClipboardEvent, DataTransfer, File, HtmlTextAreaElement};
use yew::prelude::*;

use super::table::as_given;
use crate::error::{Error, Result};
use crate::formats::submissions::{MAX_FILE_BYTES, Submission, read_file, read_paste};
use crate::state::session::marking::MarkingEdit;
use crate::state::teachers::is_whole_hand_in;
use crate::study::teachers::sources::{Source, Sources};
use crate::text::t;
use crate::text::teachers::marks as text;
use crate::text::words::quoted;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::{files, happened_in};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

/// An edit that fails changes nothing.
fn edit(page: &Page, change: impl FnOnce(&mut Sources) -> Result<()>) -> Result<()> {
    let mut sources = Sources::clone(&page.latest().session.marking.sources);
    change(&mut sources)?;
    page.dispatch(MarkingEdit::SetSources(Rc::new(sources)));
    Ok(())
}

fn add_paste(page: &Page, read: Result<Vec<Submission>>) {
    let added = read.and_then(|all| edit(page, |sources| sources.add(None, all)));
    page.report(added.map_err(|error| error.at(t!(marking_the_paste))));
}

fn add_files(page: &Page, files: Vec<File>) {
    let page = page.clone();
    page.report(Ok(()));
    spawn_local(async move {
        let mut errors = Vec::new();
        for file in files {
            let name = file.name();
            let bytes = files::read(&file, MAX_FILE_BYTES).await;
            let read = bytes.and_then(|bytes| read_file(&name, &bytes, is_whole_hand_in));
            let added = read.and_then(|all| edit(&page, |it| it.add(Some(name.clone()), all)));
            errors.extend(added.err().map(|error| error.at(name).to_string()));
        }
        if !errors.is_empty() {
            page.report(Err(Error::invalid(errors.join(". "))));
        }
    });
}

fn add_transfer(page: &Page, data: &DataTransfer) {
    let [plain, html] =
        ["text/plain", "text/html"].map(|kind| data.get_data(kind).unwrap_or_default());
    let read = read_paste(&plain, &html, is_whole_hand_in);
    let has_link = read.iter().flatten().any(|it| it.link.is_some());
    let files = files::listed(data.files());
    // A spreadsheet's cells are copied as both text and a picture.
    if files.is_empty() || has_link {
        add_paste(page, read);
    } else {
        add_files(page, files);
    }
}

/// A script's `input` is a plain event, without the properties that tell of a key.
fn is_typing(event: &InputEvent) -> bool {
    if !event.is_instance_of::<InputEvent>() {
        return false;
    }
    let is_one_key = event.data().is_some_and(|it| it.chars().count() == 1);
    is_one_key || event.is_composing() || event.input_type().starts_with("delete")
}

#[component]
pub(super) fn SourceList(page: &Page) -> Html {
    let take = {
        let page = page.clone();
        move |event: &Event, data: Option<DataTransfer>| {
            if let Some(data) = data {
                event.prevent_default();
                add_transfer(&page, &data);
            }
        }
    };
    use_window_event("dragover", |event: &DragEvent| event.prevent_default());
    use_window_event("drop", {
        let take = take.clone();
        move |event: &DragEvent| take(event, event.data_transfer())
    });
    use_window_event("paste", move |event: &ClipboardEvent| {
        let is_edit = happened_in(event, "input[type=text]");
        take(event, event.clipboard_data().filter(|_| !is_edit));
    });
    // The field is for a phone, which pastes only into one. Some keyboards then send no paste
    // event. Typed text is added at Enter.
    let oninput = page.callback(|page, event: InputEvent| {
        let field: HtmlTextAreaElement = event.target_unchecked_into();
        if !is_typing(&event) && !field.value().trim().is_empty() {
            add_paste(page, read_paste(&field.value(), "", is_whole_hand_in));
            field.set_value("");
        }
    });
    let onchange = page.callback(|page, event: Event| add_files(page, files::chosen(&event)));
    let sources = page.session.marking.sources.all();
    let set_removed = |places: Range<usize>, is_removed: bool| {
        page.callback(move |page, _| {
            let mut places = places.clone();
            page.report(edit(page, |it| {
                places.try_for_each(|place| it.set_removed(place, is_removed))
            }));
        })
    };
    let item = |(place, source): (usize, &Source)| {
        let name = text::source_name(source);
        let (face, label) = match source.is_removed {
            true => (
                t!(marking_restore),
                t!(marking_restore_source, source = quoted(&name)),
            ),
            false => (
                t!(marking_remove),
                t!(marking_remove_source, source = quoted(&name)),
            ),
        };
        let onclick = set_removed(place..place + 1, !source.is_removed);
        html! {
            <li class={classes!(source.is_removed.then_some("removed"))}>
                <b>{ as_given(&name) }</b>
                <span class="muted">{ text::source_contents(source) }</span>
                <button type="button" class="quiet" aria-label={label} {onclick}>{ face }</button>
            </li>
        }
    };
    let is_any_used = sources.iter().any(|source| !source.is_removed);
    let all_label = if is_any_used {
        t!(marking_remove_all)
    } else {
        t!(marking_restore_all)
    };
    html! {
        <div class={classes!("sources", sources.is_empty().then_some("empty"))}>
            <div class="row">
                <textarea rows="1" spellcheck="false" translate="no" aria-label={t!(marking_paste_field)} placeholder={t!(marking_paste_field)} {oninput} />
                <label class="file">{ t!(marking_add_files) }<input type="file" multiple=true {onchange} /></label>
                if sources.len() > 1 {
                    <span class="quiet-tools">{ button(all_label, set_removed(0..sources.len(), is_any_used)) }</span>
                }
            </div>
            if !sources.is_empty() {
                <ul aria-label={t!(marking_sources)}>{ for sources.iter().enumerate().map(item) }</ul>
            }
        </div>
    }
}
