//! The pseudo-locale: English with accented letters, and a third longer. Plain letters on such a
//! page are words that did not come from the catalogue.

use std::borrow::Cow;

const SMALL: &str = "áƀçđéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž";
const CAPITAL: &str = "ÁƁÇĐÉƑĜĤÍĴĶĹṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
/// Every third letter is written twice.
const LETTERS_PER_REPEAT: usize = 3;

pub(super) fn accented(text: &str) -> Cow<'_, str> {
    let mut result = String::new();
    let mut letters = 0;
    for character in text.chars() {
        let Some(letter) = accented_letter(character) else {
            result.push(character);
            continue;
        };
        result.push(letter);
        letters += 1;
        if letters % LETTERS_PER_REPEAT == 0 {
            result.push(letter);
        }
    }
    result.into()
}

fn accented_letter(letter: char) -> Option<char> {
    match letter {
        'a'..='z' => SMALL.chars().nth(letter as usize - 'a' as usize),
        'A'..='Z' => CAPITAL.chars().nth(letter as usize - 'A' as usize),
        _ => None,
    }
}
