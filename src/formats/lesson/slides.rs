//! What slide tools add to Markdown: comments, the speaker's notes, fenced divisions and pauses.

use super::markdown::{EMPTY_COMMENT, PAUSE_COMMENT};
use crate::error::{Error, Result};

/// How a text that is not for the class begins and ends.
const PRIVATE_SPANS: [(&str, &str); 4] = [
    ("<!--", "-->"),
    ("%%", "%%"),
    ("<aside class=\"notes\"", "</aside>"),
    ("<style", "</style>"),
];
const PRIVATE_DIVISIONS: [&str; 4] = ["notes", "note", "hidden", "content-hidden"];

/// What an earlier line has opened.
#[derive(Clone, Copy)]
enum Open<'a> {
    Nothing,
    /// With its fence, and whether a line inside looks like a heading.
    Code(&'a str, bool),
    /// With the text that ends it.
    Span(&'static str),
    /// With how many divisions are open, itself included.
    Division(usize),
    /// Remark's notes, which run from `???` to the end of the slide.
    RestOfSlide,
}

/// The source without what the class must not see, and with one spelling of a pause. Every line
/// keeps its number.
pub(super) fn for_the_class(source: &str) -> Result<String> {
    let mut open = Open::Nothing;
    let mut opened_at = 0;
    let mut lines = Vec::new();
    for line in source.split('\n') {
        if matches!(open, Open::Nothing) {
            opened_at = lines.len() + 1;
        }
        lines.push(read_line(line, &mut open));
    }
    let missing = match open {
        Open::Code(fence, true) => fence,
        Open::Span(end) => end,
        Open::Division(_) => ":::",
        _ => return Ok(lines.join("\n")),
    };
    let cause = format!("this hides the rest of the lesson; end it with {missing}");
    Err(Error::invalid(cause).at(format!("line {opened_at}")))
}

fn read_line<'a>(line: &'a str, open: &mut Open<'a>) -> String {
    let content = line.trim();
    match *open {
        Open::Code(fence, has_heading) => {
            let is_end = content.starts_with(fence)
                && content.ends_with(fence)
                && code_fence(content).is_some();
            *open = if is_end {
                Open::Nothing
            } else {
                Open::Code(fence, has_heading || line.starts_with("## "))
            };
            return line.into();
        }
        Open::Division(depth) => {
            *open = match division(content) {
                Some("") if depth == 1 => Open::Nothing,
                Some("") => Open::Division(depth - 1),
                Some(_) => Open::Division(depth + 1),
                None => *open,
            };
            return String::new();
        }
        Open::RestOfSlide
            if content != "---" && !line.starts_with("# ") && !line.starts_with("## ") =>
        {
            return String::new();
        }
        Open::RestOfSlide | Open::Nothing => *open = Open::Nothing,
        Open::Span(_) => return without_private_spans(line, open),
    }
    if let Some(fence) = code_fence(content) {
        *open = Open::Code(fence, false);
    } else if let Some(classes) = division(content) {
        let has = |name: &&str| classes.split(['{', '}', '.', ' ']).any(|it| it == *name);
        if PRIVATE_DIVISIONS.iter().any(has) {
            *open = Open::Division(1);
        }
        return if has(&"fragment") {
            PAUSE_COMMENT
        } else {
            EMPTY_COMMENT
        }
        .into();
    } else if content == "???" {
        *open = Open::RestOfSlide;
        return EMPTY_COMMENT.into();
    } else if content == ". . ."
        || content.starts_with("<details") && !content.contains("</details>")
    {
        return PAUSE_COMMENT.into();
    } else if content == "</details>"
        || content.starts_with("<summary") && content.ends_with("</summary>")
    {
        return EMPTY_COMMENT.into();
    } else {
        return without_private_spans(&with_spaced_heading(line), open);
    }
    line.into()
}

/// The backticks or tildes with which a line opens or closes a block of code.
fn code_fence(content: &str) -> Option<&str> {
    let mark = content.chars().next().filter(|it| "`~".contains(*it))?;
    let rest = content.trim_start_matches(mark);
    let fence = &content[..content.len() - rest.len()];
    (fence.len() >= 3 && !rest.contains(mark)).then_some(fence)
}

/// The classes of a line that opens a fenced division. One that closes it has none.
fn division(content: &str) -> Option<&str> {
    Some(content.strip_prefix(":::")?.trim_matches([':', ' ']))
}

/// Markdown takes `##Heading` for text, which would lose a step.
fn with_spaced_heading(line: &str) -> String {
    let words = line.trim_start_matches('#');
    let marks = &line[..line.len() - words.len()];
    if marks.len() >= 2 && !words.contains('=') {
        format!("{marks} {}", words.trim_start())
    } else {
        line.into()
    }
}

fn without_private_spans(line: &str, open: &mut Open) -> String {
    let mut kept = String::new();
    let mut rest = line;
    let mut is_in_code = false;
    while let Some(letter) = rest.chars().next() {
        // `%%` opens a comment in Obsidian, but is an operator in the middle of a sentence.
        let opens = |(start, _): &&(&str, &str)| {
            rest.starts_with(start)
                && (*start != "%%" || kept.is_empty() || rest[2..].contains("%%"))
        };
        if let Open::Span(end) = *open {
            let Some((_, after)) = rest.split_once(end) else {
                break;
            };
            (rest, *open) = (after, Open::Nothing);
        } else if let Some((start, end)) = PRIVATE_SPANS.iter().find(opens).filter(|_| !is_in_code)
        {
            (rest, *open) = (&rest[start.len()..], Open::Span(end));
        } else {
            is_in_code ^= letter == '`';
            kept.push(letter);
            rest = &rest[letter.len_utf8()..];
        }
    }
    // A comment on a line of its own still parts the lists around it.
    if kept.is_empty() && !line.is_empty() {
        kept += EMPTY_COMMENT;
    }
    kept
}
