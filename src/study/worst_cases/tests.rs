use std::rc::Rc;

use super::evaluator::Evaluator;
use super::grid_sweep::{CountGrid, sweep_gaps};
use super::map::cells;
use super::search::{Finding, Progress, find_the_worst};
use super::*;
use crate::solve::{Options, solve};

const BLOCK_HEURISTICS: [Algorithm; 4] = [
    Algorithm::Bsa,
    Algorithm::BsaLastBlocks,
    Algorithm::OrmanPotts,
    Algorithm::PlainBlocks,
];

/// With p = 1 and no tasks.
fn sliders(gaps: &[&str]) -> SliderInstance {
    SliderInstance {
        gaps: gaps.iter().map(|gap| gap.parse().unwrap()).collect(),
        counts: vec![0; gaps.len()],
        p: Time::ONE,
    }
}

fn holding(gaps: &[&str], counts: &[u64]) -> SliderInstance {
    SliderInstance {
        counts: counts.to_vec(),
        ..sliders(gaps)
    }
}

fn evaluator(sliders: &SliderInstance, heuristic: Algorithm) -> Rc<Evaluator> {
    Rc::new(Evaluator::new(sliders, heuristic.into(), Options::default()).unwrap())
}

fn exact_worst(evaluator: &Evaluator, measure: Measure) -> Worst {
    two_gaps::worst_now(evaluator, measure).unwrap()
}

/// From the solvers' schedules, and none of the formulas.
fn solved_excess(
    evaluator: &Evaluator,
    counts: &[u64],
    oracle: Algorithm,
    measure: Measure,
) -> Time {
    let instance = evaluator.instance(counts).unwrap();
    let [ours, best] = [evaluator.heuristic.built_in().unwrap(), oracle]
        .map(|algorithm| solve(&instance, algorithm, || false).unwrap());
    measure.excess(ours.makespan(), best.makespan())
}

/// Returns how many cells are proved.
fn check_cells(grid: CountGrid, oracle: Algorithm) -> u64 {
    let sweep = grid.sweep().run_now();
    let map = sweep.so_far();
    for cell in cells(map.side) {
        let truth = solved_excess(&grid.evaluator, &grid.counts(cell), oracle, Measure::Loss);
        let outcome = map.outcome(cell).unwrap();
        assert!(
            outcome.excess(Measure::Loss) <= truth
                && truth <= outcome.excess_at_most(Measure::Loss),
            "{} {:?} {cell:?}",
            grid.evaluator.heuristic,
            grid.evaluator.sliders
        );
    }
    map.side * map.side - map.summary(Measure::Loss).unproved_cells
}

/// The map's worst, and what the search makes of it.
fn search(evaluator: &Rc<Evaluator>, settings: Settings) -> (Worst, Finding) {
    let grid = CountGrid::new(evaluator.clone(), [0, 1], settings.range);
    let sweep = grid.sweep().run_now();
    let on_map = grid
        .worst(&sweep.so_far(), &sweep.so_far().summary(settings.measure))
        .unwrap();
    let known = two_gaps::worst_now(evaluator, settings.measure).unwrap_or(on_map.clone());
    let finding = find_the_worst(evaluator.clone(), known, settings).run_now();
    assert_eq!(finding.error(), None);
    (on_map, finding.so_far().clone())
}

fn over_counts(range: u64) -> Settings {
    Settings {
        measure: Measure::Loss,
        range,
        varies_gaps: false,
    }
}

#[test]
fn every_cell_equals_what_the_solvers_give() {
    let thirds = SliderInstance {
        p: Time::ratio(4, 3),
        ..sliders(&["4.1", "5.2"])
    };
    for sliders in [
        sliders(&["4", "4.5"]),
        sliders(&["5.9", "5.1"]),
        sliders(&["0.3", "0.3"]),
        thirds,
    ] {
        for heuristic in heuristics() {
            let grid = CountGrid::new(evaluator(&sliders, heuristic), [0, 1], 20);
            assert_eq!(check_cells(grid, Algorithm::Optimal), 21 * 21);
        }
    }
}

