//! What the lecture on the paper computes: its formulas on an instance, its figures, and the sizes of encodings.

pub(crate) mod expression;
pub(crate) mod figures;
pub(crate) mod formulas;
pub(crate) mod sizes;
#[cfg(test)]
mod tests;

use self::figures::PaperFigure;
use self::formulas::Place;

/// What Compare can show in place of its charts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Panel {
    Radar,
    Sizes,
    Formulas(Place),
    Figure(PaperFigure),
}
