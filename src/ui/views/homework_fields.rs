//! What both sides of homework need: a field for a name, and a link to copy.

use js_sys::JsString;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::study::teachers::MAX_NAME_LENGTH;
use crate::text::t;
use crate::ui::browser::copy;
use crate::ui::runtime::page::Page;

/// Unicode's compatibility decomposition, by which names are compared.
pub(super) fn decompose(text: &str) -> String {
    JsString::from(text).normalize("NFKD").into()
}

/// A name as it is kept: in Unicode's form NFKC, so that saved work is found however it was typed.
pub(super) fn normalized_name(typed: &str) -> String {
    let composed = String::from(JsString::from(typed).normalize("NFKC"));
    composed.trim().chars().take(MAX_NAME_LENGTH).collect()
}

pub(super) fn setting(text: &UseStateHandle<String>) -> Callback<String> {
    let setter = text.setter();
    Callback::from(move |text| setter.set(text))
}

pub(super) fn name_field(label: &'static str, text: &str, onchange: Callback<String>) -> Html {
    let oninput = move |event: InputEvent| {
        let typed = event.target_unchecked_into::<HtmlInputElement>().value();
        onchange.emit(typed.chars().take(MAX_NAME_LENGTH).collect());
    };
    html! {
        <label class="homework-name">
            { label }
            <input
                type="text"
                dir="auto"
                spellcheck="false"
                maxlength={MAX_NAME_LENGTH.to_string()}
                value={text.to_owned()}
                {oninput}
            />
        </label>
    }
}

pub(super) fn link_field(page: &Page, label: &'static str, address: &str) -> Html {
    let address = AttrValue::from(address.to_owned());
    let onclick = page.callback({
        let address = address.clone();
        move |page, _| {
            let page = page.clone();
            let address = address.clone();
            spawn_local(async move {
                page.notify(match copy(&address).await {
                    Ok(()) => t!(homework_link_copied),
                    Err(_) => t!(exercise_copy_from_field),
                });
            });
        }
    });
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <div class="homework-link">
            <input type="text" readonly=true aria-label={label} value={address} {onfocus} />
            <button type="button" class="primary" {onclick}>{ t!(homework_copy) }</button>
        </div>
    }
}
