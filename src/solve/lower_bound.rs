//! Lower bounds on the makespan, each with the method that it rests on.

use super::common::counting_bound::general_bound;
use super::shared_floor::instance::SharedFloorInstance;
use super::shared_floor::{self, TheoremC};
use crate::model::{Instance, Time};

/// No schedule of some instance is shorter than `value`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LowerBound {
    pub value: Time,
    pub method: BoundMethod,
}

impl LowerBound {
    /// The greater of the two, and this one on a tie.
    pub fn or_greater(self, other: LowerBound) -> LowerBound {
        if other.value > self.value {
            other
        } else {
            self
        }
    }
}

/// A bound that a test simply asserts.
#[cfg(test)]
impl From<i32> for LowerBound {
    fn from(value: i32) -> LowerBound {
        LowerBound {
            value: value.into(),
            method: BoundMethod::Counting,
        }
    }
}

/// What a lower bound rests on, and so what "optimal" rests on where a schedule meets it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BoundMethod {
    /// Counting the work, the idle time that gaps force, or the two ends of a schedule.
    Counting,
    /// The operations before and after so many of the longest tasks.
    LongestTasks(u64),
    /// The work, and idle time that the gaps can share only if they hold each other's operations.
    SharedIdleTime,
    /// The long-run time of identical tasks. Its proof, in `docs/identical.md`, is not checked in Lean.
    LongRunFormula,
    /// Theorem B: the optimum of one or two gaps that share a floor.
    TheoremB,
    /// Theorem C's bound, for gaps that share a floor.
    TheoremC,
    /// A search over orders of operations, which prunes by Theorem C's two extensions.
    OrderRelaxation,
    /// The graph of zones: its linear program, branch and bound, or dynamic program.
    Cycles,
    /// The exact search, which has ruled out every shorter schedule.
    ExhaustiveSearch,
}

impl BoundMethod {
    pub fn is_a_search(self) -> bool {
        matches!(
            self,
            Self::OrderRelaxation | Self::Cycles | Self::ExhaustiveSearch
        )
    }

    /// Its name in JSON. A name never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Counting | Self::LongestTasks(_) | Self::SharedIdleTime => "counting-bound",
            Self::LongRunFormula => "long-run-formula",
            Self::TheoremB => "theorem-b",
            Self::TheoremC => "theorem-c",
            Self::OrderRelaxation => "theorem-c-extensions",
            Self::Cycles => "cycles",
            Self::ExhaustiveSearch => "exhaustive-search",
        }
    }
}

/// The best bound that takes no search. Every algorithm starts from it, but for full search, which
/// uses none of the theorems.
pub(crate) fn lower_bound(instance: &Instance) -> LowerBound {
    let Ok(shared) = SharedFloorInstance::of(instance) else {
        return general_bound(instance);
    };
    match shared_floor::optimum_of_two_gaps(&shared) {
        Some(value) => LowerBound {
            value,
            method: BoundMethod::TheoremB,
        },
        None => {
            let value = TheoremC::of(&shared).bound;
            LowerBound {
                value,
                method: BoundMethod::TheoremC,
            }
            .or_greater(general_bound(instance))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Family;
    use crate::solve::{Algorithm, solve};

    /// Takes families written `a:gap:b:count`.
    fn proof(algorithm: Algorithm, families: &str) -> Option<&'static str> {
        let family = |text: &str| {
            let parts: Vec<&str> = text.split(':').collect();
            let time = |i: usize| parts[i].parse::<Time>().unwrap();
            Family::new(time(0), time(1), time(2), parts[3].parse().unwrap()).unwrap()
        };
        let instance = Instance::new(families.split(' ').map(family)).unwrap();
        let solution = solve(&instance, algorithm, || false).unwrap();
        solution.proved_by().map(BoundMethod::name)
    }

    #[test]
    fn an_optimum_names_the_method_that_proved_it() {
        let figure_5 = "1:4:1:4 1:4.5:1:12";
        for (families, method) in [
            (figure_5, "theorem-b"),
            ("1:4:1:40 1:4.3:1:47 1:4.7:1:49", "theorem-c"),
            ("1:4.07:1:166 1:4.1:1:5 1:4.66:1:81", "theorem-c-extensions"),
            ("3:2:3:2 4:1:5:1", "counting-bound"),
            ("2:2:1:300", "long-run-formula"),
            ("4:20:5:1000003 1:14:3:2000005", "cycles"),
            ("2:6:2:1 1:7:5:2 3:4:1:1", "exhaustive-search"),
        ] {
            assert_eq!(
                proof(Algorithm::Optimal, families),
                Some(method),
                "{families}"
            );
        }
        assert_eq!(
            proof(Algorithm::FullSearch, figure_5),
            Some("exhaustive-search")
        );
        assert_eq!(proof(Algorithm::Bsa, figure_5), None);
    }
}