#[test]
fn three_families_and_unlocked_gaps_agree_with_full_search() {
    let proved = |sliders: SliderInstance, heuristic, axes, range| {
        check_cells(
            CountGrid::new(evaluator(&sliders, heuristic), axes, range),
            Algorithm::FullSearch,
        )
    };
    for heuristic in heuristics() {
        assert!(
            proved(
                holding(&["3.1", "3.9", "3.7"], &[0, 3, 0]),
                heuristic,
                [2, 0],
                5
            ) > 30
        );
    }
    assert_eq!(
        proved(sliders(&["2.5", "4"]), Algorithm::Bsa, [0, 1], 6),
        49
    );
    assert!(
        proved(
            holding(&["1", "2.5", "3"], &[0, 0, 2]),
            Algorithm::Bsa,
            [0, 1],
            5
        ) > 30
    );
}

#[test]
fn the_worst_over_all_counts_is_the_greatest_of_a_map_far_wider_than_it_needs() {
    let mut rng = fastrand::Rng::with_seed(5);
    for round in 0..48 {
        let l = round % 8;
        let gaps = [(); 2].map(|()| Time::ratio(10 * l + rng.i64(0..10), 10));
        let sliders = SliderInstance {
            gaps: gaps.into(),
            counts: vec![0, 0],
            p: Time::ONE,
        };
        for heuristic in BLOCK_HEURISTICS {
            let evaluator = evaluator(&sliders, heuristic);
            let sweep =
                CountGrid::new(evaluator.clone(), [0, 1], (l * l + 3 * l + 6) as u64).sweep();
            for measure in Measure::ALL {
                let Worst { case, coverage } = exact_worst(&evaluator, measure);
                let greatest = sweep.so_far().summary(measure).greatest;
                assert_eq!(coverage, Coverage::AllCounts);
                assert_eq!(
                    case.outcome.excess(measure),
                    greatest,
                    "{heuristic} {measure:?} {sliders:?}"
                );
                let solved = solved_excess(
                    &evaluator,
                    &case.instance.counts,
                    Algorithm::Optimal,
                    measure,
                );
                assert_eq!(solved, greatest);
            }
        }
    }
}

#[test]
fn the_worst_loss_is_found_off_any_map() {
    for (gaps, loss, counts) in [
        (["9", "9.5"], "4.5", [9, 72]),
        (["12", "12.5"], "6", [12, 132]),
        (["30.5", "30"], "15", [870, 30]),
        (["10000", "10000.5"], "5,000", [10_000, 99_990_000]),
    ] {
        let case = exact_worst(&evaluator(&sliders(&gaps), Algorithm::Bsa), Measure::Loss).case;
        assert_eq!(case.outcome.excess(Measure::Loss).pretty(), loss);
        assert_eq!(case.instance.counts, counts);
    }
}

#[test]
fn the_worst_ratio_is_not_figure_5() {
    let bsa = evaluator(&sliders(&["4", "4.5"]), Algorithm::Bsa);
    assert_eq!(
        exact_worst(&bsa, Measure::Ratio)
            .case
            .outcome
            .excess(Measure::Ratio),
        Time::ratio(1, 16)
    );
    let sweep = CountGrid::new(bsa, [0, 1], 50).sweep();
    assert_eq!(
        sweep.so_far().summary(Measure::Ratio).worst,
        [[2, 4], [3, 3], [4, 2]]
    );
}

#[test]
fn a_ratio_that_would_take_too_long_says_how_far_it_came() {
    let last_blocks = evaluator(&sliders(&["200", "200.5"]), Algorithm::BsaLastBlocks);
    let Worst { case, coverage } = exact_worst(&last_blocks, Measure::Ratio);
    assert!(
        matches!(coverage, Coverage::UpToTasks(tasks) if tasks >= case.tasks()),
        "{coverage:?}"
    );
}

#[test]
fn bsa_reaches_its_bound_exactly_up_to_the_line() {
    for l in 2..=6 {
        let floor = l.to_string();
        let bsa = evaluator(&sliders(&[&floor, &floor]), Algorithm::Bsa);
        let sweep = sweep_gaps(Evaluator::clone(&bsa), Measure::Loss).run_now();
        for [f1, f2] in cells(GAP_STEPS).filter(|[f1, f2]| f1 < f2) {
            let there = bsa
                .with_gaps([f2, f1].map(|step| gap_at(&bsa.sliders, 0, step)).into())
                .unwrap();
            let is_within = 2 * f2 - f1 <= GAP_STEPS;
            let [sum, limit] = two_gaps::reach_condition(&there);
            assert_eq!(sum <= limit, is_within);
            let worst = sweep
                .so_far()
                .map
                .outcome([f2, f1])
                .unwrap()
                .excess(Measure::Loss);
            let at_figure_5 = there
                .by_formula(Algorithm::Bsa.into(), &two_gaps::figure_5(&there))
                .unwrap();
            for loss in [worst, at_figure_5.excess(Measure::Loss)] {
                assert_eq!(
                    Some(loss) == there.loss_bound(),
                    is_within || l == 2,
                    "{:?}",
                    there.sliders
                );
            }
        }
    }
}

