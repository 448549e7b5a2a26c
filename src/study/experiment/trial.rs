//! Runs one algorithm on one row's instances, for its mean and its time.
//!
//! A *pass* runs every instance once. Browsers' clocks are coarse, so passes are timed together in
//! *laps* of a few milliseconds. Whatever else the machine does can only slow a lap, so the quickest
//! one is reported.

use super::{Clock, Entry, Measurement, SHUFFLES};
use crate::error::Result;
use crate::model::{Instance, Time};
use crate::solve::{Algorithm, Options, Solver, Status};
use crate::study::coroutine::yield_now;
use crate::study::pair::Pair;
use crate::study::registered::Heuristic;
use crate::study::source::{Source, no_method};

const LAP_SECONDS: f64 = 0.004;
const FEWEST_LAPS: u32 = 4;
/// A pass of this many states is long enough to time, and is not repeated for the clock.
const LONG_PASS_STATES: u64 = 100_000;
/// Nor is a pass of a user's code that takes this long.
const LONG_PASS_SECONDS: f64 = 0.05;
/// Quick runs between two readings of the clock.
const AT_ONCE: usize = 20;

/// The makespans that one instance has had.
#[derive(Clone, Default)]
struct Moments {
    sum: Time,
    sum_of_squares: Time,
}

/// What a pass found.
#[derive(Default)]
struct Pass {
    makespans: Vec<Time>,
    states: u64,
}

/// Times the work, and leaves out the time in which the page has its turn.
struct Stopwatch {
    clock: Clock,
    running_since: f64,
    lap_seconds: f64,
    lap_runs: usize,
    laps: u32,
    /// For one run, in the quickest lap.
    least_seconds: f64,
}

impl Stopwatch {
    fn start(clock: Clock) -> Stopwatch {
        Stopwatch {
            clock,
            running_since: clock(),
            lap_seconds: 0.0,
            lap_runs: 0,
            laps: 0,
            least_seconds: f64::INFINITY,
        }
    }

    fn resume(&mut self) {
        self.running_since = (self.clock)();
    }

    async fn give_way(&mut self) {
        self.lap_seconds += (self.clock)() - self.running_since;
        yield_now().await;
        self.resume();
    }

    fn end_pass(&mut self, runs: usize) {
        self.lap_runs += runs;
        if self.lap_seconds >= LAP_SECONDS {
            let seconds = self.lap_seconds / self.lap_runs as f64;
            self.least_seconds = self.least_seconds.min(seconds);
            self.laps += 1;
            self.lap_runs = 0;
            self.lap_seconds = 0.0;
        }
    }
}

/// The passes that make an algorithm's mean. Any more are for the clock alone.
pub(crate) fn counted_passes(source: Source) -> u64 {
    let Some(algorithm) = source.built_in() else {
        return 1;
    };
    match algorithm {
        Algorithm::Greedy => SHUFFLES,
        Algorithm::Bsa
        | Algorithm::BsaLastBlocks
        | Algorithm::OrmanPotts
        | Algorithm::PlainBlocks
        | Algorithm::FullSearch
        | Algorithm::Optimal => 1,
    }
}

/// Full search gives up once the instances together have taken `most_states`.
pub(super) async fn measure(
    pair: &Pair,
    n: u64,
    source: Source,
    most_states: u64,
    clock: Clock,
) -> Result<Entry> {
    let instances = (1..n).map(|n1| pair.with_counts([n1, n - n1]).instance());
    let instances = instances.collect::<Result<Vec<_>>>()?;
    let counted = counted_passes(source);
    let mut moments = vec![Moments::default(); instances.len()];
    let mut states = 0;
    let mut stopwatch = Stopwatch::start(clock);
    for number in 0.. {
        let is_slow = source.heuristic().is_some()
            && stopwatch.least_seconds * instances.len() as f64 >= LONG_PASS_SECONDS;
        let laps = if is_slow || states >= LONG_PASS_STATES {
            1
        } else {
            FEWEST_LAPS
        };
        if number >= counted && stopwatch.laps >= laps {
            break;
        }
        let pass = match source {
            Source::BuiltIn(algorithm) => {
                run_pass(&instances, algorithm, number, most_states, &mut stopwatch).await?
            }
            Source::Own => return Err(no_method()),
            Source::Registered(heuristic) => {
                Some(run_registered_pass(&instances, heuristic, &mut stopwatch).await?)
            }
        };
        let Some(pass) = pass else {
            return Ok(Entry::Unproved);
        };
        states = pass.states;
        if number < counted {
            for (moments, makespan) in moments.iter_mut().zip(&pass.makespans) {
                moments.sum += makespan;
                moments.sum_of_squares += makespan * makespan;
            }
        }
    }
    let mut means = Time::ZERO;
    let mut variances = Time::ZERO;
    for Moments {
        sum,
        sum_of_squares,
    } in &moments
    {
        let mean = sum / counted;
        variances += sum_of_squares / counted - &mean * &mean;
        means += mean;
    }
    Ok(Entry::Measured(Measurement {
        mean: means / (n - 1),
        variance: variances / (n - 1),
        seconds: stopwatch.least_seconds,
        states: states.div_ceil(n - 1),
    }))
}

