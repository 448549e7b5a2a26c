//! The page's typeface, a subset of Inter, and the width of text in it.

use super::advances::ADVANCES;

pub(crate) const FAMILY: &str = "Inter";
/// For letters that the subset lacks, and for programs that ignore a font inside an SVG file.
pub(crate) const FALLBACKS: &str = "Arial, Helvetica, sans-serif";

/// In ems. No common font sets a letter wider than this, Chinese ones included.
const FOREIGN_ADVANCE: f64 = 1.05;
const EMOJI_ADVANCE: f64 = 1.4;

pub(crate) struct Face {
    pub weight: u32,
    pub woff2: &'static [u8],
}

/// Regular, then semibold.
pub(crate) static FACES: [Face; 2] = [
    Face {
        weight: 400,
        woff2: include_bytes!("../../../static/fonts/inter-regular.woff2"),
    },
    Face {
        weight: 600,
        woff2: include_bytes!("../../../static/fonts/inter-semibold.woff2"),
    },
];

pub(crate) fn face(is_bold: bool) -> &'static Face {
    &FACES[usize::from(is_bold)]
}

/// In ems, without kerning. Characters outside the subset are overestimated.
pub(super) fn width(text: &str, is_bold: bool) -> f64 {
    text.chars().map(|letter| advance(letter, is_bold)).sum()
}

fn advance(letter: char, is_bold: bool) -> f64 {
    let index = match letter {
        // The table begins with printable ASCII.
        ' '..='~' => Ok(letter as usize - ' ' as usize),
        _ => ADVANCES.binary_search_by_key(&u32::from(letter), |&(code, _)| code.into()),
    };
    match index {
        Ok(index) => f64::from(ADVANCES[index].1[usize::from(is_bold)]) / 1000.0,
        Err(_) if is_zero_width(letter) => 0.0,
        Err(_) if matches!(letter, '\u{2300}'..='\u{2bff}' | '\u{1f000}'..='\u{1faff}') => {
            EMOJI_ADVANCE
        }
        Err(_) => FOREIGN_ADVANCE,
    }
}

/// Combining accents, joiners, directional marks and variation selectors.
fn is_zero_width(letter: char) -> bool {
    matches!(letter, '\u{300}'..='\u{36f}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_subset_has_french_and_polish_letters_and_the_charts_signs() {
        let codes = ADVANCES.map(|(code, _)| u32::from(code));
        assert!(codes.is_sorted() && codes[..95].iter().copied().eq(0x20..0x7f));
        for letter in "àâæçéèêëîïôœùûüÿŒŸ«»\u{202f}ąćęłńóśźżĄŁŻ„”×−…↓→≈·≤≥".chars()
        {
            assert!(codes.contains(&u32::from(letter)), "{letter}");
        }
    }
}
