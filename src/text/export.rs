//! What Export says of a picture.

use super::{number, t};

const POINTS_PER_CENTIMETRE: f64 = 72.27 / 2.54;

/// From its width and height in points.
pub(crate) fn measures(points: [f64; 2]) -> String {
    let [width, height] = points.map(|points| number::measured(points / POINTS_PER_CENTIMETRE, 1));
    t!(export_measures, width, height)
}
