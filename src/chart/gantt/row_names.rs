//! Says what a chart's rows and its axis are.

use super::Rows;
use crate::chart::scene::{Anchor, Label, Scene, length, middle};
use crate::text::t;
use crate::text::words::quoted;

/// The pixels to the left of a chart that hold the names.
pub(crate) const GUTTER: f64 = 62.0;

/// A name that does not fit is cut short.
fn in_gutter(text: &str, y: f64) -> Label {
    let mut label = Label::new((0.0, y), text)
        .sized(13.0)
        .anchored(Anchor::Start);
    let mut kept = text.to_owned();
    while label.width() > GUTTER - 2.0 && kept.pop().is_some() {
        label.text = format!("{kept}…");
    }
    label
}

/// To stand to the left of a chart of the same height.
pub(crate) fn beside(rows: &Rows, height: f64) -> Scene {
    let mut scene = Scene::new(GUTTER, height);
    scene.label(in_gutter(t!(chart_machine), middle(&rows.machine)));
    if length(&rows.lanes) > 0.0 {
        scene.label(in_gutter(
            t!(chart_tasks),
            rows.lanes.start + (length(&rows.lanes) / 2.0).min(14.0),
        ));
    }
    scene
}

/// For a chart with no gutter: over the start of the machine's row.
pub(crate) fn above(rows: &Rows) -> Label {
    let at = (2.0, rows.blocks.end - 15.0);
    Label::new(at, t!(chart_machine_below))
        .sized(11.0)
        .anchored(Anchor::Start)
}

/// To stand to the left of the axis.
pub(crate) fn time_beside(unit: Option<&str>) -> Scene {
    let mut scene = Scene::new(GUTTER, 24.0);
    scene.label(in_gutter(t!(chart_time), 5.0));
    scene.labels.extend(unit.map(|unit| in_gutter(unit, 18.0)));
    scene
}

/// To stand above an axis that has no gutter. It also tells what the rows are.
pub(crate) fn time_above(unit: Option<&str>, width: f64) -> Scene {
    let mut scene = Scene::new(width, 13.0);
    let text = unit.map_or(t!(chart_time).into(), |unit| {
        t!(chart_time_in, unit = quoted(unit))
    });
    scene.label(
        Label::new((2.0, 6.0), text)
            .sized(11.0)
            .anchored(Anchor::Start),
    );
    let rows = Label::new((width - 2.0, 6.0), t!(chart_rows));
    scene.label_if_clear(rows.sized(11.0).anchored(Anchor::End));
    scene
}
