//! What "Show me" adds to a Gantt chart: a beat's marks, the part in view, and the motion between two schedules.

pub(crate) mod framing;
pub(super) mod marks;
pub(crate) mod motion;
