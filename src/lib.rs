//! Exact solvers for coupled tasks on one machine, minimising the makespan.
//!
//! A coupled task is an operation `a`, an exact gap, then an operation `b`.
//!
//! ```
//! use coupled_tasks::{Algorithm, Family, Instance, Status, Time, solve};
//!
//! let instance = Instance::new([Family::new(1, 4, 1, 4)?, Family::new(1, Time::ratio(9, 2), 1, 12)?])?;
//! let optimum = solve(&instance, Algorithm::Optimal, || false)?;
//! assert_eq!(optimum.makespan().to_string(), "36");
//! assert_eq!(optimum.status(), Status::Optimal);
//! optimum.schedule().check()?;
//! # Ok::<(), coupled_tasks::Error>(())
//! ```

#![warn(missing_docs)]
// Some items of the lower layers serve only the page.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]

mod error;
mod formats;
mod model;
mod solve;

#[cfg(feature = "app")]
mod chart;
#[cfg(all(feature = "app", not(target_arch = "wasm32")))]
mod command;
#[cfg(feature = "app")]
mod state;
#[cfg(feature = "app")]
mod study;
#[cfg(feature = "app")]
mod text;
#[cfg(feature = "app")]
mod ui;

#[cfg(all(feature = "app", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub use command::run_command;
pub use error::{Error, ErrorKind};
pub use formats::read::{Reading, read, read_with_doubts};
pub use model::{Block, Family, Instance, Schedule, Task, Time, Window};
pub use solve::{
    Algorithm, Options, Order, Solution, Solver, Status, schedule_from_order, schedule_from_starts,
    solve, solve_with,
};
#[cfg(feature = "app")]
#[doc(hidden)]
pub use ui::start_app;
