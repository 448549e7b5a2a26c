//! A field for an exact number. It applies each keystroke at once, yet a value that turns out bad changes nothing.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use crate::error::{Error, Result};
use crate::state::State;
use crate::state::instance::InstanceEdit;
use crate::text::t;
use crate::ui::runtime::page::Page;

/// Safari ends a composition before its last key is reported, and gives that key this code.
const INPUT_METHOD_KEY: u32 = 229;
const CELL_SEPARATORS: [char; 3] = ['\t', '\r', '\n'];

/// Gives the edit that a text asks for, or refuses the text.
pub(super) type Parse = Callback<String, Result<InstanceEdit>>;

pub(super) fn parsing(parse: impl Fn(&str) -> Result<InstanceEdit> + 'static) -> Parse {
    Callback::from(move |text: String| parse(&text))
}

#[derive(PartialEq, Properties)]
pub(super) struct FieldProps {
    pub page: Page,
    /// What its messages call it.
    pub name: AttrValue,
    pub label: AttrValue,
    pub value: AttrValue,
    pub parse: Parse,
    /// A phone's number pads have no "/", so only a whole number gets one.
    #[prop_or_default]
    pub is_whole: bool,
}

/// What the user has typed since entering the field or pressing Enter. It stands for as long as
/// the instance and the attempt are those it led to.
#[derive(Clone)]
struct Draft {
    text: String,
    error: Option<String>,
    /// Every keystroke applies to this, so that the `2` on the way to `2.5` leaves no trace.
    before: Rc<State>,
    led_to: Rc<State>,
}

impl Draft {
    /// The state that the next keystroke applies to, and that Esc brings back. A bad text has
    /// changed nothing, and other work may have been done since, so then it is the present one.
    fn base(draft: Option<Draft>, page: &Page) -> Rc<State> {
        match draft {
            Some(draft) if draft.error.is_none() => draft.before,
            _ => page.store.state.clone(),
        }
    }
}

fn has_several_cells(text: &str) -> bool {
    text.trim().contains(CELL_SEPARATORS)
}

/// An input method's Enter and Esc confirm and cancel its own text.
fn belongs_to_input_method(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == INPUT_METHOD_KEY
}

#[component]
pub(super) fn NumberField(props: &FieldProps) -> Html {
    let page = &props.page;
    let kept = use_mut_ref(|| None::<Draft>);
    let redraw = use_force_update();
    let is_stale = |draft: &Draft| {
        draft.led_to.instance != page.instance || draft.led_to.try_it != page.try_it
    };
    if kept.borrow().as_ref().is_some_and(is_stale) {
        *kept.borrow_mut() = None;
    }
    let enter = page.callback({
        let kept = kept.clone();
        let parse = props.parse.clone();
        move |page, text: String| {
            let before = Draft::base(kept.take(), page);
            let outcome = if has_several_cells(&text) {
                Err(Error::invalid(t!(field_several_cells)))
            } else {
                parse.emit(text.clone()).and_then(|edit| before.after(edit))
            };
            let error = outcome.as_ref().err().map(|error| error.cause().to_owned());
            let after = outcome.map_or_else(|_| before.clone(), Rc::new);
            let led_to = after.clone();
            *kept.borrow_mut() = Some(Draft {
                text: text.replace(CELL_SEPARATORS, "\t"),
                error,
                before,
                led_to,
            });
            page.dispatch(InstanceEdit::Adopt(after));
        }
    });
    let oninput =
        enter.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    // The browser would make a space of a line break, and `5 120` is one number.
    let onpaste = move |event: Event| {
        let pasted = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        if let Some(Ok(text)) = pasted.map(|data| data.get_data("text/plain"))
            && has_several_cells(&text)
        {
            event.prevent_default();
            enter.emit(text.trim().to_owned());
        }
    };
    // A good value is then shown in its usual spelling; a bad one stays, with its message.
    let settle = {
        let kept = kept.clone();
        move || {
            kept.borrow_mut().take_if(|draft| draft.error.is_none());
            redraw.force_update();
        }
    };
    let onkeydown = page.callback({
        let kept = kept.clone();
        let settle = settle.clone();
        move |page, event: KeyboardEvent| match event.key().as_str() {
            _ if belongs_to_input_method(&event) => {}
            "Enter" => settle(),
            "Escape" if kept.borrow().is_some() => {
                event.prevent_default();
                page.dispatch(InstanceEdit::Adopt(Draft::base(kept.take(), page)));
            }
            _ => {}
        }
    });
    let draft = kept.borrow().clone();
    let error = draft.as_ref().and_then(|draft| draft.error.clone());
    let text = draft.map_or(props.value.to_string(), |draft| draft.text);
    let length = text.chars().count();
    html! {
        <span class={classes!("field", (length > 6).then_some("long"))} style={format!("--length:{length}")}>
            <input
                type="text"
                inputmode={if props.is_whole { "numeric" } else { "text" }}
                enterkeyhint="done"
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                aria-label={&props.label}
                title={text.clone()}
                aria-invalid={error.is_some().to_string()}
                value={text.clone()}
                {oninput}
                {onpaste}
                {onkeydown}
                onblur={move |_| settle()}
            />
            if let Some(error) = error {
                <span class="problem" role="alert">{ t!(field_problem, field = props.name.as_str(), cause = error) }</span>
            }
        </span>
    }
}
