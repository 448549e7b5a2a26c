//! Decides which pass to run next, and keeps the best schedule and bound in ticks.

use super::pass::Pass;
use super::scope::Scope;
use super::ticks::{Grid, Kind, Start, Tick};
use super::timing::Timing;

/// The work in one slice: about a third of a millisecond.
const SLICE: usize = 150_000;

/// How far an engine may go.
#[derive(Clone, Copy)]
pub(super) struct Effort {
    /// The widest pass.
    pub width: usize,
    /// The bytes that a pass may take for zones and its trail.
    pub memory: usize,
}

impl Effort {
    pub const FULL: Effort = Effort { width: 1 << 17, memory: 72 << 20 };
}

/// An engine, whatever its type of tick.
pub(super) trait Engine {
    /// Runs one slice.
    fn advance(&mut self);
    /// The best schedule, if it has changed since the last call.
    fn take_best(&mut self) -> Option<Vec<Start<i128>>>;
    fn bound(&self) -> i128;
    fn is_finished(&self) -> bool;
    fn states(&self) -> u64;
}

/// An engine that looks for schedules ending in `wanted`: nothing ends before that range, and the
/// caller has a schedule for its end.
pub(super) fn engine(
    grid: &Grid,
    wanted: std::ops::Range<i128>,
    effort: Effort,
    seed: u64,
) -> Box<dyn Engine> {
    match grid.narrow_kinds() {
        Some(kinds) => Box::new(Passes::new(kinds, wanted, effort, seed)),
        None => Box::new(Passes::new(grid.kinds.clone(), wanted, effort, seed)),
    }
}

struct Passes<T> {
    kinds: Vec<Kind<T>>,
    effort: Effort,
    best: Timing<T>,
    is_best_new: bool,
    cutoff: T,
    bound: T,
    width: usize,
    pass: Option<Pass<T>>,
    states: u64,
}

impl<T: Tick> Passes<T> {
    fn new(kinds: Vec<Kind<T>>, wanted: std::ops::Range<i128>, effort: Effort, _seed: u64) -> Passes<T> {
        let mut order: Vec<u16> =
            (0..).zip(&kinds).flat_map(|(i, kind)| (0..kind.count).map(move |_| i)).collect();
        order.sort_unstable_by_key(|&i| (-kinds[usize::from(i)].span, i));
        let best = Timing::first_fit(&kinds, &order);
        let tick = |ticks: i128| num_traits::cast(ticks).unwrap_or(T::max_value());
        let cutoff = best.makespan.min(tick(wanted.end));
        let pass = Some(Pass::new(Scope::new(kinds.clone(), Vec::new(), 0), 1, effort.memory, cutoff));
        Passes {
            kinds,
            effort,
            best,
            is_best_new: true,
            cutoff,
            bound: tick(wanted.start),
            width: 1,
            pass,
            states: 0,
        }
    }
}

impl<T: Tick> Engine for Passes<T> {
    fn advance(&mut self) {
        let Some(pass) = &mut self.pass else { return };
        pass.run(SLICE);
        if let Some(found) = pass.take_found() {
            (self.cutoff, self.best, self.is_best_new) = (found.makespan, found, true);
        }
        if let Some(bound) = pass.bound() {
            self.bound = self.bound.max(bound);
            self.states += pass.expanded;
            let is_last = pass.ran_out_of_memory || self.width == self.effort.width;
            self.pass = None;
            if !is_last && self.bound < self.cutoff {
                self.width = (self.width * 4).min(self.effort.width);
                let scope = Scope::new(self.kinds.clone(), Vec::new(), 0);
                self.pass = Some(Pass::new(scope, self.width, self.effort.memory, self.cutoff));
            }
        }
    }

    fn take_best(&mut self) -> Option<Vec<Start<i128>>> {
        let widen = |&(kind, start): &Start<T>| (kind, start.into());
        std::mem::take(&mut self.is_best_new).then(|| self.best.starts.iter().map(widen).collect())
    }

    fn bound(&self) -> i128 {
        self.bound.into()
    }

    fn is_finished(&self) -> bool {
        self.pass.is_none() || self.bound >= self.cutoff
    }

    fn states(&self) -> u64 {
        self.states + self.pass.as_ref().map_or(0, |pass| pass.expanded)
    }
}
