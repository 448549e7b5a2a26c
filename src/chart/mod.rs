//! Schedules and data to shapes, and shapes to SVG or TikZ. The screen and the exports share it all.

pub(crate) mod attempt;
pub(crate) mod figure;
pub(crate) mod fold;
pub(crate) mod gantt;
pub(crate) mod heat_map;
pub(crate) mod play;
pub(crate) mod plot;
pub(crate) mod qr_code;
pub(crate) mod radar;
pub(crate) mod scene;
pub(crate) mod worksheet;

#[cfg(test)]
mod tests;
