//! A schedule as a radar's work. The machine's row runs along the time axis, and above it distance
//! runs upwards: each pulse leaves at the end of its a, turns at its target, and lands at the start
//! of its b. The antenna and the targets stand at the left, with the pulses that are in flight.

use super::gantt::tasks::{Naming, Part, operation};
use super::scene::color::{Color, family_pattern};
use super::scene::{
    Anchor, Corner, Dash, Depth, Extent, Label, Point, Scene, Style, length, middle,
};
use crate::model::Schedule;
use crate::text::{number, t};

/// With more, neither the pulses nor the operations can be told apart.
pub(crate) const MOST_TASKS: u64 = 60;

const ROW_HEIGHT: f64 = 34.0;
const TOP_MARGIN: f64 = 18.0;
/// Below the row, for the antenna's state and the time.
const BOTTOM_MARGIN: f64 = 22.0;
/// Narrower pictures give the antenna less room.
const WIDE: f64 = 560.0;
const WIDEST: f64 = 960.0;
const LOWEST: f64 = 160.0;
const PULSE_RADIUS: f64 = 5.0;
const MAKESPAN_SIZE: f64 = 22.0;

/// One task, in units of time as floating point, since they only become pixels.
struct Pulse {
    family: usize,
    /// As the charts number it.
    number: u64,
    a: Extent,
    /// Empty for a task of one operation.
    b: Extent,
}

impl Pulse {
    fn gap(&self) -> f64 {
        self.b.start - self.a.end
    }

    /// How far it is from the antenna, as the time that it takes to cover that distance twice.
    fn distance_at(&self, time: f64) -> Option<f64> {
        let nearer_end = (time - self.a.end).min(self.b.start - time);
        (nearer_end > 0.0).then_some(2.0 * nearer_end)
    }
}

/// The tasks of one family are sent to one target.
struct Target {
    family: usize,
    gap: f64,
    label: String,
}

pub(crate) struct Radar {
    pulses: Vec<Pulse>,
    targets: Vec<Target>,
    makespan: f64,
    makespan_label: String,
}

impl Radar {
    /// `None` without tasks, or with more than [`MOST_TASKS`].
    pub fn of(schedule: &Schedule) -> Option<Radar> {
        let instance = schedule.instance();
        if !(1..=MOST_TASKS).contains(&instance.task_count()) {
            return None;
        }
        let mut tasks: Vec<_> = schedule.tasks().collect();
        tasks.sort_by_key(|task| task.family);
        let pulses = tasks.iter().zip(1..).map(|(task, number)| {
            let family = schedule.family(task.family);
            let b_start = &task.start + family.delay();
            Pulse {
                family: task.family,
                number,
                a: task.start.to_f64()..(&task.start + family.a()).to_f64(),
                b: b_start.to_f64()..(b_start + family.b()).to_f64(),
            }
        });
        let coupled = instance.occupied().filter(|(_, it)| !it.gap().is_zero());
        let targets = coupled.map(|(family, it)| Target {
            family,
            gap: it.gap().to_f64(),
            label: t!(radar_target, gap = it.gap()),
        });
        Some(Radar {
            pulses: pulses.collect(),
            targets: targets.collect(),
            makespan: schedule.makespan().to_f64(),
            makespan_label: number::time(schedule.makespan()),
        })
    }

    pub fn makespan(&self) -> f64 {
        self.makespan
    }

    /// The size of each of some pictures, one above the other, in a box of the given width. A wider
    /// box magnifies them.
    pub fn size(box_width: f64, pictures: usize) -> (f64, f64) {
        let width = box_width.min(WIDEST);
        let height = if pictures == 1 { 0.32 } else { 0.175 } * width;
        (width, height.max(LOWEST))
    }

    /// The picture at a time. Its axis runs to `horizon`, which two radars share.
    pub fn scene(&self, width: f64, height: f64, horizon: f64, time: f64) -> Scene {
        let layout = Layout::new(self, width, height, horizon);
        let mut scene = Scene::new(width, height);
        self.draw_targets(&mut scene, &layout);
        self.draw_antenna(&mut scene, &layout, time);
        for pulse in &self.pulses {
            draw_task(&mut scene, &layout, pulse, time);
            self.draw_flight(&mut scene, &layout, pulse, time);
        }
        let playhead = layout.x(time.min(self.makespan));
        let top = layout.y(layout.longest_gap) - PULSE_RADIUS;
        scene.line(
            Style::line(Depth::Mark, Color::Text, 1.5),
            [(playhead, top), (playhead, layout.row.end + 6.0)],
        );
        let end = (layout.x(self.makespan) + 8.0, middle(&layout.row));
        let color = if time >= self.makespan {
            Color::Text
        } else {
            Color::Muted
        };
        let makespan = Label::new(end, &self.makespan_label).strong(MAKESPAN_SIZE, color);
        scene.label(makespan.anchored(Anchor::Start).within(&(0.0..width)));
        scene
    }

