//! A text to read, in a dialog over the page.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::widgets::button;
use crate::text::t;

#[derive(PartialEq, Properties)]
pub(crate) struct ModalProps {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    /// `wide`, or `full` to fill the window.
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub(crate) fn Modal(props: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            // It fails only if it is open already.
            let _ = dialog.show_modal();
        }
    });
    let close = Callback::from({
        let node = node.clone();
        move |_| {
            if let Some(dialog) = node.cast::<HtmlDialogElement>() {
                dialog.close();
            }
        }
    });
    // Page Down scrolls the text, and Esc closes it: neither is meant for a lesson behind it.
    let onkeydown = |event: KeyboardEvent| event.stop_propagation();
    html! {
        <dialog ref={node} class={classes!("modal", props.class.clone())} aria-label={&props.title} onclose={props.onclose.reform(|_| ())} {onkeydown}>
            <div class="row">
                <h2>{ &props.title }</h2>
                { button(t!(widget_close), close) }
            </div>
            <div class="modal-text" tabindex="0" role="region" aria-label={t!(widget_dialog_text)}>{ props.children.clone() }</div>
        </dialog>
    }
}
