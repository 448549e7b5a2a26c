//! The optimal schedule of two gaps that share a floor, by the construction in Theorem B's proof
//! (`docs/theorems.md`, part 3): plain blocks as BSA makes them, then one staircase.
//!
//! Round k holds r short tasks C, the tasks X whose b's fall in C's windows, and the tasks Y whose
//! a's do. Operations come in the order a(C) b(X) a(Y) b(C), then a(next X) b(Y).

use super::instance::SharedFloorInstance;
use super::theorem_b::{Counts, Gaps, Plan, guards};
use crate::error::Result;
use crate::model::{Run, Schedule, Time};
use crate::solve::common::queue::Queue;
use crate::solve::common::trace::{Event, Snapshot, Trace};
use crate::solve::heuristics::orman_potts;

/// The instance must have at most two gaps.
pub(crate) fn schedule(shared: &SharedFloorInstance, trace: &mut Trace) -> Result<Schedule> {
    let mut schedule = Schedule::empty(shared.instance);
    append_optimum(shared, shared.tasks_by_gap(), &mut schedule, trace)?;
    trace.note(Event::Done, &schedule);
    Ok(schedule)
}

/// Appends an optimal schedule of the tasks, which wait in one queue for each of the instance's gaps.
pub(crate) fn append_optimum(
    shared: &SharedFloorInstance,
    tasks: Vec<Queue>,
    schedule: &mut Schedule,
    trace: &mut Trace,
) -> Result<()> {
    let [short, long] = short_and_long(tasks);
    let (gaps, all) = Gaps::of(shared);
    let plan = gaps.plan(Counts::new(all.k, short.len(), long.len()))?;
    trace.note(Event::Planned(plan), schedule);
    let specs = round_specs(&plan);
    append_planned(shared, &plan, specs, [short, long], schedule, trace);
    Ok(())
}

/// The shortest of Theorem B's schedules with so many rounds, from 1 to min(m, B). `None` if the short tasks are too few.
pub(super) fn with_rounds(shared: &SharedFloorInstance, rounds: u64) -> Option<Schedule> {
    let (gaps, counts) = Gaps::of(shared);
    let plan = gaps.plan_with_rounds(counts, rounds)?;
    let specs = if gaps.epsilon.is_zero() {
        single_slots(&plan)
    } else {
        round_specs(&plan)
    };
    let tasks = short_and_long(shared.tasks_by_gap());
    let mut schedule = Schedule::empty(shared.instance);
    let mut trace = Trace::default();
    append_planned(shared, &plan, specs, tasks, &mut schedule, &mut trace);
    Some(schedule)
}

fn short_and_long(tasks: Vec<Queue>) -> [Queue; 2] {
    let mut queues = tasks.into_iter();
    [(); 2].map(|()| queues.next().unwrap_or_default())
}

fn append_planned(
    shared: &SharedFloorInstance,
    plan: &Plan,
    specs: Vec<RoundSpec>,
    [mut short, mut long]: [Queue; 2],
    schedule: &mut Schedule,
    trace: &mut Trace,
) {
    let (gaps, _) = Gaps::of(shared);
    let rounds = lay_out(plan, specs, gaps.epsilon.is_zero());
    let p = &gaps.p;
    let r = plan.counts.r();
    let in_staircase = |count: fn(&Set) -> u64| {
        rounds
            .iter()
            .map(|round| count(&round.x) + count(&round.y))
            .sum::<u64>()
    };
    let plain = vec![
        short.take(short.len() - r * plan.rounds - in_staircase(|set| set.short)),
        long.take(long.len() - in_staircase(Set::long)),
    ];
    orman_potts::append_as_bsa(shared, plain, schedule, trace);

    let f1 = gaps.f1.clone();
    let f2 = &f1 + &gaps.d;
    let short_delay = p * gaps.k + &f1;
    let mut runs: Vec<Run> = Vec::new();
    let mut start = Time::ZERO;
    for (i, round) in rounds.iter().enumerate() {
        let Round { x, y, .. } = round;
        // A set that a pause serves has that pause inside its windows, so it sits ε further out.
        let outwards = |set: &Set| {
            if set.served {
                gaps.epsilon.clone()
            } else {
                Time::ZERO
            }
        };
        let x_start = &start + p * r - p * gaps.k - outwards(x);
        let tasks = short.take(x.short).followed_by(long.take(x.long()));
        runs.extend(tasks.back_to_back(x_start, p));
        runs.extend(short.take(r).back_to_back(start.clone(), p));
        let y_start = &start + &short_delay - p * y.size;
        runs.extend(
            long.take(y.long())
                .back_to_back(&y_start - &f2 + outwards(y), p),
        );
        runs.extend(
            short
                .take(y.short)
                .back_to_back(y_start + p * y.long() - &f1, p),
        );

        let pause = y.served || rounds.get(i + 1).is_some_and(|next| next.x.served);
        let end = &start + &short_delay + p * if i + 1 == rounds.len() { r } else { gaps.k };
        trace.record(|| {
            let fresh = Some(schedule.makespan() + &start..schedule.makespan() + &end);
            let mut schedule = schedule.clone();
            schedule.append(runs.clone(), 1);
            let event = Event::Round {
                round: i as u64 + 1,
                slots: round.slots,
                short: r + x.short + y.short,
                long: x.long() + y.long(),
                pause,
            };
            Snapshot {
                event,
                schedule,
                fresh,
            }
        });
        start = if pause { end + &gaps.epsilon } else { end };
    }
    schedule.append(runs, 1);
}

