//! The state as the hash of a link. `docs/interface.md` lists the keys; a released key never
//! changes its meaning.

mod damage;
mod instance;
pub(super) mod reading;
mod values;

use std::fmt;

use self::reading::Reading;
use self::values::Values;
use super::fault::Fault;
use super::key::{Key, Phase, key};
use super::lesson::LessonState;
use super::{
    State, View, compare, language, lesson, own_schedule, staging, steps, teachers, try_it,
    worst_cases,
};
use crate::error::Result;
use crate::formats::link::unpack;
use crate::solve::by_name;

const MAX_BYTES: usize = 1 << 20;

/// Every key, in the order in which links are written.
const KEYS: &[&[Key]] = &[
    instance::KEYS,
    &[
        key!("unlocked", unlocked),
        key!("editor", editor),
        key!("view", view, write_view, read_view),
    ],
    compare::KEYS,
    staging::KEYS,
    steps::KEYS,
    try_it::KEYS,
    worst_cases::KEYS,
    teachers::KEYS,
    &[key!("own-gaps", own_gaps), key!("projector", projector)],
    language::KEYS,
    own_schedule::KEYS,
    lesson::KEYS,
];

pub(super) fn keys() -> impl Iterator<Item = &'static Key> {
    KEYS.iter().copied().flatten()
}

/// The keys that a state writes, with their values. It prints as the plain form of the hash.
#[derive(Clone, Default)]
pub(crate) struct Link(pub(super) Vec<(&'static Key, String)>);

impl Link {
    pub(super) fn value(&self, key: &Key) -> Option<&str> {
        let (_, value) = self.0.iter().find(|(it, _)| it.name == key.name)?;
        Some(value)
    }
}

impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (place, (key, value)) in self.0.iter().enumerate() {
            let separator = if place == 0 { "" } else { "&" };
            write!(f, "{separator}{}={value}", key.name)?;
        }
        Ok(())
    }
}

impl State {
    pub fn link(&self) -> Link {
        // A step of a built-in lesson sets the defaults of the other keys.
        let built_in = self.lesson.as_ref().filter(|it| it.script.is_built_in());
        let default = built_in.map_or_else(State::default, |lesson| lesson.view());
        let mut parts = Vec::new();
        for key in keys() {
            let value = (key.write)(self);
            if !value.is_empty() && (key.is_always_written || value != (key.write)(&default)) {
                parts.push((key, value));
            }
        }
        Link(parts)
    }

    /// The hash in its plain form, without its `#`. `pack` makes it fit to travel.
    pub fn to_link(&self) -> String {
        self.link().to_string()
    }

    /// Reads what it can. A bad value leaves its key at the default, and is reported.
    pub fn from_link(hash: &str) -> (State, Vec<Fault>) {
        State::read_link(hash, false)
    }

    /// The page that a link inside a lesson shows, without any lesson of its own.
    pub(super) fn view_of_link(hash: &str) -> (State, Vec<Fault>) {
        let (mut state, faults) = State::read_link(hash, true);
        state.lesson = None;
        (state, faults)
    }

    fn read_link(hash: &str, is_nested: bool) -> (State, Vec<Fault>) {
        if hash.len() > MAX_BYTES {
            return (State::default(), vec![Fault::TooLong]);
        }
        let (plain, check) = unpack(hash);
        let mut values = Values::of(&plain);
        let start = State {
            lesson: Some(LessonState::new(lesson::BuiltIn::Short.script())),
            ..State::default()
        };
        let mut reading = Reading::new(start, is_nested);
        let mut read_phase = |reading: &mut Reading, phase: Phase| {
            for key in keys().filter(|key| key.phase == phase) {
                values.read(key, |text| (key.read)(reading, text));
            }
        };
        read_phase(&mut reading, Phase::Lesson);
        reading.settle_lesson();
        read_phase(&mut reading, Phase::Main);
        reading.settle_instance();
        read_phase(&mut reading, Phase::AfterInstance);
        let mut state = reading.state;
        state.try_it.mode = reading.mode.mode();

        let damage = state.allow_for_damage(&values, check);
        // A teacher's lesson whose link names no instance opens on its step's own view.
        let has_instance = values.has(&instance::FIRST_GAP) || values.has(&instance::FAMILIES);
        if let Some(lesson) = state
            .lesson
            .take_if(|it| !it.script.is_built_in() && !has_instance)
        {
            state = State {
                projector: state.projector,
                lang: state.lang,
                ..lesson.page()
            };
        }
        let bad_values = values.errors.into_iter().map(Fault::BadValue);
        (state, bad_values.chain(damage).collect())
    }
}

fn write_view(view: &View) -> String {
    view.name().into()
}

fn read_view(text: &str) -> Result<View> {
    by_name(text, &View::ALL, View::name)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;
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
        "L1=4&L2=4.5&n1=4&n2=12&lang=pl",
        "L1=4&L2=4.5&n1=4&n2=12&radar=1",
        "L1=4&L2=4.5&n1=4&n2=12&sizes=1",
        "L1=4&L2=4.5&n1=4&n2=1&formulas=4",
        "L1=4&L2=4.5&n1=4&n2=12&figure=7",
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
        let errors: Vec<Error> = errors.into_iter().map(Error::from).collect();
        assert_eq!(
            errors.iter().map(Error::field).collect::<Vec<_>>(),
            ["L1", "n2", "families, family 1, b", "view"]
        );
    }

    #[test]
    fn a_refusal_names_its_place_once() {
        let told = |link: &str| Error::from(State::from_link(link).1.remove(0)).to_string();
        assert_eq!(
            told(&format!("families={}", ["1:2:1:1"; 1001].join(";"))),
            "families: there are more than the limit of 1,000"
        );
        assert_eq!(
            told(&"x".repeat(MAX_BYTES + 1)),
            "the link is longer than the limit of 1 MiB"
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
