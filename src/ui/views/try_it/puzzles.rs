//! The list of puzzles, and the goal of the one in hand.

use yew::prelude::*;

use crate::state::try_it::TryItEdit;
use crate::study::try_it::puzzles::{PUZZLE_COUNT, PUZZLES};
use crate::text::t;
use crate::text::try_it::puzzles;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{Choice, ChoiceOption};

pub(super) fn puzzle_list(page: &Page) -> Html {
    let entry = |puzzle| puzzles::entry(puzzle, page.session.saved_work.is_solved(puzzle));
    let mut names: Vec<String> = (0..PUZZLE_COUNT).map(entry).collect();
    if page.puzzle().is_some() {
        names.push(t!(puzzle_none).into());
    }
    let option = |name| ChoiceOption { group: "", name };
    let options: Vec<_> = names.into_iter().map(option).collect();
    let onpick = page.on(|index| match index {
        PUZZLE_COUNT => TryItEdit::LeavePuzzle,
        puzzle => TryItEdit::OpenPuzzle(puzzle),
    });
    html! { <Choice label={t!(puzzle_list)} {options} selected={page.puzzle()} {onpick} /> }
}

/// What the student is asked to do, and where to go from there.
pub(super) fn puzzle_brief(page: &Page) -> Html {
    let offer = |label: String, puzzle: usize| {
        let onclick = page.does(TryItEdit::OpenPuzzle(puzzle));
        html! { <button type="button" class="primary" {onclick}>{ label }</button> }
    };
    let Some(puzzle) = page.puzzle() else {
        let unsolved = (0..PUZZLE_COUNT).find(|&puzzle| !page.session.saved_work.is_solved(puzzle));
        let is_offered = page.try_it.attempt.is_empty() && page.lesson.is_none();
        return match unsolved.filter(|_| is_offered) {
            Some(next) => offer(puzzles::invitation(next), next),
            None => Html::default(),
        };
    };
    let next = if page.solved_puzzle().is_none() {
        puzzles::clue(puzzle).into()
    } else if puzzle + 1 < PUZZLE_COUNT {
        offer(t!(puzzle_next).into(), puzzle + 1)
    } else {
        t!(puzzle_was_last).into()
    };
    html! { <><b>{ t!(puzzle_goal, makespan = PUZZLES[puzzle].goal()) }</b>{ " " }{ next }</> }
}
