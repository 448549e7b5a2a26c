//! A field for an exact number. `state::typing` decides what each keystroke does.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::prelude::*;

use crate::state::typing::{Field, Problem, TypingEdit, has_several_cells};
use crate::text::number::in_field;
use crate::text::t;
use crate::ui::messages::refusal;
use crate::ui::runtime::page::Page;

/// Safari ends a composition before its last key is reported, and gives that key this code.
const INPUT_METHOD_KEY: u32 = 229;

#[derive(PartialEq, Properties)]
pub(super) struct FieldProps {
    pub page: Page,
    pub field: Field,
    /// What its messages call it.
    pub name: AttrValue,
    pub label: AttrValue,
}

/// An input method's Enter and Esc confirm and cancel its own text.
fn belongs_to_input_method(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == INPUT_METHOD_KEY
}

fn message(field: &str, problem: &Problem) -> Option<String> {
    let cause = match problem {
        Problem::SeveralCells => t!(field_several_cells),
        Problem::Refused(cause) => refusal(cause),
        Problem::RowLacksB => return Some(t!(field_row_lacks_b).into()),
        Problem::WaitsForRow => return None,
    };
    Some(t!(field_problem, field = field, cause = cause))
}

#[component]
pub(super) fn NumberField(props: &FieldProps) -> Html {
    let (page, field) = (&props.page, props.field);
    let enter = page.on(move |text| TypingEdit::Type { field, text });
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
    let confirm = page.callback(move |page, ()| {
        if page.session.typing.text_of(field).is_some() {
            page.dispatch(TypingEdit::Confirm(field));
        }
    });
    let onblur = confirm.reform(|_| ());
    let onkeydown = page.callback(
        move |page, event: KeyboardEvent| match event.key().as_str() {
            _ if belongs_to_input_method(&event) => {}
            "Enter" => confirm.emit(()),
            "Escape" if page.session.typing.text_of(field).is_some() => {
                event.prevent_default();
                page.dispatch(TypingEdit::Cancel(field));
            }
            _ => {}
        },
    );
    let typed = page.session.typing.text_of(field);
    let problem = typed.and_then(|typed| typed.problem.as_ref());
    let text = match typed {
        Some(typed) => typed.text.clone(),
        None => in_field(&field.value(&page.instance).unwrap_or_default()),
    };
    let length = text.chars().count();
    html! {
        <span class={classes!("field", (length > 6).then_some("long"))} style={format!("--length:{length}")}>
            <input
                type="text"
                // A phone's number pads have no "/", so only a count gets one.
                inputmode={if field.is_count() { "numeric" } else { "text" }}
                enterkeyhint="done"
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                aria-label={&props.label}
                title={text.clone()}
                aria-invalid={problem.is_some().to_string()}
                value={text.clone()}
                {oninput}
                {onpaste}
                {onkeydown}
                {onblur}
            />
            if let Some(message) = problem.and_then(|problem| message(&props.name, problem)) {
                <span class="problem" role="alert">{ message }</span>
            }
        </span>
    }
}
