//! One schedule along the shared axis: its pieces to scale, and the signs and breaks of its folds.

use std::ops::Range;

use super::finish::{self, End};
use super::model::ChartModel;
use super::repeats::Repeat;
use super::viewport::Frame;
use super::windows;
use super::{Gantt, Rows};
use crate::chart::fold::Folding;
use crate::chart::fold::broken_axis::{Break, BrokenAxis, Piece};
use crate::chart::fold::scale::{SIGN, count_label};
use crate::chart::play;
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Corner, Dash, Depth, Extent, Label, Scene, Style, inset, length, middle,
};
use crate::model::Time;
use crate::study::annotation::Annotations;
use crate::study::sliver::Sliver;
use crate::text::{chart, t};

/// How strongly the repetitions left out show beside those that are drawn.
const FADED: f64 = 0.4;
/// A shorter fade or lane line would only be a smudge.
const LEAST_FADE: f64 = 12.0;

pub(crate) struct Strip<'a> {
    pub model: &'a ChartModel,
    pub folding: &'a Folding,
    /// Which of the folding's axes is its own.
    pub series: usize,
    /// Lays places over pixels.
    pub ruler: Frame,
    pub rows: Rows,
}

impl<'a> Strip<'a> {
    pub fn broken_axis(&self) -> &'a BrokenAxis {
        &self.folding.axes[self.series]
    }

    pub fn end(&self) -> End<'_> {
        let makespan = self.model.schedule.makespan();
        End {
            makespan,
            longest: self.broken_axis().time_at(&self.folding.length),
            x: self.ruler.x(&self.broken_axis().place_of(makespan)),
            ruler: &self.ruler,
            rows: &self.rows,
        }
    }

    /// One for each piece in view.
    pub fn gantts(&self) -> Vec<Gantt<'a>> {
        let gantt = |piece: &Piece| {
            Some(Gantt {
                model: self.model,
                frame: piece.frame(&self.ruler)?,
                rows: self.rows.clone(),
                repeat: piece
                    .repeat
                    .clone()
                    .filter(|repeat| self.has(&repeat.span())),
            })
        };
        self.broken_axis().pieces.iter().filter_map(gantt).collect()
    }

    /// Whether the schedule has got to the end of a stretch. One that is being built keeps the finished one's axis.
    fn has(&self, times: &Range<Time>) -> bool {
        times.end <= *self.model.schedule.makespan()
    }

    pub fn breaks(&self) -> impl Iterator<Item = &'a Break> {
        self.broken_axis()
            .breaks
            .iter()
            .filter(|omitted| self.has(&omitted.times))
    }

    /// The break under a pointer, which takes in the sign before it.
    pub fn break_at(&self, x: f64) -> Option<&'a Break> {
        let under = |omitted: &&Break| {
            let left =
                self.ruler.x(&omitted.places.start) - omitted.repeat.as_ref().map_or(0.0, |_| SIGN);
            (left..self.ruler.x(&omitted.places.end)).contains(&x)
        };
        self.breaks().find(under)
    }

    pub fn draw(&self, scene: &mut Scene, annotations: &Annotations) {
        // Where labels compete for room, the earlier win.
        if !annotations.hidden.times {
            finish::makespan(scene, &self.end());
        }
        let gantts = self.gantts();
        for gantt in &gantts {
            gantt.annotate(scene, annotations);
        }
        play::marks::draw(scene, self, &annotations.play);
        windows::draw(scene, &gantts, annotations);
        self.draw_breaks(scene);
        for cut in self.breaks().filter(|it| it.repeat.is_none()) {
            self.lost_in(scene, cut, &annotations.slivers);
        }
        for gantt in &gantts {
            gantt.draw(scene, !annotations.hidden.blocks);
        }
    }

    /// What stands for the time that is left out.
    fn draw_breaks(&self, scene: &mut Scene) {
        for omitted in self.breaks() {
            self.fade_into(scene, omitted);
            match &omitted.repeat {
                // A minimap has no room for signs.
                _ if length(&self.rows.notes) == 0.0 => {}
                Some(repeat) => self.repeat(scene, omitted, repeat),
                None => self.cut(scene, omitted),
            }
        }
    }

    /// The machine's row goes on into a break from both sides, and fades out.
    fn fade_into(&self, scene: &mut Scene, Break { times, places, .. }: &Break) {
        let half = (&places.end - &places.start).min(&times.end - &times.start) / 2;
        let reach = self.ruler.width_of(&half);
        if reach < LEAST_FADE {
            return;
        }
        let leaving = Piece::plain(
            times.start.clone()..&times.start + &half,
            places.start.clone(),
        );
        let returning = Piece::plain(&times.end - &half..times.end.clone(), &places.end - &half);
        for (piece, source) in [(leaving, &places.start), (returning, &places.end)] {
            if let Some(frame) = piece.frame(&self.ruler) {
                let mut faded = Scene::default();
                Gantt::new(self.model, frame, Rows::bare(&self.rows.machine))
                    .draw(&mut faded, false);
                let source = self.ruler.x(source);
                scene.add_faded(faded, |x| FADED * (1.0 - (x - source).abs() / reach));
            }
        }
    }

    /// The lanes run on through a break as empty lines, and part round its count.
    fn lane_lines(&self, scene: &mut Scene, omitted: &Break, count: Option<&Label>) {
        let gantt = Gantt::new(self.model, self.ruler.clone(), self.rows.clone());
        let Some(x) = self.ruler.extent(&omitted.places) else {
            return;
        };
        if gantt.lane_pitch() < 5.0 {
            return;
        }
        for lane in 0..self.model.lane_count() {
            let y = middle(&gantt.lane(lane));
            let behind = |label: &&Label| (y - self.dots_level()).abs() < label.size * 0.62;
            let left = count
                .filter(behind)
                .map_or(x.start, |label| label.extent().end + 9.0);
            if left + LEAST_FADE < x.end {
                scene.line(
                    Style::line(Depth::Ground, Color::Rule, 0.8),
                    [(left, y), (x.end, y)],
                );
            }
        }
    }

    /// The signs round a repetition, its count, and the times between which it repeats.
    fn repeat(&self, scene: &mut Scene, omitted: &Break, repeat: &Repeat) {
        let end = &omitted.places.start - &self.folding.sign;
        let start = &end - &repeat.period;
        let drawn = self.ruler.x(&start)..self.ruler.x(&end);
        self.sign(scene, drawn.start, -1.0);
        self.sign(scene, drawn.end, 1.0);
        let Some(whole) = self.ruler.extent(&(start..omitted.places.end.clone())) else {
            return;
        };
        let beside = self.count_in(omitted, repeat.count);
        self.lane_lines(scene, omitted, beside.as_ref());
        match beside {
            Some(count) => scene.label(count),
            None => self.count_above(scene, &drawn, &whole, repeat.count),
        }

        // The axis has the times of a lone repeat at the start.
        if self.broken_axis().breaks.len() > 1 || !repeat.start.is_zero() {
            let texts = [
                t!(chart_span, start = &repeat.start, end = repeat.end()),
                t!(chart_from, start = &repeat.start),
            ];
            let at = (whole.start, middle(&self.rows.notes) + 1.0);
            let labels = texts.map(|text| Label::new(at, text).sized(11.0).anchored(Anchor::Start));
            let room = length(&whole) + SIGN;
            scene.first_clear_label(labels.into_iter().filter(|label| label.width() < room));
        }
    }

    /// A count after its closing sign. Sized for the shortest break, it stays put as the break grows and shrinks.
    fn count_in(&self, omitted: &Break, count: u64) -> Option<Label> {
        let left = self.ruler.x(&omitted.places.start);
        let room = self
            .ruler
            .clip(left..left + self.ruler.width_of(&self.folding.least_break));
        let fits = |label: &Label| {
            label.width() + 14.0 <= length(&room) && label.size <= length(&self.rows.lanes)
        };
        let mut labels = [24.0, 21.0, 18.0, 15.0]
            .map(|size| count_label(count, size))
            .into_iter();
        let at = (room.start + 6.0, self.dots_level());
        Some(labels.find(fits)?.placed(at).anchored(Anchor::Start))
    }

    /// A count over the repetition that is drawn, in place of its caption.
    fn count_above(&self, scene: &mut Scene, drawn: &Extent, whole: &Extent, count: u64) {
        let room = inset(whole, -SIGN / 2.0);
        let mut labels = [15.0, 13.0, 11.0]
            .map(|size| count_label(count, size))
            .into_iter();
        let fitting = labels.find(|label| label.width() <= length(&room));
        let label = fitting.unwrap_or_else(|| count_label(count, 9.0));
        let x = middle(drawn).clamp(room.start, room.end);
        let placed = |y| {
            label
                .clone()
                .placed((x, y))
                .within(&room)
                .within(&self.ruler.pixels)
        };
        // The makespan may have taken that row.
        if !scene.label_if_clear(placed(self.rows.blocks.end - 15.0)) {
            scene.label(placed(middle(&self.rows.notes) + 1.0));
        }
    }

    /// The height of a sign's dots, and of the count that follows them.
    fn dots_level(&self) -> f64 {
        match length(&self.rows.lanes) < 20.0 {
            true => middle(&self.rows.body()),
            false => middle(&self.rows.lanes),
        }
    }

    /// Two dots, a thin bar and a thick one, going outwards from the edge of a repetition.
    fn sign(&self, scene: &mut Scene, edge: f64, outwards: f64) {
        let scale = (self.ruler.width_of(&self.folding.sign) / SIGN).min(1.0);
        let across = |near: f64, far: f64| {
            let [near, far] = [near, far].map(|distance| edge + outwards * distance * scale);
            self.ruler.clip(near.min(far)..near.max(far))
        };
        let color = Style::fill(Depth::Mark, Color::Text);
        let y = self.rows.body();
        scene.rect(color, across(6.6, 7.7), y.clone());
        scene.rect(color, across(9.3, 12.6), y);
        let radius = 2.0 * scale;
        for level in [-6.0, 6.0].map(|offset| self.dots_level() + offset) {
            let y = level - radius..level + radius;
            scene.shaped(color, across(1.3, 5.3), y, Corner::Round);
        }
    }

    /// Where tasks that do not repeat are left out.
    fn cut(&self, scene: &mut Scene, omitted: &Break) {
        let Some(x) = self.ruler.extent(&omitted.places) else {
            return;
        };
        let edge = Style::line(Depth::Mark, Color::Muted, 1.2).dashed(Dash::Dotted);
        let y = self.rows.body();
        for side in [x.start, x.end] {
            scene.line(edge, [(side, y.start), (side, y.end)]);
        }
        self.lane_lines(scene, omitted, None);
        let text = t!(chart_not_drawn, count = omitted.tasks(self.model));
        let note = Label::new((middle(&x), middle(&self.rows.notes) + 1.0), text);
        let note = note.sized(11.0).within(&self.ruler.pixels);
        let above = note
            .clone()
            .placed((note.at.0, self.rows.blocks.end - 15.0));
        scene.first_clear_label([note, above]);
    }

    /// What the slivers that a cut hides add up to. One that reaches out of it has its own label.
    fn lost_in(&self, scene: &mut Scene, cut: &Break, slivers: &[Sliver]) {
        let times = &cut.times;
        let hidden = |sliver: &Sliver| {
            let mut met = sliver.meeting(times);
            met.start += u64::from(!met.is_empty() && sliver.nth(met.start).start < times.start);
            met.end -= u64::from(!met.is_empty() && sliver.nth(met.end - 1).end > times.end);
            sliver.length() * met.end.saturating_sub(met.start)
        };
        let lost: Time = slivers.iter().map(hidden).sum();
        if let Some(x) = self.ruler.extent(&cut.places).filter(|_| !lost.is_zero()) {
            let label = Label::new((middle(&x), self.dots_level()), chart::lost(&lost, 1));
            scene.label(label.strong(12.0, Color::Loss));
        }
    }

    /// Lights a break.
    pub fn light(&self, scene: &mut Scene, omitted: &Break) {
        if let Some(x) = self.ruler.extent(&omitted.places) {
            scene.rect(
                Style::tint(Depth::Band, Color::Focus, 0.12),
                x,
                self.rows.body(),
            );
        }
    }
}
