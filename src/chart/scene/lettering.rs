//! Sets a crowd of operations' names as a few lines of single characters.
//!
//! A browser spends most of a redraw on text elements, and one element can place many characters.

use super::color::Color;
use super::{Anchor, Label, SUBSCRIPT_DROP, SUBSCRIPT_SCALE};

/// Up to this many names, each keeps its own element and the font's spacing.
const FEW: usize = 12;

/// Each group is one label, or characters of one style on one line.
pub(super) fn gather(labels: &[Label]) -> Vec<Vec<Label>> {
    let is_crowded = labels.iter().filter(|label| is_name(label)).count() > FEW;
    let mut groups = Vec::new();
    let mut lines: Vec<Vec<Label>> = Vec::new();
    for label in labels {
        if !is_crowded || !is_name(label) {
            groups.push(vec![label.clone()]);
            continue;
        }
        for character in characters(label) {
            match lines
                .iter_mut()
                .find(|line| are_alike(&line[0], &character))
            {
                Some(line) => line.push(character),
                None => lines.push(vec![character]),
            }
        }
    }
    groups.extend(lines);
    groups
}

/// One centred letter, perhaps with a number beneath, or a task's number alone. An axis's numbers are muted or bold.
fn is_name(label: &Label) -> bool {
    let is_letter = matches!(label.text.as_bytes(), [letter] if letter.is_ascii_alphabetic());
    let is_digits = label.text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = is_digits && label.color != Color::Muted && !label.bold;
    (is_letter || is_number) && label.anchor == Anchor::Middle
}

fn are_alike(x: &Label, y: &Label) -> bool {
    (x.at.1, x.size, x.color, x.bold) == (y.at.1, y.size, y.color, y.bold)
}

/// A name's letter and digits, side by side over its extent.
fn characters(name: &Label) -> Vec<Label> {
    let letter = Label {
        subscript: String::new(),
        ..name.clone()
    };
    let alone = |character: char| Label {
        text: character.into(),
        ..letter.clone()
    };
    let mut characters: Vec<Label> = name.text.chars().map(alone).collect();
    for digit in name.subscript.chars() {
        let mut digit = Label {
            text: digit.into(),
            size: name.size * SUBSCRIPT_SCALE,
            ..letter.clone()
        };
        digit.at.1 += name.base().1 + SUBSCRIPT_DROP - digit.base().1;
        characters.push(digit);
    }
    let mut left = name.extent().start;
    for character in &mut characters {
        character.at.0 = left + character.width() / 2.0;
        left += character.width();
    }
    characters
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(count: u32) -> Vec<Label> {
        let name = |i: u32| Label {
            subscript: (95 + i).to_string(),
            ..Label::new((f64::from(i) * 40.0, 10.0), "a")
        };
        (0..count).map(name).collect()
    }

    #[test]
    fn a_crowd_is_two_lines_that_still_read_name_by_name() {
        let names = names(20);
        let lines = gather(&names);
        assert_eq!(lines.len(), 2);
        let mut characters = lines.concat();
        characters.sort_by(|x, y| x.at.0.total_cmp(&y.at.0));
        for name in &names {
            let within = characters
                .iter()
                .filter(|it| name.extent().contains(&it.at.0));
            let read: String = within.map(|it| it.text.as_str()).collect();
            assert_eq!(read, format!("a{}", name.subscript));
        }
    }

    #[test]
    fn a_few_names_and_all_words_stay_whole() {
        assert_eq!(gather(&names(3)).concat(), names(3));
        let mut labels = names(20);
        labels.push(Label::new((0.0, 10.0), "idle"));
        assert!(gather(&labels).contains(&vec![labels[20].clone()]));
    }
}
