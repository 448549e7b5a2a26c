//! The mapping from time to x, and the scale that it opens at.

use std::ops::Range;

use super::*;
use crate::chart::gantt::axis;
use crate::chart::gantt::viewport::shortest_operation;
use crate::model::Schedule;
use crate::study::pair::Pair;

const PHONE: f64 = 366.0;
const PROJECTOR: f64 = 750.0;

fn any_count(rng: &mut fastrand::Rng) -> u64 {
    let digits = rng.u32(1..16);
    rng.u64(0..10u64.pow(digits))
}

/// Boards of every kind: up to six families, unequal periods, overlapping repetitions, and a cut.
fn any_board(rng: &mut fastrand::Rng) -> Opened {
    let board = any_still_board(rng);
    if rng.bool() { board.dragged() } else { board }
}

fn any_still_board(rng: &mut fastrand::Rng) -> Opened {
    let width = [PHONE, PROJECTOR, WIDTH][rng.usize(0..3)];
    let l = rng.u64(0..8);
    let mut sharing_a_floor = |families: usize, count: fn(&mut fastrand::Rng) -> u64| {
        let family =
            |_| Family::new(1, Time::ratio(rng.i64(0..7), 7) + l, 1, 1 + count(rng)).unwrap();
        Instance::new((0..families).map(family)).unwrap()
    };
    let pair = sharing_a_floor(2, any_count);
    let many = sharing_a_floor(6, |rng| rng.u64(0..1_000_000));
    let modest = sharing_a_floor(2, |rng| rng.u64(50..300));
    let compared =
        |instance, algorithms: [Algorithm; 2]| algorithms.map(|a| model(instance, a)).into();
    match rng.u32(0..4) {
        0 => Opened::first_screen(&pair, width),
        1 => Opened::new(
            compared(&many, [Algorithm::Bsa, Algorithm::PlainBlocks]),
            width,
            false,
        ),
        2 => Opened::new(
            compared(&modest, [Algorithm::Greedy, Algorithm::Optimal]),
            width,
            true,
        ),
        _ => {
            let best = profile(
                rng.u64(4..9),
                rng.u64(20..60),
                rng.u64(1..4),
                rng.u64(200..400),
            );
            let plain = model(best.schedule.instance(), Algorithm::PlainBlocks);
            Opened::new(vec![plain, best], width, false)
        }
    }
}

/// The operations that meet a range, cut to it and timed from its start.
fn listed(schedule: &Schedule, range: Range<Time>) -> Vec<String> {
    let mut operations = Vec::new();
    for task in schedule.tasks_in(range.clone()) {
        let family = schedule.family(task.family);
        let b = &task.start + family.delay();
        for (part, start, length) in [("a", task.start, family.a()), ("b", b, family.b())] {
            if start < range.end && range.start < &start + length {
                operations.push(format!("{part}{} at {}", task.family, start - &range.start));
            }
        }
    }
    operations.sort();
    operations
}

#[test]
fn every_axis_covers_each_time_once_in_order_and_ends_where_the_others_do() {
    let mut rng = fastrand::Rng::with_seed(20);
    let [mut several_folds, mut cuts, mut unequal_periods] = [0; 3];
    for _ in 0..400 {
        let board = any_board(&mut rng);
        let Folding { axes, length, .. } = &board.folding;
        assert!(*length <= board.total);
        for broken_axis in axes {
            let mut time = Time::ZERO;
            let mut place = Time::ZERO;
            for piece in &broken_axis.pieces {
                assert_eq!(piece.times.start, time);
                assert!(piece.place >= place);
                time = piece.times.end.clone();
                place = piece.places().end;
                if let Some(omitted) = broken_axis.break_at(&time) {
                    assert_eq!(omitted.times.start, time);
                    assert!(
                        place <= omitted.places.start && omitted.places.start < omitted.places.end
                    );
                    time = omitted.times.end.clone();
                    place = omitted.places.end.clone();
                }
                let inside = (&piece.times.start * 2 + &piece.times.end) / 3;
                assert_eq!(broken_axis.time_at(&broken_axis.place_of(&inside)), inside);
            }
            assert_eq!([&time, &place], [&board.total, length]);
        }
        let periods: Vec<_> = axes
            .iter()
            .map(|s| {
                s.breaks
                    .first()
                    .map(|r| r.repeat.as_ref().map(|r| &r.period))
            })
            .collect();
        several_folds += usize::from(axes[0].breaks.len() > 2);
        cuts += usize::from(periods[0] == Some(None));
        unequal_periods += usize::from(periods[0] != Some(None) && periods[0] != periods[1]);
    }
    let reached = [several_folds, cuts, unequal_periods];
    assert!(reached.iter().all(|&count| count >= 15), "{reached:?}");
}

