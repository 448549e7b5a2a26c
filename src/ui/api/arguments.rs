//! Reads the API's arguments. They may come from another window, whose classes are not this one's.

use js_sys::{Reflect, Symbol, Uint8Array};
use wasm_bindgen::prelude::*;

use super::foreign::{items, property};
use crate::error::{Error, Result};
use crate::formats::number;
use crate::formats::read::MAX_FILE_BYTES;
use crate::formats::write::MAX_LISTED;
use crate::model::{Family, Instance, MAX_FAMILIES, Time, grouped};
use crate::solve::{Algorithm, Options};
use crate::study::source::Source;
use crate::ui::runtime::jobs::TIME_LIMIT_MS;

pub(super) struct SolveRequest {
    pub instance: Instance,
    pub algorithm: Source,
    pub options: Options,
    pub time_limit_ms: f64,
}

pub(super) fn request(request: &JsValue) -> Result<SolveRequest> {
    let defaults = Options::default();
    Ok(SolveRequest {
        instance: instance(request)?,
        algorithm: field(request, "algorithm", known_source)?.unwrap_or(Algorithm::Optimal.into()),
        options: Options {
            seed: field(request, "seed", seed)?.unwrap_or(defaults.seed),
            order: field(request, "order", str::parse)?.unwrap_or(defaults.order),
        },
        time_limit_ms: field(request, "timeLimitMs", milliseconds)?.unwrap_or(TIME_LIMIT_MS),
    })
}

pub(super) fn bytes(value: &JsValue) -> Result<Vec<u8>> {
    let class = Reflect::get(value, &Symbol::to_string_tag()).unwrap_or_default();
    let bytes = match class.as_string().as_deref() {
        Some("Uint8Array") => value.clone().unchecked_into(),
        Some("ArrayBuffer") => Uint8Array::new(value),
        _ => return Err(Error::invalid("must be a Uint8Array").at("bytes")),
    };
    // One byte past the limit is enough for the reader to refuse.
    Ok(bytes.subarray(0, MAX_FILE_BYTES as u32 + 1).to_vec())
}

fn known_source(text: &str) -> Result<Source> {
    let source: Source = text.parse()?;
    match source.heuristic() {
        Some(heuristic) if !heuristic.is_registered() => Err(heuristic.unknown()),
        _ => Ok(source),
    }
}

fn seed(text: &str) -> Result<u64> {
    text.parse()
        .map_err(|_| Error::invalid("must be a whole number, 0 or more"))
}

fn milliseconds(text: &str) -> Result<f64> {
    if text == "Infinity" {
        return Ok(f64::INFINITY);
    }
    let limit: Time = text.parse()?;
    if limit < Time::ZERO {
        return Err(Error::invalid("must not be negative"));
    }
    Ok(limit.to_f64())
}

pub(super) fn instance(request: &JsValue) -> Result<Instance> {
    let list = items(&property(request, "families")?, MAX_FAMILIES);
    let Some(list) = list.map_err(|error| error.at("families"))? else {
        return Err(
            Error::invalid("must be an array such as [{ gap: 4, count: 12 }]").at("families"),
        );
    };
    let mut families = Vec::new();
    for (q, item) in list.iter().enumerate() {
        families.push(family(item).map_err(|error| error.at(format!("families[{q}]")))?);
    }
    Instance::new(families)
}

fn family(item: &JsValue) -> Result<Family> {
    let missing = |name: &str| Error::invalid("is missing").at(name);
    let gap = field(item, "gap", number::gap)?.ok_or_else(|| missing("gap"))?;
    let count = field(item, "count", number::count)?.ok_or_else(|| missing("count"))?;
    let a = field(item, "a", number::operation)?.unwrap_or(Time::ONE);
    let b = field(item, "b", str::parse)?.unwrap_or(Time::ONE);
    Family::new(a, gap, b, count)
}

#[wasm_bindgen]
extern "C" {
    /// JavaScript's shortest spelling of a number, so that 4.1 is read as 41/10.
    #[wasm_bindgen(js_name = String)]
    fn spell(value: &JsValue) -> String;
}

/// A property given as text or as a number; `None` if it is absent or null.
pub(super) fn field<T>(
    object: &JsValue,
    name: &str,
    parse: impl Fn(&str) -> Result<T>,
) -> Result<Option<T>> {
    let value = property(object, name)?;
    if value.is_null_or_undefined() {
        return Ok(None);
    }
    let parsed = text(&value).and_then(|text| parse(&text));
    parsed.map(Some).map_err(|error| error.at(name))
}

fn text(value: &JsValue) -> Result<String> {
    if !value.is_string() && !value.is_bigint() && value.as_f64().is_none() {
        return Err(Error::invalid("must be a number or text"));
    }
    Ok(spell(value))
}

/// An object's `order`: a family's index for each task. `None` if it is no list.
pub(super) fn order(object: &JsValue) -> Result<Option<Vec<usize>>> {
    let list = items(&property(object, "order")?, MAX_LISTED as usize);
    let Some(list) = list.map_err(|error| error.at("order"))? else {
        return Ok(None);
    };
    if list.len() as u64 > MAX_LISTED {
        let cause = format!("is past the limit of {} tasks", grouped(MAX_LISTED));
        return Err(Error::limit(cause).at("order"));
    }
    let mut order = Vec::with_capacity(list.len());
    for (at, value) in list.iter().enumerate() {
        let index = match value.as_f64() {
            Some(index) => (index == index as usize as f64).then_some(index as usize),
            None if value.is_bigint() => spell(value).parse().ok(),
            None => None,
        };
        let fault =
            || Error::invalid("must be a family's index, from 0").at(format!("order[{at}]"));
        order.push(index.ok_or_else(fault)?);
    }
    Ok(Some(order))
}

/// An object's `starts`: a list of times for each family, as `solve` gives them.
pub(super) fn starts(object: &JsValue) -> Result<Vec<Vec<Time>>> {
    let list = |value: &JsValue, limit: usize| {
        let not_lists =
            || Error::invalid(r#"must be an array for each family, such as [[0, "3/2"]]"#);
        let found = items(value, limit).and_then(|items| items.ok_or_else(not_lists));
        found.map_err(|error| error.at("starts"))
    };
    let mut starts = Vec::new();
    let mut tasks = 0;
    for (q, values) in list(&property(object, "starts")?, MAX_FAMILIES)?
        .iter()
        .enumerate()
    {
        let values = list(values, MAX_LISTED as usize)?;
        tasks += values.len() as u64;
        if tasks > MAX_LISTED {
            let cause = format!("are past the limit of {} tasks", grouped(MAX_LISTED));
            return Err(Error::limit(cause).at("starts"));
        }
        let mut times = Vec::new();
        for (at, value) in values.iter().enumerate() {
            let time = text(value).and_then(|text| number::start(&text));
            times.push(time.map_err(|error| error.at(format!("starts[{q}][{at}]")))?);
        }
        starts.push(times);
    }
    Ok(starts)
}
