//! A course system's CSV file as records, with the place of each cell in the text.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};

const SEPARATORS: [u8; 3] = [b',', b';', b'\t'];

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Cell {
    pub text: String,
    /// The bytes of the cell as it is written, with its quotation marks.
    pub span: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Record {
    /// Where it begins, from 1.
    pub line: usize,
    pub cells: Vec<Cell>,
}

impl Record {
    /// Trimmed, and empty past the last cell.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.text.trim())
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.text.trim())
    }
}

/// The separator that splits the first record into the most cells.
pub(crate) fn separator_of(text: &str) -> u8 {
    let width = |separator| records(text, separator).next().map(|it| it.cells.len());
    let best = SEPARATORS.into_iter().rev().max_by_key(|&it| width(it));
    best.expect("there are separators")
}

/// Empty lines are skipped.
pub(crate) fn records(text: &str, separator: u8) -> impl Iterator<Item = Record> {
    let mut reader = ReaderBuilder::new().delimiter(separator).build();
    let bytes = text.as_bytes();
    let mut offset = text.len() - text.trim_start_matches('\u{feff}').len();
    let mut counted_up_to = 0;
    let mut line = 1;
    let mut buffer = [0; 512];
    std::iter::from_fn(move || {
        let mut cells: Vec<Cell> = Vec::new();
        let mut content = Vec::new();
        let mut start = offset;
        loop {
            let (result, read, written) = reader.read_field(&bytes[offset..], &mut buffer);
            offset += read;
            content.extend_from_slice(&buffer[..written]);
            let record_end = match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => continue,
                ReadFieldResult::End => return None,
                ReadFieldResult::Field { record_end } => record_end,
            };
            // The reader has also taken the byte that ends the cell, unless the text has ended.
            let end = offset - read.min(1);
            while start < end && matches!(bytes[start], b'\r' | b'\n') {
                start += 1;
            }
            cells.push(Cell {
                text: String::from_utf8_lossy(&content).into_owned(),
                span: start..end,
            });
            content.clear();
            start = offset;
            if record_end {
                let first = cells[0].span.start;
                line += text[counted_up_to..first].matches('\n').count();
                counted_up_to = first;
                return Some(Record { line, cells });
            }
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_cell_knows_its_bytes_and_each_record_its_line() {
        let text = "\u{feff}a;\"b;\"\"é\"\"\r\nc\";\r\n\r\n;x,y;z\n1;2;";
        assert_eq!(separator_of(text), b';');
        let records: Vec<Record> = records(text, b';').collect();
        let cells = records.iter().flat_map(|record| &record.cells);
        let written: Vec<&str> = cells.map(|cell| &text[cell.span.clone()]).collect();
        assert_eq!(
            written,
            [
                "a",
                "\"b;\"\"é\"\"\r\nc\"",
                "",
                "",
                "x,y",
                "z",
                "1",
                "2",
                ""
            ]
        );
        assert_eq!(records[0].cell(1), "b;\"é\"\r\nc");
        assert_eq!(
            records.iter().map(|it| it.line).collect::<Vec<_>>(),
            [1, 4, 5]
        );
    }
}
