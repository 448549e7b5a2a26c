//! Try it's part of the state: the attempt, and the puzzle or exercise that it is for.

mod exercise;
mod keys;
pub(crate) mod saved_work;
#[cfg(test)]
mod tests;
pub(crate) mod visit;

pub(super) use self::keys::{KEYS, STUDENT};
use self::visit::{Viewer, Visit};
use super::Store;
use super::{State, View};
use crate::model::Instance;
use crate::solve::Algorithm;
use crate::study::teachers::{Help, Homework};
use crate::study::try_it::puzzles::PUZZLES;
use crate::study::try_it::standing::heuristic_for;
use crate::study::try_it::{MAX_TASKS, Starts};

const MOST_HINTS: u64 = 9999;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct TryItState {
    pub mode: Mode,
    pub attempt: Starts,
    pub homework: Homework,
    pub help: Help,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mode {
    Working(Challenge),
    /// The attempt is shown with its result, as it was handed in.
    HandedIn(Challenge),
    /// An exercise that came in a damaged link. It can only be left.
    Damaged,
}

/// What the attempt is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Challenge {
    /// The user's own instance. No help is counted.
    Free,
    /// From 0. The instance is the puzzle's.
    Puzzle(usize),
    /// The instance is fixed, and its optimum hidden.
    Exercise,
}

impl Default for Mode {
    fn default() -> Mode {
        Mode::Working(Challenge::Free)
    }
}

impl TryItState {
    pub(super) fn starting(mode: Mode) -> TryItState {
        TryItState {
            mode,
            ..TryItState::default()
        }
    }

    pub fn challenge(&self) -> Challenge {
        match self.mode {
            Mode::Working(challenge) | Mode::HandedIn(challenge) => challenge,
            Mode::Damaged => Challenge::Exercise,
        }
    }

    pub fn is_exercise(&self) -> bool {
        self.challenge() == Challenge::Exercise
    }

    pub fn is_handed_in(&self) -> bool {
        matches!(self.mode, Mode::HandedIn(_))
    }

    pub fn is_damaged(&self) -> bool {
        self.mode == Mode::Damaged
    }
}

#[derive(Clone, Debug)]
pub(crate) enum TryItEdit {
    SetAttempt(Starts),
    /// The starts are the heuristic's, which counts as help.
    StartFromHeuristic(Starts),
    Undo,
    /// From any view, or from the lesson. It resumes the work saved for that puzzle.
    OpenPuzzle(usize),
    /// Keeps the instance and the attempt.
    LeavePuzzle,
    Reveal,
    CountHint,
    /// A student names themselves, and gets that name's instance.
    Begin {
        student: String,
        instance: Instance,
    },
    /// A teacher who is marking goes back to the marks.
    LeaveExercise,
    /// Opens the link of a row of the marking table, with the optimum shown.
    Mark(String),
}

impl Store {
    pub(super) fn edit_try_it(&mut self, edit: TryItEdit) {
        match edit {
            TryItEdit::SetAttempt(starts) => self.set_attempt(starts),
            TryItEdit::StartFromHeuristic(starts) => {
                self.reopen_attempt();
                self.state.try_it.help.started_from_heuristic |= self.is_assignment();
                self.set_attempt(starts);
            }
            TryItEdit::Undo => {
                if let Some(starts) = self.session.visit.undo() {
                    self.state.try_it.attempt = starts;
                    self.save_attempt();
                }
            }
            TryItEdit::OpenPuzzle(puzzle) => self.open_puzzle(puzzle),
            TryItEdit::LeavePuzzle => {
                self.state.try_it = TryItState {
                    attempt: self.try_it.attempt.clone(),
                    ..TryItState::default()
                };
            }
            TryItEdit::Reveal if !self.try_it.is_handed_in() => {
                self.state.try_it.help.saw_optimum = true;
            }
            TryItEdit::Reveal if self.session.visit.is_marking() => {}
            TryItEdit::Reveal => self.session.visit.viewer = Viewer::Reader,
            TryItEdit::CountHint => {
                self.reopen_attempt();
                if self.is_assignment() {
                    self.state.try_it.help.hints = MOST_HINTS.min(self.try_it.help.hints + 1);
                }
            }
            TryItEdit::Begin { student, instance } => self.begin_exercise(student, instance),
            TryItEdit::LeaveExercise => self.leave_exercise(),
            TryItEdit::Mark(link) => self.open_for_marking(&link),
        }
        self.save_step();
    }

    fn set_attempt(&mut self, starts: Starts) {
        if starts == self.try_it.attempt {
            return;
        }
        self.reopen_attempt();
        let replaced = std::mem::replace(&mut self.state.try_it.attempt, starts);
        self.session.visit.remember(replaced);
        self.save_attempt();
    }

    fn open_puzzle(&mut self, puzzle: usize) {
        self.state.view = View::TryIt;
        if self.puzzle() != Some(puzzle) {
            self.state.instance = PUZZLES[puzzle].instance();
            self.state.try_it = TryItState::starting(Mode::Working(Challenge::Puzzle(puzzle)));
            self.session.visit = Visit::default();
            self.resume_saved_work();
        }
    }

    /// A hand-in that is worked on is a hand-in no longer, and counts all the help taken since.
    fn reopen_attempt(&mut self) {
        let try_it = &mut self.state.try_it;
        if let Mode::HandedIn(challenge) = try_it.mode {
            try_it.mode = Mode::Working(challenge);
            try_it.help.saw_optimum |= self.session.visit.shows_optimum();
            self.add_saved_help();
        }
    }

    /// A puzzle does not hide its solution in the other views, so a look at it there counts as help.
    pub(super) fn record_look_at_optimum(&mut self) {
        if matches!(self.try_it.mode, Mode::Working(Challenge::Puzzle(_))) && self.draws_optimum() {
            self.state.try_it.help.saw_optimum = true;
        }
    }

    fn draws_optimum(&self) -> bool {
        let is_exact = |it: &Algorithm| matches!(it, Algorithm::Optimal | Algorithm::FullSearch);
        match self.view {
            View::Compare => self.charted_algorithms().iter().any(is_exact),
            View::Steps => is_exact(&self.steps.traced),
            View::TryIt | View::WorstCases | View::Experiment | View::Teachers => false,
        }
    }
}

impl State {
    /// The puzzle being solved, from 0.
    pub fn puzzle(&self) -> Option<usize> {
        match self.try_it.challenge() {
            Challenge::Puzzle(puzzle) => Some(puzzle),
            Challenge::Free | Challenge::Exercise => None,
        }
    }

    /// Whether the attempt is for a puzzle or an exercise.
    pub fn is_assignment(&self) -> bool {
        self.try_it.challenge() != Challenge::Free
    }

    pub(super) fn wanted_by_try_it(&self) -> Vec<Algorithm> {
        if self.instance.task_count() > MAX_TASKS {
            return Vec::new();
        }
        vec![heuristic_for(&self.instance), Algorithm::Optimal]
    }
}
