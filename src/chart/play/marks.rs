//! Draws what a beat points out. Whatever its caption names has a label, however narrow the chart.

use std::ops::Range;

use crate::chart::gantt::finish::APART;
use crate::chart::gantt::marks::note;
use crate::chart::gantt::strip::Strip;
use crate::chart::gantt::tasks::corner_of;
use crate::chart::scene::color::Color;
use crate::chart::scene::{
    Anchor, Corner, Dash, Depth, Extent, Label, Scene, Style, at_least, inset, length, middle,
};
use crate::model::Time;
use crate::study::compare::hole::Hole;
use crate::study::compare::play::chain::Round;
use crate::study::compare::play::marks::{Marks, Saving};
use crate::text::{number, t};

const TYPE_SIZE: f64 = 13.0;
const TAG_PADDING: f64 = 4.0;
/// Narrower missing tasks are drawn as one box.
const LEAST_GHOST: f64 = 3.0;

pub(crate) fn draw(scene: &mut Scene, strip: &Strip, marks: &Marks) {
    let is_in_focus = |time: &Time| marks.focus.as_ref().is_some_and(|it| it.contains(time));
    if let Some(gap) = &marks.long_gap {
        let text = t!(play_mark_long_gap, short = &gap.short, extra = &gap.extra);
        let bare = [&gap.short, &gap.extra].map(number::time).join(" + ");
        outline_task(scene, strip, gap.task, [text, bare]);
    }
    if let Some((rank, gap)) = marks.holder.and_then(|it| Some((it, gap_of(strip, it)?))) {
        let gap = gap.end - gap.start;
        let texts = [t!(play_mark_short_gap, gap = &gap), number::time(&gap)];
        outline_task(scene, strip, rank, texts);
    }
    if let Some(hole) = &marks.hole {
        missing_tasks(scene, strip, hole);
    }
    for (index, pause) in marks.pauses.iter().enumerate() {
        if let Some(x) = pixels(strip, pause) {
            let x = at_least(&x, 2.0);
            let style = Style::tint(Depth::Band, Color::Text, 0.4);
            scene.rect(style, x.clone(), strip.rows.body());
            let text = t!(play_mark_pause, length = &pause.end - &pause.start);
            name(scene, strip, &x, &[text], index == 0);
        }
    }
    for round in &marks.rounds {
        let is_named = gap_of(strip, round.holder).is_some_and(|gap| is_in_focus(&gap.start));
        slots(scene, strip, round, is_named);
    }
    match &marks.saving {
        Some(Saving::ByMove {
            time,
            lent_slots,
            had_lent,
        }) => {
            let text = match *lent_slots {
                0 => t!(play_mark_saved, time),
                slots if *had_lent => t!(play_mark_lent_more, slots, time),
                slots => t!(play_mark_lent, slots, time),
            };
            summary(scene, strip, text);
        }
        Some(Saving::InAll(time)) => summary(scene, strip, t!(play_mark_saved_in_all, time)),
        None => {}
    }
}

/// The visible pixels of a stretch of time within one block. A folded repetition is shown by the first.
fn pixels(strip: &Strip, times: &Range<Time>) -> Option<Extent> {
    let axis = strip.broken_axis();
    let mut start = times.start.clone();
    if let Some(omitted) = axis.break_at(&start) {
        let repeat = omitted.repeat.as_ref()?;
        start = &start - ((&start - &repeat.start) / &repeat.period).floor() * &repeat.period;
    }
    let place = axis.place_of(&start);
    let end = &place + (&times.end - &times.start);
    strip.ruler.extent(&(place..end))
}

fn gap_of(strip: &Strip, rank: u64) -> Option<Range<Time>> {
    let task = strip.model.schedule.task(rank)?;
    let family = strip.model.schedule.family(task.family);
    Some(&task.start + family.a()..&task.start + family.delay())
}

fn lane(strip: &Strip, lane: u64) -> Extent {
    strip.rows.lane(lane, strip.model.lane_count())
}

fn strong(text: String) -> Label {
    Label::unplaced(text).strong(TYPE_SIZE, Color::Focus)
}