#[test]
fn the_axis_is_true_of_every_chart_and_their_ends_are_to_scale() {
    let mut rng = fastrand::Rng::with_seed(21);
    for _ in 0..300 {
        let board = any_board(&mut rng);
        for broken_axis in &board.folding.axes {
            for piece in board.folding.shared() {
                let time = (&piece.times.start + &piece.times.end) / 2;
                assert_eq!(broken_axis.place_of(&time), piece.place_of(&time));
            }
            for model in &board.models {
                let end = model.schedule.makespan();
                // Only an overhang that would take a third of the width at 8 px is folded itself.
                let overhang = &board.total - end;
                let instance = model.schedule.instance();
                let operation = shortest_operation(instance).unwrap();
                if (&overhang / operation).to_f64() * 8.0 < board.width / 3.0 {
                    assert_eq!(&board.folding.length - broken_axis.place_of(end), overhang);
                }
                assert_eq!(
                    broken_axis.place_of(end),
                    board.folding.axes[0].place_of(end)
                );
            }
        }
    }
}

#[test]
fn what_is_left_out_is_what_is_drawn_between_the_signs() {
    let mut rng = fastrand::Rng::with_seed(22);
    for _ in 0..200 {
        let board = any_board(&mut rng);
        for (broken_axis, model) in board.folding.axes.iter().zip(&board.models) {
            for repeat in broken_axis
                .pieces
                .iter()
                .filter_map(|piece| piece.repeat.as_ref())
            {
                let drawn = listed(&model.schedule, repeat.first());
                for repetition in [1, rng.u64(1..repeat.count), repeat.count - 1] {
                    let start = &repeat.start + &repeat.period * repetition;
                    let left_out = listed(&model.schedule, start.clone()..start + &repeat.period);
                    assert_eq!(left_out, drawn);
                }
            }
        }
    }
}

/// Small counts, and every residue modulo K of counts that are moderate or huge.
fn counts(k: u64) -> Vec<u64> {
    let from = |least: u64| least..least + k;
    let ranges = [0..k * k + 2, from(40), from(70), from(10u64.pow(15) - k)];
    ranges.into_iter().flatten().collect()
}

#[test]
fn up_to_l_5_the_first_screen_has_operations_of_8_pixels_and_the_whole_staircase() {
    for l in 0..=5 {
        // No ε, a small one and the greatest, and the long family first.
        for fractions in [[0, 5], [0, 9], [9, 2]] {
            let gaps = fractions.map(|tenths| 10 * l + tenths);
            let counts = counts(l as u64 + 1);
            for (&n1, &n2) in counts
                .iter()
                .flat_map(|n1| counts.iter().map(move |n2| (n1, n2)))
            {
                if n1 + n2 == 0 {
                    continue;
                }
                let pair = Pair::tenths(gaps, [n1, n2]);
                let operation =
                    |board: &Opened| gantt::frame(&board.whole(), WIDTH).width_of(&Time::ONE);
                let board = Opened::first_screen(&pair.built(), WIDTH);
                assert!(operation(&board) >= 8.0, "{pair:?}");
                let board = board.dragged();
                assert!(operation(&board) >= 8.0, "{pair:?}, dragged");
                for (broken_axis, model) in board.folding.axes.iter().zip(&board.models) {
                    for once in model.schedule.sections().iter().filter(|s| s.repeats == 1) {
                        let holds = |times: &Range<Time>| {
                            times.start <= once.start && once.end() <= times.end
                        };
                        assert!(
                            broken_axis.pieces.iter().any(|piece| holds(&piece.times)),
                            "{pair:?}"
                        );
                    }
                }
            }
        }
    }
}

/// Once folded, the charts stay so, and no step of the slider changes the scale by more than `most`,
/// or, as folding begins, by more than it would unfolded.
fn assert_steady(pairs: impl Iterator<Item = Pair>, width: f64, most: f64) {
    let mut before: Option<Opened> = None;
    for pair in pairs {
        let board = Opened::first_screen(&pair.built(), width).dragged();
        if let Some(before) = before {
            let folded = board.folding.is_folded();
            assert!(
                folded || !before.folding.is_folded(),
                "unfolds at {pair:?}, {width} px"
            );
            let ratio = (&board.folding.length / &before.folding.length).to_f64();
            let unfolded_ratio = (&board.total / &before.total).to_f64();
            let was_full_length = before.folding.length == before.total;
            let most = if was_full_length {
                most.max(unfolded_ratio)
            } else {
                most
            };
            let steady = ratio.max(1.0 / ratio) <= most;
            assert!(
                steady || !folded,
                "scales by {ratio} at {pair:?}, {width} px"
            );
        }
        before = Some(board);
    }
    let last = before.unwrap();
    assert!(last.folding.is_folded() || last.total < 400.into());
}