/// The X or the Y of a round.
#[derive(Clone, Copy, Default)]
struct Set {
    size: u64,
    short: u64,
    /// All long, and an extra idle ε lies in all its windows.
    served: bool,
}

impl Set {
    fn long(&self) -> u64 {
        self.size - self.short
    }

    fn fill(&mut self, surplus: &mut u64) {
        let part = self.long().min(*surplus);
        self.short += part;
        *surplus -= part;
    }
}

struct Round {
    /// h: the idle slots in the windows of C.
    slots: u64,
    x: Set,
    y: Set,
}

/// What keeps a round from going bad.
#[derive(Clone, Copy, PartialEq)]
enum Repair {
    Needless,
    ShortX,
    ShortY,
    ServeX,
    ServeY,
}

/// A round before its sets are filled.
#[derive(Clone, Copy)]
struct RoundSpec {
    slots: u64,
    repair: Repair,
}

/// The split of `docs/theorems.md`, part 3.
fn round_specs(plan: &Plan) -> Vec<RoundSpec> {
    let t = plan.rounds;
    let m = plan.counts.m;
    let mut round_specs = Vec::new();
    let mut add = |count: u64, slots, repair| {
        round_specs.extend(std::iter::repeat_n(
            RoundSpec { slots, repair },
            count as usize,
        ));
    };
    let u = (2 * t).saturating_sub(m + 2);
    if t <= 1 {
        add(t, m, Repair::Needless);
    } else if u == 0 {
        add(1, 1, Repair::Needless);
        add(t - 2, 2, Repair::Needless);
        add(1, m + 3 - 2 * t, Repair::Needless);
    } else {
        let j = u.saturating_sub(2 * plan.pauses);
        add(1, 1, Repair::Needless);
        add(j.div_ceil(2), 1, Repair::ShortX);
        for _ in 0..(u - j) / 2 {
            add(1, 1, Repair::ServeY);
            add(1, 1, Repair::ServeX);
        }
        add((u - j) % 2, 1, Repair::ServeY);
        add(m - t, 2, Repair::Needless);
        add(j / 2, 1, Repair::ShortY);
        add(1, 1, Repair::Needless);
    }
    round_specs
}

/// One slot for each round, and the rest for the last. It needs ε = 0, so that no round is bad.
fn single_slots(plan: &Plan) -> Vec<RoundSpec> {
    let spec = |slots| RoundSpec {
        slots,
        repair: Repair::Needless,
    };
    let mut specs = vec![spec(1); plan.rounds as usize - 1];
    specs.push(spec(plan.counts.m + 1 - plan.rounds));
    specs
}

/// Sizes every set, and uses as few short tasks as the plan and the supply of long ones allow.
fn lay_out(plan: &Plan, specs: Vec<RoundSpec>, no_round_is_bad: bool) -> Vec<Round> {
    let t = plan.rounds;
    let counts = plan.counts;
    let free_places = (t * counts.m).saturating_sub(counts.m + guards(t, counts.m, plan.pauses));
    let mut surplus = free_places.saturating_sub(counts.n2);
    let mut spent = 0;
    let mut rounds = Vec::new();
    for RoundSpec { slots, repair } in specs {
        let set = |size, all_short| Set {
            size,
            short: if all_short { size } else { 0 },
            served: false,
        };
        let mut x = set(spent, repair == Repair::ShortX);
        spent += slots;
        let mut y = set(counts.m - spent, repair == Repair::ShortY);
        // The set to be served fills last: once it has a short task, the other has no long one.
        let (first, last) = if repair == Repair::ServeX {
            (&mut y, &mut x)
        } else {
            (&mut x, &mut y)
        };
        first.fill(&mut surplus);
        last.fill(&mut surplus);
        last.served = !no_round_is_bad
            && matches!(repair, Repair::ServeX | Repair::ServeY)
            && first.long() > 0;
        rounds.push(Round { slots, x, y });
    }
    rounds
}
