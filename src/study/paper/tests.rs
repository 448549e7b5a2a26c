use super::formulas::{Evaluation, Place};
use super::sizes::{Sizes, counts_for};
use crate::model::{Family, Instance, Time};
use crate::solve::{Algorithm, solve};
use crate::study::pair::Pair;

fn makespan(pair: &Pair, algorithm: Algorithm) -> Time {
    let solution = solve(&pair.built(), algorithm, || false).unwrap();
    solution.makespan().clone()
}

fn corrected(evaluation: &Evaluation) -> &Time {
    &evaluation.corrected.as_ref().unwrap().value
}

#[test]
fn each_witness_has_the_values_that_a_hand_calculation_gives() {
    for (place, printed, right) in [
        (Place::OneGap, "5", "10"),
        (Place::HiddenTasks, "9", "6"),
        (Place::LowerBound, "14.5", "10.5"),
        (Place::LastBlock, "8.5", "7.5"),
        (Place::RestatedBound, "42", "36.5"),
        (Place::WorstBsa, "47", "38"),
        (Place::WorstOptimum, "45", "36"),
        (Place::WorstLoss, "3.2", "2.6"),
        (Place::OrmanPotts, "16.5", "17"),
    ] {
        let evaluation = place.evaluate(&place.witness().unwrap().built()).unwrap();
        let values = [&evaluation.printed.value, corrected(&evaluation)].map(Time::typed);
        assert_eq!(values, [printed, right], "{place:?}");
    }
    let table = Place::Table1.evaluate(&Pair::default().built()).unwrap();
    assert_eq!(corrected(&table), &Time::ratio(662, 17));
}

#[test]
fn the_corrected_formulas_agree_with_the_schedules() {
    let mut rng = fastrand::Rng::with_seed(26);
    for _ in 0..500 {
        let l = 10 * rng.i64(1..9);
        let gaps = [l + rng.i64(0..10), l + rng.i64(0..10)];
        let instance = Pair::tenths(gaps, [rng.u64(0..40), rng.u64(1..40)]).built();
        let at = |place: Place| place.evaluate(&instance).unwrap();

        let one_gap = at(Place::OneGap);
        assert_eq!(corrected(&one_gap), &one_gap.optimum, "{instance:?}");
        let bound = at(Place::LowerBound);
        assert!(corrected(&bound) <= &bound.optimum, "{instance:?}");
        let bsa = at(Place::WorstBsa);
        assert_eq!(corrected(&bsa), &makespan(&bsa.pair, Algorithm::Bsa));
        let best = at(Place::WorstOptimum);
        assert!(corrected(&best) <= &best.optimum, "{instance:?}");

        let loss = at(Place::WorstLoss);
        let [short, long] = &loss.pair.gaps;
        let is_reached = long * 2 - short <= short.floor() + 1 || short.floor() == Time::from(2);
        assert!(corrected(&loss) <= &loss.printed.value);
        if short.floor() > Time::ONE {
            assert_eq!(
                corrected(&loss) == &loss.printed.value,
                is_reached,
                "{instance:?}"
            );
            assert_eq!(
                corrected(&best) == &best.optimum,
                is_reached,
                "{instance:?}"
            );
        }

        let last = at(Place::LastBlock);
        let blocks = solve(&last.pair.built(), Algorithm::Bsa, || false).unwrap();
        let whole = Time::ZERO..blocks.makespan().clone();
        let block = blocks.schedule().blocks_in(whole).last().unwrap();
        if block.complete == Some(false) {
            assert_eq!(corrected(&last), &(&block.span.end - &block.span.start));
        } else {
            assert!(corrected(&last).is_zero());
        }
    }
}

#[test]
fn the_unit_of_time_and_the_order_of_the_families_change_no_value() {
    let family = |gap, count| Family::new(2, gap, 2, count).unwrap();
    let scaled = Instance::new([family(9, 12), family(8, 4)]).unwrap();
    for place in Place::ALL {
        assert_eq!(
            place.evaluate(&scaled),
            place.evaluate(&Pair::default().built())
        );
    }
}

#[test]
fn the_formulas_are_for_the_papers_instances_only() {
    for (gaps, counts) in [([40, 55], [4, 4]), ([2, 5], [4, 4]), ([40, 45], [0, 0])] {
        let instance = Pair::tenths(gaps, counts).built();
        assert_eq!(Place::LowerBound.evaluate(&instance), None);
    }
}

#[test]
fn a_list_of_starts_has_at_least_the_digits_claimed_and_only_it_grows() {
    let sizes = |counts| {
        let instance = Pair::default().with_counts(counts).built();
        let optimum = solve(&instance, Algorithm::Optimal, || false).unwrap();
        (Sizes::of(optimum.schedule()), optimum)
    };
    for counts in [[1, 0], [4, 12], [30, 91], [400, 1200]] {
        let (sizes, optimum) = sizes(counts);
        let starts: String = optimum
            .schedule()
            .tasks()
            .map(|it| it.start.typed())
            .collect();
        let digits = Time::from(starts.replace('.', "").len() as u64);
        assert!(sizes.list_at_least <= digits && digits <= &sizes.list_at_least * 2);
    }
    // 0 to 9, and then 10 to 15.
    assert_eq!(sizes([4, 12]).0.list_at_least, Time::from(10 + 2 * 6));
    let (huge, _) = sizes([4, 1_000_000_000_000_000]);
    assert!(huge.input < 30 && huge.compact < 200, "{huge:?}");
    assert!(huge.list_at_least > Time::from(10u64.pow(16)));
}

#[test]
fn a_grown_instance_keeps_its_families_shares() {
    let instance = Pair::default().built();
    assert_eq!(counts_for(&instance, 1), [2, 8]);
    assert_eq!(
        counts_for(&instance, 15),
        [25, 75].map(|it| it * 10u64.pow(13))
    );
    assert_eq!(
        counts_for(&Pair::default().with_counts([0, 0]).built(), 2),
        [50, 50]
    );
}
