//! A message of the catalogue with elements inside it, such as a button or a name in bold.

use yew::prelude::*;

/// Arguments that stand for the elements. They are noncharacters, which no text holds.
pub(crate) const SLOTS: [&str; 3] = ["\u{fdd0}", "\u{fdd1}", "\u{fdd2}"];

/// The message, with `elements[i]` wherever it was given `SLOTS[i]`.
pub(crate) fn with_elements(message: &str, elements: &[Html]) -> Html {
    for (slot, element) in SLOTS.iter().zip(elements) {
        if let Some((before, after)) = message.split_once(slot) {
            let [before, after] = [before, after].map(|part| with_elements(part, elements));
            return html! { <>{ before }{ element.clone() }{ after }</> };
        }
    }
    message.into()
}
