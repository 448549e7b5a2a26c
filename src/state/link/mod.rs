//! The state as the hash of a link. `docs/interface.md` lists the keys; a released key never
//! changes its meaning.

mod damage;
pub(super) mod values;

use super::key::{Key, Values, key, read_text, write_text};
use super::own_schedule::OwnSchedule;
use super::{State, View, compare, steps, teachers, try_it, worst_cases};
use crate::error::{Error, Result};
use crate::formats::link::{has_any_key, unpack};
use crate::formats::number;
use crate::model::{Family, Instance, Time};
use crate::solve::by_name;
use crate::study::pair::Pair;
use crate::study::slider_instance::SliderInstance;
use crate::text::frame;

const MAX_BYTES: usize = 1 << 20;

/// In the order in which links are written.
const KEYS: &[&[Key]] = &[
    &[
        key!("unlocked", unlocked),
        key!("editor", editor),
        key!("view", view, write_view, read_view),
    ],
    compare::KEYS,
    steps::KEYS,
    try_it::KEYS,
    worst_cases::KEYS,
    teachers::KEYS,
    &[key!("own-gaps", own_gaps), key!("projector", projector)],
];

fn keys() -> impl Iterator<Item = &'static Key> {
    KEYS.iter().copied().flatten()
}

impl State {
    /// The hash in its plain form, without its `#`. `pack` makes it fit to travel.
    pub fn to_link(&self) -> String {
        let mut parts = vec![write_instance(&self.instance)];
        write_names(&self.instance, &mut parts);
        let default = State::default();
        for key in keys() {
            let value = (key.write)(self);
            if value != (key.write)(&default) {
                parts.push(format!("{}={value}", key.name));
            }
        }
        if let Some(own) = self.own_schedule() {
            own.write(&mut parts);
        }
        if let Some(lesson) = &self.lesson {
            lesson.write(&mut parts);
        }
        parts.join("&")
    }

    /// Reads what it can. A bad value leaves its key at the default, and is reported.
    pub fn from_link(hash: &str) -> (State, Vec<Error>) {
        State::read_link(hash, false)
    }

    /// The page that a link inside a lesson shows, without any lesson of its own.
    pub(super) fn view_of_link(hash: &str) -> (State, Vec<Error>) {
        let (mut state, errors) = State::read_link(hash, true);
        state.lesson = None;
        (state, errors)
    }

    fn read_link(hash: &str, is_nested: bool) -> (State, Vec<Error>) {
        let mut state = State::default();
        if hash.len() > MAX_BYTES {
            return (state, vec![Error::limit(frame::LONG_LINK)]);
        }
        let (plain, check) = unpack(hash);
        let mut values = Values::of(&plain);
        state.read_lesson(&mut values, is_nested);
        let mut slider_instance = state
            .slider_instance()
            .expect("the lesson and the default use the sliders");
        let lone_gap = read_sliders(&mut values, &mut slider_instance);
        for key in keys() {
            values.read(key.name, |text| (key.read)(&mut state, text));
        }
        // A gap given alone acts as it does when typed.
        if let Some(family) = lone_gap
            && !state.unlocked
        {
            slider_instance.carry_along(family);
        }
        state.instance = match values.read("families", read_families) {
            Some(instance) => instance,
            None => slider_instance.instance().expect("each value was checked"),
        };
        state.instance = read_names(&mut values, state.instance);
        state.compare.own = OwnSchedule::read(&mut values, &state.instance);
        if let Err(error) = state.check_attempt() {
            values.errors.push(error);
        }
        values.errors.extend(state.unknown_heuristics());
        state.allow_for_damage(&mut values, check);
        if !has_any_key(&plain, &["L1", "families"]) {
            state.complete_own_lesson();
        }
        (state, values.errors)
    }
}

/// Reads p, the two gaps and the two counts. Returns the family whose gap alone was given, if any.
fn read_sliders(values: &mut Values, slider_instance: &mut SliderInstance) -> Option<usize> {
    if let Some(p) = values.read("p", number::operation) {
        slider_instance.p = p;
    }
    let mut given = Vec::new();
    for (family, key) in ["L1", "L2"].into_iter().enumerate() {
        if let Some(gap) = values.read(key, number::gap) {
            slider_instance.gaps[family] = gap;
            given.push(family);
        }
    }
    for (family, key) in ["n1", "n2"].into_iter().enumerate() {
        if let Some(count) = values.read(key, number::count) {
            slider_instance.counts[family] = count;
        }
    }
    match given[..] {
        [family] => Some(family),
        _ => None,
    }
}

