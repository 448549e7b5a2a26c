//! The Worst cases view's part of the state.

use super::key::{Key, key, read_ordinal, whole};
use super::{State, View};
use crate::error::Result;
use crate::solve::{Algorithm, by_name};
use crate::study::registered::Heuristic;
use crate::study::slider_instance::{MOST_FAMILIES, SliderInstance};
use crate::study::source::Source;
use crate::study::worst_cases::{Measure, RANGES, heuristics};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct WorstCasesState {
    pub heuristic: Source,
    /// The greatest count on the map.
    pub range: u64,
    pub measure: Measure,
    /// Whether Find the worst is on, and whether it varies the gaps too.
    pub worst: bool,
    pub varies_gaps: bool,
    /// The families whose counts run across and up. See [`State::map_axes`].
    axes: [usize; 2],
}

impl Default for WorstCasesState {
    fn default() -> WorstCasesState {
        WorstCasesState {
            heuristic: Algorithm::Bsa.into(),
            range: 50,
            measure: Measure::Loss,
            worst: false,
            varies_gaps: false,
            axes: [0, 1],
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum WorstCasesEdit {
    SetHeuristic(Source),
    SetRange(u64),
    /// A family that is on the other axis changes places.
    SetAxis {
        axis: usize,
        family: usize,
    },
    SetMeasure(Measure),
    ToggleWorst,
    ToggleVaryGaps,
    /// Takes the gaps and counts of a case, and has Compare chart it with the heuristic under study.
    Load(SliderInstance),
    /// As `Load`, and opens Compare.
    SeeCase(SliderInstance),
    /// Opens Compare, with this heuristic beside the optimum.
    SeeIt(Source),
}

pub(super) const KEYS: &[Key] = &[
    key!(
        "heuristic",
        worst_cases.heuristic,
        Source::to_string,
        read_heuristic
    ),
    key!("range", worst_cases.range, u64::to_string, read_range),
    key!("measure", worst_cases.measure, write_measure, read_measure),
    key!("worst", worst_cases.worst),
    key!("vary-gaps", worst_cases.varies_gaps),
    key!("across", worst_cases.axes[0], write_family, read_family),
    key!("up", worst_cases.axes[1], write_family, read_family),
];

fn write_family(family: &usize) -> String {
    (family + 1).to_string()
}

fn read_family(text: &str) -> Result<usize> {
    read_ordinal(text, MOST_FAMILIES)
}

fn read_heuristic(text: &str) -> Result<Source> {
    match Heuristic::named(text) {
        Ok(heuristic) => Ok(Source::Registered(heuristic)),
        Err(_) => by_name(text, &heuristics(), Algorithm::name).map(Source::BuiltIn),
    }
}

fn write_measure(measure: &Measure) -> String {
    measure.name().into()
}

fn read_measure(text: &str) -> Result<Measure> {
    by_name(text, &Measure::ALL, Measure::name)
}

fn read_range(text: &str) -> Result<u64> {
    whole(text, 1, RANGES[RANGES.len() - 1])
}

impl State {
    /// The two families of the map: those chosen, while they are two that the instance has.
    pub fn map_axes(&self) -> [usize; 2] {
        let [across, up] = self.worst_cases.axes;
        let families = self.instance.families().len();
        if across != up && across.max(up) < families && families > 2 {
            [across, up]
        } else {
            [0, 1]
        }
    }

    pub(super) fn edit_worst_cases(&mut self, edit: WorstCasesEdit) {
        match edit {
            WorstCasesEdit::SetHeuristic(heuristic) => self.worst_cases.heuristic = heuristic,
            WorstCasesEdit::SetRange(range) => self.worst_cases.range = range,
            WorstCasesEdit::SetAxis { axis, family } => {
                let mut axes = self.map_axes();
                if axes[1 - axis] == family {
                    axes[1 - axis] = axes[axis];
                }
                axes[axis] = family;
                self.worst_cases.axes = axes;
            }
            WorstCasesEdit::ToggleWorst => self.worst_cases.worst = !self.worst_cases.worst,
            WorstCasesEdit::SetMeasure(measure) => self.worst_cases.measure = measure,
            WorstCasesEdit::ToggleVaryGaps => {
                self.worst_cases.varies_gaps = !self.worst_cases.varies_gaps
            }
            WorstCasesEdit::Load(case) => {
                if let Ok(instance) = case.instance() {
                    self.set_instance(instance.named_like(&self.instance));
                }
                self.chart_beside_optimum(self.worst_cases.heuristic);
            }
            WorstCasesEdit::SeeCase(case) => {
                self.edit_worst_cases(WorstCasesEdit::Load(case));
                self.view = View::Compare;
            }
            WorstCasesEdit::SeeIt(heuristic) => {
                self.chart_beside_optimum(heuristic);
                self.view = View::Compare;
            }
        }
    }

    fn chart_beside_optimum(&mut self, heuristic: Source) {
        self.compare.algorithms = [heuristic, Algorithm::Optimal.into()];
        self.compare.why = false;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::state::tests::link_after;

    #[test]
    fn the_axes_are_always_two_families_of_the_instance() {
        let three = State::from_link("families=1:4:1:1;1:4:1:1;1:4:1:1&up=3").0;
        let swapped = three.after(WorstCasesEdit::SetAxis { axis: 0, family: 2 });
        assert_eq!(swapped.unwrap().map_axes(), [2, 0]);
        assert_eq!(State::from_link("up=3").0.map_axes(), [0, 1]);
    }

    #[test]
    fn a_case_is_compared_with_the_heuristic_that_it_was_found_for() {
        let studied = "view=explore&heuristic=greedy&worst=1";
        let case = State::from_link("L2=4.8&n1=2").0.slider_instance().unwrap();
        assert_eq!(
            link_after(studied, WorstCasesEdit::SeeCase(case.clone())),
            "L1=4&L2=4.8&n1=2&n2=12&top=greedy&heuristic=greedy&worst=1"
        );
        assert!(link_after(studied, WorstCasesEdit::Load(case)).contains("explore&top=greedy"));
    }

    #[test]
    fn seeing_a_cell_shows_both_charts_whatever_compare_showed_before() {
        assert_eq!(
            link_after(
                "view=explore&bottom=bsa&why=1",
                WorstCasesEdit::SeeIt(Algorithm::Greedy.into())
            ),
            "L1=4&L2=4.5&n1=4&n2=12&top=greedy"
        );
    }
}
