//! An exercise: the link that a teacher gives out, what a student may do in it, and the link that comes back.

use super::{TryItEdit, TryItState};
use crate::error::{Error, Result};
use crate::model::Instance;
use crate::state::teachers::Section;
use crate::state::{Edit, State, View};
use crate::study::teachers::Homework;
use crate::text::t;

impl State {
    /// What a teacher gives out: no attempt, and the optimum hidden. A level brings its own instances.
    pub fn exercise(&self, homework: Homework) -> State {
        let source = match homework.level {
            Some(_) => &State::default(),
            None => self,
        };
        source.for_another_person(TryItState {
            is_exercise: true,
            homework,
            ..TryItState::default()
        })
    }

    /// What a student gives back. It lists every task, placed or not.
    pub fn hand_in(&self, student: &str) -> State {
        let mut try_it = self.try_it.clone();
        try_it.is_handed_in = true;
        try_it.homework.student = student.trim().to_owned();
        try_it
            .attempt
            .resize(self.instance.task_count() as usize, None);
        self.for_another_person(try_it)
    }

    /// Try it on this instance, without the settings of this screen and its other views.
    pub(super) fn for_another_person(&self, try_it: TryItState) -> State {
        State {
            instance: self.instance.clone(),
            options: self.options,
            view: View::TryIt,
            try_it,
            ..State::default()
        }
    }

    /// Whether every view must keep the optimum to itself.
    pub fn hides_optimum(&self) -> bool {
        let try_it = &self.try_it;
        try_it.is_exercise && !try_it.help.saw_optimum && !try_it.visit.is_optimum_shown
    }

    /// Whether the exercise asks who its student is before it begins.
    pub fn is_personal(&self) -> bool {
        let homework = &self.try_it.homework;
        self.try_it.is_exercise && (homework.level.is_some() || !homework.assignment.is_empty())
    }

    pub fn awaits_name(&self) -> bool {
        self.is_personal() && self.try_it.homework.student.is_empty() && !self.try_it.is_handed_in
    }

    /// Whether the instance stays as it is until the student leaves on purpose.
    /// A lesson may pass through an exercise.
    pub fn is_instance_fixed(&self) -> bool {
        self.try_it.is_exercise && self.lesson.is_none()
    }

    /// Whether an edit is one of the ways out of an exercise.
    pub(in crate::state) fn leaves_on_purpose(edit: &Edit) -> bool {
        matches!(
            edit,
            Edit::TryIt(TryItEdit::Begin { .. } | TryItEdit::LeaveExercise | TryItEdit::Mark(_))
        )
    }

    /// Refuses a next state that has dropped the exercise, whichever control led to it.
    pub(in crate::state) fn check_exercise_is_kept(&self, next: &State) -> Result<()> {
        let is_kept = next.is_instance_fixed() && next.instance.is_identical(&self.instance);
        if self.is_instance_fixed() && !is_kept {
            return Err(Error::invalid(t!(exercise_instance_is_fixed)));
        }
        Ok(())
    }

    /// A corrected name keeps the work, unless it draws another instance.
    pub(super) fn begin_exercise(&mut self, student: String, instance: Instance) {
        if !self.is_personal() {
            return;
        }
        if instance != self.instance {
            self.instance = instance;
            self.try_it = TryItState {
                is_exercise: true,
                homework: self.try_it.homework.clone(),
                ..TryItState::default()
            };
        }
        self.try_it.homework.student = student;
        self.resume_saved_work();
    }

    /// Leaves the instance behind too, as any other view would show its optimum.
    pub(super) fn leave_exercise(&mut self) {
        let was_marking = self.try_it.is_marking();
        let is_opening_example = self.instance == State::default().instance;
        let was_hidden = self.hides_optimum() && !self.awaits_name();
        *self = State {
            projector: self.projector,
            saved_work: self.saved_work.clone(),
            ..State::default()
        };
        if was_marking {
            self.view = View::Teachers;
            self.teachers = Section::Marking;
        } else if is_opening_example && was_hidden {
            self.open_puzzle(0);
        }
    }

    pub(super) fn open_for_marking(&mut self, link: &str) {
        let (opened, _) = State::from_link(link);
        let projector = self.projector;
        *self = opened.for_another_person(opened.try_it.clone());
        self.projector = projector;
        self.try_it.visit.is_optimum_shown = true;
        self.try_it.visit.is_marking = true;
    }
}
