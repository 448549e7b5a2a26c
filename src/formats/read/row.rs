//! Rows of cells. A file can have half a million, so they share one buffer.

use std::rc::Rc;

use super::message::on_line;
use super::names::unit_alone;
use crate::error::{Error, Result};

pub(super) const MAX_COLUMNS: usize = 256;

/// Pieces of text, end to end. A row is the piece as it was written, and then a piece for each cell.
struct Pieces {
    text: String,
    /// Where each piece starts, and where the last one ends.
    bounds: Vec<usize>,
}

/// A row that is not empty. Its cells are trimmed, and the empty ones at its end are dropped.
#[derive(Clone)]
pub(super) struct Row {
    pieces: Rc<Pieces>,
    first_piece: usize,
    pub(super) width: usize,
    pub(super) line: usize,
    pub(super) is_comment: bool,
    /// Whether the documented reading passes over it, as a title or a comment.
    pub(super) is_skipped: bool,
}

impl Row {
    fn piece(&self, offset: usize) -> &str {
        let Pieces { text, bounds } = &*self.pieces;
        let at = self.first_piece + offset;
        &text[bounds[at]..bounds[at + 1]]
    }

    /// The row as it was written.
    pub(super) fn text(&self) -> &str {
        self.piece(0)
    }

    pub(super) fn cell(&self, at: usize) -> &str {
        if at < self.width {
            self.piece(at + 1)
        } else {
            ""
        }
    }

    /// The cell as a value: without stray quotation marks, or the mark that makes the row a comment.
    pub(super) fn unmarked_cell(&self, at: usize) -> &str {
        if at == 0 && self.is_comment {
            return self.cell(0).trim_start_matches(['#', '/', ' ']);
        }
        self.cell(at).trim_matches('"')
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &str> {
        (1..=self.width).map(|offset| self.piece(offset))
    }

    pub(super) fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells().filter(|cell| !cell.is_empty())
    }

    /// How many empty cells it starts with.
    pub(super) fn indent(&self) -> usize {
        self.cells().take_while(|cell| cell.is_empty()).count()
    }

    pub(super) fn has_digits(&self) -> bool {
        self.text().contains(char::is_numeric)
    }

    /// Whether it is like `,min,h,min` or `Unit,min,h,min`. A title such as `Week 3` or `Day shift` is not.
    pub(super) fn is_row_of_units(&self) -> bool {
        let is_unit = |&at: &usize| unit_alone(self.unmarked_cell(at)).is_some();
        let units = (0..self.width).filter(is_unit).count();
        let others = self.filled().count() - units;
        self.width > 1 && !self.has_digits() && others <= 1 && units > others
    }

    pub(super) fn check_width(&self) -> Result<()> {
        if self.width > MAX_COLUMNS && !self.is_comment {
            return Err(on_line(self.line, too_many_columns()));
        }
        Ok(())
    }
}

pub(super) fn too_many_columns() -> Error {
    Error::limit(format!("is past the limit of {MAX_COLUMNS} columns"))
}

/// A spreadsheet's `#N/A` or `#DIV/0!` is no comment: it stands where a value should.
pub(super) fn is_comment(text: &str) -> bool {
    let text = text.trim_start();
    let Some(rest) = text.strip_prefix('#') else {
        return text.starts_with("//");
    };
    let after_code = rest.trim_start_matches(|c: char| c.is_uppercase() || matches!(c, '/' | '0'));
    let code = &rest[..rest.len() - after_code.len()];
    !(matches!(code, "N/A" | "NV") || !code.is_empty() && after_code.starts_with(['!', '?']))
}

pub(super) struct RowsBuilder {
    pieces: Pieces,
    /// Each row's line and width.
    rows: Vec<(usize, usize)>,
}

impl RowsBuilder {
    pub(super) fn new() -> RowsBuilder {
        RowsBuilder {
            pieces: Pieces {
                text: String::new(),
                bounds: vec![0],
            },
            rows: Vec::new(),
        }
    }

    pub(super) fn piece_count(&self) -> usize {
        self.pieces.bounds.len()
    }

    /// A row that is past the limit on columns keeps just enough cells to show it.
    pub(super) fn push(
        &mut self,
        line: usize,
        written: &str,
        cells: &mut dyn Iterator<Item = &str>,
    ) {
        let Pieces { text, bounds } = &mut self.pieces;
        *text += written;
        bounds.push(text.len());
        let first_cell = bounds.len();
        let mut width = 0;
        for (at, cell) in cells.enumerate() {
            if at < MAX_COLUMNS || !cell.is_empty() {
                *text += cell;
                bounds.push(text.len());
            }
            if !cell.is_empty() {
                width = bounds.len() - first_cell;
            }
            if width > MAX_COLUMNS {
                break;
            }
        }
        bounds.truncate(first_cell + width);
        self.rows.push((line, width));
    }

    pub(super) fn finish(self) -> Vec<Row> {
        let pieces = Rc::new(self.pieces);
        let mut rows = Vec::with_capacity(self.rows.len());
        let mut first_piece = 0;
        for (line, width) in self.rows {
            let mut row = Row {
                pieces: pieces.clone(),
                first_piece,
                width,
                line,
                is_comment: false,
                is_skipped: false,
            };
            row.is_comment = is_comment(row.text());
            row.is_skipped = row.is_comment;
            rows.push(row);
            first_piece += 1 + width;
        }
        rows
    }
}
