//! Two lower bounds from one argument: of any two tasks, one has the earlier a, and one the earlier b.
//!
//! `docs/search.md` proves both. They take O(k log k) steps for k families, whatever the counts.

use num_bigint::BigInt;
use num_traits::Zero;

use super::ticks::TickScale;
use crate::model::{Family, Time};

/// Where the durations have no usable common measure, they are rounded to so many ticks in a unit of
/// time, in the direction that keeps a bound valid.
const FINE_TICKS: i64 = 1_000_000_000_000;

/// The bounds' scale of whole numbers.
pub(super) struct Grid(TickScale);

impl Grid {
    pub fn new(common_measure: Option<Time>) -> Grid {
        let tick = common_measure.unwrap_or_else(|| Time::ratio(1, FINE_TICKS));
        Grid(TickScale::new(tick))
    }

    fn up(&self, time: &Time) -> BigInt {
        self.0.big_ticks_up(time)
    }

    fn down(&self, time: &Time) -> BigInt {
        -self.up(&-time.clone())
    }

    fn time(&self, ticks: &Ratio) -> Time {
        Time::from_parts(ticks.numerator.clone(), ticks.denominator.clone()) * self.0.tick()
    }
}

/// A fraction that is only compared, and so never reduced.
struct Ratio {
    numerator: BigInt,
    denominator: BigInt,
}

impl Ratio {
    fn new(numerator: BigInt, denominator: BigInt) -> Ratio {
        Ratio {
            numerator,
            denominator,
        }
    }

    fn zero() -> Ratio {
        Ratio::new(BigInt::ZERO, 1.into())
    }

    fn exceeds(&self, other: &Ratio) -> bool {
        &self.numerator * &other.denominator > &other.numerator * &self.denominator
    }
}

/// The bound by the longest tasks, and how many tasks it takes.
///
/// Each task has the earlier a's before it and the later b's after it, so a set of tasks gives their
/// mean of a + gap + b, plus min(a) + min(b) for each pair, shared among them. Within one family
/// that is convex or rising in the number of tasks taken, so only whole families are tried.
pub(super) fn by_longest_tasks(families: &[&Family], grid: &Grid) -> (Time, u64) {
    let ticks = |of: fn(&Family) -> &Time| families.iter().map(|it| grid.down(of(it))).collect();
    let [a, gap, b]: [Vec<BigInt>; 3] = [Family::a, Family::gap, Family::b].map(ticks);
    let spans: Vec<BigInt> = (0..families.len())
        .map(|q| &a[q] + &gap[q] + &b[q])
        .collect();
    let mut longest_first: Vec<usize> = (0..families.len()).collect();
    longest_first.sort_by(|&x, &y| spans[y].cmp(&spans[x]));

    let mut operations = [PairMinima::over(&a), PairMinima::over(&b)];
    let (mut total, mut tasks) = (BigInt::ZERO, 0);
    let mut best = (Ratio::zero(), 0);
    for q in longest_first {
        let count = families[q].count();
        tasks += count;
        total += &spans[q] * count;
        total += operations[0].add(&a[q], count) + operations[1].add(&b[q], count);
        let mean = Ratio::new(total.clone(), tasks.into());
        if mean.exceeds(&best.0) {
            best = (mean, tasks);
        }
    }
    (grid.time(&best.0), best.1)
}

/// A multiset of lengths, in a Fenwick tree of their counts and sums.
struct PairMinima {
    /// The lengths that may be added, in order.
    lengths: Vec<BigInt>,
    tree: Vec<(u64, BigInt)>,
    count: u64,
}

impl PairMinima {
    fn over(lengths: &[BigInt]) -> PairMinima {
        let mut lengths = lengths.to_vec();
        lengths.sort();
        PairMinima {
            tree: vec![(0, BigInt::ZERO); lengths.len()],
            lengths,
            count: 0,
        }
    }

    /// Adds copies of a length. Returns the sum of the lesser length over all the new pairs.
    fn add(&mut self, length: &BigInt, copies: u64) -> BigInt {
        let rank = self.lengths.partition_point(|other| other < length);
        let (mut shorter, mut sum_of_shorter) = (0, BigInt::ZERO);
        let mut end = rank;
        while end > 0 {
            shorter += self.tree[end - 1].0;
            sum_of_shorter += &self.tree[end - 1].1;
            end &= end - 1;
        }
        let with_earlier = (sum_of_shorter + length * (self.count - shorter)) * copies;
        let among_copies = length * copies * (copies - 1) / 2;

        let added = length * copies;
        let mut node = rank;
        while let Some((count, sum)) = self.tree.get_mut(node) {
            *count += copies;
            *sum += &added;
            node |= node + 1;
        }
        self.count += copies;
        with_earlier + among_copies
    }
}

