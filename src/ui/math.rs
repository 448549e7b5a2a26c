//! Formulas as MathML elements, and the font in which their brackets stretch.

use std::sync::Once;

use wasm_bindgen::prelude::*;
use yew::prelude::*;
use yew::virtual_dom::VTag;

use crate::formats::math::Element;

/// Made by `scripts/math-font.sh`. `static/css/math.css` uses it by this name.
const FONT: &[u8] = include_bytes!("../../static/fonts/math.woff2");
const FONT_NAME: &str = "Page Math";

#[wasm_bindgen]
extern "C" {
    type FontFace;
    #[wasm_bindgen(constructor, catch)]
    fn new(family: &str, bytes: &js_sys::Uint8Array) -> Result<FontFace, JsValue>;
    #[wasm_bindgen(js_namespace = ["document", "fonts"], js_name = add)]
    fn add_font(font: &FontFace);
}

/// A font made from bytes needs no request, so it works in the single file and under any policy.
fn install_font() {
    static INSTALLED: Once = Once::new();
    INSTALLED.call_once(|| {
        if let Ok(font) = FontFace::new(FONT_NAME, &FONT.into()) {
            add_font(&font);
        }
    });
}

pub(super) fn render(math: &Element) -> Html {
    install_font();
    let is_display = math.attributes.iter().any(|(name, _)| *name == "display");
    // A formula that is wider than the page scrolls, so the keyboard must reach it.
    html! {
        <span class={classes!("math", is_display.then_some("display"))} translate="no" dir="ltr" tabindex={is_display.then_some("0")}>
            { element(math) }
        </span>
    }
}

fn element(math: &Element) -> Html {
    let mut tag = VTag::new(math.name);
    for (name, value) in &math.attributes {
        tag.add_attribute(name, value.clone());
    }
    if !math.text.is_empty() {
        tag.add_child(math.text.clone().into());
    }
    tag.add_children(math.children.iter().map(element));
    tag.into()
}
