//! The geometry of a square heat map: its axes, its key, and the marks drawn over its cells.

mod shading;

pub(crate) use self::shading::{Raster, Shade, Shading};
use super::scene::color::Color;
use super::scene::{
    Anchor, Corner, Dash, Depth, Extent, Label, Point, Room, Scene, Style, inset, length,
};

/// A column and a row, the rows counted from the bottom.
pub(crate) type Cell = [u64; 2];

const LEFT: f64 = 34.0;
const TOP: f64 = 22.0;
const RIGHT: f64 = 10.0;
const BOTTOM: f64 = 42.0;
const KEY_SWATCHES: u32 = 6;
const SWATCH: f64 = 11.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct HeatLayout {
    /// Cells along each side.
    pub side: u64,
    pub x: Extent,
    pub y: Extent,
}

impl HeatLayout {
    /// The largest square that the room holds.
    pub fn new(side: u64, room: Room) -> HeatLayout {
        let size = (room.width - LEFT - RIGHT)
            .min(room.height - TOP - BOTTOM)
            .max(1.0);
        HeatLayout {
            side,
            x: LEFT..LEFT + size,
            y: TOP..TOP + size,
        }
    }

    fn pitch(&self) -> f64 {
        length(&self.x) / self.side as f64
    }

    /// The point at the middle of a cell, or between cells.
    pub fn point(&self, column: f64, row: f64) -> Point {
        (
            self.x.start + (column + 0.5) * self.pitch(),
            self.y.end - (row + 0.5) * self.pitch(),
        )
    }

    fn centre(&self, [column, row]: Cell) -> Option<Point> {
        (column < self.side && row < self.side).then(|| self.point(column as f64, row as f64))
    }

    pub fn cell_at(&self, (x, y): Point) -> Option<Cell> {
        let index = |offset: f64| ((offset / self.pitch()) as u64).min(self.side - 1);
        (self.x.contains(&x) && self.y.contains(&y))
            .then(|| [index(x - self.x.start), index(self.y.end - y)])
    }

    /// The frame and axes, with a tick at every `step`th cell.
    pub fn axes(&self, titles: [&str; 2], step: u64, tick: impl Fn(u64) -> String) -> Scene {
        let mut scene = Scene::new(self.x.end + RIGHT, self.y.end + BOTTOM);
        scene.rect(
            Style::line(Depth::Ground, Color::Rule, 1.0),
            inset(&self.x, -0.5),
            inset(&self.y, -0.5),
        );
        scene.label(Label::new((self.x.end, scene.height - 9.0), titles[0]).anchored(Anchor::End));
        scene.label(Label::new((2.0, 8.0), titles[1]).anchored(Anchor::Start));
        for i in (0..self.side).step_by(step as usize) {
            let (x, y) = self.point(i as f64, i as f64);
            let across = 0.0..scene.width;
            scene.label_if_clear(Label::new((x, self.y.end + 12.0), tick(i)).within(&across));
            scene.label(
                Label::new((self.x.start - 5.0, y), tick(i))
                    .anchored(Anchor::End)
                    .within(&across),
            );
        }
        scene
    }

    /// Under the map, between what the palest and the strongest colour stand for.
    pub fn key(&self, scene: &mut Scene, [least, greatest]: &[String; 2]) {
        let level = scene.height - 9.0;
        let label = |x: f64, text: &str| Label::new((x, level), text).anchored(Anchor::Start);
        let least = label(self.x.start, least);
        let start = least.extent().end + 5.0;
        let edge = |swatch: u32| start + f64::from(swatch) * SWATCH;
        let y = level - SWATCH / 2.0..level + SWATCH / 2.0;
        for swatch in 0..KEY_SWATCHES {
            if let Some(style) = shading::tint(f64::from(swatch) / f64::from(KEY_SWATCHES - 1)) {
                scene.rect(style, edge(swatch)..edge(swatch + 1), y.clone());
            }
        }
        let end = edge(KEY_SWATCHES);
        scene.rect(Style::line(Depth::Mark, Color::Rule, 1.0), start..end, y);
        scene.label(least);
        scene.label(label(end + 5.0, greatest));
    }

    pub fn mark_worst(&self, scene: &mut Scene, cell: Cell) {
        if let Some(centre) = self.centre(cell) {
            scene.dot(
                Style::fill(Depth::Task, Color::Text),
                centre,
                (self.pitch() * 0.3).clamp(2.0, 4.0),
                Corner::Round,
            );
        }
    }

    pub fn mark_current(&self, scene: &mut Scene, cell: Cell) {
        if let Some(centre) = self.centre(cell) {
            scene.dot(
                Style::line(Depth::Mark, Color::Focus, 2.5),
                centre,
                self.pitch().max(6.0) / 2.0 + 1.5,
                Corner::Square,
            );
        }
    }

    /// Rings a cell, and says above the map what the ring means.
    pub fn call_out(&self, scene: &mut Scene, cell: Cell, name: &str) {
        let Some(centre) = self.centre(cell) else {
            return;
        };
        let ring = Style::line(Depth::Mark, Color::Text, 1.5);
        let label = Label::new((self.x.end, 9.0), name)
            .strong(12.0, Color::Text)
            .anchored(Anchor::End);
        scene.dot(ring, centre, 10.0, Corner::Round);
        scene.dot(ring, (label.extent().start - 9.0, 9.0), 6.0, Corner::Round);
        scene.label(label);
    }

    pub fn boundary(&self, scene: &mut Scene, points: impl Into<Vec<Point>>) {
        scene.line(
            Style::line(Depth::Task, Color::Text, 2.0).dashed(Dash::Dashed),
            points,
        );
    }
}