    /// The targets fan out above the antenna, each as high as its gap is long.
    fn target_at(&self, layout: &Layout, index: usize) -> Point {
        let across = (index as f64 + 0.5) / self.targets.len() as f64;
        (layout.sky_width * across, layout.y(self.targets[index].gap))
    }

    fn draw_targets(&self, scene: &mut Scene, layout: &Layout) {
        let guide = Style::line(Depth::Ground, Color::Rule, 1.0).dashed(Dash::Dotted);
        for (index, target) in self.targets.iter().enumerate() {
            let (x, y) = self.target_at(layout, index);
            scene.line(
                guide,
                [layout.antenna(), (x, y), (layout.x(self.makespan), y)],
            );
            let outline = Style::line(Depth::Mark, Color::edge(target.family), 2.5);
            for part in aeroplane((x, y)) {
                scene.line(outline, part);
            }
            scene.reserve(x - 13.0..x + 13.0, y - 17.0..y + 17.0);
        }
        for (index, target) in self.targets.iter().enumerate() {
            let (x, y) = self.target_at(layout, index);
            let label = Label::new((x, y - 20.0), &target.label).sized(13.0);
            scene.label_if_clear(label.within(&(0.0..scene.width)));
        }
    }

    fn draw_antenna(&self, scene: &mut Scene, layout: &Layout, time: f64) {
        let (x, y) = layout.antenna();
        let sending = self.pulses.iter().find(|it| it.a.contains(&time));
        let listening = self.pulses.iter().find(|it| it.b.contains(&time));
        let state = match (sending, listening) {
            (Some(_), _) => t!(radar_sending),
            (_, Some(_)) => t!(radar_listening),
            _ if time >= self.makespan => t!(radar_done),
            _ => t!(radar_idle),
        };
        let busy = sending.or(listening).map(|it| Color::edge(it.family));
        let ink = Style::line(Depth::Mark, busy.unwrap_or(Color::Muted), 3.0);
        let dish = (-4..=4).map(|step| f64::from(step) / 4.0);
        let dish: Vec<Point> = dish
            .map(|u| (x + 20.0 * u, y + 14.0 - 14.0 * u * u))
            .collect();
        scene.line(ink, dish);
        let thin = Style::line(Depth::Mark, Color::Muted, 1.0);
        scene.line(thin, [(x - 20.0, y), (x, y - 8.0), (x + 20.0, y)]);
        let ground = layout.row.end;
        let stand = Style::fill(Depth::Task, Color::Muted);
        scene.rect(stand, x - 3.0..x + 3.0, y + 14.0..ground);
        scene.rect(stand, x - 12.0..x + 12.0, ground - 5.0..ground);
        scene.label(Label::new((x, ground + 12.0), state).strong(14.0, Color::Text));
    }

    /// Its path so far, and the pulse itself: solid on its way out, and hollow as an echo.
    fn draw_flight(&self, scene: &mut Scene, layout: &Layout, pulse: &Pulse, time: f64) {
        let target = self.targets.iter().position(|it| it.family == pulse.family);
        let Some(target) = target.filter(|_| time > pulse.a.end) else {
            return;
        };
        let color = Color::edge(pulse.family);
        let turn = pulse.a.end + pulse.gap() / 2.0;
        let point = |at: f64| (layout.x(at), layout.y(pulse.distance_at(at).unwrap_or(0.0)));
        let path = [pulse.a.end, turn.min(time), pulse.b.start.min(time)].map(point);
        let Some(distance) = pulse.distance_at(time) else {
            let (_, dash) = family_pattern(pulse.family);
            scene.line(Style::line(Depth::Band, color, 1.0).dashed(dash), path);
            return;
        };
        scene.line(Style::line(Depth::Link, color, 2.5), path);
        let fill = if time < turn { color } else { Color::Paper };
        let style = Style::fill(Depth::Mark, fill).outlined(color, 2.0);
        let (from, to) = (layout.antenna().0, self.target_at(layout, target).0);
        let in_sky = (
            from + (to - from) * distance / pulse.gap(),
            layout.y(distance),
        );
        for at in [point(time), in_sky] {
            scene.dot(style, at, PULSE_RADIUS, Corner::Round);
        }
    }
}

