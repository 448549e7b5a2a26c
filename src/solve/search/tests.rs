//! Tests of the whole search, against brute force and the reference optima.

use fastrand::Rng;

use super::tick_incumbent::TickIncumbent;
use super::tick_schedule::TickSchedule;
use super::*;
use crate::error::ErrorKind;
use crate::model::{Family, Instance, Time};
use crate::solve::common::anytime::Anytime;
use crate::solve::common::budget::Coroutine;
use crate::solve::common::counting_bound::general_bound;
use crate::solve::heuristics::plain;
use crate::solve::{Algorithm, Options, Solver};

/// The search on its own, from plain blocks and the counting bound unless it is given better.
struct Search(Anytime);

impl Search {
    fn new(instance: &Instance, seed: u64) -> Search {
        Search::starting_from(plain::schedule(instance), Time::ZERO, seed)
    }

    fn starting_from(schedule: Schedule, known_bound: Time, seed: u64) -> Search {
        let mut bound = general_bound(schedule.instance());
        bound.value = bound.value.max(known_bound);
        Search(Anytime::improving(
            schedule,
            bound,
            async move |incumbent, mut budget| {
                improve(&incumbent, seed, &mut budget).await;
            },
        ))
    }

    fn within(instance: &Instance, limits: Limits) -> Search {
        let blocks = plain::schedule(instance);
        Search(Anytime::improving(
            blocks,
            general_bound(instance),
            async move |incumbent, mut budget| {
                search_all_tasks(&incumbent, limits, 1, &mut budget).await;
            },
        ))
    }

    fn schedule(&self) -> Schedule {
        self.0.solution().schedule().clone()
    }

    fn makespan(&self) -> Time {
        self.0.solution().makespan().clone()
    }

    fn lower_bound(&self) -> Time {
        self.0.solution().lower_bound().clone()
    }

    fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    fn states(&self) -> u64 {
        self.0.states()
    }
}

fn time(text: &str) -> Time {
    text.parse().unwrap()
}

/// Families as `a:gap:b:count`, with spaces between.
fn instance(text: &str) -> Instance {
    let family = |text: &str| {
        let fields: Vec<_> = text.split(':').collect();
        Family::new(
            time(fields[0]),
            time(fields[1]),
            time(fields[2]),
            fields[3].parse().unwrap(),
        )
        .unwrap()
    };
    Instance::new(text.split(' ').map(family)).unwrap()
}

fn rows(csv: &str) -> impl Iterator<Item = Vec<&str>> {
    csv.lines().skip(1).map(|line| line.split(',').collect())
}

/// Runs at most `slices` slices. At each, the schedule is feasible and neither side has worsened.
fn watch(mut search: Search, slices: usize) -> Search {
    let check = |search: &Search| {
        let schedule = search.schedule();
        schedule.check().unwrap();
        assert_eq!(*schedule.makespan(), search.makespan());
    };
    check(&search);
    for _ in 0..slices {
        let bound = search.lower_bound();
        let makespan = search.makespan();
        assert!(bound <= makespan);
        if search.is_finished() {
            break;
        }
        search.0.advance();
        assert!(bound <= search.lower_bound() && search.makespan() <= makespan);
        if search.makespan() != makespan {
            check(&search);
        }
    }
    search
}

/// As the bound never falls and ends at the optimum, it was valid at every slice.
fn assert_proves(search: Search, optimum: &Time) -> Search {
    let search = watch(search, usize::MAX);
    let schedule = search.schedule();
    let instance = schedule.instance();
    assert_eq!(
        (&search.lower_bound(), &search.makespan()),
        (optimum, optimum),
        "{instance:?}"
    );
    search
}

fn solve(instance: &Instance) -> Search {
    let search = watch(Search::new(instance, 1), usize::MAX);
    assert_eq!(search.lower_bound(), search.makespan());
    search
}

