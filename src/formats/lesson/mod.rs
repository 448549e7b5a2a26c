//! A teacher's own lesson, read from Markdown. `docs/teaching.md` gives the format.

mod front_matter;
pub(crate) mod markdown;
pub(crate) mod packed;
#[cfg(test)]
mod tests;

use self::markdown::{Kind, Node};
use crate::error::{Error, Result};

pub(crate) const MAX_LESSON_BYTES: usize = 100_000;
pub(crate) const MAX_STEPS: usize = 100;

/// An address of another page leads to a view only if its hash has one of these.
const VIEW_KEYS: [&str; 6] = ["L1=", "L2=", "n1=", "n2=", "families=", "view="];

#[derive(Debug, PartialEq)]
pub(crate) struct Lesson {
    pub title: Option<String>,
    /// At least one.
    pub steps: Vec<Step>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Step {
    pub heading: String,
    pub words: Vec<Node>,
    pub view: ViewLink,
    pub question: Option<Question>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Question {
    pub choices: Vec<Choice>,
    pub explanation: Vec<Node>,
    /// What shows once it is answered, if not the step's own view.
    pub view: Option<ViewLink>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Choice {
    pub text: String,
    pub is_right: bool,
}

#[derive(Debug, PartialEq)]
pub(crate) struct ViewLink {
    /// Without its `#`.
    pub hash: String,
    pub line: usize,
}

pub(crate) fn too_long() -> Error {
    Error::limit(format!(
        "is longer than the limit of {} KB for a lesson",
        MAX_LESSON_BYTES / 1000
    ))
}

/// An error names its line.
pub(crate) fn read(source: &str) -> Result<Lesson> {
    if source.len() > MAX_LESSON_BYTES {
        return Err(too_long());
    }
    let source = source
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    let mut blocks = markdown::parse(&front_matter::split(&source).1)?;
    let title = take_title(&mut blocks);
    let Some(step_level) = blocks.iter().filter_map(level).min() else {
        let cause = "there is no step yet; start each with a heading, such as “## First step”";
        return Err(Error::invalid(cause).at(format!("line {}", source.lines().count().max(1))));
    };

    // What stands before the first step opens it.
    let mut opening = Vec::new();
    let mut sections: Vec<(Node, Vec<Node>)> = Vec::new();
    for block in blocks {
        if level(&block) == Some(step_level) {
            sections.push((block, std::mem::take(&mut opening)));
        } else if let Some((_, body)) = sections.last_mut() {
            body.push(block);
        } else {
            opening.push(block);
        }
    }
    if let Some((heading, _)) = sections.get(MAX_STEPS) {
        let cause = format!("this step is past the limit of {MAX_STEPS}");
        return Err(Error::limit(cause).at(format!("line {}", heading.line)));
    }
    let steps = sections
        .into_iter()
        .map(|(heading, body)| step(&heading, body));
    Ok(Lesson {
        title,
        steps: steps.collect::<Result<_>>()?,
    })
}

/// The steps of a draft that may still have mistakes, and the level of the next step's heading.
pub(crate) fn step_count(source: &str) -> (usize, usize) {
    let mut blocks = markdown::parse(&front_matter::split(source).1).unwrap_or_default();
    take_title(&mut blocks);
    let levels: Vec<usize> = blocks.iter().filter_map(level).collect();
    match levels[..] {
        // A lone top heading becomes the title once a step follows, unless it is a step already.
        [] => (0, 2),
        [1] if read(source).is_err() => (0, 2),
        _ => {
            let highest = levels.iter().copied().min().unwrap_or(2);
            (levels.iter().filter(|&&it| it == highest).count(), highest)
        }
    }
}

fn level(block: &Node) -> Option<usize> {
    match block.kind {
        Kind::Heading(level) => Some(level),
        _ => None,
    }
}

/// The first heading is the title if it outranks all the others, and there are others.
fn take_title(blocks: &mut Vec<Node>) -> Option<String> {
    let first = blocks.iter().position(|block| level(block).is_some())?;
    let highest_other = blocks[first + 1..].iter().filter_map(level).min()?;
    (level(&blocks[first])? < highest_other).then(|| blocks.remove(first).text())
}

fn step(heading: &Node, mut words: Vec<Node>) -> Result<Step> {
    let question = match words.iter().position(is_list_of_choices) {
        Some(at) => {
            let explanation = words.split_off(at + 1);
            Some(question(&words.remove(at), explanation)?)
        }
        None => None,
    };
    let Some(view) = take_view(&mut words)? else {
        let place = if question.is_some() {
            " before its choices"
        } else {
            ""
        };
        return Err(heading.error(&format!(
            "this step needs a link to its view{place}, such as [Show it](#n1=4&n2=12)"
        )));
    };
    Ok(Step {
        heading: heading.text(),
        words,
        view,
        question,
    })
}

fn is_list_of_choices(block: &Node) -> bool {
    let is_list = matches!(block.kind, Kind::Bullets | Kind::Numbers(_));
    is_list && block.children.iter().any(|item| checkbox(item).is_some())
}

fn checkbox(node: &Node) -> Option<bool> {
    match node.kind {
        Kind::Checkbox(is_checked) => Some(is_checked),
        _ => checkbox(node.children.first()?),
    }
}

fn question(list: &Node, mut explanation: Vec<Node>) -> Result<Question> {
    let mut choices = Vec::new();
    for item in &list.children {
        let is_right = checkbox(item)
            .ok_or_else(|| item.error("a choice starts with [ ], or [x] if it is right"))?;
        let text = item.text().trim().to_owned();
        if text.is_empty() {
            return Err(item.error("this choice has no words"));
        }
        // Markdown would join the explanation to the last choice, and so give the answer away.
        if text.contains('\n')
            || item
                .children
                .iter()
                .skip(1)
                .any(|it| it.kind == Kind::Paragraph)
        {
            return Err(
                item.error("a choice takes one line; leave an empty line before the explanation")
            );
        }
        choices.push(Choice { text, is_right });
    }
    if choices.len() < 2 {
        return Err(list.error("a question needs at least two choices"));
    }
    if !choices.iter().any(|choice| choice.is_right) {
        return Err(list.error("mark the right choice with [x]"));
    }
    if let Some(second) = explanation.iter().find(|block| is_list_of_choices(block)) {
        return Err(second.error("a step has one question; give this one a heading of its own"));
    }
    Ok(Question {
        choices,
        view: take_view(&mut explanation)?,
        explanation,
    })
}

fn take_view(blocks: &mut Vec<Node>) -> Result<Option<ViewLink>> {
    let mut found = Vec::new();
    take_view_links(blocks, &mut found);
    if let Some(second) = found.get(1) {
        let cause = "a step shows one view; give this one a heading of its own";
        return Err(Error::invalid(cause).at(format!("line {}", second.line)));
    }
    Ok(found.pop())
}

/// A link on a line of its own goes. One inside a sentence leaves its words.
fn take_view_links(nodes: &mut Vec<Node>, found: &mut Vec<ViewLink>) {
    let is_break = |node: &Node| node.kind == Kind::LineBreak || node.text() == "\n";
    for i in 0..nodes.len() {
        let is_alone =
            nodes[..i].last().is_none_or(is_break) && nodes.get(i + 1).is_none_or(is_break);
        let node = &mut nodes[i];
        let hash = match &node.kind {
            Kind::Link(address) => view_hash(address),
            Kind::Text(address) if is_alone && !address.contains(' ') => view_hash(address),
            Kind::Code | Kind::CodeBlock => continue,
            _ => None,
        };
        let Some(hash) = hash else {
            take_view_links(&mut node.children, found);
            continue;
        };
        found.push(ViewLink {
            hash,
            line: node.line,
        });
        node.kind = Kind::Plain;
        if is_alone {
            node.children.clear();
        }
    }
    nodes.retain(|node| node.kind != Kind::Paragraph || !node.text().trim().is_empty());
}

fn view_hash(address: &str) -> Option<String> {
    let (page, hash) = address.split_once('#')?;
    let is_view =
        (page.is_empty() && hash.contains('=')) || VIEW_KEYS.iter().any(|key| hash.contains(key));
    is_view.then(|| hash.to_owned())
}
