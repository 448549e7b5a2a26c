//! Everything that a link holds, and every edit that can happen to it.
//!
//! Each view has a file with its fields, its edits and its link keys. The page only ever holds a
//! shared `State`, and gets the next one from [`State::after`].

pub(crate) mod charted;
pub(crate) mod compare;
pub(crate) mod history;
pub(crate) mod instance;
mod key;
pub(crate) mod lesson;
pub(crate) mod link;
pub(crate) mod own_schedule;
pub(crate) mod steps;
pub(crate) mod teachers;
pub(crate) mod try_it;
pub(crate) mod worst_cases;

use std::rc::Rc;

use self::compare::{CompareEdit, CompareState};
use self::instance::InstanceEdit;
use self::lesson::{LessonEdit, LessonState};
use self::steps::{StepsEdit, StepsState};
use self::teachers::Section;
use self::try_it::saved_work::SavedWork;
use self::try_it::{TryItEdit, TryItState};
use self::worst_cases::{WorstCasesEdit, WorstCasesState};
use crate::error::Result;
use crate::model::Instance;
use crate::solve::{Algorithm, Options, Order};
use crate::study::pair::Pair;
use crate::study::source::Source;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum View {
    Compare,
    Steps,
    TryIt,
    WorstCases,
    Experiment,
    /// It has no tab, and opens from the menu.
    Teachers,
}

impl View {
    pub const ALL: [View; 6] = [
        View::Compare,
        View::Steps,
        View::TryIt,
        View::WorstCases,
        View::Experiment,
        View::Teachers,
    ];

    pub const TABS: [View; 5] = [
        View::Compare,
        View::Steps,
        View::TryIt,
        View::WorstCases,
        View::Experiment,
    ];