/// Compares with the brute force, for durations in `1 / scale`.
fn assert_agrees(families: &[(brute_force::WholeTask, u64)], scale: u32) {
    let tasks: Vec<_> = families
        .iter()
        .flat_map(|&(task, count)| (0..count).map(move |_| task))
        .collect();
    let real = |units: u32| Time::ratio(units.into(), scale.into());
    let family =
        |&((a, gap, b), count): &(_, _)| Family::new(real(a), real(gap), real(b), count).unwrap();
    let instance = Instance::new(families.iter().map(family)).unwrap();
    assert_proves(
        Search::new(&instance, 1),
        &real(brute_force::optimum(&tasks)),
    );
}

fn random_tasks(rng: &mut Rng, tasks: usize) -> Instance {
    let task = |_| Family::new(rng.i32(1..=20), rng.i32(10..=80), rng.i32(1..=20), 1).unwrap();
    Instance::new((0..tasks).map(task)).unwrap()
}

#[test]
fn agrees_with_brute_force_on_any_tasks() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let mut families = Vec::new();
        let mut tasks = rng.u64(1..=6);
        let longest = rng.u32(1..=4);
        while tasks > 0 {
            let count = rng.u64(0..=tasks.min(2));
            families.push((
                (rng.u32(1..=longest), rng.u32(0..=9), rng.u32(1..=longest)),
                count,
            ));
            tasks -= count;
        }
        assert_agrees(&families, rng.u32(1..=3));
    }
}

#[test]
fn agrees_with_brute_force_on_two_families() {
    for (short, long) in (0..12).flat_map(|short| (short..12).map(move |long| (short, long))) {
        for (n1, n2) in (0..=5).flat_map(|n1| (0..=5 - n1).map(move |n2| (n1, n2))) {
            assert_agrees(&[((3, short, 3), n1), ((3, long, 3), n2)], 3);
        }
    }
}

#[test]
fn proves_every_reference_optimum_for_any_tasks() {
    for row in rows(include_str!("../../../tests/data/any-tasks.csv")) {
        assert_proves(Search::new(&instance(row[0]), 1), &time(row[1]));
    }
}

#[test]
fn proves_reference_optima_for_two_families() {
    let mut proved = 0;
    for row in rows(include_str!("../../../tests/data/two-families.csv")).step_by(3) {
        let instance = instance(&format!(
            "1:{}:1:{} 1:{}:1:{}",
            row[0], row[2], row[1], row[3]
        ));
        if time(row[0]) < 6.into() && instance.task_count() <= 30 {
            assert_proves(Search::new(&instance, 1), &time(row[4]));
            proved += 1;
        }
    }
    assert!(proved > 200, "{proved}");
}

#[test]
fn depth_first_proves_what_the_beams_do_in_fewer_states() {
    let mut rng = Rng::with_seed(6);
    let beams_only = Limits {
        width: Some(usize::MAX),
        ..Limits::UNTIL_PROVED
    };
    let mut with_depth_first = 0;
    let mut without = 0;
    for _ in 0..12 {
        let instance = random_tasks(&mut rng, 9);
        let search = solve(&instance);
        let beams = Search::within(&instance, beams_only);
        with_depth_first += search.states();
        without += assert_proves(beams, &search.makespan()).states();
    }
    assert!(
        2 * with_depth_first < without,
        "{with_depth_first} against {without}"
    );
}

#[test]
fn denominators_cost_no_states() {
    let states = |short: &str, long: &str| {
        solve(&instance(&format!("1:{short}:1:4 1:{long}:1:12"))).states()
    };
    let tenths = states("4.1", "4.8");
    for (short, long) in [
        ("4.001", "4.777"),
        ("4.100001", "4.799999"),
        ("409999/100003", "479999/99991"),
    ] {
        assert!(states(short, long) <= 2 * tenths, "{short}, {long}");
    }
}

#[test]
fn proves_optima_that_need_128_bits() {
    // A task with no gap that fits in no other's gap just adds its length.
    let solid = "99998301/999983:0:99997901/999979:1 99996101/999961:0:99995901/999959:1";
    for row in
        rows(include_str!("../../../tests/data/any-tasks.csv")).filter(|row| !row[0].contains('/'))
    {
        let both = instance(&format!("{solid} {}", row[0]));
        assert!(
            ScaledTasks::new(&both, &[(0, 1), (1, 1)])
                .narrow_types()
                .is_none()
        );
        assert_proves(
            Search::new(&both, 1),
            &(time(row[1]) + instance(solid).work()),
        );
    }
}

