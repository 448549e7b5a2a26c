//! Markdown as a tree that can hold nothing but text, emphasis, formulas, lists, tables and plain
//! links.
//!
//! HTML stays text and an image gives only its description, so a lesson runs and loads nothing.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, TextMergeWithOffset};

use crate::error::{Error, Result};
use crate::formats::math::{self, Element};

/// Of lists, quotes and emphasis inside one another.
const MAX_DEPTH: usize = 20;
/// Every piece of text, table cell and symbol of a formula counts.
pub(crate) const MAX_ELEMENTS: usize = 30_000;
/// It parts two blocks, and is not shown.
pub(super) const EMPTY_COMMENT: &str = "<!---->";
pub(super) const PAUSE_COMMENT: &str = "<!--pause-->";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Kind {
    Text(String),
    /// As typed, with its dollar signs, and typeset if it can be read.
    Formula(String, Result<Element>),
    LineBreak,
    Rule,
    /// What follows it waits for the next press.
    Pause,
    /// A `[ ]` or `[x]` at the start of a list's item.
    Checkbox(bool),
    Paragraph,
    /// With its level, from 1.
    Heading(usize),
    /// Words with dashes under them: a heading, or a paragraph and a rule.
    Underlined,
    Emphasis,
    Strong,
    Code,
    CodeBlock,
    Quote,
    Bullets,
    /// With its first number.
    Numbers(u64),
    Item,
    Table,
    TableHead,
    TableRow,
    TableCell,
    /// With its address.
    Link(String),
    /// A link with the title "open", which leaves the lesson for this hash.
    Exit(String),
    /// Only its children show.
    Plain,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Node {
    pub kind: Kind,
    /// Where it starts in the file, from 1.
    pub line: usize,
    pub children: Vec<Node>,
}

impl Node {
    /// Its words, without their emphasis.
    pub fn text(&self) -> String {
        match &self.kind {
            Kind::Text(text) | Kind::Formula(text, _) => text.clone(),
            _ => self.children.iter().map(Node::text).collect(),
        }
    }

    pub(super) fn is_code(&self) -> bool {
        matches!(self.kind, Kind::Code | Kind::CodeBlock)
    }

    pub(super) fn is_line_end(&self) -> bool {
        self.kind == Kind::LineBreak || matches!(&self.kind, Kind::Text(text) if text == "\n")
    }

    pub fn error(&self, cause: &str) -> Error {
        Error::invalid(cause).at(format!("line {}", self.line))
    }
}

/// The blocks of a document. A paragraph's lines are parted by a text of one newline.
pub(crate) fn parse(source: &str) -> Result<Vec<Node>> {
    check_table_cells(source)?;
    let newlines: Vec<usize> = source.match_indices('\n').map(|(at, _)| at).collect();
    let options = Options::ENABLE_TASKLISTS | Options::ENABLE_TABLES | Options::ENABLE_MATH;
    let events = Parser::new_ext(source, options).into_offset_iter();
    let mut blocks = Vec::new();
    let mut open: Vec<Node> = Vec::new();
    let mut elements = 0;
    for (event, span) in TextMergeWithOffset::new(events) {
        let line = 1 + newlines.partition_point(|&at| at < span.start);
        let node = |kind| Node {
            kind,
            line,
            children: Vec::new(),
        };
        let finished = match event {
            Event::Start(_) if open.len() == MAX_DEPTH => {
                let cause = format!("is nested past the limit of {MAX_DEPTH} levels");
                return Err(Error::limit(cause).at(format!("line {line}")));
            }
            Event::Start(tag) => {
                open.push(node(kind_of(tag)));
                continue;
            }
            Event::End(tag) => {
                let closed = open.pop().expect("the parser balances its tags");
                match (tag, source[span.clone()].trim()) {
                    (TagEnd::HtmlBlock, EMPTY_COMMENT) => continue,
                    (TagEnd::HtmlBlock, PAUSE_COMMENT) => node(Kind::Pause),
                    (TagEnd::Heading(_), typed)
                        if typed.ends_with('-') && typed.contains('\n') && open.is_empty() =>
                    {
                        Node {
                            kind: Kind::Underlined,
                            ..closed
                        }
                    }
                    _ => keep_asterisks(closed, source, span.start),
                }
            }
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                node(Kind::Text(text.into_string()))
            }
            Event::InlineMath(_) if is_price(source, &span) => {
                node(Kind::Text(source[span].into()))
            }
            Event::InlineMath(tex) => node(formula(&tex, "$")),
            Event::DisplayMath(tex) => node(formula(&tex, "$$")),
            Event::Code(text) => Node {
                children: vec![node(Kind::Text(text.into_string()))],
                ..node(Kind::Code)
            },
            Event::SoftBreak => node(Kind::Text("\n".into())),
            Event::HardBreak => node(Kind::LineBreak),
            Event::Rule => node(Kind::Rule),
            Event::TaskListMarker(is_checked) => node(Kind::Checkbox(is_checked)),
            Event::FootnoteReference(_) => continue,
        };
        elements += match &finished.kind {
            Kind::Formula(_, Ok(element)) => element.count(),
            _ => 1,
        };
        if elements > MAX_ELEMENTS {
            return Err(too_many_elements(line));
        }
        match open.last_mut() {
            Some(parent) => parent.children.push(finished),
            None => blocks.push(finished),
        }
    }
    Ok(blocks)
}

