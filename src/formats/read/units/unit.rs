//! The units of time, and their names in the larger languages.

use crate::formats::read::words::is_among;
use crate::model::Time;

/// No spelling has more bytes.
const LONGEST: usize = 16;

/// A unit of time. They are in order of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Unit {
    Microseconds,
    Milliseconds,
    Seconds,
    Minutes,
    Hours,
    Days,
    Weeks,
}

impl Unit {
    pub(crate) const ALL: [Unit; 7] = [
        Unit::Microseconds,
        Unit::Milliseconds,
        Unit::Seconds,
        Unit::Minutes,
        Unit::Hours,
        Unit::Days,
        Unit::Weeks,
    ];

    /// Such as `minutes`.
    fn name(self) -> &'static str {
        self.spellings().split(' ').next().unwrap_or_default()
    }

    /// Such as `min`.
    pub(crate) fn symbol(self) -> &'static str {
        match self {
            Unit::Microseconds => "µs",
            Unit::Milliseconds => "ms",
            Unit::Seconds => "s",
            Unit::Minutes => "min",
            Unit::Hours => "h",
            Unit::Days | Unit::Weeks => self.name(),
        }
    }

    /// The English plural comes first.
    fn spellings(self) -> &'static str {
        match self {
            Unit::Microseconds => "microseconds microsecond µs μs us мкс",
            Unit::Milliseconds => "milliseconds millisecond ms msec мс",
            Unit::Seconds => {
                "seconds second s sec secs sek sekunde sekunden sekund sekundy seconde secondes seg \
                 segundo segundos secondi с сек 秒"
            }
            Unit::Minutes => {
                "minutes minute min mins m mn minuten minut minuta minuty minuto minutos minuti \
                 мин минут 分 分钟 분"
            }
            Unit::Hours => {
                "hours hour h hr hrs std stunde stunden heure heures hora horas ora ore uur godz \
                 godzina godziny godzin hod ч час часа часов 時間 小时 시간"
            }
            Unit::Days => "days day d tag tage jour jours día días dia dias dzień dni дн 日 天",
            Unit::Weeks => "weeks week wk woche wochen semaine semaines semana semanas",
        }
    }

    pub(crate) fn named(word: &str) -> Option<Unit> {
        if is_initial(word) || !word.starts_with(char::is_alphabetic) || word.len() > LONGEST {
            return None;
        }
        let word = word.trim_end_matches('.').to_lowercase();
        Unit::ALL
            .into_iter()
            .find(|unit| is_among(&word, unit.spellings()))
    }

    fn microseconds(self) -> u64 {
        match self {
            Unit::Microseconds => 1,
            Unit::Milliseconds => 1000,
            Unit::Seconds => 1_000_000,
            Unit::Minutes => 60_000_000,
            Unit::Hours => 3_600_000_000,
            Unit::Days => 86_400_000_000,
            Unit::Weeks => 604_800_000_000,
        }
    }

    pub(crate) fn convert(self, value: Time, target: Unit) -> Time {
        if self == target {
            return value;
        }
        value * self.microseconds() / target.microseconds()
    }
}

/// A capital letter alone makes a name, such as room `4B`, and no unit.
pub(super) fn is_initial(word: &str) -> bool {
    matches!(word.as_bytes(), [b'A'..=b'W' | b'Y' | b'Z'])
}