/// Several radars at one time, each under its title.
pub(crate) fn stacked<'a>(
    radars: impl ExactSizeIterator<Item = (&'a str, &'a Radar)>,
    width: f64,
    horizon: f64,
    time: f64,
) -> Scene {
    let (_, height) = Radar::size(width, radars.len());
    let mut figure = Scene::new(width, 0.0);
    for (title, radar) in radars {
        let top = figure.height;
        let title = Label::new((0.0, top + TOP_MARGIN / 2.0), title).strong(16.0, Color::Text);
        figure.label(title.anchored(Anchor::Start));
        figure.place(
            radar.scene(width, height, horizon, time),
            (0.0, top + TOP_MARGIN),
        );
    }
    figure
}

/// An operation is a faint outline until the playhead reaches it.
fn draw_task(scene: &mut Scene, layout: &Layout, pulse: &Pulse, time: f64) {
    for (part, span) in [(Part::A, &pulse.a), (Part::B, &pulse.b)] {
        let x = layout.x(span.start)..layout.x(span.end);
        if time < span.start {
            let faint = Style::fill(Depth::Ground, Color::Idle).outlined(Color::Rule, 1.0);
            scene.rect(faint, x, layout.row.clone());
        } else if !span.is_empty() {
            operation(scene, pulse.family, part, &x, &layout.row);
            layout
                .naming
                .write(scene, pulse.family, part, || pulse.number, &x, &layout.row);
        }
    }
}

/// The fuselage, wings and tail of an aeroplane seen from above.
fn aeroplane((x, y): Point) -> [Vec<Point>; 3] {
    [
        vec![(x - 11.0, y), (x + 12.0, y)],
        vec![(x - 3.0, y - 10.0), (x + 4.0, y), (x - 3.0, y + 10.0)],
        vec![(x - 12.0, y - 4.0), (x - 9.0, y), (x - 12.0, y + 4.0)],
    ]
}

struct Layout {
    naming: Naming,
    sky_width: f64,
    pixels_per_time: f64,
    longest_gap: f64,
    row: Extent,
}

impl Layout {
    fn new(radar: &Radar, width: f64, height: f64, horizon: f64) -> Layout {
        let is_wide = width >= WIDE;
        let sky_width = if is_wide { 140.0 } else { 64.0 };
        let label_room = 3.0 * MAKESPAN_SIZE;
        let gaps = radar.targets.iter().map(|target| target.gap);
        let pixels_per_time = (width - sky_width - label_room).max(1.0) / horizon;
        let operations = radar
            .pulses
            .iter()
            .flat_map(|it| [&it.a, &it.b])
            .filter(|it| !it.is_empty());
        let shortest = operations.map(length).fold(horizon, f64::min);
        Layout {
            naming: Naming::fitting(radar.pulses.len() as u64, shortest * pixels_per_time),
            sky_width,
            pixels_per_time,
            longest_gap: gaps.fold(f64::MIN_POSITIVE, f64::max),
            row: height - BOTTOM_MARGIN - ROW_HEIGHT..height - BOTTOM_MARGIN,
        }
    }

    fn x(&self, time: f64) -> f64 {
        self.sky_width + time * self.pixels_per_time
    }

    fn y(&self, distance: f64) -> f64 {
        let sky_height = self.row.start - 2.0 * TOP_MARGIN;
        self.row.start - sky_height * distance / self.longest_gap
    }

    fn antenna(&self) -> Point {
        (self.sky_width / 2.0, self.row.start)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::{Algorithm, solve};
    use crate::study::pair::Pair;

    fn radar(counts: [u64; 2]) -> Option<Radar> {
        let instance = Pair::default().with_counts(counts).built();
        Radar::of(
            solve(&instance, Algorithm::Optimal, || false)
                .unwrap()
                .schedule(),
        )
    }

    #[test]
    fn a_pulse_reaches_its_target_halfway_and_lands_as_its_b_starts() {
        let radar = radar([4, 12]).unwrap();
        for pulse in &radar.pulses {
            let gap = [4.0, 4.5][pulse.family];
            assert_eq!(pulse.distance_at(pulse.a.end), None);
            assert_eq!(pulse.distance_at(pulse.a.end + gap / 2.0), Some(gap));
            assert_eq!(pulse.distance_at(pulse.b.start - 0.25), Some(0.5));
            assert_eq!(pulse.distance_at(pulse.b.start), None);
        }
    }

    #[test]
    fn the_antenna_says_what_the_machine_does() {
        let radar = radar([1, 0]).unwrap();
        for (time, state) in [
            (0.5, "sends"),
            (3.0, "idle"),
            (5.5, "listens"),
            (6.0, "done"),
        ] {
            let labels = radar.scene(800.0, 200.0, 6.0, time).labels;
            assert!(labels.iter().any(|label| label.text == state), "{time}");
        }
    }

    #[test]
    fn it_is_drawn_for_a_few_dozen_tasks_only() {
        assert!(radar([0, 0]).is_none() && radar([1, MOST_TASKS]).is_none());
        assert!(radar([0, MOST_TASKS]).is_some());
    }
}
