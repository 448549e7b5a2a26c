//! A lesson, read from Markdown. `docs/teaching.md` gives the format.

mod front_matter;
pub(crate) mod markdown;
mod outline;
pub(crate) mod packed;
mod question;
mod slides;
#[cfg(test)]
mod tests;
mod view_link;

use self::front_matter::FrontMatter;
use self::markdown::{Kind, Node};
use self::outline::{Section, outline};
pub(crate) use self::question::Choice;
pub(crate) use self::view_link::ViewLink;
use crate::error::{Error, Result};

pub(crate) const MAX_LESSON_BYTES: usize = 100_000;
pub(crate) const MAX_STEPS: usize = 100;

#[derive(Debug, PartialEq)]
pub(crate) struct Lesson {
    pub title: Option<String>,
    /// A tag such as `pl`.
    pub language: Option<String>,
    /// At least one.
    pub steps: Vec<Step>,
    /// The formulas that are shown as typed. Each names its line.
    pub warnings: Vec<Error>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Step {
    /// The title of the part of the lesson that it is in.
    pub part: Option<String>,
    pub heading: Vec<Node>,
    /// What the step opens with, and then what each press reveals.
    pub passages: Vec<Passage>,
    pub question: Option<Question>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Passage {
    pub words: Vec<Node>,
    /// Without one, the view of the passage before it stays.
    pub view: Option<ViewLink>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Question {
    /// The passage that the choices follow. The next one is the explanation.
    pub asked_in: usize,
    pub choices: Vec<Choice>,
}

impl Step {
    /// The view after so many reveals.
    pub fn view(&self, shown: usize) -> Option<&ViewLink> {
        self.passages[..=shown]
            .iter()
            .rev()
            .find_map(|it| it.view.as_ref())
    }

    /// The first passage on the screen after so many reveals. Earlier words go with their view, but
    /// a question stays above its explanation.
    pub fn first_on_screen(&self, shown: usize) -> usize {
        let explanation = self.question.as_ref().map(|it| it.asked_in + 1);
        let starts_afresh =
            |&at: &usize| self.passages[at].view.is_some() && Some(at) != explanation;
        (0..=shown).rfind(starts_afresh).unwrap_or(0)
    }
}

pub(crate) fn too_long() -> Error {
    Error::limit(format!(
        "is longer than the limit of {} KB for a lesson",
        MAX_LESSON_BYTES / 1000
    ))
}

/// An error names its line.
pub(crate) fn read(source: &str) -> Result<Lesson> {
    let (front_matter, source) = plain_markdown(source)?;
    let mut blocks = markdown::parse(&source)?;
    remove_attributes(&mut blocks);
    let mut warnings = Vec::new();
    find_unread_formulas(&blocks, &mut warnings);
    let outline = outline(blocks);
    let lines: Vec<&str> = source.split('\n').collect();
    if outline.sections.is_empty() {
        let cause = "there is no step yet; start each with a heading, such as “## First step”";
        return Err(Error::invalid(cause).at(format!("line {}", source.lines().count().max(1))));
    }
    if let Some(section) = outline.sections.get(MAX_STEPS) {
        let cause = format!("this step is past the limit of {MAX_STEPS}");
        return Err(Error::limit(cause).at(format!("line {}", section.heading.line)));
    }
    let sections = outline.sections.into_iter();
    let steps = sections.map(|section| step(section, &lines, front_matter.is_slides));
    Ok(Lesson {
        steps: steps.collect::<Result<_>>()?,
        title: outline.title.or(front_matter.title),
        language: front_matter.language,
        warnings,
    })
}

/// The steps of a draft that may still have mistakes, and the level of the next step's heading.
pub(crate) fn step_count(source: &str) -> (usize, usize) {
    let blocks = plain_markdown(source).and_then(|(_, source)| markdown::parse(&source));
    let outline = outline(blocks.unwrap_or_default());
    match &outline.sections[..] {
        // A lone top heading becomes the title once a step follows, unless it has a view.
        [only] if outline.level == 1 && view_link::count_views(&only.body) == 0 => (0, 2),
        sections => (sections.len(), outline.level),
    }
}

/// The front matter, and what the class may see of the rest. Every line keeps its number.
fn plain_markdown(source: &str) -> Result<(FrontMatter, String)> {
    if source.len() > MAX_LESSON_BYTES {
        return Err(too_long());
    }
    let source = source
        .trim_start_matches('\u{feff}')
        .replace("\r\n", "\n")
        .replace('\r', "\n");
    let (front_matter, source) = front_matter::split(&source);
    Ok((front_matter, slides::for_the_class(&source)?))
}

/// Pandoc's attributes, such as `{.smaller}` after a heading and `{width=50%}` after an image.
fn remove_attributes(nodes: &mut [Node]) {
    let is_attribute = |word: &str| {
        let name = word
            .strip_prefix(['.', '#'])
            .or(word.split_once('=').map(|it| it.0));
        name.is_some_and(|name| {
            name.len() > 2
                && name
                    .chars()
                    .all(|it| it.is_ascii_alphanumeric() || "-_".contains(it))
                && name.starts_with(char::is_alphabetic)
        })
    };
    for node in nodes.iter_mut().filter(|node| !node.is_code()) {
        remove_attributes(&mut node.children);
        let Kind::Text(text) = &mut node.kind else {
            continue;
        };
        let mut pieces = text.split('{');
        let mut kept = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            match piece.split_once('}') {
                Some((inside, after))
                    if inside.split_whitespace().next().is_some_and(is_attribute) =>
                {
                    kept.truncate(kept.trim_end().len());
                    kept += after;
                }
                _ => kept.extend(["{", piece]),
            }
        }
        *text = kept;
    }
}

fn find_unread_formulas(nodes: &[Node], warnings: &mut Vec<Error>) {
    for node in nodes.iter().filter(|node| !node.is_code()) {
        let cause = match &node.kind {
            Kind::Formula(_, Err(error)) => error.cause(),
            Kind::Text(text)
                if text.contains("$$") || text.contains('$') && text.contains(['{', '}', '\\']) =>
            {
                "its braces and dollar signs must pair up, with no space inside a single $"
            }
            _ => {
                find_unread_formulas(&node.children, warnings);
                continue;
            }
        };
        warnings.push(node.error(&format!("a formula is shown as typed ({cause})")));
    }
}

fn step(section: Section, lines: &[&str], is_slides: bool) -> Result<Step> {
    let mut question: Option<Question> = None;
    let mut bodies = vec![Vec::new()];
    for block in section.body {
        let current = bodies.len() - 1;
        if question::is_list_of_choices(&block) {
            if question.is_some() {
                return Err(
                    block.error("a step has one question; give this one a heading of its own")
                );
            }
            question = Some(Question {
                asked_in: current,
                choices: question::choices(block, lines)?,
            });
            bodies.push(Vec::new());
        } else if block.kind == Kind::Pause || is_slides && block.kind == Kind::Rule {
            // A pause straight after the heading, the choices or another pause reveals nothing new.
            if !bodies[current].is_empty() {
                bodies.push(Vec::new());
            }
        } else if block.kind != Kind::Rule {
            bodies[current].push(block);
        }
    }
    let needed = question.as_ref().map_or(1, |it| it.asked_in + 2);
    if bodies.len() > needed && bodies.last().is_some_and(Vec::is_empty) {
        bodies.pop();
    }

    let mut passages = Vec::new();
    for mut words in bodies {
        question::check_no_stray_boxes(&words)?;
        let view = view_link::take_view(&mut words)?;
        passages.push(Passage { words, view });
    }
    if passages.iter().all(|passage| passage.view.is_none()) {
        if view_link::count_views(&section.heading.children) > 0 {
            return Err(section
                .heading
                .error("put the link to the view under the heading"));
        }
        for passage in &passages {
            view_link::check_none_is_mistyped(&passage.words)?;
        }
    }
    Ok(Step {
        part: section.part,
        heading: section.heading.children,
        passages,
        question,
    })
}
