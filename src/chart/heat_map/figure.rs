//! A heat map as one picture that explains itself, for export. Its cells are shapes, not pixels.

use super::{Cell, HeatLayout, Shade};
use crate::chart::scene::color::Color;
use crate::chart::scene::{Anchor, Depth, Label, Scene, Style, paragraph};

const WIDTH: f64 = 700.0;
const PADDING: f64 = 16.0;
const INNER: f64 = WIDTH - 2.0 * PADDING;
/// Cells of one level share a style, and neighbours in a row one shape.
const LEVELS: f64 = 50.0;
const KEY_SWATCHES: u32 = 10;
const SWATCH: f64 = 14.0;

pub(crate) struct MapFigure<'a> {
    pub title: String,
    pub subtitle: String,
    /// The cells along each side.
    pub side: u64,
    pub shade: &'a dyn Fn(Cell) -> Shade,
    /// Draws the axes and marks.
    pub overlay: &'a dyn Fn(&HeatLayout) -> Scene,
    /// What the palest and the strongest colour stand for.
    pub scale: [String; 2],
    pub notes: Vec<String>,
}

fn heat(level: f64) -> Option<Style> {
    let opacity = (level.clamp(0.0, 1.0) * LEVELS).ceil() / LEVELS;
    (opacity > 0.0).then(|| Style::tint(Depth::Ground, Color::Loss, opacity))
}

impl MapFigure<'_> {
    pub fn scene(&self) -> Scene {
        let mut figure = Scene::new(WIDTH, PADDING);
        let mut append = |part: Scene| figure.place(part, (PADDING, figure.height));
        append(paragraph(
            Label::unplaced(&self.title).strong(17.0, Color::Text),
            INNER,
        ));
        append(paragraph(
            Label::unplaced(&self.subtitle).sized(14.0),
            INNER,
        ));
        append(self.map());
        append(self.key());
        for note in &self.notes {
            append(paragraph(Label::unplaced(note).sized(14.0), INNER));
        }
        figure.height += PADDING;
        figure
    }

    fn map(&self) -> Scene {
        let layout = HeatLayout::new(self.side, INNER);
        let mut scene = (self.overlay)(&layout);
        let corner = |column: u64, row: u64| layout.point(column as f64 - 0.5, row as f64 - 0.5);
        for row in 0..self.side {
            let mut styles = Vec::new();
            for column in 0..self.side {
                let shade = (self.shade)([column, row]);
                if matches!(shade, Shade::AtLeast(_)) {
                    let hatch = Style::line(Depth::Hatch, Color::family(0), 1.0);
                    scene.line(hatch, [corner(column, row), corner(column + 1, row + 1)]);
                }
                styles.push(match shade {
                    Shade::Pending => Some(Style::fill(Depth::Ground, Color::Idle)),
                    Shade::Known(level) | Shade::AtLeast(level) => heat(level),
                });
            }
            let mut column = 0;
            for run in styles.chunk_by(|x, y| x == y) {
                let (left, bottom) = corner(column, row);
                column += run.len() as u64;
                let (right, top) = corner(column, row + 1);
                if let Some(style) = run[0] {
                    scene.rect(style, left..right, top..bottom);
                }
            }
        }
        scene
    }

    fn key(&self) -> Scene {
        let mut scene = Scene::new(INNER, 2.0 * SWATCH);
        let label =
            |x: f64, text: &str| Label::new((x, SWATCH / 2.0), text).anchored(Anchor::Start);
        let palest = label(2.0, &self.scale[0]);
        let start = palest.extent().end + 6.0;
        let edge = |swatch: u32| start + f64::from(swatch) * SWATCH;
        for swatch in 0..KEY_SWATCHES {
            if let Some(style) = heat(f64::from(swatch) / f64::from(KEY_SWATCHES - 1)) {
                scene.rect(style, edge(swatch)..edge(swatch + 1), 0.0..SWATCH);
            }
        }
        let end = edge(KEY_SWATCHES);
        scene.rect(
            Style::line(Depth::Mark, Color::Rule, 1.0),
            start..end,
            0.0..SWATCH,
        );
        scene.label(palest);
        scene.label(label(end + 6.0, &self.scale[1]));
        scene
    }
}
