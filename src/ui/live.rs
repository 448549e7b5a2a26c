//! Live regions that speak once a value has come to rest, and not at every move of a slider.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// A value is at rest when it has not changed for this long.
const REST_MS: u32 = 600;

/// The latest value that came to rest. It is `None` until the first value has been replaced.
#[hook]
fn use_rested<T: Clone + PartialEq + 'static>(value: T) -> Option<T> {
    let rested = use_state_eq(|| None);
    let is_first = use_mut_ref(|| true);
    let setter = rested.setter();
    use_effect_with(value, move |value| {
        let value = value.clone();
        let rest = move || setter.set(Some(value));
        let timer = (!is_first.replace(false)).then(|| Timeout::new(REST_MS, rest));
        move || drop(timer)
    });
    Option::clone(&rested)
}

#[derive(PartialEq, Properties)]
pub(crate) struct SpokenProps {
    pub text: AttrValue,
}

/// Tells a screen reader of a change to text that the page shows elsewhere.
#[component]
pub(crate) fn Spoken(SpokenProps { text }: &SpokenProps) -> Html {
    let rested = use_rested(text.clone());
    // Text that is out of date is removed, which a screen reader does not announce.
    let current = rested.filter(|rested| rested == text);
    html! { <p class="visually-hidden" role="status">{ current }</p> }
}
