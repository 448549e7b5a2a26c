//! An exercise: the link that a teacher gives out, what a student may do in it, and the link that comes back.

use std::rc::Rc;

use super::visit::{Viewer, Visit};
use super::{Challenge, Mode, TryItEdit, TryItState};
use crate::model::Instance;
use crate::state::Store;
use crate::state::{Edit, State, View};
use crate::study::teachers::Homework;

impl State {
    /// What a teacher gives out: no attempt, and the optimum hidden. A level brings its own instances.
    pub fn exercise(&self, homework: Homework) -> State {
        let source = match homework.level {
            Some(_) => &State::default(),
            None => self,
        };
        source.only_try_it(TryItState {
            homework,
            ..TryItState::starting(Mode::Working(Challenge::Exercise))
        })
    }

    /// What a student gives back. It lists every task, placed or not.
    pub fn hand_in(&self, student: &str) -> State {
        let mut try_it = self.try_it.clone();
        try_it.mode = Mode::HandedIn(try_it.challenge());
        try_it.homework.student = student.trim().to_owned();
        try_it
            .attempt
            .resize(self.instance.task_count() as usize, None);
        self.only_try_it(try_it)
    }

    /// Try it on this instance, without the settings of this screen and its other views.
    pub(super) fn only_try_it(&self, try_it: TryItState) -> State {
        State {
            instance: self.instance.clone(),
            options: self.options,
            view: View::TryIt,
            try_it,
            ..State::default()
        }
    }

    /// Whether the exercise asks who its student is before it begins.
    pub fn is_personal(&self) -> bool {
        let homework = &self.try_it.homework;
        self.try_it.is_exercise() && (homework.level.is_some() || !homework.assignment.is_empty())
    }

    pub fn awaits_name(&self) -> bool {
        self.is_personal() && self.try_it.homework.student.is_empty() && !self.try_it.is_handed_in()
    }

    /// An exercise's instance stays as it is until the exercise is left on purpose.
    pub fn is_instance_fixed(&self) -> bool {
        self.try_it.is_exercise()
    }

    /// Whether an edit is one of the ways out of an exercise. A lesson may pass through one.
    pub(in crate::state) fn may_leave_exercise(&self, edit: &Edit) -> bool {
        use TryItEdit::{Begin, LeaveExercise, Mark};
        let moves_in_lesson = matches!(edit, Edit::Lesson(_) | Edit::ShowView(_));
        matches!(edit, Edit::TryIt(Begin { .. } | LeaveExercise | Mark(_)))
            || (moves_in_lesson && self.lesson.is_some())
    }

    pub(in crate::state) fn has_exercise_of(&self, other: &State) -> bool {
        other.try_it.is_exercise() && other.instance.is_identical(&self.instance)
    }
}

impl Store {
    /// Whether every view must keep the optimum to itself.
    pub fn hides_optimum(&self) -> bool {
        self.try_it.is_exercise()
            && !self.try_it.help.saw_optimum
            && !self.session.visit.shows_optimum()
    }

    /// A corrected name keeps the work, unless it draws another instance.
    pub(super) fn begin_exercise(&mut self, student: String, instance: Instance) {
        if !self.is_personal() {
            return;
        }
        if instance != self.instance {
            self.state.instance = instance;
            self.state.try_it = TryItState {
                homework: self.try_it.homework.clone(),
                ..TryItState::starting(Mode::Working(Challenge::Exercise))
            };
            self.session.visit = Visit::default();
        }
        self.state.try_it.homework.student = student;
        self.resume_saved_work();
    }

    /// Leaves the instance behind too, as any other view would show its optimum.
    pub(super) fn leave_exercise(&mut self) {
        if let Viewer::Marker(marks) = self.session.visit.viewer.clone() {
            return self.show_page(State::clone(&marks));
        }
        let was_hidden = self.hides_optimum() && !self.awaits_name();
        let instance = self.instance.clone();
        if self.lesson.is_some() {
            self.leave_lesson();
        } else {
            self.show_page(State::default());
        }
        if was_hidden && self.instance == instance {
            self.open_puzzle(0);
        }
    }

    pub(super) fn open_for_marking(&mut self, link: &str) {
        let marks = Rc::new(self.state.clone());
        let (opened, _) = State::from_link(link);
        self.show_page(opened.only_try_it(opened.try_it.clone()));
        self.session.visit.viewer = Viewer::Marker(marks);
    }
}
