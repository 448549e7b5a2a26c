//! The instances that sliders can show: a few families, and one length p for every operation.

use crate::error::{Assumption, Error, Result};
use crate::model::{Family, Instance, Time, floor_of};

pub(crate) const FEWEST_FAMILIES: usize = 2;
pub(crate) const MOST_FAMILIES: usize = 6;
/// A new family's gap lies on the sliders' own steps.
const STEPS_IN_P: u64 = 20;
const NEW_COUNT: u64 = 4;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SliderInstance {
    pub gaps: Vec<Time>,
    pub counts: Vec<u64>,
    pub p: Time,
}

impl SliderInstance {
    pub fn of(instance: &Instance) -> Option<SliderInstance> {
        let families = instance.families();
        let p = families[0].a();
        let is_even = |family: &Family| family.a() == p && family.b() == p;
        let are_few = (FEWEST_FAMILIES..=MOST_FAMILIES).contains(&families.len());
        (are_few && families.iter().all(is_even)).then(|| SliderInstance {
            gaps: families.iter().map(|family| family.gap().clone()).collect(),
            counts: families.iter().map(Family::count).collect(),
            p: p.clone(),
        })
    }

    /// The closest that sliders can show: the first families' gaps and counts, with the commonest
    /// length for every operation. A lone family is joined by an empty one.
    pub fn nearest(instance: &Instance) -> SliderInstance {
        let families = instance.families();
        let kept = &families[..families.len().min(MOST_FAMILIES)];
        let mut lengths: Vec<&Time> = kept.iter().flat_map(|it| [it.a(), it.b()]).collect();
        lengths.retain(|length| !length.is_zero());
        let uses = |length: &&&Time| lengths.iter().filter(|other| other == length).count();
        let commonest = lengths.iter().rev().max_by_key(uses);
        let mut sliders = SliderInstance {
            gaps: kept.iter().map(|family| family.gap().clone()).collect(),
            counts: kept.iter().map(Family::count).collect(),
            p: Time::clone(commonest.expect("every family has an a")),
        };
        if kept.len() < FEWEST_FAMILIES {
            sliders.gaps.push(kept[0].gap().clone());
            sliders.counts.push(0);
        }
        sliders
    }

    /// The refusal of whatever works on sliders only.
    pub fn required() -> Error {
        Error::not_meeting(Assumption::TwoToSixFamilies)
    }

    pub fn instance(&self) -> Result<Instance> {
        if self.gaps.len() != self.counts.len() {
            return Err(Error::invalid("there must be one count for each gap"));
        }
        let mut families = Vec::new();
        for (gap, &count) in self.gaps.iter().zip(&self.counts) {
            families.push(Family::new(&self.p, gap, &self.p, count)?);
        }
        Instance::new(families)
    }

    pub fn floor(&self, family: usize) -> u64 {
        floor_of(&self.gaps[family], &self.p)
    }

    /// The first family whose floor is not the first family's.
    pub fn off_floor(&self) -> Option<usize> {
        (1..self.gaps.len()).find(|&family| self.floor(family) != self.floor(0))
    }

    /// Moves the other gaps by whole multiples of p, until they share this family's floor.
    pub fn carry_along(&mut self, leader: usize) {
        let floor = &self.p * self.floor(leader);
        for family in 0..self.gaps.len() {
            let fraction = &self.gaps[family] - &self.p * self.floor(family);
            self.gaps[family] = self.gap_or_that_of(&floor + fraction, leader);
        }
    }

    pub fn has_room(&self) -> bool {
        self.gaps.len() < MOST_FAMILIES
    }

    /// Adds a family whose gap lies halfway from the last one's to the next floor.
    pub fn add_family(&mut self) {
        let last = self.gaps.len() - 1;
        let halfway = (&self.gaps[last] / &self.p + self.floor(last) + 1) / 2;
        let gap = (halfway * STEPS_IN_P).floor() / STEPS_IN_P * &self.p;
        self.gaps.push(self.gap_or_that_of(gap, last));
        self.counts.push(NEW_COUNT);
    }

    /// The gap, unless it is past the limits.
    fn gap_or_that_of(&self, gap: Time, family: usize) -> Time {
        match Family::new(&self.p, &gap, &self.p, 0) {
            Ok(_) => gap,
            Err(_) => self.gaps[family].clone(),
        }
    }
}

#[cfg(test)]
impl SliderInstance {
    /// Three to six occupied families that share a floor.
    pub fn random(rng: &mut fastrand::Rng) -> SliderInstance {
        let families = rng.usize(3..=MOST_FAMILIES);
        let floor = rng.i64(1..8);
        SliderInstance {
            gaps: (0..families)
                .map(|_| Time::ratio(10 * floor + rng.i64(0..10), 10))
                .collect(),
            counts: (0..families).map(|_| rng.u64(1..30)).collect(),
            p: Time::ONE,
        }
    }
}
