//! The words of opening a file, and of the dialog that asks how to read a table.

use super::t;
use super::words::{describe, quoted};
use crate::error::Error;
use crate::formats::read::question::{
    Contents, Ignored, Obstacle, Precision, ReadAs, Reason, Remark, Role, Summary, TableReading,
    Unit,
};

/// Further items of a list are only counted.
const MOST_LISTED: usize = 6;

pub(crate) fn role(role: Role) -> &'static str {
    match role {
        Role::A => t!(import_role_a),
        Role::Gap => t!(import_role_gap),
        Role::B => t!(import_role_b),
        Role::P => t!(import_role_both),
        Role::Count => t!(import_role_count),
        Role::Name => t!(import_role_name),
        Role::Start => t!(import_role_start),
        Role::Label | Role::Unknown => t!(import_role_ignore),
    }
}

pub(crate) fn unit(unit: Unit) -> &'static str {
    match unit {
        Unit::Microseconds => t!(import_unit_microseconds),
        Unit::Milliseconds => t!(import_unit_milliseconds),
        Unit::Seconds => t!(import_unit_seconds),
        Unit::Minutes => t!(import_unit_minutes),
        Unit::Hours => t!(import_unit_hours),
        Unit::Days => t!(import_unit_days),
        Unit::Weeks => t!(import_unit_weeks),
    }
}

pub(crate) fn reason(reason: &Reason) -> String {
    let text = match reason {
        Reason::Doubt(doubt) => return reader_message(doubt) + ".",
        Reason::NoGapName => t!(import_reason_no_gap_name),
        Reason::MarkedRows => t!(import_reason_marked_rows),
        Reason::UnreadStarts => t!(import_reason_unread_starts),
        Reason::FloatingPoint => t!(import_reason_floating_point),
        Reason::UnknownColumns => t!(import_reason_unknown_columns),
    };
    text.into()
}

pub(crate) fn obstacle(obstacle: &Obstacle) -> String {
    match obstacle {
        Obstacle::NoGap => t!(import_choose_gap).into(),
        Obstacle::RepeatedRole => t!(import_repeated_role).into(),
        Obstacle::NoRow => t!(import_tick_a_row).into(),
        Obstacle::Fault(error) => reader_message(error),
    }
}

/// The reader's messages are in English in every language. Here one starts a sentence.
fn reader_message(error: &Error) -> String {
    let message = error.to_string();
    match message.strip_prefix("line ") {
        Some(rest) => format!("Line {rest}"),
        None => message,
    }
}

/// Why a row is doubtful, and what becomes of it.
pub(crate) fn remark(remark: Remark, is_task: bool) -> String {
    let reason = match remark {
        Remark::Totals => t!(import_remark_totals),
        Remark::Statistic => t!(import_remark_statistic),
        Remark::NoNumbers => t!(import_remark_no_numbers),
        Remark::OneOperation => t!(import_remark_one_operation),
        Remark::Skipped => t!(import_remark_skipped),
        Remark::NameWithHash => t!(import_remark_name_with_hash),
    };
    let outcome = if is_task {
        t!(import_row_is_read)
    } else {
        t!(import_row_is_left_out)
    };
    format!("{reason} {outcome}")
}

pub(crate) fn will_open(contents: &Contents) -> String {
    t!(import_will_open, instance = describe(&contents.instance))
}

pub(crate) fn opened(contents: &Contents) -> String {
    let opened = t!(import_opened, instance = describe(&contents.instance));
    format!("{opened} {}", summary(&contents.summary))
}

/// `Read 2 rows as a (“setup”), gap and b, in minutes, with count = 1. Ignored “note” and line 4.`
pub(crate) fn summary(summary: &Summary) -> String {
    let mut sentences = match &summary.read_as {
        ReadAs::Json => vec![t!(import_read_json).into()],
        ReadAs::Export { rows } => vec![t!(import_read_export, count = *rows)],
        ReadAs::Table(table) => table_sentences(table),
    };
    if !summary.ignored.is_empty() {
        sentences.push(t!(import_ignored, list = list(&summary.ignored, ignored)));
    }
    if summary.is_merged {
        sentences.push(t!(import_merged).into());
    }
    if summary.precision == Precision::Rounded {
        sentences.push(t!(import_rounded).into());
    }
    if let Some(limit) = &summary.unread_starts {
        sentences.push(t!(import_unread_starts, cause = limit.to_string()));
    }
    sentences.join(" ")
}

fn table_sentences(table: &TableReading) -> Vec<String> {
    let (count, has_positions) = (table.rows, table.has_positions);
    let columns = list(&table.columns, |(held, name)| match name {
        Some(name) => t!(import_named_column, role = role(*held), name = quoted(name)),
        None => role(*held).into(),
    });
    let defaults: Vec<&str> = table.defaults.iter().copied().map(role).collect();
    let defaults = (!defaults.is_empty()).then(|| defaults.join(" = "));
    let mut sentences = vec![match (table.unit.map(unit), defaults) {
        (None, None) => t!(import_read_table, count, has_positions, columns),
        (Some(unit), None) => t!(
            import_read_table_in_unit,
            count,
            has_positions,
            columns,
            unit
        ),
        (None, Some(defaults)) => t!(
            import_read_table_with_defaults,
            count,
            has_positions,
            columns,
            defaults
        ),
        (Some(unit), Some(defaults)) => t!(
            import_read_table_in_unit_with_defaults,
            count,
            has_positions,
            columns,
            unit,
            defaults
        ),
    }];
    if table.has_decimal_commas {
        sentences.push(t!(import_decimal_commas).into());
    }
    if table.has_plain_clocks {
        sentences.push(t!(import_plain_clocks).into());
    }
    sentences
}

/// Lines and columns are numbered as in an editor and in the reader's messages, without separators.
fn ignored(item: &Ignored) -> String {
    match item {
        Ignored::Named(name) => t!(import_quoted_name, name = quoted(name)),
        Ignored::Column(number) => t!(import_column, number = number.to_string()),
        Ignored::Line(number) => t!(import_line, number = number.to_string()),
        Ignored::Position(number) => t!(import_position, number = number.to_string()),
    }
}

/// `x, y and z`.
fn list<T>(items: &[T], tell: impl Fn(&T) -> String) -> String {
    let told: Vec<String> = items.iter().take(MOST_LISTED).map(tell).collect();
    match &told[..] {
        _ if items.len() > MOST_LISTED => t!(
            import_list_with_more,
            first = told.join(", "),
            count = items.len() - MOST_LISTED
        ),
        [others @ .., last] if !others.is_empty() => {
            t!(import_list, others = others.join(", "), last)
        }
        _ => told.concat(),
    }
}
