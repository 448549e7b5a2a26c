//! The words of the lecture's panels: the radar, the sizes of encodings, and the paper's formulas.

pub(crate) mod formulas;
pub(crate) mod tex;