/// `None` as soon as full search cannot prove every instance within `most_states`.
async fn run_pass(
    instances: &[Instance],
    algorithm: Algorithm,
    number: u64,
    most_states: u64,
    stopwatch: &mut Stopwatch,
) -> Result<Option<Pass>> {
    let is_search = algorithm == Algorithm::FullSearch;
    let mut pass = Pass::default();
    stopwatch.resume();
    for (index, instance) in instances.iter().enumerate() {
        let mut options = Options::default();
        if algorithm == Algorithm::Greedy {
            options.seed = index as u64 * SHUFFLES + number + 1;
        }
        let mut solver = Solver::new(instance, algorithm, &options)?;
        while !solver.is_finished() && pass.states + solver.states() < most_states {
            solver.advance();
            stopwatch.give_way().await;
        }
        let solution = solver.solution();
        if is_search && solution.status() != Status::Optimal {
            return Ok(None);
        }
        pass.makespans.push(solution.makespan().clone());
        pass.states += solver.states();
        if (index + 1) % AT_ONCE == 0 || index + 1 == instances.len() {
            stopwatch.give_way().await;
        }
    }
    stopwatch.end_pass(instances.len());
    Ok(Some(pass))
}

/// Its time includes the wait for a promise, and the check of each schedule.
async fn run_registered_pass(
    instances: &[Instance],
    heuristic: Heuristic,
    stopwatch: &mut Stopwatch,
) -> Result<Pass> {
    let mut pass = Pass::default();
    stopwatch.resume();
    for instance in instances {
        let schedule = heuristic.schedule(instance).await?;
        pass.makespans.push(schedule.makespan().clone());
        stopwatch.give_way().await;
    }
    stopwatch.end_pass(instances.len());
    Ok(pass)
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;
    use crate::study::coroutine::block_on;

    #[test]
    fn a_stall_of_the_machine_does_not_show_in_the_time() {
        thread_local!(static READINGS: Cell<u32> = const { Cell::new(0) });
        let clock = || {
            READINGS.set(READINGS.get() + 1);
            let stall = if READINGS.get() > 11 { 3.0 } else { 0.0 };
            f64::from(READINGS.get()) / 1024.0 + stall
        };
        let entry = block_on(measure(
            &Pair::default(),
            5,
            Algorithm::Bsa.into(),
            0,
            clock,
        ));
        let Ok(Entry::Measured(measurement)) = entry else {
            panic!("{entry:?}");
        };
        assert_eq!(measurement.seconds, 1.0 / 1024.0 / 4.0);
    }

    #[test]
    fn the_limit_of_states_is_the_whole_row_s() {
        thread_local!(static TIME: Cell<f64> = const { Cell::new(0.0) });
        let clock = || TIME.replace(TIME.get() + 1.0);
        let search = |most| {
            block_on(measure(
                &Pair::default(),
                16,
                Algorithm::FullSearch.into(),
                most,
                clock,
            ))
        };
        let Ok(Entry::Measured(found)) = search(u64::MAX) else {
            panic!("the row is proved");
        };
        assert_eq!(search(found.states * 15 / 2), Ok(Entry::Unproved));
    }
}
