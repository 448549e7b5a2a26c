//! A worksheet's grid, in millimetres: a row for each task with its durations, the machine's row,
//! and a time axis. It is black and white, and fits on A4 and on Letter under the statement.

use std::ops::Range;

use crate::model::Time;
use crate::study::try_it::Attempt;
use crate::text::words::short_family_name;
use crate::text::{number, t};

pub(crate) const WIDTH: f64 = 186.0;
const MOST_ROWS_HEIGHT: f64 = 150.0;
const TALLEST_ROW: f64 = 14.0;
const MACHINE_HEIGHT: f64 = 11.0;
/// Above the rows for the titles, and below them for the axis.
const MARGIN: f64 = 7.0;
const TYPE_SIZE: f64 = 3.3;
/// A letter's width, as a share of the type's size.
const LETTER_WIDTH: f64 = 0.62;
const CELL_PADDING: f64 = 1.2;
const WIDEST_TABLE: f64 = 80.0;
/// The column of starts has room to write so many letters.
const START_LETTERS: usize = 6;
const LEAST_TICK_SPACING: f64 = 6.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ink {
    /// The lines between an axis's labelled ones.
    Faint,
    Rule,
    Black,
    OperationA,
    OperationB,
}

/// A line is a rectangle without width or without height.
pub(crate) struct Rectangle {
    pub x: Range<f64>,
    pub y: Range<f64>,
    pub ink: Ink,
}

/// Centred on its point.
pub(crate) struct Caption {
    pub x: f64,
    pub y: f64,
    pub size: f64,
    pub text: String,
}

#[derive(Default)]
pub(crate) struct Grid {
    pub height: f64,
    pub rectangles: Vec<Rectangle>,
    pub captions: Vec<Caption>,
}

/// Where the rows lie, and how time runs across them.
struct Frame {
    row_height: f64,
    machine: Range<f64>,
    left: f64,
    millimetres_per_unit: f64,
}

impl Frame {
    fn row(&self, task: usize) -> Range<f64> {
        let top = MARGIN + task as f64 * self.row_height;
        top..top + self.row_height
    }

    fn x(&self, time: &Time) -> f64 {
        self.left + time.to_f64() * self.millimetres_per_unit
    }
}

/// The attempt's placed tasks are drawn in. The axis reaches a little past `longest`.
pub(crate) fn grid(attempt: &Attempt, longest: &Time) -> Grid {
    let tasks = attempt.starts.len() as f64;
    let row_height = TALLEST_ROW.min(MOST_ROWS_HEIGHT / tasks);
    let machine_top = MARGIN + tasks * row_height;
    let mut frame = Frame {
        row_height,
        machine: machine_top..machine_top + MACHINE_HEIGHT,
        left: 0.0,
        millimetres_per_unit: 0.0,
    };
    let mut grid = Grid {
        height: frame.machine.end + MARGIN,
        ..Grid::default()
    };
    frame.left = grid.add_table(attempt, &frame);
    grid.add_axis(longest.max(&attempt.hull().end), &mut frame);
    let right = grid.rectangles.last().map_or(WIDTH, |line| line.x.end);
    for task in 0..attempt.starts.len() {
        let top = frame.row(task).start;
        grid.add(0.0..right, top..top, Ink::Rule);
    }
    for y in [MARGIN, frame.machine.start, frame.machine.end] {
        grid.add(0.0..right, y..y, Ink::Black);
    }
    grid.add(
        frame.left..frame.left,
        MARGIN..frame.machine.end,
        Ink::Black,
    );
    for (task, start) in attempt.placed() {
        grid.add_task(attempt, task, start, &frame);
    }
    grid
}

fn middle(range: &Range<f64>) -> f64 {
    (range.start + range.end) / 2.0
}

fn text_width(letters: usize, size: f64) -> f64 {
    letters as f64 * LETTER_WIDTH * size
}

impl Grid {
    fn add(&mut self, x: Range<f64>, y: Range<f64>, ink: Ink) {
        self.rectangles.push(Rectangle { x, y, ink });
    }

    fn write(&mut self, x: f64, y: f64, size: f64, text: String) {
        self.captions.push(Caption { x, y, size, text });
    }

