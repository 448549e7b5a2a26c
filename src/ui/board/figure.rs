//! What a board offers for export.

use super::{BoardProps, Camera, Pane};
use crate::chart::figure::Part;
use crate::chart::figure::board::{self, Arrangement, Panel};

/// `None` if no pane has a schedule.
pub(super) fn part(props: &BoardProps, camera: &Camera) -> Option<Part> {
    let panel = |pane: &Pane| {
        Some(Panel {
            title: pane.title.to_owned(),
            subtitle: pane.subtitle.clone(),
            model: pane.content.as_ref().ok()?.0.clone(),
            annotations: pane.annotations.clone(),
            lit: pane.lit,
        })
    };
    let panels: Vec<Panel> = props.panes.iter().filter_map(panel).collect();
    let arrangement = match &props.wrap {
        Some(wrap) => Arrangement::Rounds(wrap.clone()),
        None => Arrangement::Timeline {
            folding: camera.folding.clone(),
            view: camera.zoom.view.clone(),
        },
    };
    (!panels.is_empty()).then(|| board::part(panels, arrangement))
}
