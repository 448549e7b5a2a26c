//! What the page calls the algorithms.

use super::{Name, name};
use crate::solve::{Algorithm, Solution, Status};
use crate::study::source::Source;

pub(crate) fn name_of(source: impl Into<Source>) -> Name {
    match source.into() {
        Source::BuiltIn(Algorithm::Bsa) => name!(algorithm_bsa),
        Source::BuiltIn(Algorithm::BsaLastBlocks) => name!(algorithm_bsa_last_blocks),
        Source::BuiltIn(Algorithm::OrmanPotts) => name!(algorithm_orman_potts),
        Source::BuiltIn(Algorithm::PlainBlocks) => name!(algorithm_plain_blocks),
        Source::BuiltIn(Algorithm::Greedy) => name!(algorithm_greedy),
        Source::BuiltIn(Algorithm::FullSearch) => name!(algorithm_full_search),
        Source::BuiltIn(Algorithm::Optimal) => name!(algorithm_optimal),
        Source::Registered(heuristic) => Name::Given(heuristic.title()),
        Source::Own => name!(algorithm_own),
    }
}

/// The name of a result. Nothing is called the optimum until it is proved.
pub(crate) fn name_of_result(source: Source, is_proved: bool) -> Name {
    if source == Algorithm::Optimal && !is_proved {
        name!(algorithm_best_found)
    } else {
        name_of(source)
    }
}

/// A result's heading. An algorithm that has no result yet keeps its own name.
pub(crate) fn title(source: Source, solution: Option<&Solution>) -> &'static str {
    let is_proved = solution.is_none_or(|solution| solution.status() == Status::Optimal);
    name_of_result(source, is_proved).text()
}
