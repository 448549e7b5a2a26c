//! The dialog that asks how to read a file. It shows what the present choices would open.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use crate::formats::read::question::{Contents, Obstacle, Reason};
use crate::text::{import, t};
use crate::ui::same::Same;
use crate::ui::widgets::button;

/// Where a question came from, and where its answer goes.
#[derive(Clone, PartialEq)]
pub(super) struct Request {
    /// The file's name, or how its text came.
    pub source: AttrValue,
    pub onopen: Callback<Contents>,
    pub onclose: Callback<Event>,
}

#[derive(PartialEq, Properties)]
pub(super) struct DialogProps {
    pub request: Request,
    pub title: &'static str,
    pub reasons: Vec<Reason>,
    pub outcome: Same<Result<Contents, Obstacle>>,
    /// The choices.
    pub children: Html,
}

#[component]
pub(super) fn Dialog(props: &DialogProps) -> Html {
    let DialogProps {
        request, outcome, ..
    } = props;
    let node = use_node_ref();
    use_effect_with((), {
        let node = node.clone();
        move |()| open(&element(&node))
    });
    let cancel = Callback::from({
        let node = node.clone();
        move |_| element(&node).close()
    });
    let confirm = Callback::from({
        let onopen = request.onopen.clone();
        let outcome = outcome.clone();
        let cancel = cancel.clone();
        move |event| {
            cancel.emit(event);
            if let Ok(contents) = &*outcome.0 {
                onopen.emit(contents.clone());
            }
        }
    });
    // The views behind listen for keys on the window.
    let onkeydown = Callback::from(|event: KeyboardEvent| event.stop_propagation());
    let (class, result) = match &*outcome.0 {
        Ok(contents) => ("result", import::will_open(contents)),
        Err(obstacle) => ("result wrong", import::obstacle(obstacle)),
    };
    // The reader's own messages are in English.
    let lang = matches!(&*outcome.0, Err(Obstacle::Fault(_))).then_some("en");
    let reason = |reason: &Reason| {
        let lang = matches!(reason, Reason::Doubt(_)).then_some("en");
        html! { <p {lang}>{ import::reason(reason) }</p> }
    };
    let disabled = outcome.0.is_err();
    html! {
        <dialog
            ref={node}
            class="import-dialog"
            aria-labelledby="question-title"
            aria-describedby="question-reasons"
            onclose={&request.onclose}
            {onkeydown}
        >
            <h2 id="question-title">
                { props.title }{ " " }
                <span class="muted">{ &request.source }</span>
            </h2>
            <div id="question-reasons" class="muted">{ for props.reasons.iter().map(reason) }</div>
            { props.children.clone() }
            <div class="answer">
                <p {class} {lang} aria-live="polite">{ result }</p>
                <div class="row">
                    { button(t!(import_cancel), cancel) }
                    <button type="button" class="primary" {disabled} onclick={confirm}>{ t!(import_open) }</button>
                </div>
            </div>
        </dialog>
    }
}

/// Starts at the first column's choice, rather than at the frame that scrolls the table.
fn open(dialog: &HtmlDialogElement) {
    // It fails only if it is open already.
    let _ = dialog.show_modal();
    if let Ok(Some(choice)) = dialog.query_selector("select") {
        let _ = choice.unchecked_into::<HtmlElement>().focus();
    }
}

fn element(node: &NodeRef) -> HtmlDialogElement {
    node.cast().expect("the dialog is rendered")
}
