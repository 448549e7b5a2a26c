//! What runs the page: the dispatcher of actions, the solvers at work, and the scheduler in which they take turns.

pub(crate) mod dispatcher;
pub(crate) mod jobs;
pub(crate) mod page;
pub(crate) mod redraw;
pub(crate) mod scheduler;
pub(crate) mod stages;
pub(crate) mod work;
