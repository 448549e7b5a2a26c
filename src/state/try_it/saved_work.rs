//! The work in Try it that outlasts a link: for each puzzle and exercise the last attempt and all
//! help taken, and for each step of a lesson what was placed in it.
//!
//! An attempt is saved when a move makes it, and not when it is merely shown or left. So neither
//! Back nor a tab that has been idle can replace later work. Help is only ever added.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::visit::Visit;
use super::{Mode, TryItState};
use crate::state::State;
use crate::state::Store;
use crate::state::lesson::LessonState;
use crate::state::session::storage::backend::Scope;
use crate::study::teachers::student::folded;
use crate::study::teachers::{Help, Homework};
use crate::study::try_it::Attempt;
use crate::study::try_it::puzzles::PUZZLES;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Record {
    /// A link to the work as it stood.
    pub link: String,
    pub scope: Scope,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct SavedWork {
    /// By a key that says which work it is. The keys are stored, so a released one keeps its form.
    pub(in crate::state) records: BTreeMap<String, Record>,
}

impl SavedWork {
    pub fn is_solved(&self, puzzle: usize) -> bool {
        self.records.contains_key(&solved_key(puzzle))
    }

    fn page(&self, key: &str) -> Option<State> {
        Some(State::from_link(&self.records.get(key)?.link).0)
    }
}

fn solved_key(puzzle: usize) -> String {
    format!("solved={}", puzzle + 1)
}

fn step_key(lesson: &LessonState, step: usize) -> String {
    format!("lesson={:x}&step={}", lesson.fingerprint(), step + 1)
}

impl State {
    /// The puzzle whose goal the attempt meets.
    pub fn solved_puzzle(&self) -> Option<usize> {
        let puzzle = self.puzzle()?;
        let makespan = Attempt::new(&self.instance, &self.try_it.attempt)?.makespan()?;
        (makespan <= PUZZLES[puzzle].goal()).then_some(puzzle)
    }

    /// Whether work on this page belongs to a lesson's step that shows `view`. A level gives each
    /// name an instance of its own.
    fn is_work_on(&self, view: &State) -> bool {
        let has_level = view.is_personal() && view.try_it.homework.level.is_some();
        self.instance == view.instance || (has_level && self.is_personal())
    }
}

impl Store {
    /// The same for every state of one student's work on one puzzle or exercise.
    fn work_key(&self) -> Option<String> {
        let is_students = !self.awaits_name() && !self.session.visit.is_marking();
        if !self.is_assignment() || !is_students || self.try_it.is_damaged() {
            return None;
        }
        let mut homework = Homework::default();
        if self.is_personal() {
            homework = self.try_it.homework.clone();
            homework.student = folded(&homework.student);
        }
        let work = State {
            instance: self.instance.clone(),
            try_it: TryItState {
                homework,
                ..TryItState::starting(Mode::Working(self.try_it.challenge()))
            },
            ..State::default()
        };
        Some(work.to_link())
    }

    fn saved(&self) -> Option<TryItState> {
        Some(self.session.saved_work.page(&self.work_key()?)?.try_it)
    }

    /// A hand-in's record of help stays as it is.
    pub(in crate::state) fn add_saved_help(&mut self) {
        if let Some(saved) = self.saved().filter(|_| !self.try_it.is_handed_in()) {
            self.state.try_it.help = self.try_it.help.union(saved.help);
        }
    }

    /// Adds the saved help, and fills an empty board with the saved attempt.
    pub(super) fn resume_saved_work(&mut self) {
        self.add_saved_help();
        if self.try_it.attempt.is_empty() && !self.try_it.is_handed_in() {
            self.state.try_it.attempt = self.saved().unwrap_or_default().attempt;
        }
    }

    /// Follows a move.
    pub(super) fn save_attempt(&mut self) {
        if !self.try_it.is_handed_in() {
            self.add_saved_help();
            self.save(self.try_it.clone());
        }
    }

    /// Follows every edit and link. The attempt is saved too if the work has no record yet.
    pub(in crate::state) fn save_help(&mut self) {
        let saved = self.saved();
        let mut work = self.try_it.clone();
        if let Mode::HandedIn(challenge) = work.mode {
            // A hand-in may be anybody's, so only a look at its optimum is recorded.
            work.mode = Mode::Working(challenge);
            work.attempt.clear();
            work.help = Help {
                saw_optimum: self.session.visit.shows_optimum(),
                ..Help::default()
            };
        }
        match saved {
            Some(saved) if work.help.union(saved.help) == saved.help => {}
            Some(saved) => self.save(TryItState {
                attempt: saved.attempt,
                help: work.help.union(saved.help),
                ..work
            }),
            None if work.attempt.is_empty() && work.help.is_none() => {}
            None => self.save(work),
        }
    }

    fn save(&mut self, work: TryItState) {
        let Some(key) = self.work_key() else { return };
        let page = self.only_try_it(work);
        // An exercise without a name ends with its tab: the next person may be another student.
        let is_anonymous = self.try_it.is_exercise() && !self.is_personal();
        let record = Record {
            link: page.to_link(),
            scope: if is_anonymous {
                Scope::Tab
            } else {
                Scope::Device
            },
        };
        let records = self.records_mut();
        if let Some(puzzle) = page.solved_puzzle() {
            records.insert(solved_key(puzzle), record.clone());
        }
        records.insert(key, record);
    }

    fn records_mut(&mut self) -> &mut BTreeMap<String, Record> {
        &mut Rc::make_mut(&mut self.session.saved_work).records
    }

    /// Follows every edit in Try it.
    pub(super) fn save_step(&mut self) {
        let Some(lesson) = self
            .lesson
            .as_ref()
            .filter(|it| self.is_work_on(&it.view()))
        else {
            return;
        };
        let key = step_key(lesson, lesson.step);
        let record = Record {
            link: self.only_try_it(self.try_it.clone()).to_link(),
            scope: Scope::Tab,
        };
        self.records_mut().insert(key, record);
    }

    /// Follows the showing of a lesson's step.
    pub(in crate::state) fn resume_step(&mut self) {
        let key = self.lesson.as_ref().map(|it| step_key(it, it.step));
        let saved = key.and_then(|key| self.session.saved_work.page(&key));
        if let Some(saved) = saved.filter(|saved| saved.is_work_on(self)) {
            self.state.instance = saved.instance;
            self.state.try_it = saved.try_it;
            // A puzzle or an exercise may have been worked on outside the lesson since.
            if let Some(later) = self.saved().filter(|_| !self.try_it.is_handed_in()) {
                self.state.try_it.attempt = later.attempt;
            }
        }
        self.resume_saved_work();
    }

    pub(in crate::state) fn forget_step(&mut self, lesson: &LessonState, step: usize) {
        self.records_mut().remove(&step_key(lesson, step));
    }

    /// Follows the opening of a link, as by Back or a reload.
    pub(in crate::state) fn follow_attempt_link(&mut self, previous: &Store) {
        let is_same_work = self.instance == previous.instance
            && self.try_it.mode == previous.try_it.mode
            && self.try_it.homework == previous.try_it.homework;
        if is_same_work {
            if self.try_it.attempt != previous.try_it.attempt {
                self.session.visit.rewind_to(&self.state.try_it.attempt);
            }
            self.add_saved_help();
        } else {
            self.session.visit = Visit::default();
            self.resume_saved_work();
        }
        self.record_look_at_optimum();
        self.save_help();
    }
}
