//! Which algorithms the page draws and runs.

use super::Store;
use super::compare::CompareState;
use super::session::alert::Alert;
use super::worst_cases::WorstCasesState;
use super::{State, View};
use crate::solve::Algorithm;
use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::study::registered::Heuristic;
use crate::study::source::Source;

/// The scoreboard starts full search by itself up to this many tasks.
const SEARCHED_UNASKED: u64 = 20;

/// Greedy is quick while no family has more tasks than this.
const FEW_TASKS: u64 = 20;

/// One chart of the comparison.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Charted {
    /// 0 for the top chart, 1 for the bottom one.
    pub slot: usize,
    pub source: Source,
    /// The chosen algorithm, where that does not apply or is not registered, and another is drawn in its place.
    pub stands_in_for: Option<Source>,
}

impl State {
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
}

impl Store {
    /// Whether it names a heuristic that has not been registered.
    fn is_unknown(&self, source: Source) -> bool {
        let heuristic = source.heuristic();
        heuristic.is_some_and(|it| !self.session.heuristics.contains(&it))
    }

    /// The heuristic of Worst cases: the chosen one, or the default until that is registered.
    pub fn mapped_heuristic(&self) -> Source {
        if self.is_unknown(self.worst_cases.heuristic) {
            WorstCasesState::default().heuristic
        } else {
            self.worst_cases.heuristic
        }
    }

    pub fn charted(&self) -> Vec<Charted> {
        let chosen = |slot: usize| {
            let chosen = self.compare.algorithms[slot];
            let default = CompareState::default().algorithms[slot];
            let algorithm = self.or_stand_in(if self.is_unknown(chosen) {
                default
            } else {
                chosen
            });
            Charted {
                slot,
                source: algorithm,
                stands_in_for: (algorithm != chosen).then_some(chosen),
            }
        };
        let optimum = Charted {
            slot: 1,
            source: Algorithm::Optimal.into(),
            stands_in_for: None,
        };
        if self.compare.why {
            let mut heuristics = [chosen(0), chosen(1)].into_iter();
            let heuristic = heuristics.find(|chart| chart.source != Algorithm::Optimal);
            return heuristic.into_iter().chain([optimum]).collect();
        }
        match self.staging.only_chart() {
            Some(slot) => vec![chosen(slot)],
            None => vec![chosen(0), chosen(1)],
        }
    }

    /// What a chart can show, and the scoreboard lists.
    pub fn sources(&self) -> Vec<Source> {
        let mut sources = Algorithm::ALL.map(Source::BuiltIn).to_vec();
        sources.extend(
            self.session
                .heuristics
                .iter()
                .copied()
                .map(Source::Registered),
        );
        let is_charted = self.charted_sources().any(|source| source == Source::Own);
        if is_charted || self.own_schedule().is_some() {
            sources.push(Source::Own);
        }
        sources
    }

    fn charted_sources(&self) -> impl Iterator<Item = Source> {
        self.charted().into_iter().map(|chart| chart.source)
    }

    /// The algorithms whose answers the current view shows. The page runs these, and no others.
    pub fn wanted_algorithms(&self) -> Vec<Algorithm> {
        match self.view {
            View::Compare => self.wanted_by_compare(),
            View::TryIt => self.wanted_by_try_it(),
            View::Teachers => self.wanted_by_teachers(),
            View::Steps if self.steps.traced == Algorithm::Greedy => vec![Algorithm::Greedy],
            View::Steps | View::WorstCases | View::Experiment => Vec::new(),
        }
    }

    /// The wanted algorithms, without those that only the scoreboard lists.
    pub fn charted_algorithms(&self) -> Vec<Algorithm> {
        if self.view != View::Compare {
            return self.wanted_algorithms();
        }
        self.charted_sources()
            .filter_map(Source::built_in)
            .collect()
    }

    /// As [`Store::wanted_algorithms`], for the registered heuristics.
    pub fn wanted_heuristics(&self) -> Vec<Heuristic> {
        if self.view != View::Compare {
            Vec::new()
        } else if self.compare.scores {
            self.session.heuristics.to_vec()
        } else {
            self.charted_sources()
                .filter_map(Source::heuristic)
                .collect()
        }
    }

    pub(super) fn unknown_heuristics(&self) -> Vec<Alert> {
        let [top, bottom] = self.compare.algorithms;
        let mapped = self.worst_cases.heuristic;
        let mut alerts = Vec::new();
        for (key, source) in [("top", top), ("bottom", bottom), ("heuristic", mapped)] {
            if let Some(heuristic) = source.heuristic().filter(|_| self.is_unknown(source)) {
                alerts.push(Alert::UnknownHeuristic { key, heuristic });
            }
        }
        alerts
    }

    fn wanted_by_compare(&self) -> Vec<Algorithm> {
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
        let top = |link| Store::opening(link).charted()[0];
        assert_eq!(top("").stands_in_for, None);
        assert_eq!(top("L1=4&L2=7").stands_in_for, Some(Algorithm::Bsa.into()));
        assert_eq!(top("L1=4&L2=7").source, Algorithm::PlainBlocks);
        assert_eq!(top("families=2:9:1:1e15").source, Algorithm::PlainBlocks);
        assert_eq!(top("families=2:9:1:1;3:5:4:2").source, Algorithm::Greedy);
    }

    #[test]
    fn a_link_keeps_the_name_of_a_heuristic_until_it_is_registered() {
        let heuristic = Heuristic::named("mine").unwrap();
        let early = Store::opening("bottom=mine");
        let key = "bottom";
        assert_eq!(
            early.session.alerts,
            [Alert::UnknownHeuristic { key, heuristic }]
        );
        assert!(early.to_link().ends_with("&bottom=mine"));
        assert_eq!(early.charted()[1].source, Algorithm::Optimal);
        assert_eq!(early.wanted_heuristics(), []);

        let known = early.reduce(crate::state::reducer::Action::Registered(heuristic));
        assert_eq!(known.charted()[1].source, Source::Registered(heuristic));
        assert_eq!(known.wanted_heuristics(), [heuristic]);
        assert_eq!(known.session.alerts, []);
        assert_eq!(known.opened("bottom=mine").session.alerts, []);
    }
}
