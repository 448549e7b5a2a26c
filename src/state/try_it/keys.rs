//! Try it's keys in a link. Four of them together give its mode.

use super::{Challenge, MOST_HINTS, Mode};
use crate::error::{Error, Result};
use crate::formats::link::{read_text, write_text};
use crate::model::Time;
use crate::state::State;
use crate::state::key::{History, Key, Phase, key, read_flag, read_ordinal, whole, write_flag};
use crate::state::link::reading::{ModeKeys, Reading};
use crate::study::teachers::MAX_NAME_LENGTH;
use crate::study::teachers::level::Level;
use crate::study::try_it::puzzles::PUZZLES;
use crate::study::try_it::{MAX_TASKS, Starts};

impl ModeKeys {
    pub fn mode(&self) -> Mode {
        // An exercise is no puzzle, as a puzzle's goal would give its optimum away.
        let challenge = match self.puzzle {
            _ if self.exercise => Challenge::Exercise,
            Some(puzzle) => Challenge::Puzzle(puzzle),
            None => Challenge::Free,
        };
        if self.damaged {
            Mode::Damaged
        } else if self.handed_in {
            Mode::HandedIn(challenge)
        } else {
            Mode::Working(challenge)
        }
    }
}

/// `mode_flag!(name, method of TryItState, field of ModeKeys)`.
macro_rules! mode_flag {
    ($name:literal, $holds:ident, $field:ident) => {
        Key::new(
            $name,
            |state| write_flag(&state.try_it.$holds()),
            |reading, text| read_flag(text).map(|flag| reading.mode.$field = flag),
        )
        .essential()
    };
}

pub(in crate::state) const STUDENT: Key =
    key!("name", try_it.homework.student, write_text, read_name).essential();

pub(in crate::state) const KEYS: &[Key] = &[
    Key::new("puzzle", write_puzzle, read_puzzle)
        .phase(Phase::AfterInstance)
        .essential(),
    mode_flag!("exercise", is_exercise, exercise),
    key!(
        "assignment",
        try_it.homework.assignment,
        write_text,
        read_name
    )
    .essential(),
    key!("level", try_it.homework.level, write_level, read_level).essential(),
    STUDENT,
    key!("revealed", try_it.help.saw_optimum).essential(),
    key!("hints", try_it.help.hints, u64::to_string, read_hints).essential(),
    key!("from-heuristic", try_it.help.started_from_heuristic).essential(),
    mode_flag!("handed-in", is_handed_in, handed_in),
    mode_flag!("damaged", is_damaged, damaged),
    Key::new("try", write_attempt, read_attempt)
        .phase(Phase::AfterInstance)
        .history(History::Work)
        .essential(),
];

fn read_name(text: &str) -> Result<String> {
    let name = read_text(text)?;
    if name.chars().count() > MAX_NAME_LENGTH {
        return Err(Error::limit(format!(
            "is longer than the limit of {MAX_NAME_LENGTH} characters"
        )));
    }
    Ok(name)
}

fn write_level(level: &Option<Level>) -> String {
    level.map_or_else(String::new, |level| level.number().to_string())
}

fn read_level(text: &str) -> Result<Option<Level>> {
    Ok(Some(Level::ALL[read_ordinal(text, Level::ALL.len())?]))
}

fn write_puzzle(state: &State) -> String {
    let number = state.puzzle().map(|puzzle| (puzzle + 1).to_string());
    number.unwrap_or_default()
}

fn read_puzzle(reading: &mut Reading, text: &str) -> Result<()> {
    let puzzle = read_ordinal(text, PUZZLES.len())?;
    if PUZZLES[puzzle].instance() != reading.state.instance {
        return Err(Error::invalid(
            "it is set on other gaps or counts than the link's",
        ));
    }
    reading.mode.puzzle = Some(puzzle);
    Ok(())
}

fn read_hints(text: &str) -> Result<u64> {
    whole(text, 0, MOST_HINTS)
}

/// `-` stands for a task that is not placed.
fn write_attempt(state: &State) -> String {
    let write = |start: &Option<Time>| start.as_ref().map_or("-".into(), Time::typed);
    let starts: Vec<String> = state.try_it.attempt.iter().map(write).collect();
    starts.join(";")
}

fn read_attempt(reading: &mut Reading, text: &str) -> Result<()> {
    let state = &mut reading.state;
    // The starts that have a task are shown even if there are too many.
    state.try_it.attempt = read_starts(text)?;
    if state.try_it.attempt.len() as u64 > state.instance.task_count() {
        return Err(Error::invalid(
            "has more starts than the instance has tasks",
        ));
    }
    Ok(())
}

fn read_starts(text: &str) -> Result<Starts> {
    if text.split(';').count() as u64 > MAX_TASKS {
        return Err(Error::limit(format!(
            "has more than the limit of {MAX_TASKS} tasks"
        )));
    }
    text.split(';').map(read_start).collect()
}

fn read_start(text: &str) -> Result<Option<Time>> {
    if matches!(text.trim(), "-" | "") {
        return Ok(None);
    }
    let start: Time = text.trim().parse()?;
    if start < Time::ZERO || start > Time::from(10u64.pow(12)) {
        return Err(Error::invalid("a start must lie between 0 and 10^12"));
    }
    Ok(Some(start))
}
