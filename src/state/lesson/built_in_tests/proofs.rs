//! The lecture on the paper: the proof of the bound, and Theorems A and B.

use std::ops::Range;

use super::*;
use crate::model::Task;
use crate::study::proof::Witness;

/// Theorem B's condition as the lesson states it, for L = 4.
fn short_tasks_needed(m: i64, [t, s, u]: [i64; 3]) -> i64 {
    5 * (t + s) - m * t + (2 * t - m - 2 * u - 1).max(0).pow(2) / 4
}

#[test]
fn the_papers_separate_gaps_are_those_that_are_drawn() {
    let step = paper("A proof of the bound");
    let instance = step.instance(2);
    let optimum = solved(&instance, Optimal);
    let tasks = instance.task_count();
    let numbers = optimum.task_numbers();
    let places = [tasks, tasks - 5, tasks - 10];
    step.says(
        "those of tasks #, # and #,",
        places.map(|place| numbers[place as usize - 1].into()),
    );
    step.says("start #th, #th and #nd", places.map(Time::from));
    step.says(
        "$B(L+1) = #$ tasks, and there are only $n = #$. So at least $m = #$",
        [tasks.next_multiple_of(5), tasks, idle_slots(tasks)].map(Time::from),
    );
    let base = Time::from(2 * tasks + idle_slots(tasks));
    step.says(
        "That makes # here. The remaining # is idle",
        [base.clone(), optimum.makespan() - base],
    );
}

#[test]
fn the_papers_worked_count_names_the_lit_tasks_and_their_groups() {
    let step = paper("The count, on one schedule");
    let optimum = solved(&step.instance(0), Optimal);
    let numbers = optimum.task_numbers();
    let phrases = [
        "task #, which has the idle slot. Its group, tasks # to #,",
        "task #. Its gap pays $d$. Its group, tasks # to #,",
        "task #, and strike out tasks # to #.",
    ];
    for (reveals, phrase) in phrases.into_iter().enumerate() {
        let lit = step.view(reveals).staging.lit.unwrap();
        let lit = optimum.task(lit).unwrap();
        let gap = optimum.window(&lit).gap;
        let is_in_group = |task: &Task| {
            let other = optimum.window(task).gap;
            other.start <= gap.end && gap.start <= other.end
        };
        let number = |task: Task| numbers[task.index as usize];
        let group: Vec<u64> = optimum.tasks().filter(is_in_group).map(number).collect();
        step.says(
            phrase,
            [number(lit), group[0], group[group.len() - 1]].map(Time::from),
        );
    }
    step.says("28 + 1 + 0.5 = #", [optimum.makespan().clone()]);
}

#[test]
fn the_lessons_theorem_a_is_the_optimum_and_no_less_than_equation_4() {
    for (n1, n2) in (0..12_u64).flat_map(|n1| (1..20_u64).map(move |n2| (n1, n2))) {
        let m = idle_slots(n1 + n2);
        let blocks = (n1 + n2 + m) / 5;
        let escaping = blocks.min(n1 / (5 - m)).min((n1 + m * m) / 5);
        let bound = |paying: u64| Time::from(2 * (n1 + n2) + m) + Time::ratio(paying as i64, 2);
        let equation_4 = bound(n2.saturating_sub(3 * m).div_ceil(5));
        let theorem_a = bound(blocks - escaping);
        assert!(equation_4 <= theorem_a);
        assert_eq!(theorem_a, makespan(&pair([n1, n2]), Optimal));
        if (n1, n2) == (5, 7) {
            paper("A tighter bound").says(
                "$S = #$, and the bound rises from # to the optimum, #.",
                [escaping.into(), equation_4, theorem_a],
            );
        }
    }
}

#[test]
fn the_lessons_theorem_b_gives_the_optimum() {
    for (long_gap, n1, n2) in (0..600_i64)
        .step_by(5)
        .map(|at| (41 + at % 9, at / 9 % 8, 1 + at / 30))
    {
        let n = n1 + n2;
        let blocks = (n + 4) / 5;
        let m = 5 * blocks - n;
        let pause = (2 * long_gap - 40 - 50).max(0);
        let mut tenths = i64::MAX;
        for (t, s, u) in (0..=m)
            .flat_map(|t| (0..=blocks - t).flat_map(move |s| (0..4_i64).map(move |u| (t, s, u))))
        {
            if short_tasks_needed(m, [t, s, u]) <= n1 {
                tenths =
                    tenths.min(10 * (2 * n + m) + (long_gap - 40) * (blocks - t - s) + pause * u);
            }
        }
        let instance = Pair::tenths([40, long_gap], [n1 as u64, n2 as u64]).built();
        assert_eq!(makespan(&instance, Optimal), Time::ratio(tenths, 10));
    }
}

