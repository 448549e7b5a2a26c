//! A question's choices, from a list of check boxes.

use super::markdown::{Kind, Node};
use crate::error::Result;

/// Check boxes as word processors export them, and as people type them.
const EMPTY_BOXES: [&str; 4] = ["[ ]", "[]", "( )", "☐"];
const TICKED_BOXES: [&str; 10] = [
    "[x]", "[X]", "[ x]", "[x ]", "[*]", "[✓]", "(x)", "(X)", "☑", "☒",
];
/// An editor wraps no line that is shorter.
const LEAST_WRAPPED_LENGTH: usize = 40;

#[derive(Debug, PartialEq)]
pub(crate) struct Choice {
    pub words: Vec<Node>,
    pub is_right: bool,
    /// Shown once this choice is made.
    pub feedback: Vec<Node>,
}

pub(super) fn is_list_of_choices(block: &Node) -> bool {
    let items = &block.children;
    let typed = || items.iter().filter_map(|item| typed_box(first_leaf(item)));
    let has_box = |item: &Node| matches!(first_leaf(item).kind, Kind::Checkbox(_));
    is_list(block)
        && (items.iter().any(has_box)
            || typed().count() > 1 && typed().any(|(is_ticked, _)| !is_ticked))
}

/// `lines` are those of the source, whose indentation tells a wrapped choice from what follows it.
pub(super) fn choices(list: Node, lines: &[&str]) -> Result<Vec<Choice>> {
    let too_few = list.error("a question needs at least two choices");
    let none_right = list.error("mark the right choice with [x]");
    let count = list.children.len();
    let items = list.children.into_iter().enumerate();
    let choices = items.map(|(at, item)| choice(item, at + 1 == count, lines));
    let choices: Vec<Choice> = choices.collect::<Result<_>>()?;
    if count < 2 {
        Err(too_few)
    } else if !choices.iter().any(|choice| choice.is_right) {
        Err(none_right)
    } else {
        Ok(choices)
    }
}

/// Check boxes that make no question would show the class which choice is right.
pub(super) fn check_no_stray_boxes(blocks: &[Node]) -> Result<()> {
    let mut boxes = Vec::new();
    find_boxes(blocks, &mut boxes);
    let has = |wanted: bool| boxes.iter().any(|&(_, is_ticked)| is_ticked == wanted);
    match boxes.first() {
        Some((first, _)) if has(true) && has(false) => Err(first.error(
            "write the choices as a list of their own, each line starting with “- [ ]” or “- [x]”",
        )),
        _ => Ok(()),
    }
}

fn find_boxes<'a>(nodes: &'a [Node], boxes: &mut Vec<(&'a Node, bool)>) {
    for node in nodes.iter().filter(|node| !node.is_code()) {
        match &node.kind {
            Kind::Checkbox(is_ticked) => boxes.push((node, *is_ticked)),
            Kind::Text(text) => {
                for line in text
                    .lines()
                    .map(|line| line.trim_start_matches(['-', '*', '•', ' ']))
                {
                    let has =
                        |mark: &&str| line.starts_with(mark) || line.contains(&format!(" {mark}"));
                    let is_ticked = TICKED_BOXES.iter().any(has);
                    if is_ticked != EMPTY_BOXES.iter().any(has) {
                        boxes.push((node, is_ticked));
                    }
                }
            }
            _ => find_boxes(&node.children, boxes),
        }
    }
}

fn is_list(node: &Node) -> bool {
    matches!(node.kind, Kind::Bullets | Kind::Numbers(_))
}

fn first_leaf(node: &Node) -> &Node {
    match node.children.first() {
        Some(first) if !first.is_code() => first_leaf(first),
        _ => node,
    }
}

/// Whether a text starts with a ticked box or an empty one, and the rest of it.
fn typed_box(node: &Node) -> Option<(bool, &str)> {
    let Kind::Text(text) = &node.kind else {
        return None;
    };
    let after = |boxes: &[&str]| boxes.iter().find_map(|it| text.strip_prefix(it));
    let ticked = after(&TICKED_BOXES).map(|rest| (true, rest));
    ticked.or(after(&EMPTY_BOXES).map(|rest| (false, rest)))
}

fn take_box(node: &mut Node) -> Option<bool> {
    if let Kind::Checkbox(is_ticked) = node.kind {
        return Some(is_ticked);
    }
    let Some((is_ticked, rest)) = typed_box(node) else {
        return take_box(node.children.first_mut()?);
    };
    node.kind = Kind::Text(rest.trim_start().into());
    Some(is_ticked)
}

fn choice(mut item: Node, is_last: bool, lines: &[&str]) -> Result<Choice> {
    let is_right = take_box(&mut item)
        .ok_or_else(|| item.error("a choice starts with [ ], or [x] if it is right"))?;
    let no_words = item.error("this choice has no words");
    let mut words = Vec::new();
    let mut feedback = Vec::new();
    for node in item.children {
        let has_words = words
            .last()
            .is_some_and(|it: &Node| !matches!(it.kind, Kind::Checkbox(_)));
        match node.kind {
            Kind::Paragraph if !has_words => words.extend(node.children),
            Kind::Quote => feedback.extend(node.children),
            Kind::Paragraph | Kind::CodeBlock | Kind::Table => feedback.push(node),
            _ if is_list(&node) || !feedback.is_empty() => feedback.push(node),
            _ => words.push(node),
        }
    }
    if words.iter().all(|node| node.text().trim().is_empty()) {
        return Err(no_words);
    }
    check_wrapping(&words, is_last, lines)?;
    check_no_stray_boxes(&feedback)?;
    Ok(Choice {
        words,
        is_right,
        feedback,
    })
}

/// Markdown joins the next line to a choice. If that is feedback or the explanation, it would give
/// the answer away, so only a line that goes on with the sentence is taken.
fn check_wrapping(words: &[Node], is_last: bool, lines: &[&str]) -> Result<()> {
    for node in words {
        check_wrapping(&node.children, is_last, lines)?;
        if !node.is_line_end() {
            continue;
        }
        let (before, after) = (lines[node.line - 1].trim_end(), lines[node.line]);
        if is_last && !after.starts_with([' ', '\t']) {
            return Err(node.error("leave an empty line between this choice and the explanation"));
        }
        let mut letters = after.trim_start().chars();
        let [first, second] = [(); 2].map(|()| letters.next().unwrap_or(' '));
        let starts_sentence = first.is_uppercase() && !second.is_uppercase();
        let is_long = before.chars().count() >= LEAST_WRAPPED_LENGTH;
        if before.ends_with(['.', '!', '?', '。']) || starts_sentence || !is_long {
            return Err(node
                .error("write this choice on one line, and start any feedback under it with “>”"));
        }
    }
    Ok(())
}
