//! The paper's own kind of instance: two families, and one length p for every operation.

use crate::error::{Assumption, Error, Result};
use crate::model::{Family, Instance, Time};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pair {
    pub gaps: [Time; 2],
    pub counts: [u64; 2],
    pub p: Time,
}

impl Default for Pair {
    fn default() -> Pair {
        Pair::figure_5(4)
    }
}

impl Pair {
    /// With p = 1, and the gaps in tenths.
    pub fn tenths(gaps: [i64; 2], counts: [u64; 2]) -> Pair {
        Pair {
            gaps: gaps.map(|gap| Time::ratio(gap, 10)),
            counts,
            p: Time::ONE,
        }
    }

    /// The paper's worst case: L short tasks and L² − L long ones.
    pub fn figure_5(l: u64) -> Pair {
        Pair {
            gaps: [l.into(), Time::ratio(1, 2) + l],
            counts: [l, l.saturating_mul(l) - l],
            p: Time::ONE,
        }
    }

    pub fn of(instance: &Instance) -> Option<Pair> {
        let [first, second] = instance.families() else {
            return None;
        };
        let p = first.a();
        [first.b(), second.a(), second.b()]
            .iter()
            .all(|&length| length == p)
            .then(|| Pair {
                gaps: [first.gap().clone(), second.gap().clone()],
                counts: [first.count(), second.count()],
                p: p.clone(),
            })
    }

    /// The refusal of a view that works on pairs only.
    pub fn required() -> Error {
        Error::not_meeting(Assumption::TwoFamilies)
    }

    pub fn instance(&self) -> Result<Instance> {
        let [first, second] =
            [0, 1].map(|q| Family::new(&self.p, &self.gaps[q], &self.p, self.counts[q]));
        Instance::new([first?, second?])
    }

    /// The instance of a pair that is known to lie within the limits.
    pub fn built(&self) -> Instance {
        self.instance().expect("the pair's values were checked")
    }

    pub fn with_counts(&self, counts: [u64; 2]) -> Pair {
        Pair {
            counts,
            ..self.clone()
        }
    }
}
