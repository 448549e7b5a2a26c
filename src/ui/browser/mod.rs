//! Small wrappers over the browser's own interfaces.

pub(crate) mod files;
pub(crate) mod focus;
pub(crate) mod history;
pub(crate) mod hooks;
pub(crate) mod keys;
pub(crate) mod saver;
pub(crate) mod scroll;
pub(crate) mod storage;
pub(crate) mod typeface;

use gloo_timers::callback::Timeout;
use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, Document, Element, Event, HtmlAnchorElement,
    HtmlCanvasElement, Url, Window,
};

pub(crate) fn window() -> Window {
    web_sys::window().expect("the app runs in a window")
}

pub(crate) fn document() -> Document {
    window().document().expect("the window has a document")
}

pub(crate) fn now_ms() -> f64 {
    thread_local!(static CLOCK: web_sys::Performance = window().performance().expect("the window has a clock"));
    CLOCK.with(web_sys::Performance::now)
}

/// Whether the page is in a frame of another page.
pub(crate) fn is_embedded() -> bool {
    let parent = window().parent().ok().flatten();
    parent.is_some_and(|parent| parent != window())
}

/// Whether an event happened in an element that matches a CSS selector.
pub(crate) fn happened_in(event: &Event, selector: &str) -> bool {
    let target = event
        .target()
        .and_then(|target| target.dyn_into::<Element>().ok());
    target.is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

pub(crate) fn context_2d(canvas: &HtmlCanvasElement) -> Result<CanvasRenderingContext2d, JsValue> {
    Ok(canvas
        .get_context("2d")?
        .ok_or("no 2d context")?
        .unchecked_into())
}

/// An address for the text, which lasts a minute.
pub(crate) fn text_url(text: &str, media_type: &str) -> Result<String, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let url = Url::create_object_url_with_blob(&Blob::new_with_str_sequence_and_options(
        &Array::of1(&text.into()),
        &options,
    )?)?;
    let expiring = url.clone();
    let expire = move || {
        let _ = Url::revoke_object_url(&expiring);
    };
    Timeout::new(60_000, expire).forget();
    Ok(url)
}

pub(crate) fn download_url(name: &str, url: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(url);
    link.set_download(name);
    link.click();
    Ok(())
}

pub(crate) fn download(name: &str, text: &str, media_type: &str) -> crate::error::Result<()> {
    text_url(text, media_type)
        .and_then(|url| download_url(name, &url))
        .map_err(|_| refused(name))
}

pub(crate) fn refused(file: &str) -> crate::Error {
    crate::Error::invalid(crate::text::t!(file_refused)).at(file)
}

/// Fails where the page may not use the clipboard, as over plain http.
pub(crate) async fn copy(text: &str) -> Result<(), JsValue> {
    let clipboard = window().navigator().clipboard();
    if clipboard.is_undefined() {
        return Err("no clipboard".into());
    }
    JsFuture::from(clipboard.write_text(text)).await?;
    Ok(())
}
