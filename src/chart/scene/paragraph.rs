//! Breaks a text into lines.

use super::{Anchor, Label, Scene};

const LEADING: f64 = 1.35;
/// Keeps a letter that overhangs its advance inside the picture.
const INDENT: f64 = 2.0;

/// A label's text, broken at spaces to fit a width. A word that is wider than a line, as Chinese
/// has no spaces, is broken between any two characters.
pub(crate) fn paragraph(whole: Label, width: f64) -> Scene {
    let line = |text: &str| Label {
        text: text.to_owned(),
        anchor: Anchor::Start,
        ..whole.clone()
    };
    let fits = |text: &str| line(text).width() <= width - 2.0 * INDENT;
    let mut lines: Vec<String> = Vec::new();
    for word in whole.text.split(' ').filter(|word| !word.is_empty()) {
        if let Some(last) = lines
            .last_mut()
            .filter(|last| fits(&format!("{last} {word}")))
        {
            *last += &format!(" {word}");
            continue;
        }
        let mut rest = String::new();
        for letter in word.chars() {
            if !rest.is_empty() && !fits(&format!("{rest}{letter}")) {
                lines.push(std::mem::take(&mut rest));
            }
            rest.push(letter);
        }
        lines.push(rest);
    }
    let leading = whole.size * LEADING;
    let mut scene = Scene::new(width, leading * lines.len() as f64);
    for (row, text) in lines.iter().enumerate() {
        scene.label(line(text).placed((INDENT, leading * (row as f64 + 0.5))));
    }
    scene
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_line_fits_and_no_letter_is_lost() {
        let text = format!(
            "4 × {} (a 1, gap 4, b 1) {}",
            "大型配送車両".repeat(12),
            "🚚".repeat(30)
        );
        let scene = paragraph(Label::unplaced(&text), 200.0);
        assert!(scene.labels.iter().all(|line| line.extent().end <= 200.0));
        let kept: String = scene.labels.iter().map(|line| line.text.as_str()).collect();
        assert_eq!(kept.replace(' ', ""), text.replace(' ', ""));
    }
}
