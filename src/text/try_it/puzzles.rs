//! The puzzles' titles and clues.

use crate::study::try_it::puzzles::PUZZLE_COUNT;
use crate::text::{Name, name, t};

/// In the order of the puzzles.
const TITLES_AND_CLUES: [(Name, Name); PUZZLE_COUNT] = [
    (name!(puzzle_1), name!(puzzle_1_clue)),
    (name!(puzzle_2), name!(puzzle_2_clue)),
    (name!(puzzle_3), name!(puzzle_3_clue)),
    (name!(puzzle_4), name!(puzzle_4_clue)),
    (name!(puzzle_5), name!(puzzle_5_clue)),
    (name!(puzzle_6), name!(puzzle_6_clue)),
    (name!(puzzle_7), name!(puzzle_7_clue)),
    (name!(puzzle_8), name!(puzzle_8_clue)),
];

/// A puzzle's line in the list.
pub(crate) fn entry(puzzle: usize, is_solved: bool) -> String {
    let (title, _) = TITLES_AND_CLUES[puzzle];
    t!(
        puzzle_entry,
        solved = is_solved,
        number = puzzle + 1,
        title = title
    )
}

/// What to think about. It follows the goal.
pub(crate) fn clue(puzzle: usize) -> &'static str {
    let (_, clue) = TITLES_AND_CLUES[puzzle];
    clue.text()
}

/// To the first puzzle that is not solved.
pub(crate) fn invitation(puzzle: usize) -> String {
    match puzzle {
        0 => t!(puzzle_start).into(),
        _ => t!(puzzle_go_on, number = puzzle + 1),
    }
}
