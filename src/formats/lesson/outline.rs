//! Which headings are the title, the parts and the steps.

use super::markdown::{Kind, Node};
use super::question::is_list_of_choices;
use super::view_link::count_views;

pub(super) struct Outline {
    pub title: Option<String>,
    /// Of the steps' headings.
    pub level: usize,
    pub sections: Vec<Section>,
}

/// The blocks of one step.
pub(super) struct Section {
    /// The heading of the part of the lesson that it is in.
    pub part: Option<String>,
    pub heading: Node,
    pub body: Vec<Node>,
}

pub(super) fn outline(mut blocks: Vec<Node>) -> Outline {
    undo_accidental_headings(&mut blocks);
    let title = take_title(&mut blocks);
    let step_level = step_level(&blocks);
    // What stands before the first step opens it.
    let mut opening = Vec::new();
    let mut part = None;
    let mut sections: Vec<Section> = Vec::new();
    let mut blocks = blocks.into_iter().peekable();
    while let Some(block) = blocks.next() {
        let Some(own_level) = level(&block).filter(|&it| it <= step_level) else {
            sections
                .last_mut()
                .map_or(&mut opening, |it| &mut it.body)
                .push(block);
            continue;
        };
        if own_level < step_level {
            while blocks.next_if(|next| next.kind == Kind::Rule).is_some() {}
            part = None;
        }
        let is_over_a_step = blocks
            .peek()
            .and_then(level)
            .is_some_and(|next| next > own_level);
        let part_title = (own_level < step_level).then(|| block.text());
        if part_title.is_none() || !is_over_a_step {
            sections.push(Section {
                part: part.clone(),
                heading: block,
                body: std::mem::take(&mut opening),
            });
        }
        part = part_title.or(part);
    }
    Outline {
        title,
        level: step_level,
        sections,
    }
}

fn level(block: &Node) -> Option<usize> {
    match block.kind {
        Kind::Heading(level) => Some(level),
        _ => None,
    }
}

/// A rule straight under a paragraph makes it a heading. It was meant as a rule if the paragraph
/// has a view, or if the heading of a step follows at once.
fn undo_accidental_headings(blocks: &mut [Node]) {
    for at in 0..blocks.len() {
        let block = &blocks[at];
        let is_followed = blocks
            .get(at + 1)
            .is_some_and(|next| level(next).is_none_or(|it| it > 2));
        if block.kind == Kind::Underlined {
            let is_heading = is_followed && count_views(&block.children) == 0;
            blocks[at].kind = if is_heading {
                Kind::Heading(2)
            } else {
                Kind::Paragraph
            };
        }
    }
}

/// The first heading is the title if it outranks all the others, and there are others.
fn take_title(blocks: &mut Vec<Node>) -> Option<String> {
    let first = blocks.iter().position(|block| level(block).is_some())?;
    let highest_other = blocks[first + 1..].iter().filter_map(level).min()?;
    (level(&blocks[first])? < highest_other).then(|| blocks.remove(first).text())
}

/// The highest level of heading under which there is never more than one step.
fn step_level(blocks: &[Node]) -> usize {
    let mut levels: Vec<usize> = blocks.iter().filter_map(level).collect();
    levels.sort_unstable();
    levels.dedup();
    let holds_steps_only = |&candidate: &usize| {
        let mut bodies = blocks.split(|block| level(block).is_some_and(|it| it <= candidate));
        !bodies.any(|body| is_part(body, candidate))
    };
    levels.into_iter().find(holds_steps_only).unwrap_or(2)
}

/// Whether the lesser headings in a body start steps, rather than being subheadings of one step.
fn is_part(body: &[Node], level_above: usize) -> bool {
    let pieces: Vec<&[Node]> = body.split(|block| level(block).is_some()).collect();
    let [introduction, _, ..] = pieces[..] else {
        return false;
    };
    let with_views = |blocks: &[Node]| {
        let pieces = blocks.split(|block| level(block).is_some());
        pieces.filter(|piece| count_views(piece) > 0).count()
    };
    let mut passages = body.split(|block| block.kind == Kind::Pause || is_list_of_choices(block));
    let questions = pieces
        .iter()
        .filter(|piece| piece.iter().any(is_list_of_choices));
    let cannot_be_one_step = passages.any(|it| with_views(it) > 1) || questions.count() > 1;
    // One step may have its only view under a subheading.
    let looks_like_a_part = count_views(introduction) == 0
        && match with_views(body) {
            0 => level_above == 1 || introduction.is_empty(),
            1 => false,
            _ => level_above == 1,
        };
    cannot_be_one_step || looks_like_a_part
}
