//! A link while its keys are being read.

use crate::model::{Instance, Time};
use crate::state::State;
use crate::study::slider_instance::SliderInstance;

/// The state so far, and the values that mean something only together with other keys.
pub(in crate::state) struct Reading {
    pub state: State,
    /// Whether the link stands inside another one. It then holds no further link.
    pub is_nested: bool,
    /// The lesson's keys are read into `state.lesson`, which is dropped unless one says that it plays.
    pub plays_lesson: bool,
    /// By how many beats Show me has gone on since the lesson's step opened it.
    pub later_beats: usize,
    pub gaps: [Option<Time>; 2],
    pub sliders: SliderInstance,
    pub families: Option<Instance>,
    pub mode: ModeKeys,
}

/// The values of the keys that give Try it's mode.
#[derive(Default)]
pub(in crate::state) struct ModeKeys {
    pub puzzle: Option<usize>,
    pub exercise: bool,
    pub handed_in: bool,
    pub damaged: bool,
}

impl Reading {
    pub fn new(state: State, is_nested: bool) -> Reading {
        Reading {
            sliders: sliders_of(&state),
            state,
            is_nested,
            plays_lesson: false,
            later_beats: 0,
            gaps: [None, None],
            families: None,
            mode: ModeKeys::default(),
        }
    }

    /// Follows the lesson's keys. A step of a built-in lesson sets the defaults of the others.
    pub fn settle_lesson(&mut self) {
        let Some(lesson) = self.state.lesson.take().filter(|_| self.plays_lesson) else {
            return;
        };
        if lesson.script.is_built_in() {
            self.state = lesson.view();
            self.state.compare.beat = self.state.compare.beat.map(|beat| beat + self.later_beats);
            self.sliders = sliders_of(&self.state);
        }
        self.state.lesson = Some(lesson);
    }

    /// Follows the main keys.
    pub fn settle_instance(&mut self) {
        let sliders = &mut self.sliders;
        let mut given = Vec::new();
        for (family, gap) in self.gaps.iter_mut().enumerate() {
            if let Some(gap) = gap.take() {
                sliders.gaps[family] = gap;
                given.push(family);
            }
        }
        // A gap given alone acts as it does when typed.
        if let [family] = given[..]
            && !self.state.unlocked
        {
            sliders.carry_along(family);
        }
        self.state.instance = match self.families.take() {
            Some(instance) => instance,
            None => sliders.instance().expect("each value was checked"),
        };
    }
}

fn sliders_of(state: &State) -> SliderInstance {
    let sliders = state.slider_instance();
    sliders.expect("the built-in lessons and the default use the sliders")
}