fn write_view(view: &View) -> String {
    view.name().into()
}

fn read_view(text: &str) -> Result<View> {
    by_name(text, &View::ALL, View::name)
}

fn write_instance(instance: &Instance) -> String {
    let Some(Pair {
        gaps: [l1, l2],
        counts: [n1, n2],
        p,
    }) = Pair::of(instance)
    else {
        let families: Vec<String> = instance.families().iter().map(write_family).collect();
        return format!("families={}", families.join(";"));
    };
    let sliders = format!("L1={}&L2={}&n1={n1}&n2={n2}", l1.typed(), l2.typed());
    if p == Time::ONE {
        sliders
    } else {
        format!("{sliders}&p={}", p.typed())
    }
}

fn write_names(instance: &Instance, parts: &mut Vec<String>) {
    let names: Vec<String> = instance.names().map(write_text).collect();
    for (key, value) in [
        ("names", names.join(";").trim_end_matches(';').to_owned()),
        ("title", write_text(instance.title().unwrap_or_default())),
        ("unit", write_text(instance.unit().unwrap_or_default())),
    ] {
        if !value.is_empty() {
            parts.push(format!("{key}={value}"));
        }
    }
}

fn read_names(values: &mut Values, instance: Instance) -> Instance {
    let read_list = |text: &str| text.split(';').map(read_text).collect();
    let names: Vec<String> = values.read("names", read_list).unwrap_or_default();
    instance
        .with_names(names.iter().map(String::as_str))
        .with_title(&values.read("title", read_text).unwrap_or_default())
        .with_unit(&values.read("unit", read_text).unwrap_or_default())
}

fn write_family(family: &Family) -> String {
    let [a, gap, b] = [family.a(), family.gap(), family.b()].map(Time::typed);
    format!("{a}:{gap}:{b}:{}", family.count())
}

