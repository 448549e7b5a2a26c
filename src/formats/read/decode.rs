//! Bytes to text.
//!
//! Only numbers and column names carry meaning, and those are ASCII but for a few signs. So a legacy
//! code page need not be identified: reading it as Windows-1252 garbles only names and titles.

use super::message::fault;
use crate::error::{Error, Result};
use crate::model::grouped;

pub(crate) const MAX_FILE_BYTES: usize = 1 << 20;

/// The kinds of file that people open by mistake, by how they start.
fn other_kind(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [b'P', b'K', 3, 4, ..] => Some("a workbook (.xlsx, .ods) or a zip archive"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Some("an Excel workbook (.xls) or another Office document"),
        [0x1f, 0x8b, ..] => Some("a gzip archive"),
        [0xff, 0xfe, 0, 0, ..] => Some("UTF-32 text"),
        _ if bytes.starts_with(b"%PDF-") => Some("a PDF document"),
        _ if bytes.starts_with(br"{\rtf") => Some("rich text (.rtf)"),
        _ => None,
    }
}

/// The text of a table or of JSON, without what surrounds it in a chat or in a solver's output.
pub(crate) fn data_text(bytes: &[u8]) -> Result<String> {
    let plain = decode_text(bytes)?;
    if let Some(solution) = last_solution(&plain) {
        return Ok(solution);
    }
    check_solver_status(&plain)?;
    if !plain.contains("```") {
        return Ok(plain);
    }
    // Text copied from a chat or a README may come with the fences of its code block.
    let lines = plain
        .split('\n')
        .map(|line| if line.starts_with("```") { "" } else { line });
    Ok(lines.collect::<Vec<_>>().join("\n"))
}

/// The text, with `\n` for every line end and without byte-order marks or padding.
pub(crate) fn decode_text(bytes: &[u8]) -> Result<String> {
    if bytes.len() > MAX_FILE_BYTES {
        let limit = grouped(MAX_FILE_BYTES);
        return Err(Error::limit(format!(
            "the file is larger than the limit of 1 MiB ({limit} bytes)"
        )));
    }
    decode_text_of_any_size(bytes)
}

/// As [`decode_text`], for a caller with a limit of its own.
pub(crate) fn decode_text_of_any_size(bytes: &[u8]) -> Result<String> {
    if let Some(kind) = other_kind(bytes) {
        return Err(not_text(kind));
    }
    let zeros_from = |first| {
        bytes
            .iter()
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let [even, odd] = if bytes.contains(&0) {
        [0, 1].map(zeros_from)
    } else {
        [0; 2]
    };
    let text = match bytes {
        [0xff, 0xfe, ..] => utf16(bytes, u16::from_le_bytes),
        [0xfe, 0xff, ..] => utf16(bytes, u16::from_be_bytes),
        // In UTF-16 every digit, separator and line end has a zero byte, always on the same side.
        _ if odd > even + bytes.len() / 16 + 1 => utf16(bytes, u16::from_le_bytes),
        _ if even > odd + bytes.len() / 16 + 1 => utf16(bytes, u16::from_be_bytes),
        _ => utf8_or_legacy(bytes),
    };
    let text = text.trim_end_matches(['\0', '\x1a']);
    let controls = text
        .bytes()
        .filter(|byte| matches!(byte, 0..=8 | 14..=26))
        .count();
    if controls > 1 + text.len() / 50 {
        return Err(not_text("binary data"));
    }
    if text.is_ascii() && !text.contains('\r') {
        return Ok(text.into());
    }
    let mut plain = String::with_capacity(text.len());
    let mut previous = '\0';
    for c in text.chars() {
        match c {
            '\n' if previous == '\r' => {}
            '\r' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            '\u{feff}' | '\u{200b}' => {}
            _ => plain.push(c),
        }
        previous = c;
    }
    Ok(plain)
}

/// In the output of an exported MiniZinc model, the last solution alone on its line. A rule follows each.
fn last_solution(text: &str) -> Option<String> {
    let mut before_rule = &text[..text.rfind("\n----------")?];
    // `--output-time` puts a comment between the two.
    while let Some((above, last)) = before_rule.rsplit_once('\n')
        && last.starts_with('%')
    {
        before_rule = above;
    }
    let (above, solution) = before_rule.rsplit_once('\n').unwrap_or(("", before_rule));
    let empty_lines = "\n".repeat(above.lines().count());
    let is_object = solution.starts_with('{') && solution.ends_with('}');
    is_object.then(|| empty_lines + solution)
}

/// Refuses MiniZinc's output when it ends without a solution.
fn check_solver_status(text: &str) -> Result<()> {
    if !text.contains("=====") {
        return Ok(());
    }
    for (line, written) in (1..).zip(text.lines()) {
        let cause = match written.trim() {
            "=====UNKNOWN=====" => {
                "MiniZinc found no schedule before it stopped; give it a longer --time-limit"
            }
            "=====UNSATISFIABLE=====" | "=====UNSATorUNBOUNDED=====" | "=====UNBOUNDED=====" => {
                "MiniZinc found no schedule, though the exported model always has one; undo any edit, or try Gecode"
            }
            "=====ERROR=====" => {
                "MiniZinc found no schedule, as it stopped with an error; see its messages"
            }
            _ => continue,
        };
        return Err(fault(line, cause));
    }
    Ok(())
}

fn not_text(kind: &str) -> Error {
    Error::invalid(format!(
        "the file is {kind}; save the table as CSV in UTF-8, or copy its cells and paste them"
    ))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes
        .chunks(2)
        .map(|pair| pair.try_into().map_or(0xfffd, unit));
    char::decode_utf16(units)
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER))
        .collect()
}

fn utf8_or_legacy(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| match byte {
            0x92 => '’',
            0x96 => '–',
            0x80..=0x9f => char::REPLACEMENT_CHARACTER,
            _ => char::from(byte),
        }));
    }
    text
}
