//! What a link points out on the page, and what it leaves out, so that a lesson shows one thing at a time.

use super::key::{Key, key, whole};
use crate::error::{Error, Result};
use crate::formats::link::{read_text, write_text};
use crate::solve::by_name;

const MAX_CAPTION_LENGTH: usize = 100;
const MAX_WINDOWS: u64 = 1000;
const CHART_NAMES: [&str; 3] = ["both", "top", "bottom"];

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Staging {
    /// The slot of the one chart that is drawn.
    pub only: Option<usize>,
    /// The task that is lit in each chart, by its start, from 0.
    pub lit: Option<u64>,
    /// How many of the lower bound's windows the optimum's chart outlines.
    pub windows: u64,
    /// What heads the first chart in place of its algorithm and its status.
    pub caption: String,
    /// In the order of [`Part::ALL`].
    hidden: Vec<Part>,
}

/// What a link can hide.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    Sliders,
    Tools,
    Verdict,
    /// The brackets over a chart's blocks.
    Blocks,
    /// Every time and result, until the step's question is answered.
    Answer,
}

impl Part {
    pub const ALL: [Part; 5] = [
        Part::Sliders,
        Part::Tools,
        Part::Verdict,
        Part::Blocks,
        Part::Answer,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Part::Sliders => "sliders",
            Part::Tools => "tools",
            Part::Verdict => "verdict",
            Part::Blocks => "blocks",
            Part::Answer => "answer",
        }
    }
}

impl Staging {
    /// The verdict and the tools would give a hidden answer away.
    pub fn hides(&self, part: Part) -> bool {
        let tells_answer = matches!(part, Part::Tools | Part::Verdict);
        self.hidden.contains(&part) || tells_answer && self.hidden.contains(&Part::Answer)
    }

    pub(super) fn show_answer(&mut self) {
        self.hidden.retain(|&part| part != Part::Answer);
    }

    /// The slot of the one chart that is drawn. While the answer is hidden, that is the top one.
    pub fn only_chart(&self) -> Option<usize> {
        self.only.or(self.hides(Part::Answer).then_some(0))
    }
}

pub(super) const KEYS: &[Key] = &[
    key!("only", staging.only, write_only, read_only),
    key!("lit", staging.lit, write_lit, read_lit),
    key!("windows", staging.windows, u64::to_string, read_windows),
    key!("caption", staging.caption, write_text, read_caption),
    key!("hide", staging.hidden, write_hidden, read_hidden),
];

fn write_only(slot: &Option<usize>) -> String {
    CHART_NAMES[slot.map_or(0, |slot| slot + 1)].into()
}

fn read_only(text: &str) -> Result<Option<usize>> {
    Ok(by_name(text, &[0_usize, 1, 2], |at| CHART_NAMES[at])?.checked_sub(1))
}

fn write_lit(task: &Option<u64>) -> String {
    task.map_or(0, |task| task + 1).to_string()
}

fn read_lit(text: &str) -> Result<Option<u64>> {
    Ok(whole(text, 0, u64::MAX)?.checked_sub(1))
}

fn read_windows(text: &str) -> Result<u64> {
    whole(text, 0, MAX_WINDOWS)
}

fn read_caption(text: &str) -> Result<String> {
    let caption = read_text(text)?;
    if caption.chars().count() > MAX_CAPTION_LENGTH {
        return Err(Error::limit(format!(
            "is longer than the limit of {MAX_CAPTION_LENGTH} characters"
        )));
    }
    Ok(caption)
}

fn write_hidden(parts: &[Part]) -> String {
    let names: Vec<_> = parts.iter().map(|part| part.name()).collect();
    names.join(";")
}

fn read_hidden(text: &str) -> Result<Vec<Part>> {
    let names = text.split([';', ',']);
    let named: Vec<Part> = names
        .map(|name| by_name(name, &Part::ALL, Part::name))
        .collect::<Result<_>>()?;
    Ok(Part::ALL
        .into_iter()
        .filter(|part| named.contains(part))
        .collect())
}