    pub fn name(self) -> &'static str {
        match self {
            View::Compare => "compare",
            View::Steps => "steps",
            View::TryIt => "try",
            View::WorstCases => "explore",
            View::Experiment => "experiment",
            View::Teachers => "teachers",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            View::Compare => "Compare",
            View::Steps => "Step through",
            View::TryIt => "Try it",
            View::WorstCases => "Worst cases",
            View::Experiment => "Experiment",
            View::Teachers => "For teachers",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub instance: Instance,
    /// Whether the user has let the gaps have different floors.
    unlocked: bool,
    pub editor: bool,
    pub view: View,
    pub projector: bool,
    /// Greedy's seed and order, in every view.
    pub options: Options,

    pub compare: CompareState,
    pub steps: StepsState,
    pub try_it: TryItState,
    pub worst_cases: WorstCasesState,
    /// Whether the experiment takes the sliders' gaps rather than the paper's.
    pub own_gaps: bool,
    pub lesson: Option<LessonState>,
    /// The page on which a lesson was left. It is in no link.
    paused_lesson: Option<Rc<State>>,
    pub teachers: Section,
    /// In no link. Every edit, and every link that is opened, hands it on.
    pub saved_work: Rc<SavedWork>,
}

impl Default for State {
    fn default() -> State {
        State {
            instance: Pair::default().built(),
            unlocked: false,
            editor: false,
            view: View::Compare,
            projector: false,
            options: Options::default(),
            compare: CompareState::default(),
            steps: StepsState::default(),
            try_it: TryItState::default(),
            worst_cases: WorstCasesState::default(),
            own_gaps: false,
            lesson: None,
            paused_lesson: None,
            teachers: Section::default(),
            saved_work: Rc::default(),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// Leaves the lesson too.
    ShowView(View),
    ShowTeachers(Section),
    ToggleEditor,
    ToggleProjector,
    SetOrder(Order),
    Reshuffle,
    UseOwnGaps(bool),
    Instance(InstanceEdit),
    Compare(CompareEdit),
    Steps(StepsEdit),
    TryIt(TryItEdit),
    WorstCases(WorstCasesEdit),
    Lesson(LessonEdit),
}

macro_rules! edit_from {
    ($($variant:ident($edit:ty)),*) => {$(
        impl From<$edit> for Edit {
            fn from(edit: $edit) -> Edit {
                Edit::$variant(edit)
            }
        }
    )*};
}

edit_from!(
    Instance(InstanceEdit),
    Compare(CompareEdit),
    Steps(StepsEdit),
    TryIt(TryItEdit),
    WorstCases(WorstCasesEdit),
    Lesson(LessonEdit)
);

impl State {
    /// The state that an edit leads to, or why it is refused.
    pub fn after(&self, edit: impl Into<Edit>) -> Result<State> {
        self.after_edit(edit.into())
    }

    fn after_edit(&self, edit: Edit) -> Result<State> {
        let may_leave_exercise = State::leaves_on_purpose(&edit);
        let mut next = self.clone();
        next.apply(edit)?;
        if !may_leave_exercise {
            self.check_exercise_is_kept(&next)?;
        }
        next.save_work(self);
        Ok(next)
    }

    fn apply(&mut self, edit: Edit) -> Result<()> {
        match edit {
            Edit::ShowView(view) => {
                self.leave_lesson();
                self.view = view;
            }
            Edit::ShowTeachers(section) => {
                self.apply(Edit::ShowView(View::Teachers))?;
                self.teachers = section;
            }
            Edit::ToggleEditor => self.editor = !self.editor,
            Edit::ToggleProjector => self.projector = !self.projector,
            Edit::SetOrder(order) => self.options.order = order,
            Edit::Reshuffle => self.options.seed = self.options.seed.wrapping_add(1),
            Edit::UseOwnGaps(own) => self.own_gaps = own,
            Edit::Instance(edit) => self.edit_instance(edit)?,
            Edit::Compare(edit) => self.edit_compare(edit),
            Edit::Steps(edit) => self.edit_steps(edit),
            Edit::TryIt(edit) => self.edit_try_it(edit),
            Edit::WorstCases(edit) => self.edit_worst_cases(edit),
            Edit::Lesson(edit) => self.edit_lesson(edit),
        }
        Ok(())
    }

    /// The algorithms whose answers the current view shows. The page runs these, and no others.
    pub fn wanted_algorithms(&self) -> Vec<Algorithm> {
        match self.view {
            View::Compare => self.wanted_by_compare(),
            View::TryIt => self.wanted_by_try_it(),
            View::Teachers => self.wanted_by_teachers(),
            View::Steps if self.steps.traced == Algorithm::Greedy => vec![Algorithm::Greedy],
            View::Steps | View::WorstCases | View::Experiment => Vec::new(),
        }
    }

    /// The wanted algorithms, without those that only the scoreboard lists.
    pub fn charted_algorithms(&self) -> Vec<Algorithm> {
        if self.view != View::Compare {
            return self.wanted_algorithms();
        }
        self.charted_sources()
            .filter_map(Source::built_in)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The link that an edit leads to from another link.
    pub(super) fn link_after(link: &str, edit: impl Into<Edit>) -> String {
        let (state, errors) = State::from_link(link);
        assert_eq!(errors, []);
        state.after(edit).unwrap().to_link()
    }

    #[test]
    fn a_tab_leaves_the_lesson_and_its_instance() {
        assert_eq!(
            link_after("lesson=3", Edit::ShowView(View::TryIt)),
            "L1=4&L2=4.5&n1=4&n2=12&view=try"
        );
    }

    #[test]
    fn the_last_seed_is_followed_by_the_first() {
        let link = format!("seed={}", u64::MAX);
        assert_eq!(
            link_after(&link, Edit::Reshuffle),
            "L1=4&L2=4.5&n1=4&n2=12&seed=0"
        );
    }

    #[test]
    fn only_what_is_shown_is_solved() {
        use Algorithm::{Bsa, FullSearch, Optimal};
        let wanted = |link| State::from_link(link).0.wanted_algorithms();
        assert_eq!(wanted(""), [Bsa, Optimal]);
        assert_eq!(wanted("why=1"), [Bsa, Optimal]);
        assert_eq!(wanted("view=explore"), []);
        assert!(wanted("scores=1").contains(&FullSearch));
        assert!(!wanted("scores=1&n2=17").contains(&FullSearch));
    }
}
