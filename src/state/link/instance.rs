//! The instance's keys.

use super::reading::Reading;
use crate::error::{Error, Result};
use crate::formats::link::{read_text, write_text};
use crate::formats::number;
use crate::model::{Family, Instance, Time};
use crate::state::State;
use crate::state::key::{Key, Phase};

pub(super) const FIRST_GAP: Key = slider_key("L1", write_gap::<0>, read_gap::<0>);
pub(super) const FAMILIES: Key = Key::new("families", write_families, read_families).essential();

pub(super) const KEYS: &[Key] = &[
    FIRST_GAP,
    slider_key("L2", write_gap::<1>, read_gap::<1>),
    slider_key("n1", write_count::<0>, read_count::<0>),
    slider_key("n2", write_count::<1>, read_count::<1>),
    Key::new("p", write_operation, read_operation).essential(),
    FAMILIES,
    Key::new("names", write_names, read_names).phase(Phase::AfterInstance),
    Key::new("title", write_title, read_title).phase(Phase::AfterInstance),
    Key::new("unit", write_unit, read_unit).phase(Phase::AfterInstance),
];

const fn slider_key(
    name: &'static str,
    write: fn(&State) -> String,
    read: fn(&mut Reading, &str) -> Result<()>,
) -> Key {
    Key::new(name, write, read).always_written().essential()
}

fn write_gap<const FAMILY: usize>(state: &State) -> String {
    let gap = state.pair().map(|pair| pair.gaps[FAMILY].typed());
    gap.unwrap_or_default()
}

fn read_gap<const FAMILY: usize>(reading: &mut Reading, text: &str) -> Result<()> {
    reading.gaps[FAMILY] = Some(number::gap(text)?);
    Ok(())
}

fn write_count<const FAMILY: usize>(state: &State) -> String {
    let count = state.pair().map(|pair| pair.counts[FAMILY].to_string());
    count.unwrap_or_default()
}

fn read_count<const FAMILY: usize>(reading: &mut Reading, text: &str) -> Result<()> {
    reading.sliders.counts[FAMILY] = number::count(text)?;
    Ok(())
}

fn write_operation(state: &State) -> String {
    state.pair().map(|pair| pair.p.typed()).unwrap_or_default()
}

fn read_operation(reading: &mut Reading, text: &str) -> Result<()> {
    reading.sliders.p = number::operation(text)?;
    Ok(())
}

fn write_families(state: &State) -> String {
    if state.pair().is_some() {
        return String::new();
    }
    let families = state.instance.families().iter().map(write_family);
    families.collect::<Vec<_>>().join(";")
}

fn write_family(family: &Family) -> String {
    let [a, gap, b] = [family.a(), family.gap(), family.b()].map(Time::typed);
    format!("{a}:{gap}:{b}:{}", family.count())
}

fn read_families(reading: &mut Reading, text: &str) -> Result<()> {
    let mut families = Vec::new();
    for (q, text) in text.split(';').enumerate() {
        families.push(read_family(text).map_err(|error| error.at(format!("family {}", q + 1)))?);
    }
    reading.families = Some(Instance::new(families)?);
    Ok(())
}

fn read_family(text: &str) -> Result<Family> {
    let [a, gap, b, count] = text.split(':').collect::<Vec<_>>()[..] else {
        return Err(Error::invalid("must be written a:gap:b:count"));
    };
    let time = |text: &str, name| text.parse::<Time>().map_err(|error| error.at(name));
    Family::new(
        time(a, "a")?,
        time(gap, "gap")?,
        time(b, "b")?,
        number::count(count).map_err(|error| error.at("count"))?,
    )
}

fn write_names(state: &State) -> String {
    let names: Vec<String> = state.instance.names().map(write_text).collect();
    names.join(";").trim_end_matches(';').to_owned()
}

fn read_names(reading: &mut Reading, text: &str) -> Result<()> {
    let names: Vec<String> = text.split(';').map(read_text).collect::<Result<_>>()?;
    let instance = &mut reading.state.instance;
    *instance = instance
        .clone()
        .with_names(names.iter().map(String::as_str));
    Ok(())
}

fn write_title(state: &State) -> String {
    write_text(state.instance.title().unwrap_or_default())
}

fn read_title(reading: &mut Reading, text: &str) -> Result<()> {
    let instance = &mut reading.state.instance;
    *instance = instance.clone().with_title(&read_text(text)?);
    Ok(())
}

fn write_unit(state: &State) -> String {
    write_text(state.instance.unit().unwrap_or_default())
}

fn read_unit(reading: &mut Reading, text: &str) -> Result<()> {
    let instance = &mut reading.state.instance;
    *instance = instance.clone().with_unit(&read_text(text)?);
    Ok(())
}
