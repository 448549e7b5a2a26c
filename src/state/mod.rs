//! What the page remembers, and every edit of it.
//!
//! A [`State`] is what a link holds, and a [`Session`] is everything else. The page holds
//! both in a [`Store`], and gets the next one from its reducer. Each view has a file with its
//! fields, its edits and its link keys. Nothing here reads a global, or holds a word of the page.

pub(crate) mod charted;
pub(crate) mod compare;
pub(crate) mod fault;
pub(crate) mod history;
pub(crate) mod instance;
mod key;
mod language;
pub(crate) mod lesson;
pub(crate) mod link;
pub(crate) mod own_schedule;
pub(crate) mod reducer;
pub(crate) mod session;
pub(crate) mod staging;
pub(crate) mod steps;
pub(crate) mod teachers;
pub(crate) mod try_it;
pub(crate) mod typing;
pub(crate) mod worst_cases;

use std::ops::Deref;

use self::compare::{CompareEdit, CompareState};
use self::instance::InstanceEdit;
use self::lesson::{LessonEdit, LessonState};
use self::session::Session;
use self::staging::Staging;
use self::steps::{StepsEdit, StepsState};
use self::teachers::Section;
use self::try_it::{TryItEdit, TryItState};
use self::typing::TypingEdit;
use self::worst_cases::{WorstCasesEdit, WorstCasesState};
use crate::model::Instance;
use crate::solve::{Options, Order};
use crate::study::pair::Pair;
use crate::text::Language;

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
}

/// What a link holds, and nothing else.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub instance: Instance,
    /// Whether the user has let the gaps have different floors.
    unlocked: bool,
    pub editor: bool,
    pub view: View,
    pub projector: bool,
    /// `None` leaves it to the reader: see [`Store::language`].
    lang: Option<Language>,
    /// Greedy's seed and order, in every view.
    pub options: Options,

    pub staging: Staging,
    pub compare: CompareState,
    pub steps: StepsState,
    pub try_it: TryItState,
    pub worst_cases: WorstCasesState,
    /// Whether the experiment takes the sliders' gaps rather than the paper's.
    pub own_gaps: bool,
    pub lesson: Option<LessonState>,
    pub teachers: Section,
}

impl Default for State {
    fn default() -> State {
        State {
            instance: Pair::default().built(),
            unlocked: false,
            editor: false,
            view: View::Compare,
            projector: false,
            lang: None,
            options: Options::default(),
            staging: Staging::default(),
            compare: CompareState::default(),
            steps: StepsState::default(),
            try_it: TryItState::default(),
            worst_cases: WorstCasesState::default(),
            own_gaps: false,
            lesson: None,
            teachers: Section::default(),
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Store {
    /// What the link holds.
    pub state: State,
    /// Everything else.
    pub session: Session,
}

impl Deref for Store {
    type Target = State;
    fn deref(&self) -> &State {
        &self.state
    }
}

/// An edit that may change the link.
#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// Leaves the lesson too.
    ShowView(View),
    ShowTeachers(Section),
    /// Brings back what the link has hidden.
    ShowEverything,
    /// It is kept on this device, and takes the link's language out of the link.
    ChooseLanguage(Language),
    ToggleEditor,
    ToggleProjector,
    SetOrder(Order),
    Reshuffle,
    UseOwnGaps(bool),
    Instance(InstanceEdit),
    Typing(TypingEdit),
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
    Typing(TypingEdit),
    Compare(CompareEdit),
    Steps(StepsEdit),
    TryIt(TryItEdit),
    WorstCases(WorstCasesEdit),
    Lesson(LessonEdit)
);

#[cfg(test)]
impl State {
    /// The state that an edit leads to in a new session, or why it is refused.
    pub fn after(&self, edit: impl Into<Edit>) -> Result<State, session::alert::Refusal> {
        let store = Store {
            state: self.clone(),
            ..Default::default()
        };
        Ok(store.after(edit)?.state)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::Algorithm;

    /// The link that an edit leads to from another link.
    pub(super) fn link_after(link: &str, edit: impl Into<Edit>) -> String {
        Store::opening(link).after(edit).unwrap().to_link()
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
        let wanted = |link| Store::opening(link).wanted_algorithms();
        assert_eq!(wanted(""), [Bsa, Optimal]);
        assert_eq!(wanted("why=1"), [Bsa, Optimal]);
        assert_eq!(wanted("view=explore"), []);
        assert!(wanted("scores=1").contains(&FullSearch));
        assert!(!wanted("scores=1&n2=17").contains(&FullSearch));
    }
}
