//! What Step through says: a sentence for each step, and BSA's pseudocode.

use super::algorithms::name_of;
use super::words::family_name;
use super::{number, t};
use crate::model::Instance;
use crate::solve::Algorithm;
use crate::solve::common::trace::{Event, Snapshot};
use crate::solve::shared_floor::theorem_b::Plan;
use crate::study::steps::{Replay, Round};

/// BSA, line by line: the depth of indentation and the text.
pub(crate) fn pseudocode() -> [(usize, &'static str); 11] {
    [
        (0, "K ← L + 1;  C ← 0;  num ← 0"),
        (0, t!(steps_code_each_family)),
        (1, "h ← ⌊nᵢ / K⌋;  nᵢ ← nᵢ − h·K"),
        (1, t!(steps_code_complete_blocks)),
        (0, t!(steps_code_each_leftover)),
        (1, "num ← num + nᵢ"),
        (1, t!(steps_code_if_full)),
        (2, t!(steps_code_leftover_block)),
        (0, t!(steps_code_if_left)),
        (1, t!(steps_code_last_block)),
        (0, t!(steps_code_return)),
    ]
}

/// The chart's heading. Nothing is called the optimum unless it is proved.
pub(crate) fn title(algorithm: Algorithm, replay: &Replay) -> &'static str {
    if replay.is_unproved {
        t!(steps_first_attempt)
    } else {
        name_of(algorithm).text()
    }
}

/// What the step does, in a few words.
pub(crate) fn headline(replay: &Replay) -> String {
    let schedule = &replay.step.schedule;
    let name = |family: usize| family_name(schedule.instance(), family);
    match replay.step.event {
        Event::BsaStart { .. } => t!(steps_title_bsa_start).into(),
        Event::CompleteBlocks {
            family, blocks: 0, ..
        } => t!(steps_title_no_block, family = name(family)),
        Event::CompleteBlocks { family, .. } => {
            t!(steps_title_complete_blocks, family = name(family))
        }
        Event::Leftovers { family, .. } => t!(steps_title_leftovers, family = name(family)),
        Event::LeftoverBlock { .. } => t!(steps_title_leftover_block).into(),
        Event::LastBlock { .. } => t!(steps_title_last_block).into(),
        Event::GreedyStart => t!(steps_title_greedy_start).into(),
        Event::Placed { family, .. } => t!(steps_title_placed, task = replay.latest_task(family)),
        Event::Planned(_) => t!(steps_title_plan).into(),
        Event::Round { .. } => replay
            .round()
            .map(|it| t!(steps_title_round, round = it.number))
            .unwrap_or_default(),
        Event::Blocks { .. } => t!(steps_title_blocks).into(),
        Event::Done => t!(steps_title_done, makespan = schedule.makespan()),
    }
}

pub(crate) fn sentence(replay: &Replay) -> String {
    let step = &replay.step;
    let instance = step.schedule.instance();
    let makespan = step.schedule.makespan();
    let name = |family: usize| family_name(instance, family);
    let gap = |family: usize| instance.families()[family].gap();
    let added = replay.time_added();
    match step.event {
        Event::BsaStart { k } => t!(steps_bsa_start, room = k - 1, k = k),
        Event::CompleteBlocks {
            family,
            k,
            blocks: 0,
            left,
        } => t!(steps_no_block, left = left, family = name(family), k = k),
        Event::CompleteBlocks {
            family,
            k,
            blocks,
            left,
        } => t!(
            steps_complete_blocks,
            tasks = blocks * k + left,
            family = name(family),
            blocks = blocks,
            added = added,
            left = left
        ),
        Event::Leftovers { family, left, num } => t!(
            steps_leftovers_gain,
            left = left,
            family = name(family),
            waiting = num
        ),
        Event::LeftoverBlock { family, k, num } => t!(
            steps_leftover_block,
            k = k,
            gap = gap(family),
            added = added,
            left = num
        ),
        Event::LastBlock { family, num } => t!(
            steps_last_block,
            tasks = num,
            gap = gap(family),
            added = added
        ),
        Event::GreedyStart => t!(steps_greedy_start, tasks = instance.task_count()),
        Event::Placed { family, ref start } => t!(
            steps_placed,
            task = replay.latest_task(family),
            family = name(family),
            start = start,
            makespan = makespan
        ),
        Event::Planned(plan) => planned(&plan, instance, replay.is_unproved),
        Event::Round { .. } => replay.round().as_ref().map(round).unwrap_or_default(),
        Event::Blocks {
            family,
            size,
            repeats,
        } => t!(
            steps_blocks,
            blocks = repeats,
            tasks = size,
            gap = gap(family),
            added = added
        ),
        Event::Done => {
            let done = t!(
                steps_done,
                makespan = makespan,
                idle = step.schedule.idle_time()
            );
            if replay.is_unproved {
                format!("{done} {}", t!(steps_unproved))
            } else {
                done
            }
        }
    }
}

fn planned(plan: &Plan, instance: &Instance, is_unproved: bool) -> String {
    let room = t!(
        steps_room,
        tasks = instance.task_count(),
        blocks = plan.counts.blocks,
        k = plan.counts.k,
        slots = plan.counts.m
    );
    let use_of_room = if is_unproved {
        t!(steps_unproved_plan, rounds = plan.rounds)
    } else {
        t!(steps_plan, rounds = plan.rounds)
    };
    format!("{room} {use_of_room}")
}

