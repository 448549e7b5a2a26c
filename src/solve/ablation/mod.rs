//! Ablation: a switch for each method behind `optimal`, to measure what the method contributes.
//!
//! Only a test build has the switches. In any other, [`is_on`] is always true, and compiles away.

#[cfg(test)]
mod benchmark;
#[cfg(test)]
mod switches;

#[cfg(test)]
pub(super) use self::switches::is_on;

/// A method that can be turned off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Method {
    TheoremBStaircase,
    StaircaseBeam,
    OrderRelaxation,
    /// The order relaxation's second run, with exact gaps.
    ExactGaps,
    /// The schedule from a profile, for identical tasks.
    IdenticalPatterns,
    RussianDoll,
    Cycles,
    CountDp,
    IterativeBeam,
    DepthFirst,
    SwapSearch,
    PricedBeam,
    ForwardSearch,
    /// Solving a scaled-down instance, and repeating it.
    ScaledDown,
}

/// Ask just before the method would start to work.
#[cfg(not(test))]
pub(super) fn is_on(_: Method) -> bool {
    true
}
