//! The facts of a comparison, checked against the schedules' own operations.

use std::ops::Range;

use super::account::TimeAccount;
use super::payments::Payments;
use super::verdict::{Cause, Difference, Side, Verdict};
use crate::model::{Instance, Schedule, Time};
use crate::solve::{Algorithm, Solution, Status, solve};
use crate::study::pair::Pair;
use crate::study::slider_instance::SliderInstance;

/// A heuristic above the optimum, whose search gets so many slices.
pub(crate) fn compared(
    instance: &Instance,
    heuristic: Algorithm,
    slices: u32,
) -> (Verdict, [Solution; 2]) {
    let algorithms = [heuristic, Algorithm::Optimal];
    let solutions = algorithms.map(|algorithm| {
        let mut left = slices;
        let stop = || {
            left = left.saturating_sub(1);
            left == 0
        };
        solve(instance, algorithm, stop).unwrap()
    });
    let sides = [0, 1].map(|i| Side {
        source: algorithms[i].into(),
        solution: &solutions[i],
    });
    (Verdict::of(&sides), solutions)
}

fn difference(verdict: &Verdict) -> &Difference {
    match verdict {
        Verdict::Between(difference) => difference,
        other => panic!("{other:?}"),
    }
}

/// Every idle period, from a list of all the operations.
fn idle_periods(schedule: &Schedule) -> Vec<Range<Time>> {
    let mut busy = Vec::new();
    for task in schedule.tasks() {
        let family = schedule.family(task.family);
        let b = &task.start + family.delay();
        busy.push(task.start.clone()..&task.start + family.a());
        busy.push(b.clone()..b + family.b());
    }
    busy.sort_by(|x, y| x.start.cmp(&y.start));
    let between = busy
        .windows(2)
        .map(|pair| pair[0].end.clone()..pair[1].start.clone());
    between.filter(|idle| !idle.is_empty()).collect()
}

fn is_within(span: &Range<Time>, periods: &[Range<Time>]) -> bool {
    periods
        .iter()
        .any(|idle| idle.start <= span.start && span.end <= idle.end)
}

/// The idle time that lies in the gap of a task with the shortest gap.
fn idle_in_short_gaps(schedule: &Schedule) -> Time {
    let families = schedule.instance().occupied();
    let shortest = families.map(|(_, family)| family.gap()).min().unwrap();
    let mut windows = Vec::new();
    for task in schedule.tasks() {
        let family = schedule.family(task.family);
        if family.gap() == shortest {
            windows.push(&task.start + family.a()..&task.start + family.delay());
        }
    }
    let idle = idle_periods(schedule).into_iter();
    let inside = idle.filter(|idle| is_within(idle, &windows));
    inside.map(|idle| idle.end - idle.start).sum()
}

/// Two families solved exactly, and up to six whose search is cut short.
fn cases(seed: u64) -> impl Iterator<Item = (Verdict, [Solution; 2])> {
    let mut rng = fastrand::Rng::with_seed(seed);
    (0..2600).map(move |round| {
        let heuristic = [Algorithm::Bsa, Algorithm::OrmanPotts][rng.usize(..2)];
        if round < 2000 {
            let l = 10 * rng.i64(0..9);
            let gaps = [l + rng.i64(0..10), l + rng.i64(0..10)];
            let pair = Pair::tenths(gaps, [rng.u64(0..15), rng.u64(1..70)]);
            return compared(&pair.built(), heuristic, u32::MAX);
        }
        let instance = SliderInstance::random(&mut rng).instance().unwrap();
        compared(&instance, heuristic, 1)
    })
}