fn too_many_elements(line: usize) -> Error {
    let cause = format!(
        "the lesson is past the limit of {} elements, such as table cells and symbols",
        crate::model::grouped(MAX_ELEMENTS)
    );
    Error::limit(cause).at(format!("line {line}"))
}

/// The parser fills up a table's short rows before it gives its first event, so the cells are
/// counted beforehand: a table runs from its row of dashes to the next empty line.
fn check_table_cells(source: &str) -> Result<()> {
    let mut columns = 0;
    let mut cells = 0;
    for (index, line) in source.lines().enumerate() {
        if line.trim_matches([' ', '\t']).is_empty() {
            columns = 0;
        } else if line.contains('|') && line.chars().all(|it| "|-:> \t".contains(it)) {
            columns = columns.max(line.split('|').filter(|it| it.contains('-')).count());
        }
        cells += columns;
        if cells > MAX_ELEMENTS {
            return Err(too_many_elements(index + 1));
        }
    }
    Ok(())
}

fn formula(tex: &str, dollars: &str) -> Kind {
    let typed = format!("{dollars}{tex}{dollars}");
    Kind::Formula(typed, math::typeset(tex, dollars == "$$"))
}

/// As in `$5-$10` and `5$-10$`: a formula's dollar signs have no digit on their outer side.
fn is_price(source: &str, span: &Range<usize>) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    source[..span.start].ends_with(is_digit) || source[span.end..].starts_with(is_digit)
}

/// An asterisk straight after a number or a name, as in `2*4+2*12`, opens no emphasis.
fn keep_asterisks(mut node: Node, source: &str, start: usize) -> Node {
    let asterisks = match node.kind {
        Kind::Emphasis => "*",
        Kind::Strong => "**",
        _ => return node,
    };
    let ends_operand = |letter: char| letter.is_ascii_alphanumeric() || ")⌉⌋^".contains(letter);
    if source[start..].starts_with('*') && source[..start].ends_with(ends_operand) {
        let typed = Node {
            kind: Kind::Text(asterisks.into()),
            line: node.line,
            children: Vec::new(),
        };
        node.kind = Kind::Plain;
        node.children.insert(0, typed.clone());
        node.children.push(typed);
    }
    node
}

fn kind_of(tag: Tag) -> Kind {
    match tag {
        Tag::Paragraph | Tag::HtmlBlock => Kind::Paragraph,
        Tag::Heading { level, .. } => Kind::Heading(level as usize),
        Tag::Emphasis => Kind::Emphasis,
        Tag::Strong => Kind::Strong,
        Tag::CodeBlock(_) => Kind::CodeBlock,
        Tag::BlockQuote(_) => Kind::Quote,
        Tag::List(None) => Kind::Bullets,
        Tag::List(Some(first)) => Kind::Numbers(first),
        Tag::Item => Kind::Item,
        Tag::Table(_) => Kind::Table,
        Tag::TableHead => Kind::TableHead,
        Tag::TableRow => Kind::TableRow,
        Tag::TableCell => Kind::TableCell,
        Tag::Link {
            dest_url, title, ..
        } if &*title == "open" && dest_url.starts_with('#') => Kind::Exit(dest_url.into_string()),
        Tag::Link { dest_url, .. } => Kind::Link(dest_url.into_string()),
        _ => Kind::Plain,
    }
}
