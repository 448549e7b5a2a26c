//! What the teacher has brought for marking, and has chosen there.

use std::rc::Rc;

use super::SessionEdit;
use crate::formats::grade_sheet::GradeSheet;
use crate::model::Time;
use crate::state::reducer::Action;
use crate::study::teachers::grades::{Counted, Rubric};
use crate::study::teachers::sources::Sources;
use crate::study::try_it::standing::Standing;

#[derive(Clone, Default)]
pub(crate) struct MarkingSession {
    // These are stored.
    pub sources: Rc<Sources>,
    pub rubric: Rubric,
    pub shown: Shown,

    // These last until a reload.
    pub place: PlaceInMarks,
    /// The key of the assignment to score. `None` is the commonest.
    pub assignment: Option<String>,
    pub sheet: Option<Rc<GradeSheet>>,
    /// The sheet's column for the scores, if the teacher has chosen it.
    pub column: Option<usize>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Shown {
    #[default]
    Marks,
    Scores,
    /// It shows no names, also after a reload on the projector.
    ClassPlot,
}

/// Where the teacher is in the table of marks.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct PlaceInMarks {
    pub shows_only_flagged: bool,
    pub page: usize,
    /// The row whose attempt was last opened.
    pub opened_row: Option<usize>,
}

#[derive(Clone, Debug)]
pub(crate) enum MarkingEdit {
    SetSources(Rc<Sources>),
    Show(Shown),
    LeaveMarksAt(PlaceInMarks),
    SetPoints(Standing, Time),
    Count(Counted),
    ChooseAssignment(Option<String>),
    OpenSheet(Rc<GradeSheet>),
    ChooseColumn(usize),
}

impl From<MarkingEdit> for Action {
    fn from(edit: MarkingEdit) -> Action {
        SessionEdit::Marking(edit).into()
    }
}

impl MarkingSession {
    pub(super) fn edit(&mut self, edit: MarkingEdit) {
        match edit {
            MarkingEdit::SetSources(sources) => {
                // The list of sources was in use, so the plot was not on the screen.
                if self.shown == Shown::ClassPlot {
                    self.shown = Shown::Marks;
                }
                self.sources = sources;
            }
            MarkingEdit::Show(shown) => self.shown = shown,
            MarkingEdit::LeaveMarksAt(place) => self.place = place,
            MarkingEdit::SetPoints(standing, points) => {
                self.rubric.points[standing as usize] = points
            }
            MarkingEdit::Count(counted) => self.rubric.counted = counted,
            MarkingEdit::ChooseAssignment(assignment) => {
                self.assignment = assignment;
                self.column = None;
            }
            MarkingEdit::OpenSheet(sheet) => {
                self.sheet = Some(sheet);
                self.column = None;
            }
            MarkingEdit::ChooseColumn(column) => {
                let columns = self.sheet.as_ref().map_or(0, |sheet| sheet.columns.len());
                self.column = Some(column).filter(|&column| column < columns);
            }
        }
    }
}