    /// The tasks' numbers, durations and starts. Returns its width.
    fn add_table(&mut self, attempt: &Attempt, frame: &Frame) -> f64 {
        let titles = [
            t!(worksheet_task),
            "a",
            t!(worksheet_gap),
            "b",
            t!(worksheet_start),
        ];
        let cells_of = |task: usize| {
            let family = attempt.family(task);
            let mut name = number::count(task as u64 + 1);
            if family.name().is_some() {
                name = format!(
                    "{name} {}",
                    short_family_name(attempt.instance(), attempt.families[task])
                );
            }
            let [a, gap, b] = [family.a(), family.gap(), family.b()].map(number::time);
            let start = attempt.starts[task].as_ref().map(number::time);
            [name, a, gap, b, start.unwrap_or_default()]
        };
        let rows: Vec<[String; 5]> = (0..attempt.starts.len()).map(cells_of).collect();
        let mut letters = titles.map(|title| title.chars().count().max(2));
        letters[4] = letters[4].max(START_LETTERS);
        for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
            letters[column] = letters[column].max(cell.chars().count());
        }
        let room = WIDEST_TABLE - 2.0 * CELL_PADDING * titles.len() as f64;
        let size = TYPE_SIZE.min(room / text_width(letters.iter().sum(), 1.0));
        let mut left = 0.0;
        for (column, title) in titles.into_iter().enumerate() {
            let right = left + text_width(letters[column], size) + 2.0 * CELL_PADDING;
            let x = middle(&(left..right));
            self.write(x, MARGIN / 2.0, size, title.to_owned());
            for (task, row) in rows.iter().enumerate() {
                let size = size.min(0.85 * frame.row_height);
                self.write(x, middle(&frame.row(task)), size, row[column].clone());
            }
            if column > 0 {
                self.add(left..left, MARGIN..frame.machine.start, Ink::Rule);
            }
            left = right;
        }
        self.write(
            left / 2.0,
            middle(&frame.machine),
            TYPE_SIZE,
            t!(worksheet_machine).into(),
        );
        left
    }

    /// Sets the frame's scale. The axis's last line is the last rectangle.
    fn add_axis(&mut self, longest: &Time, frame: &mut Frame) {
        let mut power = Time::ratio(1, 1_000_000);
        loop {
            for (factor, parts) in [(1, 2), (2, 2), (5, 5)] {
                let step = &power * &Time::ratio(factor, 1);
                let steps = (longest.to_f64() / step.to_f64()).floor() as i64 + 2;
                let time_at = |tick: i64| &step * &Time::ratio(tick, parts);
                let labels =
                    [steps - 1, steps].map(|it| number::time(&time_at(it.min(1000) * parts)));
                let letters = labels.iter().map(|it| it.chars().count()).max();
                let label_width = text_width(letters.unwrap_or_default(), TYPE_SIZE);
                let spacing = (WIDTH - frame.left - label_width / 2.0) / steps as f64;
                if spacing < LEAST_TICK_SPACING.max(label_width + CELL_PADDING) && steps > 2 {
                    continue;
                }
                frame.millimetres_per_unit = spacing / step.to_f64();
                for tick in 0..=steps * parts {
                    let x = frame.x(&time_at(tick));
                    let is_labelled = tick % parts == 0;
                    let ink = if is_labelled { Ink::Rule } else { Ink::Faint };
                    self.add(x..x, MARGIN..frame.machine.end, ink);
                    for y in [MARGIN / 2.0, frame.machine.end + MARGIN / 2.0] {
                        if is_labelled && (tick > 0 || y > MARGIN) {
                            self.write(x, y, TYPE_SIZE, number::time(&time_at(tick)));
                        }
                    }
                }
                return;
            }
            power = &power * &Time::ratio(10, 1);
        }
    }

    fn add_task(&mut self, attempt: &Attempt, task: usize, start: &Time, frame: &Frame) {
        let inset = |row: Range<f64>| {
            let margin = 0.25 * (row.end - row.start);
            row.start + margin..row.end - margin
        };
        let across = |span: &Range<Time>| frame.x(&span.start)..frame.x(&span.end);
        let y = middle(&frame.row(task));
        self.add(across(&attempt.window(task, start)), y..y, Ink::Black);
        for operation in attempt.operations(task, start) {
            let (ink, letter) = match operation.is_b {
                true => (Ink::OperationB, "b".to_owned()),
                false => (Ink::OperationA, "a".to_owned()),
            };
            let x = across(&operation.span);
            let on_machine = (frame.machine.clone(), number::count(task as u64 + 1));
            for (row, label) in [(frame.row(task), letter), on_machine] {
                let y = inset(row);
                let fits = text_width(label.len(), TYPE_SIZE) < x.end - x.start;
                if fits && y.end - y.start > TYPE_SIZE {
                    self.write(middle(&x), middle(&y), TYPE_SIZE, label);
                }
                self.add(x.clone(), y, ink);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Family, Instance};
    use crate::solve::Algorithm;
    use crate::study::try_it::tests::solved;

    #[test]
    fn any_schedule_stays_inside_a_grid_that_fits_the_page() {
        let tiny = Time::ratio(1, 999_983);
        for family in [
            Family::new(1, Time::ratio(9, 2), 1, 1),
            Family::new(1, 4, 1, 60),
            Family::new(1_000_000, 1_000_000, 999_999, 60),
            Family::new(tiny.clone(), tiny.clone(), tiny, 3),
        ] {
            let instance = Instance::new([family.unwrap()]).unwrap();
            let solution = solved(&instance, Algorithm::Greedy);
            let attempt =
                Attempt::new(&instance, &Attempt::starts_of(solution.schedule())).unwrap();
            let grid = grid(&attempt, solution.makespan());
            assert!(grid.height <= 176.0 && grid.rectangles.len() < 600);
            for Rectangle { x, y, .. } in &grid.rectangles {
                assert!(0.0 <= x.start && x.end <= WIDTH && y.end <= grid.height);
            }
            let count = |ink| grid.rectangles.iter().filter(|it| it.ink == ink).count();
            assert_eq!(count(Ink::OperationB), 2 * attempt.starts.len());
        }
    }
}
