//! When two names are the same student's.

use crate::formats::invisible::is_invisible;

/// Unicode's compatibility decomposition, NFKD. The page passes the browser's, which saves its tables.
pub(crate) type Decompose = fn(&str) -> String;

/// A name or an ID without its letter case, spacing and Unicode form.
///
/// A level's numbers are drawn from this, so it must never change.
pub(crate) fn identity(name: &str, decompose: Decompose) -> String {
    folded(&decompose(name))
}

/// What keyboards and phones type for an apostrophe. The acute accent comes decomposed from a
/// name's field.
const APOSTROPHES: [&str; 8] = ["’", "‘", "ʼ", "ʻ", "`", "´", "′", " \u{301}"];

/// As [`identity`], and also without the kind of its apostrophes. Marking compares names by it.
pub(crate) fn marking_identity(name: &str, decompose: Decompose) -> String {
    if name.is_ascii() && !name.contains('`') {
        return folded(name);
    }
    let plain = APOSTROPHES
        .iter()
        .fold(name.to_owned(), |name, it| name.replace(it, "'"));
    identity(&plain, decompose)
}

/// The name without punctuation, beginning at each of its words in turn. Two names that share one
/// of these differ at most as `Ana O'Dell`, `O'Dell, Ana` and Canvas's `odellana` do.
pub(crate) fn rotations(name: &str, decompose: Decompose) -> Vec<String> {
    let words = name.split(|letter: char| letter.is_whitespace() || letter == ',');
    let letters =
        |word| marking_identity(word, decompose).replace(|it: char| it.is_ascii_punctuation(), "");
    let words: Vec<String> = words.map(letters).filter(|it| !it.is_empty()).collect();
    let from = |first: usize| words[first..].concat() + &words[..first].concat();
    (0..words.len()).map(from).collect()
}

pub(crate) fn are_same_name(one: &str, other: &str, decompose: Decompose) -> bool {
    let others = rotations(other, decompose);
    rotations(one, decompose)
        .iter()
        .any(|it| others.contains(it))
}

/// The text without letter case, spaces and invisible marks.
pub(crate) fn folded(text: &str) -> String {
    let visible = text.chars().filter(|&letter| !is_blank(letter));
    // The way through the capitals joins ß, ẞ and ss, σ and ς, and the Turkish ı and i.
    let lower: String = visible
        .flat_map(char::to_lowercase)
        .flat_map(char::to_uppercase)
        .flat_map(char::to_lowercase)
        .collect();
    // The Turkish İ is a capital i.
    lower.replace("i\u{307}", "i")
}

/// Spaces, and the soft hyphen, joiners and direction marks that come along with a copied name.
fn is_blank(letter: char) -> bool {
    // The released draws count these deprecated format characters as letters.
    let is_deprecated = matches!(letter, '\u{206a}'..='\u{206f}');
    letter.is_whitespace() || (is_invisible(letter) && !is_deprecated)
}

#[cfg(test)]
pub(crate) mod tests {
    use unicode_normalization::UnicodeNormalization;

    use super::*;

    pub(crate) fn decompose(text: &str) -> String {
        text.nfkd().collect()
    }

    #[test]
    fn case_spacing_and_form_do_not_matter_and_letters_do() {
        let students: [&[&str]; 9] = [
            &["José Ruiz", " JOSE\u{301}\u{a0} ruiz\t", "joséruiz"],
            &["Jose Ruiz"],
            &["Weiß", "WEISS", "WEIẞ"],
            &["Οδυσσέας", "ΟΔΥΣΣΈΑΣ"],
            &["İpek Işık", "ipek ışık", "İPEK IŞIK"],
            &["s1234567", "Ｓ１２３４５６７", "\u{202d}S 123 4567\u{202c}"],
            &["ヤマダ　タロウ", "ﾔﾏﾀﾞ ﾀﾛｳ"],
            &["김민준", "\u{1100}\u{1175}\u{11b7} 민준"],
            &["Lê Hà", "LE\u{302} HA\u{300}"],
        ];
        let mut seen = Vec::new();
        for spellings in students {
            let first = identity(spellings[0], decompose);
            for spelling in spellings {
                assert_eq!(identity(spelling, decompose), first, "{spelling}");
            }
            assert!(!seen.contains(&first), "{first}");
            seen.push(first);
        }
    }
}
