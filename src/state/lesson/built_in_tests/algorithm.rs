//! The lecture on the paper: the problem, the bound, and BSA.

use super::*;
use crate::solve::Algorithm::{BsaLastBlocks, OrmanPotts};

#[test]
fn the_schedule_in_two_lines_is_the_optimums_sections() {
    let step = paper("A schedule in two lines");
    let optimum = solved(&paper("High multiplicity").instance(1), Optimal);
    let sections = optimum.sections().iter();
    let expected = sections.map(|it| [it.period.pretty(), Time::from(it.repeats).pretty()]);
    let table = step.table();
    assert!(table.iter().map(|row| &row[2..]).eq(expected));
    step.says("It ends at #.", [optimum.makespan().clone()]);
}

#[test]
fn the_papers_makespans_are_right() {
    let radar = paper("Why: a radar");
    radar.says(
        "One needs # units of time, and the other #.",
        [radar.makespan(2, Bsa), radar.makespan(2, Optimal)],
    );
    let one_gap = paper("One gap");
    one_gap.says("2n + m = #", [one_gap.makespan(0, Optimal)]);
    one_gap.says(
        "$m = #$:",
        [idle_slots(one_gap.instance(0).task_count()).into()],
    );
    let block = paper("The length of a block");
    block.says("short tasks takes #.", [block.makespan(0, Optimal)]);
    assert_eq!(block.answer(), block.makespan(1, Optimal));
    let hiding = paper("Idle slots");
    hiding.says(
        "six short tasks would take #.",
        [makespan(&pair([6, 0]), Optimal)],
    );
    hiding.says("it still takes #.", [hiding.makespan(0, Optimal)]);
    let at_work = paper("BSA at work");
    let bsa = |counts| makespan(&pair(counts), Bsa);
    at_work.says("of # and of #.", [bsa([5, 0]), bsa([0, 5])]);
    at_work.says(
        "block of #, and the last long task takes #",
        [bsa([2, 3]), bsa([0, 1])],
    );
    assert_eq!(at_work.answer(), at_work.makespan(1, Bsa));
    let last = paper("The last blocks");
    last.says(
        "ends at #, the optimum, and not at #.",
        [last.makespan(0, BsaLastBlocks), last.makespan(0, Bsa)],
    );
    assert_eq!(last.makespan(0, BsaLastBlocks), last.makespan(0, Optimal));
    // Line 23 as printed: num + L2 + 2.
    let printed = Time::from(2 + 2) + Time::ratio(9, 2);
    at_work.says(
        "gives #, but their block ends at #.",
        [printed, at_work.makespan(2, Bsa)],
    );
    let theorem = paper("The exact optimum");
    theorem.says("32 + 4 = #", [theorem.makespan(1, Optimal)]);
    let worst = paper("Figure 5");
    worst.says("BSA takes #.", [worst.makespan(0, Bsa)]);
    assert_eq!(worst.answer(), worst.makespan(1, Optimal));
    let rival = paper("Orman and Potts’ blocks");
    rival.says("five long, it ends at #.", [rival.makespan(0, Bsa)]);
    rival.says(
        "averages #, but the column OP of Table 1 has #.",
        [mean_makespan(6, Bsa), mean_makespan(6, OrmanPotts)],
    );
    rival.says("Here it ends at #.", [rival.makespan(1, OrmanPotts)]);
    let figure_5 = pair([4, 12]);
    let by_rival = makespan(&figure_5, OrmanPotts);
    let idle = &by_rival - figure_5.work();
    paper("Full search").says(
        "takes # on Figure 5, so $I = #$, or # steps",
        [by_rival, idle.clone(), idle * Time::from(2)],
    );
}

