//! The theorems' proofs in words and their statements in Lean, which the page carries with it.

use yew::prelude::*;

use crate::formats::lesson::markdown;
use crate::text::compare::basis::{IN_WORDS, LeanFile, STATEMENTS};
use crate::text::{Name, name, t};
use crate::ui::markdown::render;
use crate::ui::modal::Modal;
use crate::ui::widgets::toggle;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Words,
    Statements,
}

const PARTS: [(Part, Name); 2] = [
    (Part::Words, name!(proof_part_words)),
    (Part::Statements, name!(proof_part_statements)),
];

/// A button, and the dialog that it opens.
#[component]
pub(super) fn Theorems() -> Html {
    let part = use_state(|| None);
    let show = |next: Option<Part>| {
        let part = part.setter();
        Callback::from(move |()| part.set(next))
    };
    let switch = |(to, face): (Part, Name)| {
        toggle(
            face.text(),
            *part == Some(to),
            show(Some(to)).reform(|_| ()),
        )
    };
    html! {
        <>
            <button type="button" class="quiet" onclick={show(Some(Part::Words)).reform(|_| ())}>
                { t!(proof_read) }
            </button>
            if let Some(shown) = *part {
                <Modal title={t!(proof_dialog)} onclose={show(None)}>
                    <p class="muted">{ t!(proof_provenance) }</p>
                    <div class="row" role="group" aria-label={t!(proof_part)}>{ for PARTS.map(switch) }</div>
                    <div lang="en">{ text_of(shown) }</div>
                </Modal>
            }
        </>
    }
}

fn text_of(part: Part) -> Html {
    let file = |file: &LeanFile| html! { <><h3 translate="no">{ file.name }</h3><pre translate="no">{ file.text }</pre></> };
    match part {
        Part::Words => render(&markdown::parse(IN_WORDS).unwrap_or_default()),
        Part::Statements => STATEMENTS.iter().map(file).collect(),
    }
}
