//! What both sides of homework need: a field for a name, and a link to send.

use js_sys::{Function, JsString, Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::formats::link::reach::{is_too_long, local};
use crate::study::teachers::MAX_NAME_LENGTH;
use crate::text::t;
use crate::text::teachers::homework::{only_here, too_long_to_mail};
use crate::ui::browser::{copy, window};
use crate::ui::qr_code::QrCode;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

/// Unicode's compatibility decomposition, by which names are compared.
pub(super) fn decompose(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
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

/// Whom a link is for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Audience {
    /// The class opens it, from a QR code too.
    Class,
    /// Marking reads only its hash, so it need not open elsewhere.
    Teacher,
}

#[derive(PartialEq, Properties)]
pub(super) struct LinkFieldProps {
    pub page: Page,
    pub label: &'static str,
    pub address: AttrValue,
    pub audience: Audience,
}

#[component]
pub(super) fn LinkField(props: &LinkFieldProps) -> Html {
    let LinkFieldProps {
        page,
        label,
        address,
        audience,
    } = props;
    let shows_code = use_state(|| false);
    let show_code = |is_shown| {
        let setter = shows_code.setter();
        Callback::from(move |()| setter.set(is_shown))
    };
    let send = |by_share_sheet: bool| {
        let address = address.clone();
        page.callback(move |page, _| {
            spawn_local(send(page.clone(), address.clone(), by_share_sheet))
        })
    };
    let is_for_class = *audience == Audience::Class;
    let can_share = !is_for_class && share_function().is_some();
    let warning = match local(address).filter(|_| is_for_class) {
        Some(local) => Some(only_here(local)),
        None if is_too_long(address) => Some(too_long_to_mail(address)),
        None => None,
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <>
            <div class="homework-link">
                <input type="text" readonly=true aria-label={*label} value={address} {onfocus} />
                if can_share {
                    <button type="button" class="primary" onclick={send(true)}>{ t!(homework_share) }</button>
                }
                <button type="button" class={classes!((!can_share).then_some("primary"))} onclick={send(false)}>
                    { t!(homework_copy) }
                </button>
                if is_for_class {
                    { button(t!(qr_button), show_code(true).reform(|_| ())) }
                }
            </div>
            if let Some(warning) = warning {
                <p class="homework-warning">{ warning }</p>
            }
            if *shows_code {
                <QrCode {address} onclose={show_code(false)} />
            }
        </>
    }
}

/// `navigator.share`, where the device has a share sheet.
fn share_function() -> Option<Function> {
    Reflect::get(&window().navigator(), &"share".into())
        .ok()?
        .dyn_into()
        .ok()
}

async fn share(address: &str) -> Result<(), JsValue> {
    let data = Object::new();
    Reflect::set(&data, &"url".into(), &address.into())?;
    let promise = share_function()
        .ok_or(JsValue::NULL)?
        .call1(&window().navigator(), &data)?;
    JsFuture::from(Promise::resolve(&promise)).await.map(drop)
}

/// Copies the link unless the share sheet has taken it, or the user has closed that.
async fn send(page: Page, address: AttrValue, by_share_sheet: bool) {
    if by_share_sheet {
        let was_closed = |error: JsValue| {
            Reflect::get(&error, &"name".into()).is_ok_and(|it| it == "AbortError")
        };
        if share(&address).await.err().is_none_or(was_closed) {
            return;
        }
    }
    page.notify(match copy(&address).await {
        Ok(()) => t!(homework_link_copied),
        Err(_) => t!(exercise_copy_from_field),
    });
}
