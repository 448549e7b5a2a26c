//! Draws the idle time that is marked as lost. Its labels always add up to all that the frame stands for.

use super::{Gantt, idle};
use crate::chart::scene::color::Color;
use crate::chart::scene::{Depth, Extent, Label, Scene, Style, at_least, inset, length};
use crate::model::Time;
use crate::study::sliver::Sliver;
use crate::text::chart::lost;
use crate::text::t;

/// Slivers closer than this would paint over the schedule, so they shrink to ticks beneath it.
const LEAST_PITCH: f64 = 12.0;
/// A few such pairs do no harm.
const MOST_CLOSE: usize = 3;
/// Ticks closer than this are thinned out.
const LEAST_TICK_PITCH: f64 = 4.0;

/// One red bar, and the slivers that it stands for.
struct Bar {
    x: Extent,
    length: Time,
    count: u64,
}

impl Gantt<'_> {
    pub(crate) fn slivers(&self, scene: &mut Scene, slivers: &[Sliver]) {
        let mut bars = Vec::new();
        for sliver in slivers {
            self.add_bars(&mut bars, sliver);
        }
        let close = |pair: &[Bar]| (pair[1].x.start - pair[0].x.start).abs() < LEAST_PITCH;
        let crowded = bars.windows(2).filter(|pair| close(pair)).count() > MOST_CLOSE;
        let ticks = self.rows.notes.start..self.rows.notes.start + 4.0;
        let mut last = f64::MIN;
        for Bar { x, .. } in &bars {
            if (x.start - last).abs() < 1.0 {
                continue;
            }
            last = x.start;
            if crowded {
                scene.rect(
                    Style::fill(Depth::Band, Color::Loss),
                    x.clone(),
                    ticks.clone(),
                );
            } else {
                // A narrow column needs more colour to show.
                let opacity = if length(x) < 3.0 { 0.45 } else { 0.14 };
                // The tint would turn muddy on the grey of idle time.
                let clearing = Style::fill(Depth::Hatch, Color::Paper);
                scene.rect(
                    clearing,
                    x.clone(),
                    self.rows.machine.end..self.rows.lanes.end,
                );
                scene.rect(
                    Style::tint(Depth::Band, Color::Loss, opacity),
                    x.clone(),
                    self.rows.body(),
                );
                idle::lost(scene, x, &self.rows.machine);
            }
        }

        if !crowded {
            let label =
                |bar: &Bar| self.note(scene, &bar.x, lost(&bar.length, bar.count), Color::Loss);
            let labels: Vec<Label> = bars.iter().map(label).collect();
            let clear =
                |(i, label): (usize, &Label)| labels[..i].iter().all(|l| !l.collides(label));
            if labels.iter().enumerate().all(clear) {
                scene.labels.extend(labels);
                return;
            }
        }
        let left = bars.iter().map(|bar| bar.x.start).fold(f64::MAX, f64::min);
        let right = bars.iter().map(|bar| bar.x.end).fold(f64::MIN, f64::max);
        // A line ties the bars to the one label that they share.
        scene.rect(
            Style::fill(Depth::Band, Color::Loss),
            left..right,
            inset(&ticks, 1.4),
        );
        scene.label(self.note(scene, &(left..right), tally(&bars), Color::Loss));
    }

    fn add_bars(&self, bars: &mut Vec<Bar>, sliver: &Sliver) {
        let mut add = |span, count| {
            if let Some(x) = self.frame.extent(&span) {
                bars.push(Bar {
                    x: at_least(&x, 2.0),
                    length: sliver.length(),
                    count,
                });
            }
        };
        if let Some(repeat) = &self.repeat {
            // All that lie in the repeat show on its first repetition.
            let met = sliver.meeting(&repeat.span());
            if !met.is_empty() {
                let span = sliver.nth(met.start);
                let earlier = ((&span.start - &repeat.start) / &repeat.period).floor();
                let shift = earlier.max(Time::ZERO) * &repeat.period;
                add(span.start - &shift..span.end - shift, met.end - met.start);
            }
            return;
        }
        let met = sliver.meeting(&self.frame.range);
        let step = (LEAST_TICK_PITCH / self.frame.width_of(&sliver.period))
            .ceil()
            .max(1.0) as u64;
        let mut next = met.start;
        while next < met.end {
            let count = step.min(met.end - next);
            add(sliver.nth(next), count);
            next += count;
        }
    }
}

/// One label for at least one bar.
fn tally(bars: &[Bar]) -> String {
    let length = &bars[0].length;
    if bars.iter().all(|bar| bar.length == *length) {
        return lost(length, bars.iter().map(|bar| bar.count).sum());
    }
    let total: Time = bars.iter().map(|bar| &bar.length * bar.count).sum();
    t!(chart_lost_in_all, time = total)
}
