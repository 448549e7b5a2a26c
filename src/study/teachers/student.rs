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