/// A label on paper of its own, over the lanes: at the first place that no other label has, or else at the first.
fn tag(scene: &mut Scene, strip: &Strip, label: Label, places: &[(f64, f64)]) {
    let half = label.size * 0.62;
    let room = inset(&strip.ruler.pixels, 5.0);
    let lanes = &strip.rows.lanes;
    let put = |&(x, y): &(f64, f64)| {
        let y = y.min(lanes.end - half).max(lanes.start + half);
        label.clone().placed((x, y)).within(&room)
    };
    let is_clear = |label: &Label| !scene.labels.iter().any(|other| other.collides(label));
    let placed = places.iter().map(put).find(is_clear);
    let label = placed.unwrap_or_else(|| put(&places[0]));
    let (_, y) = label.at;
    let style = Style::fill(Depth::Mark, Color::Paper).outlined(Color::Focus, 1.2);
    let x = inset(&label.extent(), -TAG_PADDING);
    scene.shaped(style, x, y - half..y + half, Corner::Round);
    scene.label(label);
}

/// Writes the first text that has room beneath an extent. One that `is_needed` may go over the lanes instead.
fn name(scene: &mut Scene, strip: &Strip, x: &Extent, texts: &[String], is_needed: bool) {
    for text in texts {
        let label = note(scene, &strip.rows, x, text.clone(), Color::Focus);
        if scene.label_if_clear(label) {
            return;
        }
    }
    if let Some(text) = texts.last().filter(|_| is_needed) {
        let lanes = &strip.rows.lanes;
        let places = [lanes.end, middle(lanes), lanes.start].map(|y| (middle(x), y));
        tag(scene, strip, strong(text.clone()), &places);
    }
}

/// A line above the machine's row, before the schedule's end and its makespan. Without room there, it is a tag.
fn summary(scene: &mut Scene, strip: &Strip, text: String) {
    let view = &strip.ruler.pixels;
    let row = &strip.rows.blocks;
    let label = strong(text).anchored(Anchor::End);
    let end = strip.end().x.min(view.end);
    let in_row = scene.labels.iter().filter(|it| row.contains(&it.at.1));
    let taken_from = in_row.map(|it| it.extent().start).fold(f64::MIN, f64::max);
    for right in [end - 8.0, taken_from - APART - 1.0] {
        let placed = label.clone().placed((right, strip.rows.above_blocks()));
        let extent = placed.extent();
        if extent.start >= view.start && scene.label_if_clear(placed) {
            scene.reserve(inset(&extent, -APART), row.clone());
            return;
        }
    }
    let size = TYPE_SIZE * ((length(view) - 12.0) / label.width()).min(1.0);
    let lanes = &strip.rows.lanes;
    let places = [lanes.end, lanes.start, middle(lanes)].map(|y| (view.start, y));
    tag(scene, strip, label.sized(size), &places);
}

/// Outlines a task in the machine's row and in its lane, and writes on its gap, or beside it if that is too short.
/// The bare length is written where the whole text would cover the task's operations.
fn outline_task(scene: &mut Scene, strip: &Strip, rank: u64, texts: [String; 2]) {
    let (Some(task), Some(gap)) = (strip.model.schedule.task(rank), gap_of(strip, rank)) else {
        return;
    };
    let Some(line) = pixels(strip, &gap) else {
        return;
    };
    let family = strip.model.schedule.family(task.family);
    let y = lane(strip, strip.model.lane(rank));
    let operation = strip.ruler.width_of(family.a());
    let style = Style::line(Depth::Task, Color::Focus, 2.5);
    scene.line(style, [(line.start, middle(&y)), (line.end, middle(&y))]);
    let b = gap.end.clone()..&gap.end + family.b();
    for times in [task.start..gap.start, b] {
        if let Some(x) = pixels(strip, &times) {
            let style = Style::line(Depth::Mark, Color::Focus, (operation / 5.0).clamp(1.0, 3.0));
            let corner = corner_of(task.family, operation);
            scene.shaped(style, x, strip.rows.machine.clone(), corner);
        }
    }
    let [whole, bare] = texts.map(strong);
    let fits = |label: &Label| label.width() < length(&line) + operation;
    let is_tight = whole.width() + 2.0 * TAG_PADDING > length(&line);
    let label = if is_tight && fits(&bare) { bare } else { whole };
    let aside = operation + label.width() / 2.0 + 8.0;
    let mut across = vec![line.end + aside, line.start - aside];
    across.retain(|x| inset(&strip.ruler.pixels, label.width() / 2.0).contains(x));
    across.insert(if fits(&label) { 0 } else { across.len() }, middle(&line));
    let mut places: Vec<_> = across.iter().map(|&x| (x, middle(&y))).collect();
    let lanes = &strip.rows.lanes;
    places.extend([lanes.start, lanes.end].map(|y| (across[0], y)));
    tag(scene, strip, label, &places);
}