#[test]
fn the_papers_bounds_and_ratios_are_right() {
    let bound = paper("How close is the bound");
    for row in bound.table() {
        let [n1, n2]: [u64; 2] = [0, 1].map(|at| row[at].parse().unwrap());
        let m = idle_slots(n1 + n2);
        let paying = n2.saturating_sub(3 * m).div_ceil(5);
        let value = Time::from(2 * (n1 + n2) + m) + Time::ratio(paying as i64, 2);
        assert_eq!(
            row[2..],
            [
                m.to_string(),
                value.typed(),
                makespan(&pair([n1, n2]), Optimal).typed()
            ]
        );
    }
    // Equation 4 as printed, for one complete block with a long task.
    let printed = Time::from((2 + 4 + 4) + 4) + Time::ratio(1, 2);
    bound.says("gives # for the block", [printed]);
    bound.says("we saw end at #.", [bound.makespan(1, Optimal)]);
    // The same for two complete blocks and two more tasks.
    let printed = Time::from(2 * (2 + 4 + 4) + (12 % 5 + 4));
    bound.says(
        "but is #, not #.",
        [printed, Time::from(2 * 12 + idle_slots(12))],
    );

    let lose = paper("How much can BSA lose");
    lose.says(r"4 \times 0.5 = #", [loss(&pair([4, 12]))]);
    // BSA's makespan as Section 2.1 prints it, for Figure 5.
    let printed = Time::from(4) * (Time::from(2 + 4) + Time::ratio(9, 2)) + Time::from(16 % 5 + 4);
    lose.says(
        "too large by $2L + 1 = #$",
        [printed - lose.makespan(1, Bsa)],
    );
    lose.says(
        "BSA ends # late, not #.",
        [lose.loss(2), Time::ratio(4 * 8, 10)],
    );
    let limit = paper("Asymptotically");
    let percent =
        |reveals| limit.loss(reveals) * Time::from(100) / limit.makespan(reveals, Optimal);
    limit.says(
        "ends # later than the optimum, or #%",
        [limit.loss(0), figure(&percent(0).rounded(1))],
    );
    assert_eq!(limit.answer(), limit.loss(1));
    limit.says("a billion more it is # again", [limit.loss(2)]);
    assert!(percent(1) < Time::ratio(1, 10_000));
}

#[test]
fn the_rule_for_the_last_blocks_saves_what_it_says() {
    let rule = paper("A rule for the last blocks");
    let saving = |reveals| rule.makespan(reveals, Bsa) - rule.makespan(reveals, BsaLastBlocks);
    let example = solved(&rule.instance(1), BsaLastBlocks);
    let start = |rank| example.task(rank).unwrap().start;
    rule.says("runs start at #, #, # and #.", [0, 2, 4, 5].map(start));
    rule.says("neither block pays. That saves #.", [saving(1)]);
    rule.says("does not. That saves #.", [saving(2)]);
    rule.says("all the other tasks. That saves $d$.", []);
    rule.says("consecutive a’s. That saves $2d$.", []);
    for (short, long) in (1..=4_u64).flat_map(|short| (1..=4).map(move |long| (short, long))) {
        let in_last_block = (short + long).saturating_sub(5);
        let saved_waits = match in_last_block {
            0 => 0,
            j if short >= 2 * j => 2,
            _ => 1,
        };
        for d in 1..10 {
            let leftovers = Pair::tenths([40, 40 + d], [short, long]).built();
            let improved = makespan(&leftovers, BsaLastBlocks);
            assert_eq!(
                makespan(&leftovers, Bsa) - &improved,
                Time::ratio(saved_waits * d, 10)
            );
            assert_eq!(improved, makespan(&leftovers, Optimal));
        }
    }
}

#[test]
fn the_starts_of_the_last_blocks_are_feasible_and_optimal_for_any_floor() {
    let table = paper("A rule for the last blocks").table();
    let written: Vec<&str> = table.iter().map(|row| row[1].as_str()).collect();
    assert_eq!(
        written,
        ["$0$", "$r + 1 - d$", "$r + 1 + L_1$", "$2 + L + L_1$"]
    );
    // In tenths, with an oracle that knows nothing of blocks.
    let check = |floor: i64, [short_gap, long_gap]: [i64; 2], r: i64, j: i64| {
        let runs = [
            (r, short_gap, 0),
            (floor - r, long_gap, 10 * (r + 1) - (long_gap - short_gap)),
            (1, long_gap, 10 * (r + 1) + short_gap),
            (j, short_gap, 10 * (2 + floor) + short_gap),
        ];
        let mut operations = Vec::new();
        for (count, gap, first) in runs {
            let starts = (0..count).map(|place| first + 10 * place);
            operations.extend(starts.flat_map(|start| [start, start + 10 + gap]));
        }
        operations.sort();
        assert!(operations.windows(2).all(|it| it[0] + 10 <= it[1]));
        let end = Time::ratio(operations[operations.len() - 1] + 10, 10);
        let counts = [r + j, floor - r + 1].map(|count| count as u64);
        let leftovers = Pair::tenths([short_gap, long_gap], counts).built();
        assert_eq!(end, makespan(&leftovers, Optimal));
        let saved = Time::ratio(2 * (long_gap - short_gap), 10);
        assert_eq!(end + saved, makespan(&leftovers, Bsa));
    };
    for floor in 2..=7 {
        for fractions in [[0, 1], [0, 5], [0, 9], [3, 4], [3, 9]] {
            for j in 1..=floor / 2 {
                for r in j..=floor - j {
                    check(floor, fractions.map(|it| 10 * floor + it), r, j);
                }
            }
        }
    }
}
