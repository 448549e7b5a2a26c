//! The pictures that are on the screen, as their components offer them for export.

use std::cell::RefCell;
use std::cmp::Ordering;

use web_sys::Node;
use yew::prelude::*;

use crate::chart::figure::Part;
use crate::ui::same::Same;

/// Each with the element that shows it.
#[derive(Default)]
pub(super) struct Offers(RefCell<Vec<(NodeRef, Part)>>);

impl Offers {
    /// In the order of the page.
    pub fn parts(&self) -> Vec<Part> {
        let mut offers = self.0.borrow().clone();
        offers.sort_by(|(first, _), (second, _)| page_order(first, second));
        offers.into_iter().map(|(_, part)| part).collect()
    }

    fn set(&self, node: &NodeRef, part: Option<Part>) {
        let mut offers = self.0.borrow_mut();
        offers.retain(|(other, _)| other != node);
        offers.extend(part.map(|part| (node.clone(), part)));
    }
}

fn page_order(first: &NodeRef, second: &NodeRef) -> Ordering {
    let position = first
        .get()
        .zip(second.get())
        .map(|(first, second)| first.compare_document_position(&second));
    match position {
        None | Some(0) => Ordering::Equal,
        Some(bits) if bits & Node::DOCUMENT_POSITION_FOLLOWING != 0 => Ordering::Less,
        Some(_) => Ordering::Greater,
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ScopeProps {
    pub children: Html,
}

/// Holds the offers of the components inside it.
#[component]
pub(crate) fn OfferScope(props: &ScopeProps) -> Html {
    let context = Same(use_memo((), |()| Offers::default()));
    html! { <ContextProvider<Same<Offers>> {context}>{ props.children.clone() }</ContextProvider<Same<Offers>>> }
}

#[hook]
pub(super) fn use_offers() -> Same<Offers> {
    use_context().expect("the page is inside an OfferScope")
}

/// Offers what `node` shows, for as long as the component lives. Nothing is drawn until it is exported.
#[hook]
pub(crate) fn use_offer(node: &NodeRef, part: Option<Part>) {
    let offers = use_offers();
    offers.set(node, part);
    use_effect_with(node.clone(), move |node| {
        let node = node.clone();
        move || offers.set(&node, None)
    });
}
