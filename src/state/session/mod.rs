//! Everything that the page remembers and no link holds.
//!
//! To add something, add a field and an edit. To keep it through a reload, also add a line to
//! `ITEMS` in `storage/items.rs`.

pub(crate) mod alert;
pub(crate) mod draft;
pub(crate) mod marking;
pub(crate) mod storage;

use std::rc::Rc;

use self::alert::Alert;
use self::draft::{Draft, DraftEdit};
use self::marking::{MarkingEdit, MarkingSession};
use self::storage::Unstored;
use super::State;
use super::own_schedule::OpenedFile;
use super::try_it::saved_work::SavedWork;
use super::try_it::visit::Visit;
use super::typing::Typing;
use crate::chart::figure::Size;
use crate::error::Error;
use crate::study::registered::Heuristic;
use crate::study::teachers::level::Level;
use crate::text::Language;

/// Every action clones it, so whatever is large stands behind an `Rc`.
#[derive(Clone, Default)]
pub(crate) struct Session {
    // These are stored.
    /// `None` follows the system.
    pub theme: Option<Theme>,
    pub(super) chosen_language: Option<Language>,
    pub draft: Draft,
    pub saved_work: Rc<SavedWork>,
    /// The page on which a lesson was left.
    pub(super) paused_lesson: Option<Rc<State>>,
    pub homework_form: HomeworkForm,
    /// Only a part of it is stored.
    pub marking: MarkingSession,

    // These last until a reload.
    pub browser_language: Language,
    pub export: ExportSettings,
    pub visit: Visit,
    pub typing: Typing,
    /// The family whose gap has just crossed a floor, and taken the other gaps with it.
    pub leading_gap: Option<usize>,
    pub file: OpenedFile,
    /// The page to give back after the lesson, where the lesson's link cannot hold it.
    pub(super) before_lesson: Option<Rc<State>>,
    /// The registered heuristics, in order of first registration.
    pub heuristics: Rc<Vec<Heuristic>>,
    /// They are shown until they are dismissed, or the instance changes.
    pub alerts: Vec<Alert>,
    /// A passing confirmation, in a view's words.
    pub notice: Option<String>,
    /// Counts the links from the address bar, so that a view can start afresh with each.
    pub links_opened: u32,
    pub unstored: Unstored,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Theme {
    Light,
    Dark,
}

impl Theme {
    pub fn name(self) -> &'static str {
        match self {
            Theme::Light => "light",
            Theme::Dark => "dark",
        }
    }
}

/// What the teacher has entered under Set homework.
#[derive(Clone, Debug, Default)]
pub(crate) struct HomeworkForm {
    /// `None` until it is edited.
    pub title: Option<String>,
    pub level: Option<Level>,
}

/// The choices in Export, which hold in every view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ExportSettings {
    pub size: Size,
    pub has_caption: bool,
    pub has_decimal_commas: bool,
}

impl Default for ExportSettings {
    fn default() -> ExportSettings {
        ExportSettings {
            size: Size::default(),
            has_caption: true,
            has_decimal_commas: false,
        }
    }
}

/// An edit that leaves the link as it is.
#[derive(Clone, Debug)]
pub(crate) enum SessionEdit {
    SetTheme(Theme),
    Draft(DraftEdit),
    SetHomeworkTitle(String),
    SetHomeworkLevel(Option<Level>),
    SetExport(ExportSettings),
    Marking(MarkingEdit),
    /// The outcome of reading or writing a file. It replaces the alert about any earlier one.
    Report(Result<(), Error>),
    DismissAlerts,
    Notify(Option<String>),
}

impl Session {
    pub(super) fn edit(&mut self, edit: SessionEdit) {
        match edit {
            SessionEdit::SetTheme(theme) => self.theme = Some(theme),
            SessionEdit::Draft(edit) => self.draft.edit(edit),
            SessionEdit::SetHomeworkTitle(title) => self.homework_form.title = Some(title),
            SessionEdit::SetHomeworkLevel(level) => self.homework_form.level = level,
            SessionEdit::SetExport(settings) => self.export = settings,
            SessionEdit::Marking(edit) => self.marking.edit(edit),
            SessionEdit::Report(Ok(())) => self.alerts.retain(|it| !matches!(it, Alert::File(_))),
            SessionEdit::Report(Err(error)) => self.alerts = vec![Alert::File(error)],
            SessionEdit::DismissAlerts => self.alerts.clear(),
            SessionEdit::Notify(notice) => self.notice = notice,
        }
    }

    pub(super) fn register(&mut self, registered: Heuristic) {
        if !self.heuristics.contains(&registered) {
            Rc::make_mut(&mut self.heuristics).push(registered);
        }
        self.alerts.retain(|alert| {
            !matches!(alert, Alert::UnknownHeuristic { heuristic, .. } if *heuristic == registered)
        });
    }
}
