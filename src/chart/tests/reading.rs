//! A schedule in words says what its picture shows.

use super::*;
use crate::chart::gantt::reading::{Line, Reading};
use crate::study::activity::{Activity, Idle, Operation};
use crate::study::compare::tests::compared;
use crate::study::pair::Pair;
use crate::text::reading::{heading, phrase};

fn told(line: &Line) -> String {
    let phrases: Vec<_> = line.activities.iter().flatten().map(phrase).collect();
    let heading = heading(&line.span, line.starts_a_block, line.number);
    format!("{heading} {}", phrases.join("; "))
}

fn read(instance: &Instance, chart: usize) -> Reading {
    let (verdict, solutions) = compared(instance, Algorithm::Bsa, u32::MAX);
    let model = ChartModel::new(solutions[chart].schedule().clone());
    Reading::of(&model, &verdict.annotations(chart), 1000)
}

fn lines(reading: &Reading) -> Vec<String> {
    let lines = reading.passages.iter().flat_map(|passage| &passage.lines);
    lines.map(told).collect()
}

#[test]
fn figure_5_tells_lost_from_hidden_idle_time() {
    let [bsa, optimum] = [0, 1].map(|chart| lines(&read(&Pair::default().built(), chart)));
    assert_eq!(
        bsa[0],
        "Block 1, 0 to 10.5: a of tasks 5 to 9; idle 0.5, lost; b of tasks 5 to 9"
    );
    assert_eq!(
        bsa[3],
        "Block 4, 31.5 to 38: a of task 16; idle 4, unavoidable; idle 0.5, lost; b of task 16"
    );
    assert_eq!(
        optimum[0],
        "Block 1, 0 to 10: a of task 1; idle 0.5, unavoidable; a of tasks 5 to 7; \
         idle 0.5, unavoidable, with a wait hidden in it; b of task 1; a of task 8; b of tasks 5 to 7"
    );
}

#[test]
fn a_repeat_is_one_line_and_the_blocks_after_it_keep_their_numbers() {
    let bsa = lines(&read(
        &Pair::default().with_counts([4, 1_000_012]).built(),
        0,
    ));
    assert!(bsa.len() < 6, "{bsa:?}");
    assert!(
        bsa[bsa.len() - 1].starts_with("Block 200,004, 2,100,031.5 to 2,100,038:"),
        "{bsa:?}"
    );
}

/// The `a`'s, the `b`'s, the idle time and the lost time in all the lines and their repetitions.
fn totals(reading: &Reading) -> ([u64; 2], Time, Time) {
    let (mut operations, mut idle, mut lost) = ([0; 2], Time::ZERO, Time::ZERO);
    for passage in &reading.passages {
        let times = passage.repeat.as_ref().map_or(1, |repeat| repeat.count);
        for activity in passage
            .lines
            .iter()
            .flat_map(|line| line.activities.as_ref().unwrap())
        {
            match activity {
                Activity::Works(operation, numbers) => {
                    let count = numbers.end() - numbers.start() + 1;
                    operations[usize::from(*operation == Operation::B)] += count * times;
                }
                Activity::Idles(kind, length) => {
                    idle += length * times;
                    lost += length * if *kind == Idle::Lost { times } else { 0 };
                }
            }
        }
    }
    (operations, idle, lost)
}

#[test]
fn the_lines_hold_every_operation_all_the_idle_time_and_all_the_loss() {
    let mut rng = fastrand::Rng::with_seed(32);
    for _ in 0..150 {
        let l = 10 * rng.i64(1..9);
        let most = [30, 200, 10u64.pow(15)][rng.usize(0..3)];
        let gaps = [l + rng.i64(0..4), l + rng.i64(4..10)];
        let instance = Pair::tenths(gaps, [rng.u64(1..most), rng.u64(1..most)]).built();
        let (_, solutions) = compared(&instance, Algorithm::Bsa, u32::MAX);
        for (chart, solution) in solutions.iter().enumerate() {
            let lost = solution.makespan() - solutions[1].makespan();
            let expected = (
                [instance.task_count(); 2],
                solution.schedule().idle_time(),
                lost,
            );
            assert_eq!(totals(&read(&instance, chart)), expected, "{instance:?}");
        }
    }
    let greedy = model(&Pair::figure_5(7).built(), Algorithm::Greedy);
    for model in [
        greedy,
        profile(7, 43, 3, 200),
        profile(5, 100, 3, 10u64.pow(9)),
    ] {
        let schedule = &model.schedule;
        let expected = ([schedule.task_count(); 2], schedule.idle_time(), Time::ZERO);
        assert_eq!(
            totals(&Reading::of(&model, &Annotations::default(), 1000)),
            expected
        );
    }
}
