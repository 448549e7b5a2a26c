//! A bar chart on paper. Each bar has a solid part and then a pale one.

use super::Part;
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Depth, Extent, Label, Room, Scene, Style, inset, middle, paragraph,
};

const TALLEST_ROW: f64 = 34.0;
const KEY_ROW: f64 = 18.0;
const SPACING: f64 = 8.0;

#[derive(Clone, PartialEq)]
pub(crate) struct Bar {
    pub name: String,
    pub counts: [usize; 2],
    /// Stands at its end.
    pub total: String,
}

fn styles() -> [Style; 2] {
    [1.0, 0.25].map(|opacity| {
        Style::tint(Depth::Task, Color::family(1), opacity).outlined(Color::edge(1), 1.0)
    })
}

fn text(text: &str) -> Label {
    Label {
        color: Color::Text,
        ..Label::unplaced(text).anchored(Anchor::Start)
    }
}

/// `key` says what the two parts of a bar count.
pub(crate) fn part(title: String, bars: Vec<Bar>, key: [&'static str; 2]) -> Part {
    Part::chart(title, move |room: Room| {
        let widest = |of: fn(&Bar) -> &str| {
            bars.iter()
                .map(|bar| text(of(bar)).width())
                .fold(0.0, f64::max)
        };
        let left = (widest(|bar| &bar.name) + SPACING).min(room.width * 0.4);
        let longest = bars
            .iter()
            .map(|bar| bar.counts[0] + bar.counts[1])
            .max()
            .unwrap_or_default();
        let unit =
            (room.width - left - widest(|bar| &bar.total) - 2.0 * SPACING) / longest.max(1) as f64;
        let pitch = ((room.height - 2.0 * KEY_ROW) / bars.len() as f64).min(TALLEST_ROW);

        let mut scene = Scene::new(room.width, pitch * bars.len() as f64);
        for (row, bar) in bars.iter().enumerate() {
            let y: Extent = inset(&(pitch * row as f64..pitch * (row + 1) as f64), 4.0);
            let name = paragraph(text(&bar.name), left);
            let top = middle(&y) - name.height / 2.0;
            scene.place(name, (0.0, top));
            let mut x = left;
            for (count, style) in bar.counts.into_iter().zip(styles()) {
                let end = x + unit * count as f64;
                scene.rect(style, x..end, y.clone());
                x = end;
            }
            scene.label(text(&bar.total).placed((x + SPACING / 2.0, middle(&y))));
        }
        for (meaning, style) in key.into_iter().zip(styles()) {
            let mut row = Scene::new(room.width, KEY_ROW);
            row.rect(style, 0.0..16.0, 4.0..15.0);
            row.label(text(meaning).placed((22.0, 9.5)));
            scene.append(row, left);
        }
        scene
    })
}