/// The idle time that any schedule has, if each gap idles for at least its `waste`.
///
/// One idle instant can lie in many gaps, but these must then hold each other's operations. With
/// κ = 2·(gap − waste)/(least a + least b), the idle time is at least
/// Σ waste·(2λ − κ)⁺ / (λ(λ + 1)) for every whole λ ≥ 1. The terms that count are those of the
/// least κ's, and for any set of terms the best λ is the first above their mean κ.
pub(super) fn shared_idle_time(
    families: &[&Family],
    waste: impl Fn(&Family) -> Time,
    grid: &Grid,
) -> Time {
    // The room for work in a gap, and the waste of all the family's gaps.
    let mut terms = Vec::new();
    let mut wasteful = Vec::new();
    for &family in families {
        let waste = waste(family);
        if !waste.is_zero() {
            terms.push((
                grid.up(&(family.gap() - &waste)),
                grid.down(&waste) * family.count(),
            ));
            wasteful.push(family);
        }
    }
    let least = |of: fn(&Family) -> &Time| wasteful.iter().map(|it| grid.down(of(it))).min();
    let Some(pair) = least(Family::a).zip(least(Family::b)).map(|(a, b)| a + b) else {
        return Time::ZERO;
    };
    terms.sort();

    // Σ waste·(least a + least b), and Σ waste·κ on the same scale.
    let (mut weight, mut weighted_kappa) = (BigInt::ZERO, BigInt::ZERO);
    let mut best = Ratio::zero();
    for (room, wasted) in terms {
        weighted_kappa += &wasted * room * 2;
        weight += wasted * &pair;
        if weight.is_zero() {
            continue;
        }
        let lambda: BigInt = &weighted_kappa / &weight + 1;
        let idle = Ratio::new(
            &weight * &lambda * 2 - &weighted_kappa,
            &pair * &lambda * (&lambda + 1),
        );
        if idle.exceeds(&best) {
            best = idle;
        }
    }
    grid.time(&best)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random_families(rng: &mut fastrand::Rng) -> Vec<Family> {
        let family =
            |_| Family::new(rng.u64(1..6), rng.u64(0..30), rng.u64(1..6), rng.u64(1..5)).unwrap();
        (0..5).map(family).collect()
    }

    fn tasks(families: &[Family]) -> Vec<&Family> {
        let copies = families.iter().map(|it| vec![it; it.count() as usize]);
        copies.flatten().collect()
    }

    #[test]
    fn whole_families_give_the_best_of_the_k_longest_tasks_for_every_k() {
        let mut rng = fastrand::Rng::with_seed(28);
        for _ in 0..300 {
            let families = random_families(&mut rng);
            let mut tasks = tasks(&families);
            tasks.sort_by_key(|task| -task.span());
            let (mut total, mut expected) = (Time::ZERO, Time::ZERO);
            for (k, task) in tasks.iter().enumerate() {
                total += task.span();
                for other in &tasks[..k] {
                    total += task.a().min(other.a()) + task.b().min(other.b());
                }
                expected = expected.max(&total / (k as u64 + 1));
            }
            let families: Vec<&Family> = families.iter().collect();
            assert_eq!(
                by_longest_tasks(&families, &Grid::new(Some(Time::ONE))).0,
                expected
            );
        }
    }

    #[test]
    fn the_idle_time_is_that_of_the_best_lambda() {
        let mut rng = fastrand::Rng::with_seed(29);
        let waste = |family: &Family| (family.gap() / 4).ceil();
        for _ in 0..300 {
            let families = random_families(&mut rng);
            let mut tasks = tasks(&families);
            tasks.retain(|task| !task.gap().is_zero());
            let least = |of: fn(&Family) -> &Time| tasks.iter().map(|it| of(it)).min().unwrap();
            let pair = least(Family::a) + least(Family::b);
            let at = |lambda: u64| {
                let term = |task: &&Family| {
                    let kappa = (task.gap() - waste(task)) * 2 / &pair;
                    waste(task) * (Time::from(2 * lambda) - kappa).max(Time::ZERO)
                };
                tasks.iter().map(term).sum::<Time>() / (lambda * (lambda + 1))
            };
            let families: Vec<&Family> = families.iter().collect();
            let idle = shared_idle_time(&families, waste, &Grid::new(Some(Time::ONE)));
            assert_eq!(Some(idle), (1..40).map(at).max());
        }
    }
}
