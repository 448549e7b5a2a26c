//! The one reducer: a pure function from a store and an action to the next store.

use super::instance::InstanceEdit;
use super::session::SessionEdit;
use super::session::alert::{Alert, Refusal};
use super::try_it::visit::Visit;
use super::{Edit, State, Store, View};
use crate::study::registered::Heuristic;

#[derive(Clone)]
pub(crate) enum Action {
    /// An edit that is refused changes nothing, and shows why.
    Edit(Edit),
    /// A hash from the address bar: at the start, or after Back, Forward or a paste.
    OpenLink(String),
    /// The heuristic has a new rule.
    Registered(Heuristic),
    Session(SessionEdit),
}

impl<E: Into<Edit>> From<E> for Action {
    fn from(edit: E) -> Action {
        Action::Edit(edit.into())
    }
}

impl From<SessionEdit> for Action {
    fn from(edit: SessionEdit) -> Action {
        Action::Session(edit)
    }
}

impl Store {
    pub fn reduce(&self, action: Action) -> Store {
        let mut next = self.clone();
        match action {
            Action::Edit(edit) => match self.after_edit(edit) {
                Ok(edited) => return edited,
                Err(refusal) => next.session.alerts = vec![Alert::Refused(refusal)],
            },
            Action::OpenLink(hash) => next.open_link(&hash, self),
            Action::Registered(heuristic) => next.session.register(heuristic),
            Action::Session(edit) => next.session.edit(edit),
        }
        next
    }

    pub(super) fn after_edit(&self, edit: Edit) -> Result<Store, Refusal> {
        let must_keep_exercise = self.is_instance_fixed() && !self.may_leave_exercise(&edit);
        let is_typing = matches!(edit, Edit::Typing(_));
        let keeps_fields = matches!(&edit, Edit::Instance(edit) if edit.keeps_fields());
        let mut next = self.clone();
        next.apply(edit)?;
        if must_keep_exercise && !self.has_exercise_of(&next) {
            return Err(Refusal::InstanceIsFixed);
        }
        if next.instance != self.instance {
            next.session.alerts.clear();
        }
        if !is_typing {
            next.interrupt_typing(self, keeps_fields);
        }
        next.follow_own_schedule(self);
        next.record_look_at_optimum();
        next.save_help();
        Ok(next)
    }

    fn apply(&mut self, edit: Edit) -> Result<(), Refusal> {
        let state = &mut self.state;
        match edit {
            Edit::ShowView(view) => {
                self.leave_lesson();
                self.state.staging = Default::default();
                self.state.view = view;
            }
            Edit::ShowTeachers(section) => {
                self.apply(Edit::ShowView(View::Teachers))?;
                self.state.teachers = section;
            }
            Edit::ShowEverything => self.state.staging = Default::default(),
            Edit::ChooseLanguage(language) => self.choose_language(language),
            Edit::ToggleEditor => state.editor = !state.editor,
            Edit::ToggleProjector => state.projector = !state.projector,
            Edit::SetOrder(order) => state.options.order = order,
            Edit::Reshuffle => state.options.seed = state.options.seed.wrapping_add(1),
            Edit::UseOwnGaps(own) => state.own_gaps = own,
            Edit::Instance(edit) => {
                if matches!(edit, InstanceEdit::LoadExample { .. }) {
                    self.leave_lesson();
                }
                self.change_instance(|state| state.edit_instance(edit))?;
            }
            Edit::Typing(edit) => self.edit_typing(edit)?,
            Edit::Compare(edit) => self.edit_compare(edit),
            Edit::Steps(edit) => state.edit_steps(edit),
            Edit::TryIt(edit) => self.edit_try_it(edit),
            Edit::WorstCases(edit) => self.change_instance(|state| state.edit_worst_cases(edit)),
            Edit::Lesson(edit) => self.edit_lesson(edit),
        }
        Ok(())
    }

    /// Runs an edit that may change the instance, which ends the visit to the attempt.
    pub(super) fn change_instance<T>(&mut self, edit: impl FnOnce(&mut State) -> T) -> T {
        let before = self.instance.clone();
        let outcome = edit(&mut self.state);
        if self.instance != before {
            self.session.visit = Visit::default();
        }
        outcome
    }

    /// Replaces all that the link holds, except projector mode and the language, which belong to the room.
    pub(super) fn show_page(&mut self, page: State) {
        self.state = State {
            projector: self.projector,
            lang: self.lang,
            ..page
        };
        self.session.visit = Visit::default();
    }

    fn open_link(&mut self, hash: &str, previous: &Store) {
        let (state, faults) = State::from_link(hash);
        self.state = state;
        self.session.alerts = faults.into_iter().map(Alert::Link).collect();
        self.session.alerts.extend(self.unknown_heuristics());
        self.session.notice = None;
        self.session.links_opened += 1;
        self.session.typing = Default::default();
        self.session.leading_gap = None;
        self.follow_lesson_link(previous);
        self.follow_schedule_link();
        self.follow_attempt_link(previous);
    }
}

#[cfg(test)]
impl Store {
    /// A page that has just opened a link without faults.
    pub fn opening(link: &str) -> Store {
        Store::default().opened(link)
    }

    pub fn opened(&self, link: &str) -> Store {
        assert_eq!(State::from_link(link).1, []);
        self.reduce(Action::OpenLink(link.into()))
    }

    pub fn after(&self, edit: impl Into<Edit>) -> Result<Store, Refusal> {
        self.after_edit(edit.into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_alert_lasts_until_the_instance_changes() {
        let opened = Store::default().reduce(Action::OpenLink("n1=-3".into()));
        assert!(matches!(opened.session.alerts[..], [Alert::Link(_)]));
        let toggled = opened.reduce(Edit::ToggleEditor.into());
        assert_eq!(toggled.session.alerts, opened.session.alerts);
        let changed = opened.reduce(InstanceEdit::SetCounts(vec![1, 1]).into());
        assert_eq!(changed.session.alerts, []);
    }
}
