//! Stronger ink, for a projector that washes thin lines and pale fills out.

use crate::chart::scene::{Depth, Scene};

const LINE_WEIGHT: f64 = 1.15;

pub(crate) fn strengthen(scene: &mut Scene) {
    for layer in &mut scene.layers {
        let style = &mut layer.style;
        style.width *= LINE_WEIGHT;
        // An operation too small for an outline is pale because it is a `b`.
        if style.stroke.is_some() || style.depth == Depth::Band {
            style.opacity = (style.opacity * 1.8).min(1.0);
        }
    }
}