#[test]
fn dragging_a_slider_neither_flickers_nor_jumps() {
    for l in 1..=5 {
        let gaps = [10 * l, 10 * l + 8];
        for other in [0, 1, 4, 12, 33, 137] {
            for width in [WIDTH, 976.0, PROJECTOR] {
                let second = (1..=200).map(|n| Pair::tenths(gaps, [other, n]));
                assert_steady(second, width, 1.07);
                let first = (1..=200).map(|n| Pair::tenths(gaps, [n, other]));
                assert_steady(first, width, 1.07);
            }
            // Far from the threshold, a count leaves the scale exactly as it is.
            assert_steady(
                (1000..1040).map(|n| Pair::tenths(gaps, [other, n])),
                WIDTH,
                1.0,
            );
            let longer = |tenths| Pair::tenths([10 * l, 10 * l + tenths], [other, 200]);
            assert_steady((0..10).map(longer), WIDTH, 1.03);
        }
    }
}

#[test]
fn an_overhang_too_long_to_draw_folds_too_and_keeps_one_label() {
    let best = profile(7, 20, 3, 10u64.pow(9));
    let plain = model(best.schedule.instance(), Algorithm::PlainBlocks);
    let loss = plain.schedule.makespan() - best.schedule.makespan();
    let board = Opened::new(vec![plain, best], WIDTH, false);
    assert!(loss > 1_000_000.into() && board.folding.length < 2000.into());
    let [upper, lower] = [0, 1].map(|series| board.strip(series, &board.whole()));
    let scene = gantt::finish::difference(&upper.end(), &lower.end(), WIDTH);
    assert_eq!(texts(&scene), [format!("+{}", loss.pretty())]);
}

#[test]
fn a_repeat_is_written_once_with_its_count_and_the_axis_has_both_true_times() {
    let board = Opened::first_screen(&Pair::default().with_counts([4, 137]).built(), WIDTH);
    for series in [0, 1] {
        let scene = board.scene(series, &board.whole(), &Annotations::default());
        assert!(texts(&scene).contains(&"× 25"));
    }
    let ruler = gantt::frame(&board.whole(), WIDTH);
    let omitted = &board.folding.axes[0].breaks[0].places;
    assert!(ruler.x(&omitted.end) - ruler.x(&omitted.start) < WIDTH * 0.1);
    let axis = axis::folded(&board.folding, &gantt::frame(&board.whole(), WIDTH), WIDTH);
    let times: Vec<f64> = texts(&axis)
        .iter()
        .map(|text| text.parse().unwrap())
        .collect();
    assert!(
        [0.0, 10.5, 262.5, 300.0]
            .iter()
            .all(|time| times.contains(time)),
        "{times:?}"
    );
    assert!(
        times.iter().all(|&time| time <= 10.5 || time >= 262.5),
        "{times:?}"
    );
}

#[test]
fn equal_blocks_fold_even_where_a_search_listed_them_task_by_task() {
    let instance = Pair::tenths([40, 115], [4, 137]).built();
    let plain = model(&instance, Algorithm::PlainBlocks);
    let starts = plain.schedule.tasks().map(|task| (task.family, task.start));
    let listed = ChartModel::new(Schedule::from_starts(&instance, starts));
    assert_eq!(listed.repeats, plain.repeats);
    let board = Opened::new(vec![plain, listed], WIDTH, false);
    assert!(gantt::frame(&board.whole(), WIDTH).width_of(&Time::ONE) >= 8.0);
    assert!(texts(&board.scene(1, &board.whole(), &Annotations::default())).contains(&"× 11"));
}

#[test]
fn a_repeat_found_in_a_list_of_tasks_is_a_true_one() {
    let mut rng = fastrand::Rng::with_seed(25);
    let mut found = 0;
    for _ in 0..100 {
        let gaps = [rng.i64(0..40), rng.i64(0..40)];
        let instance = Pair::tenths(gaps, [rng.u64(0..6), rng.u64(20..90)]).built();
        let greedy = model(&instance, Algorithm::Greedy);
        for repeat in &greedy.repeats {
            found += 1;
            for repetition in 1..repeat.count {
                let start = &repeat.start + &repeat.period * repetition;
                let later = listed(&greedy.schedule, start.clone()..start + &repeat.period);
                assert_eq!(later, listed(&greedy.schedule, repeat.first()));
            }
        }
    }
    assert!(found > 50, "{found}");
}
