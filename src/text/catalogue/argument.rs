//! The values that a message takes, and the two functions with which it reads them.

use std::borrow::Cow;

use fluent_bundle::FluentValue;
use fluent_bundle::types::FluentType;

use super::Name;
use crate::model::Time;
use crate::text::number;

/// No language's plural rule looks past the last six digits of a whole number.
const PLURAL_MODULUS: u64 = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Argument {
    /// Shown as it is. It can also be the key of a variant, as in `[yes]`.
    Text(String),
    Number(Number),
    Name(Name),
}

/// Fluent's own numbers are floating point. This one is exact, and keeps a small number of the
/// same plural category for choosing a variant.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Number {
    shown: String,
    last_digits: u32,
    is_whole: bool,
}

impl Number {
    fn new(shown: String, whole_part: u64, is_whole: bool) -> Number {
        // A large number stays above the modulus, so that 1,000,001 is not taken for 1.
        let last_digits = whole_part.min(PLURAL_MODULUS + whole_part % PLURAL_MODULUS);
        Number {
            shown,
            last_digits: last_digits as u32,
            is_whole,
        }
    }
}

impl From<&Time> for Argument {
    fn from(time: &Time) -> Argument {
        let whole_part = time.floor_within(u64::MAX);
        let is_whole = *time == time.floor();
        Argument::Number(Number::new(number::time(time), whole_part, is_whole))
    }
}

impl From<Time> for Argument {
    fn from(time: Time) -> Argument {
        Argument::from(&time)
    }
}

impl From<u64> for Argument {
    fn from(count: u64) -> Argument {
        Argument::Number(Number::new(number::count(count), count, true))
    }
}

impl From<usize> for Argument {
    fn from(count: usize) -> Argument {
        Argument::from(count as u64)
    }
}

impl From<u32> for Argument {
    fn from(count: u32) -> Argument {
        Argument::from(u64::from(count))
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Argument {
        Argument::Text(text)
    }
}

impl From<&String> for Argument {
    fn from(text: &String) -> Argument {
        Argument::Text(text.clone())
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Argument {
        Argument::Text(text.to_owned())
    }
}

/// It chooses between the variants `[yes]` and `[no]`.
impl From<bool> for Argument {
    fn from(holds: bool) -> Argument {
        Argument::from(if holds { "yes" } else { "no" })
    }
}

impl From<Name> for Argument {
    fn from(name: Name) -> Argument {
        Argument::Name(name)
    }
}

impl<'a> From<&'a Argument> for FluentValue<'a> {
    fn from(argument: &'a Argument) -> FluentValue<'a> {
        match argument {
            Argument::Text(text) => FluentValue::String(Cow::Borrowed(text)),
            Argument::Number(_) | Argument::Name(_) => FluentValue::Custom(argument.duplicate()),
        }
    }
}

impl Argument {
    fn shown(&self) -> Cow<'static, str> {
        match self {
            Argument::Text(shown) | Argument::Number(Number { shown, .. }) => shown.clone().into(),
            Argument::Name(name) => name.text().into(),
        }
    }
}

impl FluentType for Argument {
    fn duplicate(&self) -> Box<dyn FluentType + Send> {
        Box::new(self.clone())
    }

    fn as_string(&self, _: &intl_memoizer::IntlLangMemoizer) -> Cow<'static, str> {
        self.shown()
    }

    fn as_string_threadsafe(
        &self,
        _: &intl_memoizer::concurrent::IntlLangMemoizer,
    ) -> Cow<'static, str> {
        self.shown()
    }
}

fn number_or_name<'a>(value: &'a FluentValue) -> Option<&'a Argument> {
    match value {
        FluentValue::Custom(custom) => custom.as_ref().as_any().downcast_ref(),
        _ => None,
    }
}

/// `NUMBER($count)`, which chooses a plural.
pub(super) fn plural_operand<'a>(values: &[FluentValue<'a>]) -> FluentValue<'a> {
    let Some(Argument::Number(number)) = number_or_name(&values[0]) else {
        // A text, such as a time with its unit, takes the default variant.
        return FluentValue::None;
    };
    let fraction = if number.is_whole { 0.0 } else { 0.5 };
    FluentValue::from(f64::from(number.last_digits) + fraction)
}

/// `FORM($name, "attribute")`. Any other value than a name has one form.
pub(super) fn form<'a>(values: &[FluentValue<'a>]) -> FluentValue<'a> {
    match (number_or_name(&values[0]), &values[1]) {
        (Some(Argument::Name(name)), FluentValue::String(attribute)) => name.form(attribute).into(),
        _ => values[0].clone(),
    }
}
