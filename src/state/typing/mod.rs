//! Numbers as they are typed. Each keystroke takes effect at once, yet a text that turns out bad changes nothing.
//!
//! An edit names only its own field and text, so it is right however far the drawing lags behind.

use std::rc::Rc;

use super::State;
use super::Store;
use super::instance::InstanceEdit;
use super::session::alert::Refusal;
use super::try_it::visit::Visit;
use crate::error::Result;
use crate::formats::number;
use crate::model::{Family, Instance, Time};
use crate::text::Language;
use crate::text::number::has_decimal_comma;

const CELL_SEPARATORS: [char; 3] = ['\t', '\r', '\n'];

/// A field for a number. Families count from 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Field {
    /// Beside a slider.
    Gap(usize),
    Count(usize),
    /// The length p of every operation.
    Operation,
    /// In a family's row of Edit tasks.
    Cell(usize, Column),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Column {
    A,
    Gap,
    B,
    Count,
}

#[derive(Clone, Debug)]
pub(crate) enum TypingEdit {
    /// The field's whole text after a keystroke.
    Type { field: Field, text: String },
    /// The value of the field's slider.
    Slide { field: Field, text: String },
    /// Enter, or leaving the field. A good text gets its usual spelling, and a bad one stays.
    Confirm(Field),
    /// Esc takes back all that was typed since the last confirmation.
    Cancel(Field),
}

/// Why a typed text is not in effect.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Problem {
    SeveralCells,
    Refused(Refusal),
    /// The row has a gap and no operation b after it.
    RowLacksB,
    /// Another cell of the row shows what is wrong.
    WaitsForRow,
}

#[derive(Clone, Debug)]
pub(crate) struct Typed {
    field: Field,
    pub text: String,
    pub problem: Option<Problem>,
}

#[derive(Clone, Default)]
pub(crate) struct Typing {
    /// The texts that fields show in place of their values.
    texts: Vec<Typed>,
    origin: Option<Rc<Origin>>,
}

/// The page before a field's first keystroke. Every keystroke applies to it, so that the `2` on
/// the way to `2.5` leaves no trace.
struct Origin {
    field: Field,
    state: State,
    visit: Visit,
}

pub(crate) fn has_several_cells(text: &str) -> bool {
    text.trim().contains(CELL_SEPARATORS)
}

impl Column {
    pub const ALL: [Column; 4] = [Column::A, Column::Gap, Column::B, Column::Count];

    fn of(self, family: &Family) -> Time {
        match self {
            Column::A => family.a().clone(),
            Column::Gap => family.gap().clone(),
            Column::B => family.b().clone(),
            Column::Count => family.count().into(),
        }
    }
}

impl Field {
    /// `None` if the instance has no such family.
    pub fn value(self, instance: &Instance) -> Option<Time> {
        let (family, column) = self.place();
        Some(column.of(instance.families().get(family)?))
    }

    pub fn is_count(self) -> bool {
        self.place().1 == Column::Count
    }

    fn place(self) -> (usize, Column) {
        match self {
            Field::Gap(family) => (family, Column::Gap),
            Field::Count(family) => (family, Column::Count),
            Field::Operation => (0, Column::A),
            Field::Cell(family, column) => (family, column),
        }
    }

    /// Whether the two texts are judged together.
    fn goes_with(self, other: Field) -> bool {
        match (self, other) {
            (Field::Cell(row, _), Field::Cell(other_row, _)) => row == other_row,
            _ => self == other,
        }
    }

    /// Judges the text by itself.
    fn read(self, text: &str, language: Language) -> Result<Time> {
        if has_decimal_comma(language) && text.contains(',') {
            let exact = text.replace(',', ".").parse::<Time>()?.to_string();
            return self.read(&exact, language);
        }
        match self.place().1 {
            Column::B if text.parse() == Ok(Time::ZERO) => Ok(Time::ZERO),
            Column::A | Column::B => number::operation(text),
            Column::Gap => number::gap(text),
            Column::Count => number::count(text).map(Time::from),
        }
    }
}

impl Typing {
    pub fn text_of(&self, field: Field) -> Option<&Typed> {
        self.texts.iter().find(|typed| typed.field == field)
    }

    /// Ends the run of keystrokes. The texts that are in effect give way to their values.
    fn confirm(&mut self) {
        self.origin = None;
        self.texts.retain(|typed| typed.problem.is_some());
    }

    fn is_in(&self, field: Field) -> bool {
        self.origin.as_ref().is_some_and(|it| it.field == field)
    }
}

impl State {
    /// Gives values to one field, or to several cells of one row.
    fn set_fields(&mut self, values: &[(Field, Time)]) -> std::result::Result<(), Problem> {
        let Some((field, value)) = values.first().cloned() else {
            return Ok(());
        };
        let edit = match field {
            Field::Gap(family) => InstanceEdit::SetGap { family, gap: value },
            Field::Count(family) => InstanceEdit::SetCount {
                family,
                count: value.floor_within(u64::MAX),
            },
            Field::Operation => InstanceEdit::SetOperation(value),
            Field::Cell(index, _) => InstanceEdit::SetFamily {
                index,
                family: self.row_with(index, values)?,
            },
        };
        self.edit_instance(edit).map_err(Problem::Refused)
    }

