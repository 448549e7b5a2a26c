//! Brings a sheet's durations to one unit: the smallest that it names.

use super::amount::{Amount, Suffix};
use super::unit::Unit;
use crate::formats::read::doubt::Doubt;
use crate::formats::read::message::{fault, quoted};
use crate::model::Time;

/// A duration, or the name that gives it its unit: where it first stands, and how often.
#[derive(Clone, Copy)]
pub(crate) struct Occurrence<'a> {
    pub(crate) line: usize,
    pub(crate) cell: &'a str,
    pub(crate) times: usize,
}

/// The durations that are written in one way.
#[derive(Default)]
struct Kind<'a> {
    first: Option<Occurrence<'a>>,
    count: usize,
}

/// How a sheet writes its durations.
#[derive(Default)]
pub(crate) struct Scale<'a> {
    plain: Kind<'a>,
    clocks: Kind<'a>,
    /// With a unit, in the cell or in the column's name.
    measured: Kind<'a>,
    /// With words that are no known unit.
    worded: Kind<'a>,
    words: String,
    has_other_words: bool,
    /// Whether any cell holds more than a number.
    has_suffixes: bool,
    smallest: Option<Unit>,
    largest: Option<Unit>,
    /// The user's unit for the durations that have none.
    chosen: Option<Unit>,
}

impl<'a> Scale<'a> {
    pub(crate) fn new(chosen: Option<Unit>) -> Scale<'a> {
        Scale {
            chosen,
            ..Scale::default()
        }
    }

    pub(crate) fn add(
        &mut self,
        amount: &Amount,
        of_column: Option<Unit>,
        occurrence: Occurrence<'a>,
    ) {
        if amount.value.is_zero() {
            return;
        }
        self.has_suffixes |= amount.suffix != Suffix::None;
        let kind = match (unit_of(amount, of_column), &amount.suffix) {
            (Some(unit), _) => {
                self.smallest = Some(self.smallest.map_or(unit, |other| other.min(unit)));
                self.largest = self.largest.max(Some(unit));
                &mut self.measured
            }
            (None, Suffix::Words(words)) => {
                self.has_other_words |= self.worded.count > 0 && *words != self.words;
                self.words.clone_from(words);
                &mut self.worded
            }
            (None, Suffix::Clock) => &mut self.clocks,
            (None, _) => &mut self.plain,
        };
        kind.first = kind.first.or(Some(occurrence));
        kind.count += occurrence.times;
    }

    /// Whether words that are no known unit can be dropped, as all the durations share them.
    pub(crate) fn has_one_unknown_unit(&self) -> bool {
        !self.has_other_words
            && self.measured.count + self.clocks.count == 0
            && self.worded.count >= self.plain.count
    }

    /// Those words. Empty if there are none.
    pub(crate) fn unknown_unit(&self) -> &str {
        &self.words
    }

    /// The unit taken for the durations that have none, if others have one.
    pub(crate) fn assumed(&self) -> Option<Unit> {
        let smallest = self.smallest?;
        (self.plain.count + self.clocks.count > 0).then_some(self.chosen.unwrap_or(smallest))
    }

    /// The likeliest choice for them. In `30, 1 h, 20` the unit marks the exception.
    pub(crate) fn likeliest(&self) -> Option<Unit> {
        let is_exception = self.clocks.count > 0 || self.plain.count >= self.measured.count;
        self.assumed().map(|unit| {
            if is_exception {
                unit.min(Unit::Minutes)
            } else {
                unit
            }
        })
    }

    /// The unit of the instance.
    pub(crate) fn target(&self) -> Option<Unit> {
        let mut target = self.smallest?;
        if self.plain.count > 0 {
            target = target.min(self.assumed()?);
        }
        if self.clocks.count > 0 {
            target = target.min(last_field(self.assumed()?));
        }
        Some(target)
    }

    pub(crate) fn convert(&self, amount: Amount, of_column: Option<Unit>) -> Time {
        let unit = unit_of(&amount, of_column).or(match amount.suffix {
            Suffix::Clock => self.assumed().map(last_field),
            _ => self.assumed(),
        });
        match (unit, self.target()) {
            (Some(unit), Some(target)) => unit.convert(amount.value, target),
            _ => amount.value,
        }
    }

    pub(crate) fn doubt(&self) -> Option<Doubt> {
        if let Some(worded) = self.worded.first {
            // Any other words stop the reading at their cell.
            if !self.has_one_unknown_unit() {
                return None;
            }
            let cell = quoted(worded.cell);
            let cause =
                format!("the unit of {cell} is not known; write s, min, h or d, or no unit");
            return Some(Doubt::refusal(fault(worded.line, cause)));
        }
        let is_one_unit = self.smallest == self.largest;
        let is_forgotten = self.clocks.count == 0
            && self.plain.count < self.measured.count
            && self.largest <= Some(Unit::Minutes);
        let without = self.plain.first.or(self.clocks.first)?;
        let other = match self.measured.first {
            Some(measured) => measured,
            None => self.plain.first.and(self.clocks.first)?,
        };
        let cause = format!(
            "{} has no unit, unlike {} on line {}; give every duration its unit",
            quoted(without.cell),
            quoted(other.cell),
            other.line
        );
        Some(Doubt {
            reason: fault(without.line, cause),
            is_refusal: !(is_one_unit && (!self.has_suffixes || is_forgotten)),
        })
    }
}

fn unit_of(amount: &Amount, of_column: Option<Unit>) -> Option<Unit> {
    match amount.suffix {
        Suffix::Unit(unit) => Some(unit),
        Suffix::None => of_column,
        Suffix::Clock if of_column == Some(Unit::Hours) => Some(Unit::Minutes),
        Suffix::Clock | Suffix::Words(_) => None,
    }
}

/// The unit of the 30 in `1:30`.
fn last_field(assumed: Unit) -> Unit {
    assumed.clamp(Unit::Seconds, Unit::Minutes)
}
