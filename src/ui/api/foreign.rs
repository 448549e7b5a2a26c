//! Reads a caller's objects. A getter or a proxy may throw, and an exception that passes through Rust ends the
//! call without an answer. So every access here catches.

use js_sys::{Array, ArrayBuffer, Reflect};
use wasm_bindgen::prelude::*;

use crate::error::{Error, Result};
use crate::model::Name;
use crate::text::words::quoted;

type Caught<T> = std::result::Result<T, JsValue>;

#[wasm_bindgen]
extern "C" {
    /// Anything can be thrown, and some things throw again when they are turned into text.
    #[wasm_bindgen(catch, js_name = String)]
    fn try_to_spell(value: &JsValue) -> Caught<String>;
    #[wasm_bindgen(catch, js_namespace = Array, js_name = isArray)]
    fn is_array(value: &JsValue) -> Caught<bool>;
    #[wasm_bindgen(catch, js_namespace = Object)]
    fn keys(object: &JsValue) -> Caught<Array>;
}

pub(super) fn thrown(value: JsValue) -> Error {
    let text = Name::new(&try_to_spell(&value).unwrap_or_default());
    Error::invalid(match text.get() {
        Some(text) => format!("it threw “{}”", quoted(text)),
        None => "it threw".into(),
    })
}

/// A property by its name in any letter case. The exact name comes first.
pub(super) fn property(object: &JsValue, name: &str) -> Result<JsValue> {
    look_up(object, name).map_err(|value| thrown(value).at(name))
}

fn look_up(object: &JsValue, name: &str) -> Caught<JsValue> {
    if !object.is_object() && !object.is_function() {
        return Ok(JsValue::UNDEFINED);
    }
    let exact = Reflect::get(object, &name.into())?;
    if !exact.is_null_or_undefined() {
        return Ok(exact);
    }
    for key in keys(object)? {
        if key
            .as_string()
            .is_some_and(|key| key.eq_ignore_ascii_case(name))
        {
            let value = Reflect::get(object, &key)?;
            if !value.is_null_or_undefined() {
                return Ok(value);
            }
        }
    }
    Ok(JsValue::UNDEFINED)
}

/// The items of an array or a typed array, and `None` for anything else.
/// It stops one item past the `limit`, which is enough for the caller to refuse.
pub(super) fn items(list: &JsValue, limit: usize) -> Result<Option<Vec<JsValue>>> {
    let read = || -> Caught<_> {
        if !is_array(list)? && !ArrayBuffer::is_view(list) {
            return Ok(None);
        }
        let Some(length) = Reflect::get(list, &"length".into())?.as_f64() else {
            return Ok(None);
        };
        let places = 0..(length as usize).min(limit + 1) as u32;
        let items = places.map(|at| Reflect::get_u32(list, at));
        items.collect::<Caught<_>>().map(Some)
    };
    read().map_err(thrown)
}