/// Overflow panics in tests, so this also checks the room left above the horizon.
#[test]
fn takes_extreme_durations() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..100 {
        let denominators = [1, 7, 1000, 1_000_000, 999_983, 999_979, 999_961, 999_959];
        let variety = rng.usize(1..=denominators.len());
        let most = rng.u64(1..=120);
        let family = |_| {
            let [a, gap, b] = [1, 0, 1].map(|least| {
                let denominator = denominators[rng.usize(..variety)];
                Time::ratio(
                    ((denominator * 1_000_000) >> rng.u32(..40)).max(least),
                    denominator,
                )
            });
            Family::new(a, gap, b, rng.u64(..=most)).unwrap()
        };
        let instance = Instance::new((0..6).map(family)).unwrap();
        watch(Search::new(&instance, 1), 60);
    }
}

#[test]
fn still_interleaves_tasks_when_no_tick_divides_them() {
    let primes = [
        999_983, 999_979, 999_961, 999_959, 999_953, 999_931, 999_917, 999_907,
    ];
    let family =
        |p: i64| Family::new(Time::ratio(p - 1, p), Time::ratio(p % 7 * p + 1, p), 1, 1).unwrap();
    let instance = Instance::new(primes.map(family)).unwrap();
    let search = watch(Search::new(&instance, 1), usize::MAX);
    assert_eq!(search.lower_bound(), general_bound(&instance).value);
    assert!(search.makespan() < 22.into());
}

#[test]
fn splits_the_search_when_memory_is_full() {
    let mut rng = Rng::with_seed(2);
    let mut proved = 0;
    let mut split = 0;
    for round in 0..60 {
        let instance = match round % 3 {
            0 => instance(&format!(
                "1:{}/4:1:4 2:{}/3:1:3",
                rng.u32(8..24),
                rng.u32(8..24)
            )),
            _ => random_tasks(&mut rng, 6),
        };
        let limits = Limits {
            width: None,
            memory: [600, 8000, 8000, 20_000][round % 4],
        };
        let cramped = watch(Search::within(&instance, limits), usize::MAX);
        let roomy = solve(&instance);
        assert!(
            cramped.lower_bound() <= roomy.makespan() && roomy.makespan() <= cramped.makespan()
        );
        if cramped.lower_bound() == cramped.makespan() {
            proved += 1;
            split += u32::from(cramped.states() > roomy.states());
        }
    }
    assert!(
        split >= 20 && proved < 60,
        "{proved} proved, {split} of them in parts"
    );
}

#[test]
fn a_limited_width_stops_with_a_valid_bound() {
    let mut rng = Rng::with_seed(2);
    for width in 1..30 {
        let instance = random_tasks(&mut rng, 6);
        let limits = Limits {
            width: Some(width),
            ..Limits::UNTIL_PROVED
        };
        let narrow = watch(Search::within(&instance, limits), usize::MAX);
        assert!(narrow.lower_bound() <= solve(&instance).makespan());
    }
}

#[test]
fn takes_a_start_and_a_bound() {
    let instance = instance("1:4:1:4 1:4.5:1:12");
    let unaided = solve(&instance);
    let told = Search::starting_from(unaided.schedule(), 36.into(), 1);
    assert!(told.is_finished() && told.states() == 0);
    assert!(
        assert_proves(
            Search::starting_from(plain::schedule(&instance), 36.into(), 1),
            &36.into()
        )
        .states()
            > 0
    );

    // A start that ends between two ticks, just after the optimum.
    let late = unaided
        .schedule()
        .tasks()
        .map(|task| (task.family, task.start + time("0.01")))
        .collect::<Vec<_>>();
    let late = Schedule::from_starts(&instance, late);
    assert_proves(Search::starting_from(late, Time::ZERO, 1), &36.into());
}

