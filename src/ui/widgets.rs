//! Controls that every view uses.

use rustc_hash::FxHashMap;
use web_sys::{HtmlDetailsElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::browser::happened_in;
use super::browser::hooks::use_window_event;
use crate::chart::scene::Scene;
use crate::chart::scene::svg;
use crate::text::t;

pub(crate) fn picture(scene: &Scene) -> Html {
    node(svg::inline(scene)).into()
}

/// As nodes and not as markup, so that a redraw keeps the browser's elements and their styles.
fn node(element: svg::Element) -> VTag {
    let mut tag = VTag::new(element.tag);
    for (name, value) in element.attributes {
        tag.add_attribute(name, value);
    }
    if !element.text.is_empty() {
        tag.add_child(element.text.into());
    }
    // With keys by style, a mark that comes or goes does not restyle all its neighbours.
    let mut counts = FxHashMap::<String, u32>::default();
    for child in element.children {
        let style = child.attributes.iter().find(|(name, _)| *name == "style");
        let style = style.map_or(child.tag, |(_, style)| style);
        let count = counts.entry(style.to_owned()).or_default();
        *count += 1;
        let key = Some(format!("{style} {count}").into());
        let mut child = node(child);
        child.key = key;
        tag.add_child(child.into());
    }
    tag
}

/// A view's one message, and under it what explains it.
pub(crate) fn headline(message: impl Into<Html>, detail: impl Into<Html>) -> Html {
    html! { <div class="verdict"><h2>{ message.into() }</h2><p>{ detail.into() }</p></div> }
}

/// Stands in for a view that has no schedule to show yet.
pub(crate) fn working() -> Html {
    html! { <div class="refusal" role="status">{ t!(app_working) }</div> }
}

/// A callback that passes an event on only where `filter` makes something of it.
pub(crate) fn when<E: 'static, T: 'static>(
    callback: &Callback<T>,
    filter: impl Fn(E) -> Option<T> + 'static,
) -> Callback<E> {
    let callback = callback.clone();
    Callback::from(move |event| {
        if let Some(value) = filter(event) {
            callback.emit(value);
        }
    })
}

pub(crate) fn button(label: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{ label.into() }</button> }
}

pub(crate) fn toggle(label: impl Into<AttrValue>, on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={on.to_string()} {onclick}>{ label.into() }</button> }
}

/// A button whose face is a symbol.
pub(crate) fn icon_button(
    face: &'static str,
    label: impl Into<AttrValue>,
    onclick: Callback<MouseEvent>,
) -> Html {
    let label = label.into();
    html! { <button type="button" class="icon" aria-label={&label} title={&label} {onclick}>{ face }</button> }
}

pub(crate) fn checkbox(
    label: impl Into<AttrValue>,
    checked: bool,
    onchange: Callback<Event>,
) -> Html {
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{ label.into() }</label> }
}

/// A slider from 0 to `max`. `told` is its value for screen readers, and it reports its own as text.
pub(crate) fn range(
    label: impl Into<AttrValue>,
    told: String,
    position: f64,
    max: u32,
    step: impl Into<AttrValue>,
    onslide: Callback<String>,
) -> Html {
    let filled = format!(
        "--filled:{:.3}",
        (position / f64::from(max.max(1))).min(1.0)
    );
    let oninput = onslide
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <input
            type="range"
            aria-label={label.into()}
            aria-valuetext={told}
            min="0"
            max={max.to_string()}
            step={step.into()}
            value={format!("{position:.2}")}
            style={filled}
            {oninput}
        />
    }
}

/// A drop-down list of values.
pub(crate) fn choose<T: Copy + PartialEq + 'static>(
    label: &'static str,
    values: &[T],
    current: T,
    name: impl Fn(T) -> String,
    onpick: Callback<T>,
) -> Html {
    let option = |&value: &T| ChoiceOption {
        group: "",
        name: name(value),
    };
    let options: Vec<_> = values.iter().map(option).collect();
    let selected = values.iter().position(|&value| value == current);
    let values = values.to_vec();
    html! { <Choice {label} {options} {selected} onpick={onpick.reform(move |i: usize| values[i])} /> }
}

#[derive(Clone, PartialEq)]
pub(crate) struct ChoiceOption {
    /// Empty for an option outside any group.
    pub group: &'static str,
    pub name: String,
}

#[derive(PartialEq, Properties)]
pub(crate) struct ChoiceProps {
    pub label: &'static str,
    pub options: Vec<ChoiceOption>,
    /// With none selected, the label shows.
    pub selected: Option<usize>,
    pub onpick: Callback<usize>,
}

#[component]
pub(crate) fn Choice(props: &ChoiceProps) -> Html {
    let node = use_node_ref();
    use_effect({
        // Once the user has picked, the `selected` attribute no longer moves the selection.
        let node = node.clone();
        let value = props.selected.map(|i| i.to_string()).unwrap_or_default();
        move || {
            if let Some(select) = node.cast::<HtmlSelectElement>() {
                select.set_value(&value);
            }
        }
    });
    let onchange = when(&props.onpick, |event: Event| {
        event
            .target_unchecked_into::<HtmlSelectElement>()
            .value()
            .parse()
            .ok()
    });
    let mut groups = Vec::new();
    let mut first = 0;
    for group in props.options.chunk_by(|x, y| x.group == y.group) {
        let options = group.iter().zip(first..).map(|(option, i)| {
            html! { <option value={i.to_string()}>{ &option.name }</option> }
        });
        groups.push(match group[0].group {
            "" => options.collect(),
            label => html! { <optgroup {label}>{ for options }</optgroup> },
        });
        first += group.len();
    }
    html! {
        <select ref={node} aria-label={props.label} {onchange}>
            if props.selected.is_none() {
                <option value="" hidden=true>{ t!(widget_nothing_chosen, label = props.label) }</option>
            }
            { for groups }
        </select>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct MenuProps {
    pub label: &'static str,
    pub children: Html,
}

/// A pop-up list of actions, which closes after one, on Esc, or on a click elsewhere.
#[component]
pub(crate) fn Menu(props: &MenuProps) -> Html {
    let node = use_node_ref();
    let details = {
        let node = node.clone();
        move || {
            node.cast::<HtmlDetailsElement>()
                .filter(HtmlDetailsElement::open)
        }
    };
    use_window_event("click", {
        let details = details.clone();
        move |event: &Event| {
            let Some(menu) = details() else { return };
            let is_inside = menu.contains(event.target_dyn_into::<web_sys::Node>().as_ref());
            if !is_inside || happened_in(event, "button, a, input") {
                close(&menu);
            }
        }
    });
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(menu) = details().filter(|_| event.key() == "Escape") {
            event.prevent_default();
            close(&menu);
        }
    };
    html! {
        <details class="menu" ref={node} {onkeydown}>
            <summary>{ props.label }</summary>
            <div>{ props.children.clone() }</div>
        </details>
    }
}

/// Focus that was inside goes back to the menu's button.
fn close(menu: &HtmlDetailsElement) {
    use wasm_bindgen::JsCast;
    if menu.matches(":focus-within") == Ok(true)
        && let Some(summary) = menu.first_element_child()
    {
        let _ = summary.unchecked_into::<web_sys::HtmlElement>().focus();
    }
    menu.set_open(false);
}
