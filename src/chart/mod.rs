//! Schedules and data to shapes, and shapes to SVG or TikZ. The screen and the exports share it all.

pub(crate) mod axis;
pub(crate) mod figure;
pub(crate) mod gantt;
pub(crate) mod heat;
pub(crate) mod ink;
mod lanes;
pub(crate) mod legend;
mod marks;
pub(crate) mod minimap;
pub(crate) mod plot;
pub(crate) mod rounds;
pub(crate) mod scene;
pub(crate) mod subject;
pub(crate) mod svg;
mod tasks;
pub(crate) mod tikz;
pub(crate) mod viewport;
pub(crate) mod workbench;

#[cfg(test)]
mod tests;
