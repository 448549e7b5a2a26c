//! The two forms of a link. The plain form, which people write, holds `;`, `:` and a closing `-`,
//! at which chat programs end a link. The packed form, which the page gives out, spells those with
//! `_` and `x`.
//!
//! Packed homework begins with `check=LENGTH-SUM`, which covers what follows. It stands first, so
//! that a link that is cut short still has it. It detects accidents, and is no signature.

use super::repair::repair;
use super::{Part, parts};

pub(crate) const CHECK: &str = "check";
/// A link with one of these flags is homework.
pub(crate) const HOMEWORK_FLAGS: [&str; 2] = ["exercise", "handed-in"];
/// The keys with a character that is packed as `x`.
const SPELLED_X: [(&str, &str); 2] = [("families", ":"), ("try", "-")];
/// The keys whose values are users' text, in which a `-` is a space.
const TEXT_KEYS: [&str; 6] = ["assignment", "name", "names", "title", "unit", "by"];
/// Moodle's emoticon filter replaces these with pictures, even inside an address. Its other
/// default patterns have a character that no packed link holds.
const EMOTICONS: [&str; 4] = ["8-.", "8-o", "V-.", "xx-P"];
const SUM_DIGITS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Check {
    Absent,
    Holds,
    Fails,
}

/// The hash to give out for a plain link.
pub(crate) fn pack(plain: &str) -> String {
    let mut packed = change_values(&plain.replace(';', "_"), |key, value| {
        if TEXT_KEYS.contains(&key) {
            without_emoticons(value, ".0020")
        } else if let Some(character) = spelled_x(key) {
            value.replace(character, "x")
        } else {
            value.to_owned()
        }
    });
    let is_flag = |part: Part| HOMEWORK_FLAGS.contains(&part.key) && part.value == Some("1");
    if parts(plain).any(is_flag) {
        packed = format!("{CHECK}={}&{packed}", fingerprint(&packed));
    }
    // A reader decodes the percent signs before it verifies the check.
    without_emoticons(&packed, "%2D")
}

/// The plain link of any hash, and what its check says.
pub(crate) fn unpack(hash: &str) -> (String, Check) {
    let (packed, check) = verify(&repair(hash));
    let plain = change_values(&packed.replace('_', ";"), |key, value| {
        match spelled_x(&key.replace(' ', "")) {
            // A value with a `:` is in the plain form, where an `x` is a mistake to be reported.
            Some(character) if !value.contains(':') => value.replace('x', character),
            _ => value.to_owned(),
        }
    });
    (plain, check)
}

fn spelled_x(key: &str) -> Option<&'static str> {
    let found = SPELLED_X.iter().find(|(known, _)| *known == key);
    found.map(|&(_, character)| character)
}

/// Writes the `-` of each emoticon as `hyphen`.
fn without_emoticons(text: &str, hyphen: &str) -> String {
    let mut text = text.to_owned();
    for emoticon in EMOTICONS {
        if text.contains(emoticon) {
            text = text.replace(emoticon, &emoticon.replace('-', hyphen));
        }
    }
    text
}

/// `change` takes a key and its value, and gives the new value.
fn change_values(link: &str, change: fn(&str, &str) -> String) -> String {
    let changed = parts(link).map(|Part { key, value }| match value {
        Some(value) => format!("{key}={}", change(key, value)),
        None => key.to_owned(),
    });
    changed.collect::<Vec<_>>().join("&")
}

/// Takes the check out of a link. If it holds, words that have run into the link's last value are
/// dropped too. Keys that were added before the check or after the checked text stay.
fn verify(link: &str) -> (String, Check) {
    let squeezed = link.replace(char::is_whitespace, "");
    let Some(place) = parts(&squeezed).position(is_check) else {
        return (link.to_owned(), Check::Absent);
    };
    let mut pieces = squeezed.splitn(place + 2, '&');
    let before = pieces.by_ref().take(place).collect::<Vec<_>>().join("&");
    let claim = pieces.next().and_then(|part| Part::of(part).value);
    let claim = claim.unwrap_or_default();
    let rest = pieces.next().unwrap_or_default();
    let length = claim.split('-').next().and_then(|text| text.parse().ok());
    match length.and_then(|length| rest.split_at_checked(length)) {
        Some((checked, tail)) if fingerprint(checked) == claim => {
            let added = tail.find('&').map_or("", |at| &tail[at..]);
            (format!("{before}&{checked}{added}"), Check::Holds)
        }
        _ => (format!("{before}&{rest}"), Check::Fails),
    }
}

/// Also true of a check that has lost its `=`, as happens when a mail is decoded twice.
pub(super) fn is_check(part: Part) -> bool {
    if part.value.is_some() {
        return part.key == CHECK;
    }
    let is_sum = |sum: &str| sum.len() == SUM_DIGITS && u32::from_str_radix(sum, 16).is_ok();
    let halves = part.key.rsplit_once('-');
    halves.is_some_and(|(start, sum)| start.starts_with(CHECK) && is_sum(sum))
}

/// The length in bytes, and the 32-bit FNV-1a hash.
fn fingerprint(text: &str) -> String {
    let mut sum: u32 = 0x811c_9dc5;
    for byte in text.bytes() {
        sum = (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    }
    format!("{}-{sum:0SUM_DIGITS$x}", text.len())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::link::{read_text, write_text};

    /// `default_emoticons` in Moodle's `lib/moodlelib.php`, but for `( )`.
    const MOODLE: &str = ":-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o \
        P-| 8-[ (grr) xx-P |-. }-] (h) (heart) (y) (n) (martin)";

    #[test]
    fn no_packed_link_holds_an_emoticon_of_moodle() {
        let letters: Vec<char> = "8Vxo P(:-)טनסाé".chars().collect();
        let mut rng = fastrand::Rng::with_seed(8);
        let mut texts = vec!["Week 8 (blocks)".to_owned(), "Maxx Power".to_owned()];
        for _ in 0..5000 {
            texts.push(
                (0..8)
                    .map(|_| letters[rng.usize(..letters.len())])
                    .collect(),
            );
        }
        for text in texts {
            let name = write_text(&text);
            let packed = pack(&format!("name={name}&own-lesson=A8-oxx-P&exercise=1"));
            for emoticon in MOODLE.split(' ') {
                assert!(!packed.contains(emoticon), "{emoticon} in {packed}");
            }
            let (plain, check) = unpack(&packed);
            let values: Vec<&str> = parts(&plain).filter_map(|part| part.value).collect();
            assert_eq!(read_text(values[0]).unwrap(), text);
            assert_eq!((values[1], check), ("A8-oxx-P", Check::Holds));
        }
    }

    #[test]
    fn a_check_without_its_equals_sign_fails() {
        for start in ["check\u{13}7", "checkA", "check\u{fffd}", "check137"] {
            let link = format!("{start}-0ca919ad&L1=4&exercise=1");
            assert_eq!(unpack(&link).1, Check::Fails, "{link}");
        }
        assert_eq!(unpack("checkout&L1=4").1, Check::Absent);
    }
}
