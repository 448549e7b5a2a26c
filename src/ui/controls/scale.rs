//! A slider's range and step, and the arrow keys for a value past its end.

use yew::KeyboardEvent;

use crate::model::Time;
use crate::state::typing::Field;
use crate::ui::browser::happened_in;
use crate::ui::browser::hooks::plain_key;

const MOST_TASKS: u32 = 200;
/// A gap's slider is this many units long. A unit is a round number, at least one operation long.
const UNITS: u32 = 12;
const STEPS_IN_UNIT: u32 = 20;

pub(super) struct Scale {
    pub end: u32,
    pub step: Time,
}

impl Scale {
    /// It depends only on the length of the operations, so it stays as it is during a drag.
    pub fn of(field: Field, operation: &Time) -> Scale {
        if field.is_count() {
            return Scale {
                end: MOST_TASKS,
                step: Time::ONE,
            };
        }
        let mut round_numbers = (0..=6).flat_map(|zeros| [1, 2, 5].map(|it| it * 10u32.pow(zeros)));
        let unit = round_numbers.find(|&unit| Time::from(u64::from(unit)) >= *operation);
        let unit = unit.expect("an operation is at most 10^6 long");
        Scale {
            end: UNITS * unit,
            step: Time::ratio(unit.into(), STEPS_IN_UNIT.into()),
        }
    }

    /// The slider itself would jump from such a value to its end, so this takes the key in its place.
    pub fn step_past_end(&self, value: &Time, event: &KeyboardEvent) -> Option<Time> {
        if *value <= Time::from(u64::from(self.end)) || !happened_in(event, "input[type=range]") {
            return None;
        }
        let next = match plain_key(event).as_str() {
            "ArrowLeft" | "ArrowDown" => value - &self.step,
            "ArrowRight" | "ArrowUp" => value + &self.step,
            _ => return None,
        };
        event.prevent_default();
        Some(next)
    }
}