#[test]
fn the_search_finds_the_greatest_loss_of_a_whole_cube_of_counts() {
    for (gaps, reaches_bound) in [(["3", "3.2", "3.5"], true), (["3", "3.7", "3.9"], false)] {
        let bsa = evaluator(&sliders(&gaps), Algorithm::Bsa);
        let (_, Finding { worst, progress }) = search(&bsa, over_counts(12));
        let loss_at =
            |counts: &[u64]| solved_excess(&bsa, counts, Algorithm::Optimal, Measure::Loss);
        let found = loss_at(&worst.case.instance.counts);
        for counts in (0..1000).map(|i| [i / 100, i / 10 % 10, i % 10]) {
            let is_smaller = counts.iter().sum::<u64>() < worst.case.tasks();
            assert!(
                loss_at(&counts) < found || (loss_at(&counts) == found && !is_smaller),
                "{gaps:?} {counts:?}"
            );
        }
        assert_eq!(worst.coverage == Coverage::AllCounts, reaches_bound);
        assert!(matches!(
            progress,
            Progress::Done {
                is_smallest: true,
                ..
            }
        ));
    }
}

#[test]
fn the_search_is_never_behind_the_map() {
    for heuristic in heuristics() {
        let evaluator = evaluator(&holding(&["4", "4.2", "4.5"], &[0, 0, 12]), heuristic);
        for measure in Measure::ALL {
            let (on_map, found) = search(
                &evaluator,
                Settings {
                    measure,
                    ..over_counts(15)
                },
            );
            assert!(
                found.worst.case.outcome.excess(measure) >= on_map.case.outcome.excess(measure),
                "{heuristic}"
            );
        }
    }
}

#[test]
fn varying_the_gaps_finds_worse_cases_that_the_solvers_confirm() {
    for (gaps, heuristic) in [
        (["3", "3.1"], Algorithm::Bsa),
        (["3", "3.1"], Algorithm::Greedy),
        (["1", "2"], Algorithm::PlainBlocks),
    ] {
        let evaluator = evaluator(&sliders(&gaps), heuristic);
        let (on_map, Finding { worst, .. }) = search(
            &evaluator,
            Settings {
                varies_gaps: true,
                ..over_counts(6)
            },
        );
        let Case { instance, outcome } = worst.case;
        assert!(
            outcome.excess(Measure::Loss) > on_map.case.outcome.excess(Measure::Loss),
            "{heuristic}"
        );
        assert!((0..2).all(|family| instance.floor(family) == evaluator.sliders.floor(family)));
        let there = evaluator.with_gaps(instance.gaps).unwrap();
        let solved = solved_excess(
            &there,
            &instance.counts,
            Algorithm::FullSearch,
            Measure::Loss,
        );
        assert!(
            outcome.excess(Measure::Loss) <= solved
                && solved <= outcome.excess_at_most(Measure::Loss)
        );
        assert_eq!(
            worst.coverage == Coverage::AllCounts,
            heuristic == Algorithm::Bsa
        );
    }
}

#[test]
fn a_case_that_is_called_the_smallest_is_the_first_on_a_map_that_holds_it() {
    for gaps in [["4", "4.5"], ["5.9", "5.1"], ["6", "6.8"], ["3", "3"]] {
        for heuristic in BLOCK_HEURISTICS {
            for measure in Measure::ALL {
                let settings = Settings {
                    measure,
                    ..over_counts(50)
                };
                let (on_map, found) = search(&evaluator(&sliders(&gaps), heuristic), settings);
                assert!(matches!(
                    found.progress,
                    Progress::Done {
                        is_smallest: true,
                        ..
                    }
                ));
                assert_eq!(
                    found.worst.case.tasks(),
                    on_map.case.tasks(),
                    "{heuristic} {gaps:?}"
                );
            }
        }
    }
}
