//! The search's algorithm portfolio: its methods take turns, a slice each, on one incumbent.
//!
//! Iterative beam search and depth-first branch and bound prove. Priced beam search, forward search
//! and swap search only shorten the schedule. This file decides whose turn it is.

use std::ops::Range;

use super::iterative_beam_search::{self, Limits};
use super::tick_incumbent::TickIncumbent;
use super::tick_schedule::TickSchedule;
use super::{depth_first, iterative_forward_search, priced_beam, swap_search};
use crate::solve::ablation::{Method, is_on};
use crate::solve::common::budget::{Budget, Coroutine};
use crate::solve::common::task_types::{ScaledTasks, Start, TaskType};
use crate::solve::common::ticks::Tick;

/// Local search waits out these first turns, which are all that a small instance needs.
const HEAD_START: u64 = 32;

/// Where the width is limited, the priced beam may be this many times as wide, as its states are cheap.
const PRICED_WIDTH_FACTOR: usize = 32;

/// A portfolio, whatever its type of tick.
pub(super) trait AnyPortfolio: Send {
    /// Runs one slice of one method.
    fn resume(&mut self);
    /// The best schedule, if it has become shorter since the last call. The first is first fit's.
    fn take_improvement(&mut self) -> Option<Vec<Start<i128>>>;
    /// No schedule ends earlier.
    fn bound(&self) -> i128;
    fn is_finished(&self) -> bool;
}

/// A portfolio that looks for schedules ending in `wanted`: nothing ends before that range, and the
/// caller has a schedule for its end.
pub(super) fn start(
    tasks: &ScaledTasks,
    wanted: Range<i128>,
    limits: Limits,
    seed: u64,
    budget: &Budget,
) -> Box<dyn AnyPortfolio> {
    let Some(types) = tasks.narrow_types() else {
        return Box::new(Portfolio::new(
            tasks.types.clone(),
            wanted,
            limits,
            seed,
            budget,
        ));
    };
    let suits_prices = priced_beam::suits(&types);
    let has_unit_operations = iterative_forward_search::suits(&types);
    let mut portfolio = Portfolio::new(types, wanted, limits, seed, budget);
    if has_unit_operations {
        portfolio.add(
            Method::ForwardSearch,
            budget,
            async move |incumbent, mut budget| {
                iterative_forward_search::improve(&incumbent, seed, &mut budget).await;
            },
        );
    }
    if suits_prices {
        let max_width = limits
            .width
            .unwrap_or(usize::MAX)
            .saturating_mul(PRICED_WIDTH_FACTOR);
        portfolio.add(
            Method::PricedBeam,
            budget,
            async move |incumbent, mut budget| {
                priced_beam::improve(&incumbent, max_width, &mut budget).await;
            },
        );
    }
    Box::new(portfolio)
}

struct Portfolio<T> {
    incumbent: TickIncumbent<T>,
    /// The methods that apply, and have not ended.
    running: Vec<(Method, Coroutine)>,
    /// The last schedule that was shorter, until it is taken.
    improvement: Option<TickSchedule<T>>,
    slices: u64,
    /// The slices, less every second one while the priced beam runs.
    turns: u64,
    /// The method that last shortened the schedule, and the turn in which it did.
    last_improver: Method,
    improved_at: u64,
}