    fn row_with(
        &self,
        index: usize,
        cells: &[(Field, Time)],
    ) -> std::result::Result<Family, Problem> {
        let family = self.instance.families().get(index);
        let family = family.ok_or(Problem::Refused(Refusal::ControlIsGone))?;
        let mut row = Column::ALL.map(|column| column.of(family));
        for (cell, value) in cells {
            row[cell.place().1 as usize] = value.clone();
        }
        let [a, gap, b, count] = row;
        if b.is_zero() && !gap.is_zero() {
            return Err(Problem::RowLacksB);
        }
        let family = Family::new(a, gap, b, count.floor_within(u64::MAX));
        family.map_err(|error| Problem::Refused(error.into()))
    }
}

impl Store {
    pub(super) fn edit_typing(&mut self, edit: TypingEdit) -> std::result::Result<(), Refusal> {
        let before = self.instance.clone();
        let (field, is_cancelled) = match edit {
            TypingEdit::Type { field, text } => {
                self.return_to_origin(field);
                self.session.typing.texts.push(Typed {
                    field,
                    text: text.replace(CELL_SEPARATORS, "\t"),
                    problem: None,
                });
                self.apply_texts(field);
                (field, false)
            }
            TypingEdit::Slide { field, text } => {
                self.session.typing.confirm();
                let values = [(field, field.read(&text, self.language())?)];
                if let Err(Problem::Refused(refusal)) =
                    self.change_instance(|state| state.set_fields(&values))
                {
                    return Err(refusal);
                }
                (field, false)
            }
            TypingEdit::Confirm(field) => {
                if self.session.typing.is_in(field) {
                    self.session.typing.confirm();
                }
                return Ok(());
            }
            TypingEdit::Cancel(field) => {
                self.return_to_origin(field);
                self.apply_texts(field);
                self.session.typing.confirm();
                (field, true)
            }
        };
        self.drop_texts_of_changed_fields(&before);
        if let Field::Gap(leader) = field
            && self.have_other_gaps_changed(&before, leader)
        {
            self.session.leading_gap = (!is_cancelled).then_some(leader);
        } else {
            self.check_leading_gap(&before);
        }
        Ok(())
    }

    /// Undoes the field's keystrokes so far, and removes its text.
    fn return_to_origin(&mut self, field: Field) {
        let typing = &mut self.session.typing;
        typing.texts.retain(|typed| typed.field != field);
        if let Some(origin) = typing.origin.as_ref().filter(|it| it.field == field) {
            self.state.instance = origin.state.instance.clone();
            self.state.unlocked = origin.state.unlocked;
            self.state.try_it = origin.state.try_it.clone();
            self.session.visit = origin.visit.clone();
        } else {
            typing.confirm();
            typing.origin = Some(Rc::new(Origin {
                field,
                state: self.state.clone(),
                visit: self.session.visit.clone(),
            }));
        }
    }

    /// Puts the field's text into effect, together with the other texts of its row.
    fn apply_texts(&mut self, field: Field) {
        let mut texts = std::mem::take(&mut self.session.typing.texts);
        let mut readable = Vec::new();
        let mut values = Vec::new();
        for typed in texts.iter_mut().filter(|it| it.field.goes_with(field)) {
            match typed.field.read(&typed.text, self.language()) {
                _ if has_several_cells(&typed.text) => typed.problem = Some(Problem::SeveralCells),
                Err(error) => typed.problem = Some(Problem::Refused(error.into())),
                Ok(value) => {
                    values.push((typed.field, value));
                    readable.push(typed);
                }
            }
        }
        let problem = self
            .change_instance(|state| state.set_fields(&values))
            .err();
        for typed in &mut readable {
            typed.problem = problem.as_ref().map(|_| Problem::WaitsForRow);
        }
        if let Some(latest) = readable.last_mut() {
            latest.problem = problem;
        }
        self.session.typing.texts = texts;
    }

    /// A text gives way when its value is changed from another field or a slider.
    fn drop_texts_of_changed_fields(&mut self, before: &Instance) {
        let Typing { texts, origin } = &mut self.session.typing;
        let is_being_typed = |field| origin.as_ref().is_some_and(|it| it.field.goes_with(field));
        let is_unchanged = |field: Field| field.value(before) == field.value(&self.state.instance);
        texts.retain(|typed| is_being_typed(typed.field) || is_unchanged(typed.field));
    }

    fn have_other_gaps_changed(&self, before: &Instance, leader: usize) -> bool {
        let (old, new) = (before.families(), self.instance.families());
        let has_changed =
            |family: usize| family != leader && old[family].gap() != new[family].gap();
        old.len() != new.len() || (0..old.len()).any(has_changed)
    }

    fn check_leading_gap(&mut self, before: &Instance) {
        if let Some(leader) = self.session.leading_gap
            && (self.is_unlocked() || self.have_other_gaps_changed(before, leader))
        {
            self.session.leading_gap = None;
        }
    }

    /// Follows every edit but typing itself, which must not undo what such an edit has done.
    pub(super) fn interrupt_typing(&mut self, previous: &Store, keeps_fields: bool) {
        let is_same_instance = self.instance.is_identical(&previous.instance);
        if !is_same_instance || self.try_it != previous.try_it {
            self.session.typing.confirm();
        }
        if !is_same_instance && !keeps_fields {
            self.session.typing.texts.clear();
        }
        self.check_leading_gap(&previous.instance);
    }
}

#[cfg(test)]
mod tests;