#[test]
fn full_search_names_its_limit() {
    let tasks = |count| instance(&format!("1:4:1:7 1:4.5:1:{}", count - 7));
    let full = |count| Solver::new(&tasks(count), Algorithm::FullSearch, &Options::default());
    full(MAX_SEARCH_TASKS).unwrap();
    watch(Search::new(&tasks(MAX_SEARCH_TASKS), 1), 50);
    let error = full(MAX_SEARCH_TASKS + 1).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Limit);
    assert!(
        error
            .cause()
            .contains(&format!("limit of {MAX_SEARCH_TASKS}")),
        "{error}"
    );
}

#[test]
fn the_same_seed_gives_the_same_schedule() {
    let instance = random_tasks(&mut Rng::with_seed(3), 100);
    let run = || watch(Search::new(&instance, 7), 300);
    let first = run();
    let second = run();
    assert_eq!(
        (first.schedule(), first.states()),
        (second.schedule(), second.states())
    );
    assert!(first.makespan() < instance.work() * time("1.25"));
}

#[test]
fn schedules_huge_counts_compactly() {
    let search = |text| Search::new(&instance(text), 1);
    let perfect = search("1:4:1:1000000000000 1:7:1:1000000000000");
    assert!(perfect.is_finished() && perfect.makespan() == 4_000_000_000_000u64.into());
    assert!(search("1:4:1:0").is_finished());

    // Alone, neither family can use its gap; but a short task fits exactly into a long one.
    let nested = watch(
        search("1:0:1:1000000000000000 3:2:3:1000000000000000"),
        usize::MAX,
    );
    assert_eq!(nested.makespan(), nested.lower_bound());
    watch(
        search("0.000001:1000000:0.000002:1000000000000000 1000000:0:1000000:999"),
        100,
    );
}

#[test]
fn schedules_a_thousand_families() {
    let mut rng = Rng::with_seed(4);
    for most in [1, 1000, 1_000_000_000_000_000] {
        let mut duration = || Time::ratio(rng.i64(1..=200), rng.i64(1..=12));
        let durations: Vec<_> = (0..1000)
            .map(|_| [duration(), duration() * 3, duration()])
            .collect();
        let family = |[a, gap, b]: [Time; 3]| Family::new(a, gap, b, rng.u64(1..=most)).unwrap();
        let instance = Instance::new(durations.into_iter().map(family)).unwrap();
        let search = Search::new(&instance, 1);
        let first = search.makespan();
        assert!(watch(search, 10).makespan() < first);
    }
}

/// Whether `optimal` gets down to a makespan within 4,000 slices, which are a few seconds.
fn optimal_reaches(families: &str, makespan: &str) -> bool {
    let mut solver =
        Solver::new(&instance(families), Algorithm::Optimal, &Options::default()).unwrap();
    let is_reached = (0..40).any(|_| {
        (0..100).for_each(|_| solver.advance());
        *solver.solution().makespan() <= time(makespan)
    });
    solver.solution().schedule().check().unwrap();
    is_reached
}

#[test]
fn a_million_times_the_counts_do_no_worse_than_the_small_schedule_repeated() {
    let small = "1:1.15:1:99 1:11.95:1:169 1:2.7:1:64";
    let large = "1:1.15:1:99000000 1:11.95:1:169000000 1:2.7:1:64000000";
    assert!(optimal_reaches(small, "695.55"));
    assert!(optimal_reaches(large, "695550000"));
}

#[test]
fn prices_balance_five_families_past_the_limit_of_the_graph() {
    let families = "1:2.55:1:107 1:7.25:1:5 1:8.25:1:183 1:4.65:1:29 1:9.4:1:185";
    assert!(optimal_reaches(families, "1055.25"));
}

