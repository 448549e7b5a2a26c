//! A heat map's cells, as pixels for the screen and as shapes for an export.

use super::{Cell, HeatLayout};
use crate::chart::scene::color::Color;
use crate::chart::scene::{Depth, Scene, Style};

/// The opacity of the greatest value. Smaller ones are more transparent, which suits both themes
/// and keeps their order in grey.
const STRONGEST: f64 = 0.85;
/// In an export, cells of one level share a style, and neighbours in a row one shape.
const LEVELS: f64 = 50.0;
const PENDING: [u8; 4] = [0x80, 0x88, 0x90, 0x30];
/// A map with hatching is drawn at least this many pixels wide.
const HATCHED_PIXELS: usize = 400;
const HATCH_PITCH: usize = 8;
const HATCH_WIDTH: usize = 2;

/// How a cell is painted. Levels run from 0 to 1.
#[derive(Clone, Copy)]
pub(crate) enum Shade {
    /// Not worked out yet.
    Pending,
    Known(f64),
    /// Hatched.
    AtLeast(f64),
}

/// The greater values stand out more than in proportion, so that the eye finds the worst cells.
fn opacity(level: f64) -> f64 {
    let level = level.clamp(0.0, 1.0);
    STRONGEST * level * (0.4 + 0.6 * level)
}

pub(super) fn tint(level: f64) -> Option<Style> {
    let opacity = (opacity(level) * LEVELS).ceil() / LEVELS;
    (opacity > 0.0).then(|| Style::tint(Depth::Ground, Color::Loss, opacity))
}

fn pixel(color: Color, opacity: f64) -> [u8; 4] {
    let [_, red, green, blue] = color.rgb().to_be_bytes();
    [red, green, blue, (opacity * 255.0).ceil() as u8]
}

pub(crate) struct Shading {
    /// Cells along each side.
    pub side: u64,
    /// Row by row, from the top.
    shades: Vec<Shade>,
}

/// A square of RGBA pixels, the top row first.
pub(crate) struct Raster {
    pub side: u32,
    pub pixels: Vec<u8>,
}

impl Shading {
    pub fn new(side: u64, shade: &dyn Fn(Cell) -> Shade) -> Shading {
        let mut shades = Vec::new();
        for row in (0..side).rev() {
            shades.extend((0..side).map(|column| shade([column, row])));
        }
        Shading { side, shades }
    }

    /// A cell is one pixel, unless there is hatching to draw.
    pub fn raster(&self) -> Raster {
        let cells = self.side as usize;
        let is_hatched = self
            .shades
            .iter()
            .any(|shade| matches!(shade, Shade::AtLeast(_)));
        let scale = if is_hatched {
            HATCHED_PIXELS.div_ceil(cells)
        } else {
            1
        };
        let side = cells * scale;
        let mut pixels = Vec::with_capacity(4 * side * side);
        for y in 0..side {
            for x in 0..side {
                pixels.extend(match self.shades[y / scale * cells + x / scale] {
                    Shade::Pending => PENDING,
                    Shade::AtLeast(_) if (x + y) % HATCH_PITCH < HATCH_WIDTH => {
                        pixel(Color::family(0), 1.0)
                    }
                    Shade::Known(level) | Shade::AtLeast(level) => {
                        pixel(Color::Loss, opacity(level))
                    }
                });
            }
        }
        Raster {
            side: side as u32,
            pixels,
        }
    }

    pub fn draw(&self, scene: &mut Scene, layout: &HeatLayout) {
        let corner =
            |column: usize, row: usize| layout.point(column as f64 - 0.5, row as f64 - 0.5);
        for (row, shades) in self.shades.rchunks(self.side as usize).enumerate() {
            let mut styles = Vec::new();
            for (column, &shade) in shades.iter().enumerate() {
                if matches!(shade, Shade::AtLeast(_)) {
                    let hatch = Style::line(Depth::Hatch, Color::family(0), 1.0);
                    scene.line(hatch, [corner(column, row), corner(column + 1, row + 1)]);
                }
                styles.push(match shade {
                    Shade::Pending => Some(Style::fill(Depth::Ground, Color::Idle)),
                    Shade::Known(level) | Shade::AtLeast(level) => tint(level),
                });
            }
            let mut column = 0;
            for run in styles.chunk_by(|x, y| x == y) {
                let (left, bottom) = corner(column, row);
                column += run.len();
                let (right, top) = corner(column, row + 1);
                if let Some(style) = run[0] {
                    scene.rect(style, left..right, top..bottom);
                }
            }
        }
    }
}
