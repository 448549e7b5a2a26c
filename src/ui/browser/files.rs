//! Reads the files that a user chooses, drops or pastes.

use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, File, FileList, HtmlInputElement};
use yew::TargetCast;

use crate::error::{Error, Result};
use crate::text::t;

pub(crate) fn listed(list: Option<FileList>) -> Vec<File> {
    let Some(list) = list else {
        return Vec::new();
    };
    (0..list.length())
        .filter_map(|index| list.get(index))
        .collect()
}

/// The files of a file input's `change`. It empties the input, so that the same file can be chosen again.
pub(crate) fn chosen(event: &Event) -> Vec<File> {
    let input: HtmlInputElement = event.target_unchecked_into();
    let files = listed(input.files());
    input.set_value("");
    files
}

/// The file's bytes. Of a file past the limit it reads one byte more than that, for the caller to refuse.
pub(crate) async fn read(file: &File, limit: usize) -> Result<Vec<u8>> {
    let unreadable = |_| Error::invalid(t!(file_unreadable));
    let start = file.slice_with_f64_and_f64(0.0, limit as f64 + 1.0);
    let buffer = JsFuture::from(start.map_err(unreadable)?.array_buffer()).await;
    Ok(Uint8Array::new(&buffer.map_err(unreadable)?).to_vec())
}