#[test]
fn the_slivers_are_idle_and_apart_and_add_up_to_the_loss() {
    let mut unproved = 0;
    for (verdict, [blocks, best]) in cases(10) {
        let instance = blocks.schedule().instance();
        let mut spans = Vec::new();
        for sliver in verdict.annotations(0).slivers {
            spans.extend((0..sliver.repeats).map(|j| sliver.nth(j)));
        }
        spans.sort_by(|x, y| x.start.cmp(&y.start));
        assert!(spans.windows(2).all(|pair| pair[0].end <= pair[1].start));
        let idle = idle_periods(blocks.schedule());
        assert!(
            spans.iter().all(|span| is_within(span, &idle)),
            "{instance:?}"
        );
        let marked: Time = spans.into_iter().map(|span| span.end - span.start).sum();
        assert_eq!(marked, blocks.makespan() - best.makespan(), "{instance:?}");
        assert_eq!(verdict.annotations(1).slivers, []);
        if best.status() != Status::Optimal {
            unproved += 1;
            let account = &difference(&verdict).loser.account;
            assert_eq!(
                &account.lost + &account.undecided,
                blocks.makespan() - best.lower_bound()
            );
        }
    }
    assert!(unproved > 20, "only {unproved} instances were left open");
}

#[test]
fn thousands_of_slivers_still_add_up_to_the_loss() {
    let (verdict, [bsa, optimum]) =
        compared(&Pair::figure_5(3000).built(), Algorithm::Bsa, u32::MAX);
    let slivers = difference(&verdict).slivers.iter();
    let marked: Time = slivers.map(|sliver| sliver.length() * sliver.repeats).sum();
    assert_eq!(marked, Time::from(1500));
    assert_eq!(marked, bsa.makespan() - optimum.makespan());
}

#[test]
fn the_hole_is_told_of_exactly_where_the_shorter_schedule_splits_it() {
    let [mut split, mut kept, mut ties] = [0; 3];
    for (verdict, [blocks, best]) in cases(11) {
        let instance = blocks.schedule().instance();
        let difference = difference(&verdict);
        if blocks.makespan() == best.makespan() {
            ties += 1;
            continue;
        }
        let p = instance.common_operation().unwrap();
        let k = blocks.schedule().complete_block_size().unwrap() / 2;
        let empty = p * ((k - instance.task_count() % k) % k);
        let in_best = idle_periods(best.schedule());
        let is_kept = in_best.iter().any(|idle| &idle.end - &idle.start >= empty);
        assert_eq!(difference.hole().is_some(), !is_kept, "{instance:?}");
        if let Cause::Hole(hole, _) = &difference.cause {
            assert_eq!(hole.length(), empty);
            assert!(is_within(&hole.span, &idle_periods(blocks.schedule())));
            assert!(empty <= difference.loser.account.unavoidable);
            if let Cause::Hole(_, Payments::TwoGaps { .. }) = difference.cause {
                assert!(idle_in_short_gaps(best.schedule()) >= empty);
            }
            split += 1;
        } else {
            kept += 1;
        }
    }
    assert!(
        [split, kept, ties].iter().all(|&count| count > 40),
        "{split} {kept} {ties}"
    );
}

#[test]
fn an_account_adds_up_and_calls_no_more_unavoidable_than_the_true_optimum_idles() {
    use crate::model::Family;
    let mut rng = fastrand::Rng::with_seed(12);
    let mut undecided = 0;
    for _ in 0..150 {
        let family =
            |_| Family::new(rng.u64(1..5), rng.u64(0..12), rng.u64(1..5), rng.u64(1..3)).unwrap();
        let instance = Instance::new((0..3).map(family)).unwrap();
        let [greedy, plain, exact] = [
            Algorithm::Greedy,
            Algorithm::PlainBlocks,
            Algorithm::FullSearch,
        ]
        .map(|algorithm| solve(&instance, algorithm, || false).unwrap());
        let least_idle: Time = idle_periods(exact.schedule())
            .into_iter()
            .map(|it| it.end - it.start)
            .sum();
        for other in [&plain, &exact] {
            let TimeAccount {
                work,
                unavoidable,
                undecided: open,
                lost,
            } = TimeAccount::of(&greedy, &[other]);
            assert!(
                unavoidable <= least_idle && open >= Time::ZERO,
                "{instance:?}"
            );
            assert_eq!(lost, (greedy.makespan() - other.makespan()).max(Time::ZERO));
            undecided += usize::from(!open.is_zero());
            assert_eq!(&(work + unavoidable + open + lost), greedy.makespan());
        }
        assert_eq!(TimeAccount::of(&greedy, &[&exact]).unavoidable, least_idle);
    }
    assert!(undecided > 20, "{undecided}");
}