/// The portfolio would hide an infeasible schedule that is not the shortest, so this runs it alone.
#[test]
fn the_priced_beam_schedules_any_few_types_feasibly() {
    let mut rng = Rng::with_seed(7);
    let mut beats_first_fit = 0;
    for _ in 0..100 {
        let unit = [1, 3, 20_000][rng.usize(..3)];
        let types = rng.usize(1..=priced_beam::MAX_TYPES);
        let family = |_| {
            let [a, gap, b] =
                [1..=9, 0..=40, 1..=9].map(|range| rng.i32(range) * unit + rng.i32(0..unit));
            Family::new(a, gap, b, rng.u64(1..=30) + 50 / types as u64).unwrap()
        };
        let instance = Instance::new((0..types).map(family)).unwrap();
        let counts: Vec<_> = instance
            .occupied()
            .map(|(q, family)| (q, family.count() as u16))
            .collect();
        let tasks = ScaledTasks::new(&instance, &counts);
        let types = tasks.narrow_types().unwrap();
        assert!(priced_beam::suits(&types));
        let first_fit = TickSchedule::first_fit(&types, &swap_search::longest_first(&types));

        let incumbent = TickIncumbent::new(types, 0..i64::MAX);
        let shared = incumbent.clone();
        let mut beam = Coroutine::new(async move |mut budget| {
            priced_beam::improve(&shared, 8, &mut budget).await;
        });
        while !beam.is_finished() {
            beam.resume();
        }
        let found = incumbent.best().unwrap();
        let starts: Vec<_> = found
            .starts
            .iter()
            .map(|&(index, start)| (index, start.into()))
            .collect();
        let schedule = Schedule::from_starts(&instance, tasks.starts(&starts));
        assert_eq!(schedule.check(), Ok(()), "{instance:?}");
        beats_first_fit += u32::from(found.makespan < first_fit.makespan);
    }
    assert!(beats_first_fit > 70, "{beats_first_fit}");
}

fn of_whole_tasks(tasks: &[brute_force::WholeTask]) -> Instance {
    let family = |&(a, gap, b): &brute_force::WholeTask| {
        Family::new(u64::from(a), u64::from(gap), u64::from(b), 1).unwrap()
    };
    Instance::new(tasks.iter().map(family)).unwrap()
}

/// Unit operations test the parity, and tasks of one operation the waste.
#[test]
fn no_counting_bound_exceeds_the_brute_force_and_each_is_tight_somewhere() {
    let mut rng = Rng::with_seed(28);
    let mut tight = Vec::new();
    for round in 0..1500 {
        let longest = [1, 2, 4][round % 3];
        let grain = rng.u32(1..=2);
        let mut tasks = Vec::new();
        for _ in 0..rng.u32(2..=5) {
            let [a, b] = [(); 2].map(|()| grain * rng.u32(1..=longest));
            let is_single = longest > 1 && rng.u32(..6) == 0;
            tasks.push(if is_single {
                (a, 0, 0)
            } else {
                (a, rng.u32(0..=11), b)
            });
        }
        let bound = general_bound(&of_whole_tasks(&tasks));
        let optimum = Time::from(u64::from(brute_force::optimum(&tasks)));
        assert!(bound.value <= optimum, "{tasks:?}: {bound:?}");
        if bound.value == optimum {
            tight.push(bound.method);
        }
    }
    assert!(
        tight
            .iter()
            .any(|it| matches!(it, BoundMethod::LongestTasks(3..)))
    );
    assert!(tight.contains(&BoundMethod::SharedIdleTime));
}

#[test]
fn forward_search_alone_finds_the_optimum_of_unit_operations() {
    let mut rng = Rng::with_seed(29);
    for _ in 0..100 {
        let tasks: Vec<_> = (0..rng.u32(1..=7))
            .map(|_| (1, rng.u32(0..=9), 1))
            .collect();
        let instance = of_whole_tasks(&tasks);
        let scaled = ScaledTasks::new(
            &instance,
            &(0..tasks.len()).map(|q| (q, 1)).collect::<Vec<_>>(),
        );
        let optimum = i64::from(brute_force::optimum(&tasks));
        let incumbent = TickIncumbent::new(scaled.narrow_types().unwrap(), optimum..optimum + 5);
        let handle = incumbent.clone();
        let mut search = Coroutine::new(async move |mut budget| {
            iterative_forward_search::improve(&handle, 1, &mut budget).await;
        });
        for _ in 0..10 {
            search.resume();
        }
        let starts = incumbent.best().unwrap().starts.into_iter();
        let starts: Vec<_> = starts.map(|(task, start)| (task, start.into())).collect();
        let schedule = Schedule::from_starts(&instance, scaled.starts(&starts));
        assert_eq!(
            (schedule.check(), schedule.makespan()),
            (Ok(()), &optimum.into()),
            "{tasks:?}"
        );
    }
}