/// Draws in dots the tasks that would fill the last block: their `a`'s in the hole, and their gaps as far as it goes.
fn missing_tasks(scene: &mut Scene, strip: &Strip, hole: &Hole) {
    let Some(whole) = pixels(strip, &hole.span) else {
        return;
    };
    let tint = Style::tint(Depth::Band, Color::Focus, 0.12);
    scene.rect(tint, whole.clone(), strip.rows.body());
    let line = Style::line(Depth::Mark, Color::Focus, 1.5).dashed(Dash::Dotted);
    let ghost = Style::fill(Depth::Task, Color::Paper).outlined(Color::Focus, 1.5);
    let ghost = ghost.dashed(Dash::Dotted);
    let p = hole.length() / hole.missing;
    let width = strip.ruler.width_of(&p);
    if width < LEAST_GHOST {
        scene.rect(ghost, at_least(&whole, 2.0), strip.rows.machine.clone());
    } else {
        for index in 0..hole.missing {
            let start = &hole.span.start + &p * index;
            let Some(x) = pixels(strip, &(start.clone()..start + &p)) else {
                continue;
            };
            let x = inset(&x, (width / 8.0).min(2.0));
            let y = lane(strip, hole.block_size - hole.missing + index);
            let y = inset(&y, length(&y) * 0.15);
            scene.rect(ghost, x.clone(), inset(&strip.rows.machine, 1.0));
            if length(&y) >= LEAST_GHOST {
                scene.line(line, [(x.end, middle(&y)), (whole.end, middle(&y))]);
                scene.rect(ghost, x, y);
            }
        }
    }
    let Hole {
        tasks,
        missing,
        blocks,
        block_size,
        ..
    } = *hole;
    let texts = [t!(play_mark_hole_slots, missing), t!(play_mark_hole).into()];
    name(scene, strip, &whole, &texts, true);
    let sum = t!(play_mark_missing, tasks, missing, blocks, block_size);
    summary(scene, strip, sum);
}

/// The visible idle periods of a round's slots. Its gap's own fraction, which comes last, is left out.
pub(crate) fn slot_pieces(strip: &Strip, round: &Round) -> Vec<Extent> {
    let schedule = &strip.model.schedule;
    let gap = gap_of(strip, round.holder).filter(|gap| pixels(strip, gap).is_some());
    let (Some(gap), Some(p)) = (gap, schedule.instance().common_operation()) else {
        return Vec::new();
    };
    let mut left = p * round.slots;
    let mut pieces = Vec::new();
    for idle in schedule.idle_in(gap) {
        let taken = (idle.end - &idle.start).min(left.clone());
        left = left - &taken;
        if !taken.is_zero() {
            pieces.extend(pixels(strip, &(idle.start.clone()..idle.start + taken)));
        }
    }
    pieces
}

/// One piece of idle time that came from the hole.
pub(super) fn slot(scene: &mut Scene, x: &Extent, machine: &Extent, body: &Extent) {
    let x = at_least(x, 2.0);
    let tint = Style::tint(Depth::Band, Color::Focus, 0.18);
    scene.rect(tint, x.clone(), body.clone());
    let edge = Style::line(Depth::Mark, Color::Focus, 1.5);
    scene.rect(edge, inset(&x, 0.75), machine.clone());
}

/// Outlines a round's slots, and ties their pieces to one label.
fn slots(scene: &mut Scene, strip: &Strip, round: &Round, is_needed: bool) {
    let pieces = slot_pieces(strip, round);
    let (Some(first), Some(last)) = (pieces.first(), pieces.last()) else {
        return;
    };
    let rows = &strip.rows;
    for x in &pieces {
        slot(scene, x, &rows.machine, &rows.body());
    }
    let whole = at_least(&(first.start..last.end), 2.0);
    let tie = rows.notes.start..rows.notes.start + 1.5;
    scene.rect(Style::fill(Depth::Mark, Color::Focus), whole.clone(), tie);
    let slots = round.slots;
    let texts = [t!(play_mark_idle_slots, slots), t!(play_mark_slots, slots)];
    name(scene, strip, &whole, &texts, is_needed);
}
