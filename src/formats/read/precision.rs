//! Rounds away the error in another solver's floating point, such as 0.8999999999999999, if the user agrees.

use crate::model::Time;

/// The largest denominator of a duration. A number within it is never rounded.
const MILLION: u64 = 1_000_000;
/// A sum of doubles is off by less than one part in so many. A solver's tolerance is coarser: a millionth.
const BILLION: u64 = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Precision {
    Exact,
    /// Each number moves by at most a millionth, to a short decimal or a simple fraction.
    Rounded,
}

impl Precision {
    pub(super) fn apply(self, value: Time) -> Time {
        if self == Precision::Exact || value.denominator() <= MILLION.into() {
            return value;
        }
        let decimal = (&value * MILLION + Time::ratio(1, 2)).floor() / MILLION;
        if distance(&decimal, &value) * BILLION <= Time::ONE {
            decimal
        } else {
            first_close_convergent(&value)
        }
    }
}

pub(super) fn distance(x: &Time, y: &Time) -> Time {
    x.max(y) - x.min(y)
}

/// The first convergent of the value's continued fraction that is within a millionth of it.
fn first_close_convergent(value: &Time) -> Time {
    let mut numerators = [Time::ZERO, Time::ONE];
    let mut denominators = [Time::ONE, Time::ZERO];
    let mut rest = value.clone();
    loop {
        let term = rest.floor();
        for pair in [&mut numerators, &mut denominators] {
            *pair = [pair[1].clone(), &term * &pair[1] + &pair[0]];
        }
        let convergent = &numerators[1] / &denominators[1];
        if distance(&convergent, value) * MILLION <= Time::ONE {
            return convergent;
        }
        rest = Time::ONE / (rest - term);
    }
}

/// Whether the text has a number with over six decimals, or a negative exponent.
pub(super) fn has_long_decimals(text: &str) -> bool {
    let bytes = text.as_bytes();
    let starts_long_decimals = |at: usize| match &bytes[at..] {
        [b'.' | b',', rest @ ..] => rest
            .get(..7)
            .is_some_and(|it| it.iter().all(u8::is_ascii_digit)),
        [b'0'..=b'9', b'e' | b'E', b'-', ..] => true,
        _ => false,
    };
    (0..bytes.len()).any(starts_long_decimals)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rounded(text: &str) -> String {
        Precision::Rounded.apply(text.parse().unwrap()).to_string()
    }

    #[test]
    fn errors_of_doubles_and_of_tolerances_are_removed() {
        for (written, meant) in [
            ("0.8999999999999999", "9/10"),
            ("-1.1368683772161603e-13", "0"),
            ("-0.0000004", "0"),
            ("2.9999999", "3"),
            ("4.5000003", "9/2"),
            ("4.333333333333333", "13/3"),
            ("0.12345700000000001", "123457/1000000"),
            ("0.0078125", "1/128"),
        ] {
            assert_eq!(rounded(written), meant, "{written}");
        }
    }

    #[test]
    fn a_quotient_of_doubles_comes_back_and_nothing_moves_far() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let (numerator, denominator) = (rng.i64(0..100_000), rng.i64(1..=360));
            let double = numerator as f64 / denominator as f64;
            let meant = Time::ratio(numerator, denominator);
            assert_eq!(rounded(&format!("{double:e}")), meant.to_string());

            let any = Time::ratio(rng.i64(..) / 4, rng.i64(1 << 40..));
            let moved = distance(&Precision::Rounded.apply(any.clone()), &any);
            assert!(moved * MILLION <= Time::ONE, "{any}");
        }
    }
}
