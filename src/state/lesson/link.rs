//! The lesson's link keys.

use std::sync::Arc;

use super::script::Origin;
use super::{BuiltIn, LessonState, Script};
use crate::error::Result;
use crate::formats::lesson::packed;
use crate::formats::link::{read_text, write_text};
use crate::solve::by_name;
use crate::state::key::{Key, Phase, read_ordinal, whole};
use crate::state::link::reading::Reading;
use crate::state::{State, View};
use crate::study::compare::play::MOST_BEATS;

/// Any step of a built-in lesson has always taken a guess up to this.
const LEAST_CHOICES: usize = 3;
/// A longer link to the page before the lesson is not written.
const MOST_BEFORE_BYTES: usize = 20_000;

/// `lesson_key!(name, write, read)`, where `write` takes the lesson that plays.
macro_rules! lesson_key {
    ($name:literal, $write:expr, $read:expr) => {
        Key::new(
            $name,
            |state| state.lesson.as_ref().and_then($write).unwrap_or_default(),
            $read,
        )
        .phase(Phase::Lesson)
    };
}

pub(in crate::state) const KEYS: &[Key] = &[
    lesson_key!("built-in", write_built_in, read_built_in),
    lesson_key!("own-lesson", write_own, read_own),
    lesson_key!("before", write_before, read_before),
    lesson_key!("answers", write_answers, read_answers),
    lesson_key!("lesson", write_step, read_step),
    lesson_key!("guess", write_guess, read_guess),
    lesson_key!("shown", write_reveals, read_reveals),
];

fn write_built_in(lesson: &LessonState) -> Option<String> {
    match lesson.script.origin {
        Origin::BuiltIn(BuiltIn::Short) | Origin::Own(_) => None,
        Origin::BuiltIn(built_in) => Some(built_in.name().into()),
    }
}

fn read_built_in(reading: &mut Reading, text: &str) -> Result<()> {
    reading.state.lesson = None;
    let built_in = by_name(text, &BuiltIn::ALL, BuiltIn::name)?;
    reading.state.lesson = Some(LessonState::new(built_in.script()));
    reading.plays_lesson = true;
    Ok(())
}

fn write_own(lesson: &LessonState) -> Option<String> {
    match &lesson.script.origin {
        Origin::Own(packed) => Some(packed.clone()),
        Origin::BuiltIn(_) => None,
    }
}

fn read_own(reading: &mut Reading, text: &str) -> Result<()> {
    if reading.is_nested {
        return Ok(());
    }
    reading.state.lesson = None;
    let source = packed::unpack(&text.replace(char::is_whitespace, ""))?;
    reading.state.lesson = Some(LessonState::new(Arc::new(Script::read(&source)?)));
    reading.plays_lesson = true;
    Ok(())
}

/// The link to the page before the lesson, if the lesson's link may hold it and needs to.
pub(super) fn link_before(page: &State) -> Option<String> {
    let link = State {
        projector: false,
        lang: None,
        ..page.clone()
    }
    .to_link();
    // A teacher may give out the address of the lesson that is playing.
    let is_for_all = page.view != View::Teachers;
    let is_needed = link != State::default().to_link();
    (is_for_all && is_needed && link.len() <= MOST_BEFORE_BYTES).then_some(link)
}

fn write_before(lesson: &LessonState) -> Option<String> {
    lesson.before.as_deref().map(write_text)
}

fn read_before(reading: &mut Reading, text: &str) -> Result<()> {
    if let Some(lesson) = reading.state.lesson.as_mut().filter(|_| !reading.is_nested) {
        lesson.before = link_before(&State::view_of_link(&read_text(text)?).0);
    }
    Ok(())
}

/// `2.1;3.3`: a step and its choice, for each other step that has a guess.
fn write_answers(lesson: &LessonState) -> Option<String> {
    let mut answers = Vec::new();
    for (step, guess) in lesson.guesses.iter().enumerate() {
        if let Some(guess) = guess.filter(|_| step != lesson.step) {
            answers.push(format!("{}.{}", step + 1, guess + 1));
        }
    }
    Some(answers.join(";"))
}

fn read_answers(reading: &mut Reading, text: &str) -> Result<()> {
    let Some(lesson) = &mut reading.state.lesson else {
        return Ok(());
    };
    let mut guesses = lesson.guesses.clone();
    for answer in text.split(';') {
        let (step, choice) = answer.split_once('.').unwrap_or((answer, ""));
        let step = read_ordinal(step, lesson.step_count())?;
        guesses[step] = Some(read_choice(lesson, step, choice)?);
    }
    lesson.guesses = guesses;
    Ok(())
}

fn read_choice(lesson: &LessonState, step: usize, text: &str) -> Result<usize> {
    let least = match lesson.script.origin {
        Origin::Own(_) => 1,
        Origin::BuiltIn(_) => LEAST_CHOICES,
    };
    read_ordinal(text, lesson.choice_count(step).max(least))
}

fn write_step(lesson: &LessonState) -> Option<String> {
    Some((lesson.step + 1).to_string())
}

fn read_step(reading: &mut Reading, text: &str) -> Result<()> {
    if let Some(lesson) = &mut reading.state.lesson {
        lesson.step = read_ordinal(text, lesson.step_count())?;
        reading.plays_lesson = true;
    }
    Ok(())
}

fn write_guess(lesson: &LessonState) -> Option<String> {
    Some((lesson.guess()? + 1).to_string())
}

fn read_guess(reading: &mut Reading, text: &str) -> Result<()> {
    if let Some(lesson) = reading
        .state
        .lesson
        .as_mut()
        .filter(|_| reading.plays_lesson)
    {
        lesson.guesses[lesson.step] = Some(read_choice(lesson, lesson.step, text)?);
    }
    Ok(())
}

fn write_reveals(lesson: &LessonState) -> Option<String> {
    (lesson.reveals > 0).then(|| lesson.reveals.to_string())
}

/// Presses past a step's last reveal turn the beats of Show me, if that reveal opens it.
fn read_reveals(reading: &mut Reading, text: &str) -> Result<()> {
    let Some(lesson) = reading
        .state
        .lesson
        .as_mut()
        .filter(|_| reading.plays_lesson)
    else {
        return Ok(());
    };
    let reveals = lesson.reveal_count();
    let last = LessonState {
        reveals,
        ..lesson.clone()
    };
    let beats_left = last
        .view()
        .compare
        .beat
        .map_or(0, |beat| MOST_BEATS - 1 - beat);
    let presses = whole(text, 0, (reveals + beats_left) as u64)? as usize;
    lesson.reveals = presses.min(reveals);
    reading.later_beats = presses - lesson.reveals;
    Ok(())
}
