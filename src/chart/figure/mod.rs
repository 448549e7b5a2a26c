//! An exported picture: the charts and plots of the screen, laid out again for a size of paper.

pub(crate) mod attempt;
pub(crate) mod bars;
pub(crate) mod board;
mod size;

use std::rc::Rc;

pub(crate) use self::size::Size;
use super::scene::color::Color;
use super::scene::{Label, Room, Scene, paragraph};

const PADDING: f64 = 3.0;
/// Between two parts.
const SPACING: f64 = 14.0;
/// The narrowest column of plots, or of a note beside a plot.
const LEAST_COLUMN: f64 = 190.0;
/// A plot is given this much height even if the picture then outgrows its room.
const LOWEST_PLOT: f64 = 130.0;
/// A plot is at most this many times as tall as it is wide.
const TALLEST_PLOT: f64 = 1.15;

type DrawCharts = dyn Fn(&[bool], Room) -> Scene;

/// What one component of the screen draws for an export.
#[derive(Clone)]
pub(crate) enum Part {
    /// Charts that share an axis and a key. `draw` is told which of them are wanted.
    Charts {
        names: Vec<String>,
        draw: Rc<DrawCharts>,
    },
    /// A picture under a title. Several may stand side by side.
    Plot {
        title: String,
        /// It belongs to the caption, and is set only if the plot stands alone.
        note: String,
        draw: Rc<dyn Fn(Room) -> Scene>,
    },
}

impl Part {
    /// A single chart, which takes the whole width.
    pub fn chart(name: impl Into<String>, draw: impl Fn(Room) -> Scene + 'static) -> Part {
        Part::Charts {
            names: vec![name.into()],
            draw: Rc::new(move |_, room| draw(room)),
        }
    }

    /// Of the pictures in it, each of which can be left out.
    pub fn names(&self) -> &[String] {
        match self {
            Part::Charts { names, .. } => names,
            Part::Plot { title, .. } => std::slice::from_ref(title),
        }
    }

    fn scene(&self, wanted: &[bool], room: Room, with_note: bool) -> Scene {
        match self {
            Part::Charts { draw, .. } => draw(wanted, room),
            Part::Plot { title, note, draw } => {
                titled_plot(title, if with_note { note } else { "" }, &**draw, room)
            }
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Caption {
    pub headline: String,
    pub details: Vec<String>,
}

pub(crate) struct Figure<'a> {
    pub parts: &'a [Part],
    /// One for each name of each part, in order.
    pub wanted: &'a [bool],
    pub caption: Option<&'a Caption>,
    pub size: Size,
}

impl Figure<'_> {
    /// It is as wide as its size, and no taller unless the parts cannot be drawn that low.
    pub fn scene(&self) -> Scene {
        let whole = self.size.room();
        let width = whole.width - 2.0 * PADDING;
        let mut figure = Scene::new(whole.width, PADDING);
        if let Some(Caption { headline, details }) = self.caption {
            let headline = Label::unplaced(headline).strong(14.0, Color::Text);
            figure.append(paragraph(headline, width), PADDING);
            for detail in details {
                figure.append(small_print(detail, width), PADDING);
            }
            figure.height += 5.0;
        }

        let parts = self.wanted_parts();
        let columns = self.columns(&parts, width);
        let rows = parts.len().div_ceil(columns);
        let share = |total: f64, count: usize| (total + SPACING) / count as f64 - SPACING;
        let room = Room {
            width: share(width, columns),
            height: share(whole.height - PADDING - figure.height, rows.max(1)),
        };
        let with_note = self.caption.is_some() && parts.len() == 1;
        for (row, parts) in parts.chunks(columns).enumerate() {
            let top = figure.height + if row > 0 { SPACING } else { 0.0 };
            for (column, (part, wanted)) in parts.iter().enumerate() {
                let left = PADDING + (room.width + SPACING) * column as f64;
                figure.place(part.scene(wanted, room, with_note), (left, top));
            }
        }
        figure.height = (figure.height + PADDING).floor();
        size::make_legible(&mut figure);
        figure
    }

    fn wanted_parts(&self) -> Vec<(&Part, &[bool])> {
        let mut parts = Vec::new();
        let mut rest = self.wanted;
        for part in self.parts {
            let (wanted, later) = rest.split_at(part.names().len());
            rest = later;
            if wanted.contains(&true) {
                parts.push((part, wanted));
            }
        }
        parts
    }

    /// A slide is short of height, and paper of width.
    fn columns(&self, parts: &[(&Part, &[bool])], width: f64) -> usize {
        let are_plots = parts
            .iter()
            .all(|(part, _)| matches!(part, Part::Plot { .. }));
        let most = match are_plots {
            true if self.size.is_slide() => 3,
            true => (width / LEAST_COLUMN) as usize,
            false => 1,
        };
        most.min(parts.len()).max(1)
    }
}

fn small_print(text: &str, width: f64) -> Scene {
    paragraph(Label::unplaced(text).sized(11.0), width)
}

/// The note stands beside a plot that leaves room for it, and otherwise under it.
fn titled_plot(title: &str, note: &str, draw: &dyn Fn(Room) -> Scene, room: Room) -> Scene {
    let mut scene = paragraph(Label::unplaced(title).strong(12.0, Color::Text), room.width);
    let top = scene.height + 2.0;
    let drawn = |taken: f64| {
        let height = (room.height - taken).min(room.width * TALLEST_PLOT);
        draw(Room {
            height: height.max(LOWEST_PLOT),
            ..room
        })
    };
    let plot = drawn(top);
    let beside = plot.width + SPACING;
    if room.width - beside >= LEAST_COLUMN {
        scene.place(plot, (0.0, top));
        scene.place(
            small_print(note, room.width - beside),
            (beside, top + SPACING),
        );
    } else {
        let note = small_print(note, room.width);
        scene.place(drawn(top + note.height), (0.0, top));
        scene.append(note, 0.0);
    }
    scene
}
