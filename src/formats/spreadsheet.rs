//! Users' text in a CSV cell, where a spreadsheet must not take it for a formula.

/// A cell that starts with one of these is a formula, or marked as text.
const FORMULA_STARTS: [char; 9] = ['=', '+', '-', '@', '＝', '＋', '－', '＠', '\''];
/// A spreadsheet that expects another separator than the file's ignores the quotation marks, and
/// begins a cell after any of these.
const CELL_ENDS: [char; 5] = [',', ';', '\t', '\r', '\n'];

fn starts_as_formula(text: &str) -> bool {
    let is_skipped = |letter: char| letter.is_whitespace() || letter == '"';
    text.trim_start_matches(is_skipped)
        .starts_with(FORMULA_STARTS)
}

/// The text in quotation marks, with an apostrophe wherever a cell could start as a formula does.
pub(crate) fn text_cell(text: &str) -> String {
    if text.is_empty() {
        return String::new();
    }
    let mut guarded = String::new();
    for piece in text.split_inclusive(CELL_ENDS) {
        if starts_as_formula(piece) {
            guarded.push('\'');
        }
        guarded.push_str(piece);
    }
    format!("\"{}\"", guarded.replace('"', "\"\""))
}

/// A cell's text without the apostrophes that [`text_cell`] put in it.
pub(super) fn unguarded(cell: &str) -> String {
    let pieces = cell.split_inclusive(CELL_ENDS).map(|piece| {
        let rest = piece.strip_prefix('\'');
        rest.filter(|rest| starts_as_formula(rest)).unwrap_or(piece)
    });
    pieces.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_no_formula_under_any_separator_and_reads_back() {
        let letters: Vec<char> = "x=+-@;,\t\n \"'1".chars().collect();
        let mut rng = fastrand::Rng::with_seed(3);
        let mut texts = vec!["x;=1+1;".to_owned()];
        for _ in 0..3000 {
            texts.push(
                (0..6)
                    .map(|_| letters[rng.usize(..letters.len())])
                    .collect(),
            );
        }
        for text in texts {
            for (written_with, read_with) in [(',', b';'), (';', b','), (',', b'\t'), (',', b',')] {
                let line = format!("1{written_with}{}{written_with}2", text_cell(&text));
                let mut builder = csv::ReaderBuilder::new();
                builder
                    .delimiter(read_with)
                    .has_headers(false)
                    .flexible(true);
                for record in builder.from_reader(line.as_bytes()).records() {
                    let record = record.unwrap();
                    let is_formula =
                        |cell: &str| cell.trim_start().starts_with(['=', '+', '-', '@']);
                    assert!(!record.iter().any(is_formula), "{line}");
                    if written_with == char::from(read_with) {
                        assert_eq!(unguarded(&record[1]), text);
                    }
                }
            }
        }
    }
}
