//! Which algorithms the comparison draws, given the state.

use super::compare::CompareState;
use super::lesson::LessonState;
use super::{State, View};
use crate::error::Error;
use crate::solve::Algorithm;
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::study::lesson::Stage;
use crate::study::registered::{self, Heuristic};
use crate::study::source::Source;
use crate::text::registered::unknown_in_link;

/// The scoreboard starts full search by itself up to this many tasks.
const SEARCHED_UNASKED: u64 = 20;

/// Greedy is quick while no family has more tasks than this.
const FEW_TASKS: u64 = 20;

/// One chart of the comparison.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Charted {
    /// 0 for the top chart, 1 for the bottom one.
    pub slot: usize,
    pub algorithm: Source,
    /// The chosen algorithm, where that does not apply or is not registered, and another is drawn in its place.
    pub stands_in_for: Option<Source>,
}

impl State {
    pub fn stage(&self) -> Stage {
        match self.lesson.as_ref().and_then(LessonState::stage) {
            Some(stage) => stage,
            None if self.compare.why => Stage::Proof,
            None => Stage::Both,
        }
    }

    /// The algorithm, or a heuristic that applies if it needs the paper's assumptions and they fail.
    pub fn or_stand_in(&self, algorithm: Source) -> Source {
        let needs_setting = matches!(
            algorithm.built_in(),
            Some(Algorithm::Bsa | Algorithm::BsaLastBlocks | Algorithm::OrmanPotts)
        );
        if !needs_setting || SharedFloorInstance::of(&self.instance).is_ok() {
            return algorithm;
        }
        // Plain blocks never mix families, so they make sense only where a family has many tasks.
        let has_multiplicity = self
            .instance
            .families()
            .iter()
            .any(|family| family.count() > FEW_TASKS);
        if has_multiplicity || self.slider_instance().is_some() {
            Algorithm::PlainBlocks.into()
        } else {
            Algorithm::Greedy.into()
        }
    }

    pub fn charted(&self) -> Vec<Charted> {
        let chosen = |slot: usize| {
            let chosen = self.chosen(slot);
            let default = CompareState::default().algorithms[slot];
            let algorithm = self.or_stand_in(if chosen.is_unknown() { default } else { chosen });
            Charted {
                slot,
                algorithm,
                stands_in_for: (algorithm != chosen).then_some(chosen),
            }
        };
        let optimum = Charted {
            slot: 1,
            algorithm: Algorithm::Optimal.into(),
            stands_in_for: None,
        };
        match self.stage() {
            Stage::Proof if self.in_built_in_lesson() => vec![optimum],
            Stage::Proof => {
                let mut heuristics = [chosen(0), chosen(1)].into_iter();
                let heuristic = heuristics.find(|chart| chart.algorithm != Algorithm::Optimal);
                heuristic.into_iter().chain([optimum]).collect()
            }
            Stage::Both => vec![chosen(0), chosen(1)],
            Stage::Solo | Stage::Window => vec![chosen(0)],
        }
    }

    /// What a chart can show, and the scoreboard lists.
    pub fn sources(&self) -> Vec<Source> {
        let mut sources = Source::with_registered(&Algorithm::ALL);
        let is_charted = self.charted_sources().any(|source| source == Source::Own);
        if is_charted || self.own_schedule().is_some() {
            sources.push(Source::Own);
        }
        sources
    }

    pub(super) fn charted_sources(&self) -> impl Iterator<Item = Source> {
        self.charted().into_iter().map(|chart| chart.algorithm)
    }

    /// As [`State::wanted_algorithms`], for the registered heuristics.
    pub fn wanted_heuristics(&self) -> Vec<Heuristic> {
        if self.view != View::Compare {
            Vec::new()
        } else if self.compare.scores {
            registered::all()
        } else {
            self.charted_sources()
                .filter_map(Source::heuristic)
                .collect()
        }
    }

    /// An error for each key that names a heuristic which is not registered. The key keeps the name.
    pub(super) fn unknown_heuristics(&self) -> Vec<Error> {
        let [top, bottom] = self.compare.algorithms;
        let mapped = self.worst_cases.heuristic;
        let mut errors = Vec::new();
        for (key, source) in [("top", top), ("bottom", bottom), ("heuristic", mapped)] {
            let unknown = source.heuristic().filter(|it| !it.is_registered());
            errors.extend(unknown.map(|heuristic| unknown_in_link(heuristic).at(key)));
        }
        errors
    }

    pub(super) fn wanted_by_compare(&self) -> Vec<Algorithm> {
        let mut wanted: Vec<Algorithm> = self
            .charted_sources()
            .filter_map(Source::built_in)
            .collect();
        if self.compare.scores {
            let is_small = self.instance.task_count() <= SEARCHED_UNASKED;
            let unasked = |&algorithm: &Algorithm| algorithm != Algorithm::FullSearch || is_small;
            wanted.extend(Algorithm::ALL.into_iter().filter(unasked));
        }
        wanted
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_heuristic_that_applies_stands_in_for_bsa() {
        let top = |link| State::from_link(link).0.charted()[0];
        assert_eq!(top("").stands_in_for, None);
        assert_eq!(top("L1=4&L2=7").stands_in_for, Some(Algorithm::Bsa.into()));
        assert_eq!(top("L1=4&L2=7").algorithm, Algorithm::PlainBlocks);
        assert_eq!(top("families=2:9:1:1e15").algorithm, Algorithm::PlainBlocks);
        assert_eq!(top("families=2:9:1:1;3:5:4:2").algorithm, Algorithm::Greedy);
    }

    #[test]
    fn a_link_keeps_the_name_of_a_heuristic_until_it_is_registered() {
        let (state, errors) = State::from_link("bottom=mine");
        assert_eq!(errors[0].field(), "bottom");
        assert!(errors[0].cause().starts_with("“mine” is not one of bsa,"));
        assert!(state.to_link().ends_with("&bottom=mine"));
        assert_eq!(state.charted()[1].algorithm, Algorithm::Optimal);
        assert_eq!(state.wanted_heuristics(), []);

        let mine = Heuristic::named("mine").unwrap();
        mine.register("Mine", Box::new(|_| Box::pin(std::future::pending())));
        assert_eq!(state.charted()[1].algorithm, Source::Registered(mine));
        assert_eq!(state.wanted_heuristics(), [mine]);
        assert_eq!(State::from_link("bottom=mine").1, []);
    }
}