#[test]
fn the_pause_of_theorem_b_is_where_the_lesson_says() {
    let step = paper("The exact optimum");
    let optimum = solved(&step.instance(3), Optimal);
    let numbers = optimum.task_numbers();
    let gap_of = |number: u64| {
        let rank = numbers.iter().position(|&it| it == number).unwrap();
        optimum.window(&optimum.task(rank as u64).unwrap()).gap
    };
    assert_eq!(numbers[step.view(3).staging.lit.unwrap() as usize], 2);
    let idle = |span: Range<Time>| &span.end - &span.start - optimum.load(&span).busy;
    let [before, after] = [idle(gap_of(8)), idle(gap_of(9))];
    assert_eq!(idle(gap_of(10)), after);
    let excess = &before + &after - idle(gap_of(2));
    step.says(
        r"give # to task 8, and another # to the pair 9 and 10. It lacks $\varepsilon = 0.8 + 0.8 - 1 = #$",
        [before, after, excess.clone()],
    );
    let pause = Time::from(18)..Time::from(18) + &excess;
    assert_eq!(idle(pause.clone()), excess);
    assert!(gap_of(2).end <= pause.start && pause.end <= gap_of(3).start);
    step.says("from # to #,", [pause.start, pause.end]);

    step.says("$u = 1$ ends at #.", [optimum.makespan().clone()]);
    assert!(short_tasks_needed(4, [3, 0, 0]) <= 4 && short_tasks_needed(4, [3, 1, 0]) > 4);
    step.says(
        "would need # short tasks, and $t = 3$ pays $d$ once and ends at #.",
        [
            Time::ratio(short_tasks_needed(4, [4, 0, 0]), 1),
            Time::from(32 + 4) + Time::ratio(8, 10),
        ],
    );
}

#[test]
fn the_pictures_of_theorem_a_meet_its_two_limits() {
    let step = paper("A tighter bound");
    let optimum = solved(&step.instance(2), Optimal);
    let families: Vec<usize> = optimum.tasks().map(|task| task.family).collect();
    let chain = |first: usize| families[first..].iter().step_by(5);
    let longest = (0..5).filter(|&first| chain(first).count() == families.len().div_ceil(5));
    let short_tasks = |first| chain(first).filter(|&&family| family == 0).count() as u64;
    let counts: Vec<u64> = longest.map(short_tasks).collect();
    let fewest = *counts.iter().min().unwrap();
    step.says(
        "Here # full chains share # short tasks, so one has at most #.",
        [counts.len() as u64, counts.iter().sum(), fewest].map(Time::from),
    );
    let everything = Time::ZERO..optimum.makespan().clone();
    let witness = Witness::on_track(optimum.instance()).unwrap();
    let framed = witness.tasks_in(&optimum, &everything, 10);
    assert_eq!(short_tasks(framed[0].index as usize), fewest);
    let figure_5 = step.instance(3);
    let m = idle_slots(figure_5.task_count());
    assert_eq!(figure_5, pair([m * (5 - m), m * (m - 1)]));
    step.says("may be long: # in all here.", [(m * (m - 1)).into()]);
}

#[test]
fn the_staircase_without_a_pause_has_its_extra_short_tasks_where_the_lesson_says() {
    let step = paper("The exact optimum");
    let optimum = solved(&step.instance(5), Optimal);
    assert_eq!(*optimum.makespan(), Time::from(32 + 4));
    let numbers = optimum.task_numbers();
    // Every fifth task leads a block.
    let extra = optimum
        .tasks()
        .filter(|task| task.family == 0 && task.index % 5 != 0);
    let extra: Vec<Time> = extra
        .map(|task| numbers[task.index as usize].into())
        .collect();
    let extra: [Time; 2] = extra.try_into().unwrap();
    step.says("must be short: tasks # and #.", extra);
    let saved_by_pause = short_tasks_needed(4, [4, 0, 0]) - short_tasks_needed(4, [4, 0, 1]);
    step.says(r"\rfloor$, here #.", [Time::ratio(saved_by_pause, 1)]);
}
