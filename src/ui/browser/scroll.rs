//! Brings into sight what an action has opened.

use gloo_timers::callback::Timeout;
use wasm_bindgen::prelude::*;

use super::document;

#[wasm_bindgen]
extern "C" {
    type Scrolled;
    #[wasm_bindgen(method, js_name = scrollIntoView)]
    fn scroll_into_view(this: &Scrolled, options: &JsValue);
}

/// Once the page has been laid out, scrolls as little as shows these elements. An earlier one has priority.
pub(crate) fn scroll_to_show(selectors: &'static [&'static str]) {
    let scroll = move || {
        let options = js_sys::JSON::parse(r#"{ "block": "nearest" }"#).unwrap_or_default();
        for selector in selectors.iter().rev() {
            if let Ok(Some(element)) = document().query_selector(selector) {
                let element: Scrolled = element.unchecked_into();
                element.scroll_into_view(&options);
            }
        }
    };
    Timeout::new(0, scroll).forget();
}