impl<T: Tick> Portfolio<T> {
    fn new(
        types: Vec<TaskType<T>>,
        wanted: Range<i128>,
        limits: Limits,
        seed: u64,
        budget: &Budget,
    ) -> Portfolio<T> {
        let tick = |ticks: i128| num_traits::cast(ticks).unwrap_or(T::max_value());
        let first_fit = TickSchedule::first_fit(&types, &swap_search::longest_first(&types));
        let incumbent = TickIncumbent::new(types, tick(wanted.start)..tick(wanted.end));
        incumbent.offer(first_fit);
        let mut portfolio = Portfolio {
            improvement: incumbent.take_improvement(),
            incumbent,
            running: Vec::new(),
            slices: 0,
            turns: 0,
            last_improver: Method::IterativeBeam,
            improved_at: 0,
        };
        portfolio.add(
            Method::IterativeBeam,
            budget,
            async move |incumbent, mut budget| {
                iterative_beam_search::prove(&incumbent, limits, &mut budget).await;
            },
        );
        portfolio.add(
            Method::SwapSearch,
            budget,
            async move |incumbent, mut budget| {
                swap_search::improve(&incumbent, seed, &mut budget).await;
            },
        );
        if limits.width.is_none() && portfolio.incumbent.task_count() <= depth_first::MAX_TASKS {
            portfolio.add(
                Method::DepthFirst,
                budget,
                async move |incumbent, mut budget| {
                    depth_first::prove(&incumbent, &mut budget).await;
                },
            );
        }
        portfolio
    }

    fn add<F>(
        &mut self,
        method: Method,
        budget: &Budget,
        start: impl FnOnce(TickIncumbent<T>, Budget) -> F,
    ) where
        F: Future<Output = ()> + Send + 'static,
    {
        let coroutine = budget.spawn(|budget| start(self.incumbent.clone(), budget));
        self.running.push((method, coroutine));
    }

    fn is_running(&self, method: Method) -> bool {
        self.running.iter().any(|&(other, _)| other == method)
    }

    /// The priced beam has every second slice, and forward search a third of the others. Of the rest,
    /// depth-first search has four in five where it pays. Of what is left, swap search has one in
    /// sixteen, and the last improver every second one, until twice as many turns have passed as
    /// when it improved.
    fn next_method(&mut self) -> Method {
        self.slices += 1;
        if self.is_running(Method::PricedBeam) && self.slices.is_multiple_of(2) {
            return Method::PricedBeam;
        }
        if self.is_running(Method::ForwardSearch) && self.slices.is_multiple_of(3) {
            return Method::ForwardSearch;
        }
        self.turns += 1;
        let goes_deep = self.is_running(Method::DepthFirst) && self.incumbent.is_dominance_rare();
        let due = match self.turns % 16 {
            _ if goes_deep && !self.turns.is_multiple_of(5) => Method::DepthFirst,
            _ if self.turns <= HEAD_START => Method::IterativeBeam,
            0 => Method::SwapSearch,
            turn if turn % 2 == 1 && self.turns < 2 * self.improved_at => self.last_improver,
            _ => Method::IterativeBeam,
        };
        let mut in_order = [due, Method::IterativeBeam].into_iter();
        in_order
            .find(|&method| self.is_running(method))
            .unwrap_or(Method::PricedBeam)
    }
}

impl<T: Tick> AnyPortfolio for Portfolio<T> {
    fn resume(&mut self) {
        let due = self.next_method();
        self.running.retain_mut(|(method, coroutine)| {
            if *method == due && is_on(due) {
                coroutine.resume();
            } else if *method == due {
                coroutine.cancel();
            }
            !coroutine.is_finished()
        });
        if let Some(schedule) = self.incumbent.take_improvement() {
            self.improvement = Some(schedule);
            self.last_improver = due;
            self.improved_at = self.turns;
        }
    }

    fn take_improvement(&mut self) -> Option<Vec<Start<i128>>> {
        let widen = |&(task_type, start): &Start<T>| (task_type, start.into());
        Some(self.improvement.take()?.starts.iter().map(widen).collect())
    }

    fn bound(&self) -> i128 {
        self.incumbent.bound().into()
    }

    /// Local search has no end of its own, so it ends with the beams.
    fn is_finished(&self) -> bool {
        let has_beam =
            self.is_running(Method::IterativeBeam) || self.is_running(Method::PricedBeam);
        !has_beam || self.incumbent.bound() >= self.incumbent.cutoff()
    }
}
