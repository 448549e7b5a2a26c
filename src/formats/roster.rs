//! The columns by which a course's table names its students.

use super::records::Record;

/// Titles in lower case without spaces, in English, French, Polish, German and Spanish.
const FIRST_NAME: [&str; 6] = [
    "firstname",
    "givenname",
    "prénom",
    "imię",
    "vorname",
    "nombre",
];
const LAST_NAME: [&str; 9] = [
    "lastname",
    "surname",
    "familyname",
    "nom",
    "nomdefamille",
    "nazwisko",
    "nachname",
    "apellidos",
    "apellido(s)",
];
const FULL_NAME: [&str; 12] = [
    "name",
    "fullname",
    "yourname",
    "student",
    "studentname",
    "nom",
    "nomcomplet",
    "imięinazwisko",
    "pełnanazwa",
    "vollständigername",
    "nombre",
    "nombrecompleto",
];
/// The first column of Moodle's grading worksheet.
const IDENTIFIER: [&str; 5] = [
    "identifier",
    "identifiant",
    "identyfikator",
    "id",
    "identificador",
];
/// Moodle's word for a participant is longer than the letters before a student's number.
const SHORTEST_PARTICIPANT_WORD: usize = 6;

/// The first column with one of these titles, whatever its letter case and spacing.
pub(super) fn column_titled(header: &Record, titles: &[&str]) -> Option<usize> {
    let plain = |title: &str| title.to_lowercase().replace([' ', '_', '-'], "");
    header
        .texts()
        .position(|it| titles.contains(&plain(it).as_str()))
}

/// One column with the full name, or those of the first and the last name.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct NameColumns(pub Vec<usize>);

impl NameColumns {
    pub fn of(header: &Record) -> Option<NameColumns> {
        let column = |titles: &[&str]| column_titled(header, titles);
        match (column(&FIRST_NAME), column(&LAST_NAME)) {
            (Some(first), Some(last)) => Some(NameColumns(vec![first, last])),
            _ => column(&FULL_NAME).map(|full| NameColumns(vec![full])),
        }
    }

    pub fn name_in(&self, record: &Record) -> String {
        let parts: Vec<&str> = self.0.iter().map(|&column| record.cell(column)).collect();
        parts.join(" ").trim().to_owned()
    }
}

/// Each record's number, if the table is Moodle's grading worksheet. Its first column reads
/// `Participant 12`, in the site's language.
pub(super) fn participant_numbers(header: &Record, body: &[Record]) -> Option<Vec<u64>> {
    let word = body
        .first()?
        .cell(0)
        .trim_end_matches(|it: char| it.is_ascii_digit());
    let is_titled = column_titled(header, &IDENTIFIER) == Some(0);
    let is_word = word.chars().count() >= SHORTEST_PARTICIPANT_WORD || !word.is_ascii();
    let is_name = NameColumns::of(header).is_some_and(|columns| columns.0.contains(&0));
    // In a language without known titles, the worksheet is told by its many columns.
    if !is_word || is_name || !(is_titled || header.cells.len() >= 8) {
        return None;
    }
    let number = |record: &Record| record.cell(0).strip_prefix(word)?.parse().ok();
    body.iter().map(number).collect()
}
