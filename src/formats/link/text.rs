//! Users' text as a link's value, in characters that survive mail and chat.
//!
//! ASCII letters and digits stay, a space is `-`, and any other UTF-16 unit is `.` and four hex digits.
//! The result holds no `;`, so several can be joined into a list.

use std::fmt::Write;

use crate::error::{Error, Result};

const HEX_DIGITS: usize = 4;

pub(crate) fn write_text(text: &str) -> String {
    let mut written = String::new();
    let mut units = text.encode_utf16().peekable();
    while let Some(unit) = units.next() {
        match u8::try_from(unit) {
            Ok(byte) if byte.is_ascii_alphanumeric() => written.push(byte.into()),
            // A link must not end in punctuation.
            Ok(b' ') if units.peek().is_some() => written.push('-'),
            _ => write!(written, ".{unit:0HEX_DIGITS$x}").expect("a string takes any text"),
        }
    }
    written
}

/// Also takes text that was typed into a link as it is, if that has no `.`.
pub(crate) fn read_text(written: &str) -> Result<String> {
    let damaged = || Error::invalid("a dot must be followed by a character’s four hex digits");
    let spaced = written.replace('-', " ");
    let mut pieces = spaced.split('.');
    let mut units: Vec<u16> = pieces.next().unwrap_or_default().encode_utf16().collect();
    for piece in pieces {
        let (digits, rest) = piece.split_at_checked(HEX_DIGITS).ok_or_else(damaged)?;
        units.push(u16::from_str_radix(digits, 16).map_err(|_| damaged())?);
        units.extend(rest.encode_utf16());
    }
    String::from_utf16(&units).map_err(|_| damaged())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::link::{pack, unpack};

    #[test]
    fn any_text_survives_a_link() {
        assert_eq!(write_text("Week 3: Zoë"), "Week-3.003a-Zo.00eb");
        for text in ["", "a-b_c; d ", "1e+5 & x=%20#?", "Иван 李 😀", "<b>.x\n"] {
            let (plain, _) = unpack(&pack(&format!("name={}", write_text(text))));
            assert_eq!(read_text(&plain["name=".len()..]).unwrap(), text);
        }
        for cut in ["Zo.00e", "Zo.", ".d83d"] {
            assert!(read_text(cut).is_err(), "{cut}");
        }
    }
}
