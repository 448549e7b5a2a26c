//! Gives the browser the page's typeface. It travels inside the WebAssembly, so it never delays the
//! first paint, needs no request of its own, and is at hand for the exports.

use js_sys::{Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::chart::scene::typeface::{FACES, FAMILY};

#[wasm_bindgen]
extern "C" {
    type FontFace;

    #[wasm_bindgen(constructor, catch)]
    fn new(family: &str, source: &Uint8Array, descriptors: &Object) -> Result<FontFace, JsValue>;

    #[wasm_bindgen(js_namespace = ["document", "fonts"], js_name = add, catch)]
    fn add_font(face: &FontFace) -> Result<(), JsValue>;
}

/// Where the browser refuses web fonts, the stylesheet's fallback is used.
pub(crate) fn install() {
    for face in &FACES {
        let descriptors = Object::new();
        let _ = Reflect::set(&descriptors, &"weight".into(), &face.weight.into())
            .and_then(|_| FontFace::new(FAMILY, &face.woff2.into(), &descriptors))
            .and_then(|face| add_font(&face));
    }
}