fn round(round: &Round) -> String {
    let mut sentences = vec![t!(
        steps_round,
        round = round.number,
        slots = round.empty_slots,
        idle = &round.idle_in_slots
    )];
    if !round.idle_in_fractions.is_zero() {
        sentences.push(t!(steps_round_fractions, idle = &round.idle_in_fractions));
    }
    if !round.filled_later.is_zero() {
        sentences.push(t!(steps_round_filled_later, idle = &round.filled_later));
    }
    sentences.push(t!(
        steps_round_length,
        tasks = round.paying_tasks,
        gap = &round.paid_gap
    ));
    if round.other_tasks > 0 {
        sentences.push(t!(steps_round_others, tasks = round.other_tasks));
    }
    if round.pauses {
        sentences.push(t!(steps_round_pause).to_owned());
    }
    sentences.join(" ")
}

/// Where a step of BSA stands in [`pseudocode`].
pub(crate) struct CodeState {
    pub lit_lines: &'static [usize],
    /// Those that the lines read or set, as `K = 5`.
    pub variables: Vec<String>,
}

pub(crate) fn code_state(step: &Snapshot) -> CodeState {
    let i = |family: usize| format!("i = {}", family_name(step.schedule.instance(), family));
    let is = |name: &str, value: u64| format!("{name} = {}", number::count(value));
    let c = format!("C = {}", number::time(step.schedule.makespan()));
    let at = |lit_lines, variables| CodeState {
        lit_lines,
        variables,
    };
    match step.event {
        Event::BsaStart { k } => at(&[0], vec![is("K", k), is("num", 0), c]),
        Event::CompleteBlocks {
            family,
            k,
            blocks,
            left,
        } => at(
            &[2, 3],
            vec![is("K", k), i(family), is("h", blocks), is("nᵢ", left), c],
        ),
        Event::Leftovers { family, left, num } => {
            at(&[5], vec![i(family), is("nᵢ", left), is("num", num)])
        }
        Event::LeftoverBlock { k, num, .. } => at(&[7], vec![is("K", k), is("num", num), c]),
        Event::LastBlock { num, .. } => at(&[9], vec![is("num", num), c]),
        _ => at(&[10], vec![c]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Time;
    use crate::study::pair::Pair;
    use crate::study::steps::replay;

    fn told(counts: [u64; 2], algorithm: Algorithm, index: usize) -> String {
        let instance = Pair::default().with_counts(counts).built();
        sentence(&replay(&instance, algorithm, index).unwrap())
    }

    #[test]
    fn a_step_is_told_with_its_numbers() {
        assert_eq!(
            told([4, 12], Algorithm::Bsa, 2),
            "The 12 tasks of L2 make 2 complete blocks, adding 21 and leaving 2."
        );
        let replay = replay(&Pair::default().built(), Algorithm::Bsa, 2).unwrap();
        assert!(code_state(&replay.step).variables.contains(&"h = 2".into()));
    }

    #[test]
    fn the_optimum_counts_the_tasks_that_there_are_and_names_their_gap() {
        assert_eq!(
            told([4, 12], Algorithm::Optimal, 0),
            "Putting 16 tasks in 4 blocks of up to 5 leaves 4 idle slots. \
             The optimum spreads them over 4 interlocking blocks, called rounds."
        );
        assert!(told([0, 7], Algorithm::Optimal, 1).contains("2 tasks of gap 4.5"));
    }

    #[test]
    fn one_task_makes_its_block_in_the_singular() {
        let instance = crate::state::State::from_link("L1=0&n1=1").0.instance;
        let step = replay(&instance, Algorithm::Bsa, 1).unwrap();
        assert!(sentence(&step).starts_with("The 1 task of L1 makes 1 complete block"));
    }

    #[test]
    fn a_round_accounts_for_all_the_idle_time_under_it() {
        assert!(told([4, 12], Algorithm::Optimal, 1).starts_with(
            "Round 1 spends 1 idle slot, which is 1 of idle time. \
             The other 1 of idle time is room that the next round fills."
        ));
        let mut rng = fastrand::Rng::with_seed(29);
        let mut rounds = 0;
        for _ in 0..200 {
            let floor = rng.i64(1..7);
            let gaps = [(); 2].map(|()| Time::ratio(10 * floor + rng.i64(0..10), 10));
            let counts = [(); 2].map(|()| rng.u64(1..25));
            let instance = Pair {
                gaps,
                counts,
                p: Time::ONE,
            }
            .built();
            for index in 0..12 {
                let step = replay(&instance, Algorithm::Optimal, index).unwrap();
                let Some(round) = step.round() else { continue };
                let drawn = step.step.schedule.idle_in(step.step.fresh.clone().unwrap());
                let drawn = drawn.fold(Time::ZERO, |sum, idle| sum + idle.end - idle.start);
                let fractions = &round.idle_in_fractions;
                assert!(
                    Time::ZERO <= *fractions && *fractions < Time::ONE,
                    "{instance:?}"
                );
                assert_eq!(&round.idle_in_slots + fractions + round.filled_later, drawn);
                rounds += 1;
            }
        }
        assert!(rounds > 100);
    }
}