fn read_families(text: &str) -> Result<Instance> {
    let mut families = Vec::new();
    for (q, text) in text.split(';').enumerate() {
        families.push(read_family(text).map_err(|error| error.at(format!("family {}", q + 1)))?);
    }
    Instance::new(families)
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::link::pack;

    /// Released links. Each must keep opening whole: add to this list, and never edit it.
    const RELEASED: &[&str] = &[
        "L1=4&L2=4.5&n1=4&n2=12",
        "L1=13/3&L2=7&n1=0&n2=1000000000000000&p=0.5&unlocked=1&top=greedy&bottom=full-search&seed=7&order=longest-gap-first&rounds=1&scores=1&why=1",
        "families=30:60:20:8;1:1/3:2:0;1:0:1:1&editor=1&view=steps&trace=greedy&step=3&projector=1",
        "L1=4&L2=4.5&n1=1&n2=2&view=try&try=0;-;7/3",
        "L1=4&L2=4.5&n1=4&n2=12&view=explore&heuristic=orman-potts&range=100&worst=1",
        "L1=4&L2=4.5&n1=4&n2=12&view=experiment&own-gaps=1",
        "L1=4&L2=4.5&n1=0&n2=5&lesson=2&guess=3",
        "L1=4&L2=4.5&n1=4&n2=137&top=plain-blocks&unfolded=1&speed=fast",
        "families=1:4:1:2;1:4.2:1:2;1:4.5:1:12&view=explore&heuristic=plain-blocks&across=3&up=1",
        "families=30:40:20:1;30:0:0:1",
        "L1=2&L2=2.5&n1=2&n2=2&view=try&puzzle=4&hints=2&try=0;-;1.5;-",
        "L1=4&L2=4.5&n1=1&n2=1&view=try&exercise=1&revealed=1&handed-in=1&try=0;1",
        "L1=4&L2=4.5&n1=5&n2=7&lesson=6&shown=2",
        "L1=4&L2=4.5&n1=4&n2=137&beat=3",
        "L1=4&L2=4.5&n1=5&n2=0&before=L1.003d7.0026L2.003d7.002e5.0026n1.003d4.0026n2.003d9&answers=2.1;7.3&lesson=3",
        "L1=4&L2=4.5&n1=4&n2=12&view=teachers&section=lesson",
        "families=30:40:20:1;5:9:5:2;1:2:1:1&names=;Perm.002c-long&title=Zo.00eb&unit=min",
        "L1=4&L2=4.5&n1=4&n2=12&view=try&exercise=1&assignment=Week-3&level=1",
        "L1=4.1&L2=4.7&n1=6&n2=1&view=try&exercise=1&assignment=Week-3&level=1&name=Ada-Lovelace&hints=1&from-heuristic=1&handed-in=1&try=0;1;2;3;4;-;-",
        "L1=4&L2=4.5&n1=4&n2=12&view=teachers&section=marking",
        "L1=4&L2=4.5&n1=4&n2=12&view=explore&measure=ratio&worst=1&vary-gaps=1",
        "L1=4&L2=4.5&n1=1&n2=2&top=own&starts=7/3;0;1&by=MiniZinc",
    ];

    #[test]
    fn released_links_open_whole() {
        for &link in RELEASED {
            let (state, errors) = State::from_link(link);
            assert_eq!((state.to_link().as_str(), errors), (link, vec![]));
            let (state, errors) = State::from_link(&pack(link));
            assert_eq!((state.to_link().as_str(), errors), (link, vec![]));
        }
    }

    #[test]
    fn a_link_that_was_marked_as_damaged_stays_so() {
        let link = "L1=4&L2=4.5&n1=4&n2=12&view=try&exercise=1&damaged=1";
        let (state, errors) = State::from_link(link);
        assert_eq!((state.to_link().as_str(), errors.len()), (link, 1));
    }

    #[test]
    fn the_manual_lists_every_key_and_its_links_open_cleanly() {
        assert!(keys().all(|key| {
            include_str!("../../../docs/interface.md").contains(&format!("`{}`", key.name))
        }));
        let links = include_str!("../../../docs/algorithms.md")
            .split("`#")
            .skip(1);
        let links: Vec<&str> = links.filter_map(|rest| rest.split('`').next()).collect();
        assert!(links.len() > 10);
        for link in links {
            let (state, errors) = State::from_link(link);
            assert!(
                errors.is_empty()
                    && link
                        .split('&')
                        .all(|part| part == "top=bsa" || state.to_link().contains(part)),
                "{link}"
            );
        }
    }

    #[test]
    fn values_read_as_typed_and_unknown_keys_are_ignored() {
        for link in [
            "",
            "#x=1&&=",
            "#L1=+4&L2=4,5",
            "#L2=4%C2%BD",
            "#L2=4+1/2",
            "#L2=4%201%2F2&n2=1.2e+1",
            "#L2=9&L2=9/2",
            "#L2=9&l2=9/2",
        ] {
            assert_eq!(State::from_link(link), (State::default(), vec![]), "{link}");
        }
        assert_eq!(
            State::from_link("#L1=7").0.to_link(),
            "L1=7&L2=7.5&n1=4&n2=12"
        );
        assert_eq!(
            State::from_link("#L1=4&L2=7").0.to_link(),
            "L1=4&L2=7&n1=4&n2=12"
        );
    }

    #[test]
    fn a_bad_value_is_named_and_the_rest_is_kept() {
        let (state, errors) = State::from_link("#L1=abc&n1=9&n2=-1&view=moon&families=1:2:0:1");
        assert_eq!(state.to_link(), "L1=4&L2=4.5&n1=9&n2=12");
        assert_eq!(
            errors.iter().map(Error::field).collect::<Vec<_>>(),
            ["L1", "n2", "view", "families, family 1, b"]
        );
    }

    #[test]
    fn a_refusal_names_its_place_once() {
        let told = |link: &str| frame::fault_in_link(&State::from_link(link).1[0]);
        assert_eq!(
            told(&format!("families={}", ["1:2:1:1"; 1001].join(";"))),
            "In the link, families: there are more than the limit of 1,000"
        );
        assert_eq!(
            told(&"x".repeat(MAX_BYTES + 1)),
            "The link is longer than the limit of 1 MiB."
        );
    }

    #[test]
    fn any_damaged_link_opens_as_a_state_that_survives_its_own_link() {
        let mut rng = fastrand::Rng::with_seed(12);
        let noise: Vec<char> = "0123456789&=;:/.,-+e%½".chars().collect();
        for _ in 0..5000 {
            let mut link: Vec<char> = RELEASED[rng.usize(..RELEASED.len())].chars().collect();
            for _ in 0..rng.u32(1..5) {
                let at = rng.usize(..link.len());
                link.splice(at..at + rng.usize(..2), [noise[rng.usize(..noise.len())]]);
            }
            let (state, _) = State::from_link(&link.iter().collect::<String>());
            assert_eq!(State::from_link(&state.to_link()).0, state);
        }
    }
}
