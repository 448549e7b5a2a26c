//! The sizes of an exported picture, and the smallest type that it may have.

use crate::chart::scene::{POINTS_PER_PIXEL, Room, SUBSCRIPT_SCALE, Scene};

/// In pixels. On paper it is 7 pt.
const LEAST_TYPE: f64 = 11.0;
/// The charts leave enough of a margin around a label of this size to enlarge it to the least.
const LEAST_ENLARGED: f64 = 9.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Size {
    #[default]
    WideSlide,
    Slide,
    Page,
    Column,
}

impl Size {
    pub const ALL: [Size; 4] = [Size::WideSlide, Size::Slide, Size::Page, Size::Column];

    /// The line and the greatest height, in points: of Beamer's frames under a title, and of LaTeX's
    /// `article` in one column and in two, less a caption.
    fn points(self) -> [f64; 2] {
        match self {
            Size::WideSlide => [398.0, 210.0],
            Size::Slide => [307.0, 226.0],
            Size::Page => [345.0, 500.0],
            Size::Column => [229.0, 500.0],
        }
    }

    pub fn room(self) -> Room {
        let [width, height] = self
            .points()
            .map(|points| (points / POINTS_PER_PIXEL).floor());
        Room { width, height }
    }

    pub(super) fn is_slide(self) -> bool {
        matches!(self, Size::WideSlide | Size::Slide)
    }
}

/// Enlarges the labels that are a little under 7 pt, and leaves out those that are smaller still.
pub(super) fn make_legible(scene: &mut Scene) {
    let across = 1.0..scene.width - 1.0;
    scene.labels.retain_mut(|label| {
        let scale = if label.subscript.is_empty() {
            1.0
        } else {
            SUBSCRIPT_SCALE
        };
        let smallest = label.size * scale;
        if smallest < LEAST_TYPE {
            // Files give sizes to a tenth.
            label.size = (LEAST_TYPE / scale * 10.0).ceil() / 10.0;
            *label = label.clone().within(&across);
        }
        smallest >= LEAST_ENLARGED
    });
}
