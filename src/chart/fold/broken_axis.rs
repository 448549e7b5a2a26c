//! Where one chart puts each time.
//!
//! A *place* is a distance from the chart's left end, in units of time. The viewport moves over places. On a chart
//! that is not folded, a time is its own place.

use std::ops::Range;

use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::repeats::Repeat;
use crate::chart::gantt::viewport::Frame;
use crate::model::Time;
use crate::text::chart::{not_drawn, repeated};

/// A stretch of time that is drawn to scale.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Piece {
    pub times: Range<Time>,
    /// The place of its start.
    pub place: Time,
    /// What it stands for, if it is the first of several repetitions.
    pub repeat: Option<Repeat>,
}

impl Piece {
    pub(crate) fn plain(times: Range<Time>, place: Time) -> Piece {
        Piece {
            times,
            place,
            repeat: None,
        }
    }

    pub fn places(&self) -> Range<Time> {
        self.place.clone()..self.place_of(&self.times.end)
    }

    pub fn place_of(&self, time: &Time) -> Time {
        time - &self.times.start + &self.place
    }

    pub fn time_at(&self, place: &Time) -> Time {
        place - &self.place + &self.times.start
    }

    /// Its visible part, where `ruler` lays places over pixels. That may be a single instant.
    pub fn frame(&self, ruler: &Frame) -> Option<Frame> {
        let places = self.places();
        let start = places.start.max(ruler.range.start.clone());
        let end = places.end.min(ruler.range.end.clone());
        (start <= end).then(|| ruler.showing(self.time_at(&start)..self.time_at(&end), &start))
    }
}

/// The room that stands for a stretch of time left out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Break {
    pub times: Range<Time>,
    pub places: Range<Time>,
    /// The repeat whose later repetitions it holds. `None` where tasks that do not repeat are cut out.
    pub repeat: Option<Repeat>,
}

impl Break {
    /// How many tasks start in it.
    pub(crate) fn tasks(&self, model: &ChartModel) -> u64 {
        let schedule = &model.schedule;
        schedule.tasks_before(&self.times.end) - schedule.tasks_before(&self.times.start)
    }

    /// What it leaves out, in a sentence.
    pub fn describe(&self, model: &ChartModel) -> String {
        match &self.repeat {
            Some(repeat) => repeated(&repeat.start, repeat.count, &self.times),
            None => not_drawn(self.tasks(model), &self.times),
        }
    }
}

/// Its pieces and breaks are each in order, and between them cover every time once.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BrokenAxis {
    pub pieces: Vec<Piece>,
    pub breaks: Vec<Break>,
}

impl BrokenAxis {
    pub fn flat(total: &Time) -> BrokenAxis {
        let whole = Piece::plain(Time::ZERO..total.clone(), Time::ZERO);
        BrokenAxis {
            pieces: vec![whole],
            breaks: Vec::new(),
        }
    }

    /// The break that a time is left out in.
    pub fn break_at(&self, time: &Time) -> Option<&Break> {
        self.breaks
            .iter()
            .find(|omitted| omitted.times.contains(time))
    }

    /// A time that is left out gets the place of its break.
    pub fn place_of(&self, time: &Time) -> Time {
        if let Some(omitted) = self.break_at(time) {
            return omitted.places.start.clone();
        }
        let begun = self.pieces.partition_point(|p| p.times.start <= *time);
        self.pieces[begun.saturating_sub(1)].place_of(time)
    }

    /// A place between two pieces gets the time at which the earlier one ends.
    pub fn time_at(&self, place: &Time) -> Time {
        let begun = self.pieces.partition_point(|piece| piece.place <= *place);
        let piece = &self.pieces[begun.saturating_sub(1)];
        let Range { start, end } = piece.times.clone();
        piece.time_at(place).clamp(start, end)
    }
}
