//! The ablation benchmark: solves each instance with all methods, then without each that it reached.
//!
//! Effort is counted in slices, so the table is the same on any machine. `bench/ablation.mjs` runs it.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::Method;
use super::switches::without;
use crate::model::{Family, Instance, Time};
use crate::solve::{Algorithm, Options, Solution, Solver, Status};

/// About a second.
const MAX_SLICES: u64 = 2000;

/// A run that ends unproved takes all the slices. So a method is
/// turned off on at most about so many of a set's proved rows, and unproved ones, evenly spread.
const PROVED_ROWS: usize = 25;
const UNPROVED_ROWS: usize = 10;

struct Answer {
    solution: Solution,
    slices: u64,
    reached: BTreeSet<Method>,
}

impl Answer {
    fn of(instance: &Instance, off: Option<Method>) -> Answer {
        let ((solution, slices), reached) = without(off, || {
            let mut solver =
                Solver::new(instance, Algorithm::Optimal, &Options::default()).unwrap();
            let mut slices = 1;
            while !solver.is_finished() && slices < MAX_SLICES {
                solver.advance();
                slices += 1;
            }
            (solver.solution(), slices)
        });
        assert_eq!(solution.schedule().check(), Ok(()), "{off:?} {instance:?}");
        Answer {
            solution,
            slices,
            reached,
        }
    }

    fn is_proved(&self) -> bool {
        self.solution.status() == Status::Optimal
    }
}

/// What a method's absence costs.
#[derive(Default)]
struct Cost {
    instances: u32,
    proofs_lost: u32,
    longer: u32,
    shorter: u32,
    /// Of a makespan, as a share of the one with all methods.
    worst_loss: Time,
    /// On the instances that are proved either way.
    slices_with: u64,
    slices_without: u64,
}

impl Cost {
    fn add(&mut self, with: &Answer, without: &Answer) {
        let makespan = with.solution.makespan();
        let ablated = without.solution.makespan();
        assert!(
            with.solution.lower_bound() <= ablated && without.solution.lower_bound() <= makespan
        );
        self.instances += 1;
        self.proofs_lost += u32::from(with.is_proved() && !without.is_proved());
        self.shorter += u32::from(ablated < makespan);
        if ablated > makespan {
            self.longer += 1;
            self.worst_loss = ((ablated - makespan) / makespan).max(self.worst_loss.clone());
        }
        if with.is_proved() && without.is_proved() {
            self.slices_with += with.slices;
            self.slices_without += without.slices;
        }
    }
}

/// Families as `a:gap:b:count`, with spaces between.
fn instance(text: &str) -> Instance {
    let family = |text: &str| {
        let fields: Vec<_> = text.split(':').collect();
        let [a, gap, b] = [0, 1, 2].map(|i| fields[i].parse::<Time>().unwrap());
        Family::new(a, gap, b, fields[3].parse().unwrap()).unwrap()
    };
    Instance::new(text.split(' ').map(family)).unwrap()
}

fn reference_set(name: &str) -> Vec<Instance> {
    let path = format!("{}/tests/data/{name}.csv", env!("CARGO_MANIFEST_DIR"));
    let row = |line: &str| {
        let cells: Vec<_> = line.split(',').collect();
        match cells.iter().find(|cell| cell.contains(':')) {
            Some(families) => instance(families),
            None => instance(&format!(
                "1:{}:1:{} 1:{}:1:{}",
                cells[0], cells[2], cells[1], cells[3]
            )),
        }
    };
    let csv = std::fs::read_to_string(path).unwrap();
    csv.lines().skip(1).map(row).collect()
}

fn unlike_tasks(tasks: i32, longest_gap: i32, rng: &mut Rng) -> Instance {
    let task = |_| {
        let gap = rng.i32(10..=longest_gap);
        Family::new(rng.i32(1..=20), gap, rng.i32(1..=20), 1).unwrap()
    };
    Instance::new((0..tasks).map(task)).unwrap()
}

fn unit_tasks(tasks: i32, rng: &mut Rng) -> Instance {
    let task = |_| Family::new(1, rng.i32(10..=2 * tasks), 1, 1).unwrap();
    Instance::new((0..tasks).map(task)).unwrap()
}

/// What the reference sets lack: unlike tasks, long gaps, and huge counts past the graph's limit.
fn other_instances() -> Vec<Instance> {
    let mut rng = Rng::with_seed(1);
    let mut instances = Vec::new();
    for (tasks, longest_gap) in [(13, 80), (50, 80), (100, 800)].repeat(2) {
        instances.push(unlike_tasks(tasks, longest_gap, &mut rng));
    }
    let listed = [
        "5:100:3:48",
        "4:72:2:50000",
        "1:100:1:100 1:100.5:1:9900",
        "1:1000:1:1000 1:1000.5:1:999000",
        "1:1.15:1:99000000 1:11.95:1:169000000 1:2.7:1:64000000",
    ];
    instances.extend(listed.map(instance));
    instances
}

/// Instances of the kinds that rarely needed methods are for.
fn special_cases() -> Vec<Instance> {
    let mut rng = Rng::with_seed(1);
    let for_swap_search = [200, 300, 400].map(|tasks| unlike_tasks(tasks, 10 * tasks, &mut rng));
    let for_exact_gaps = instance("1:4.07:1:166 1:4.1:1:5 1:4.66:1:81");
    let for_count_dp = instance("3:10:1:18 2:9:2:6 3:12:2:5");
    let for_russian_doll = ["11:170:7:25", "9:140:5:40"].map(instance);
    let for_forward_search = [40, 100].map(|tasks| unit_tasks(tasks, &mut rng));
    [for_exact_gaps, for_count_dp]
        .into_iter()
        .chain(for_swap_search)
        .chain(for_russian_doll)
        .chain(for_forward_search)
        .collect()
}

fn add_costs(instances: &[Instance], costs: &mut BTreeMap<Method, Cost>) {
    let answers: Vec<_> = instances
        .iter()
        .map(|instance| Answer::of(instance, None))
        .collect();
    let methods: BTreeSet<_> = answers.iter().flat_map(|answer| &answer.reached).collect();
    for &method in methods {
        for (is_proved, most) in [(true, PROVED_ROWS), (false, UNPROVED_ROWS)] {
            let is_chosen =
                |with: &&Answer| with.reached.contains(&method) && with.is_proved() == is_proved;
            let rows: Vec<_> = answers.iter().filter(is_chosen).collect();
            for with in rows.iter().step_by(rows.len().div_ceil(most).max(1)) {
                let without = Answer::of(with.solution.schedule().instance(), Some(method));
                costs.entry(method).or_default().add(with, &without);
            }
        }
    }
}

#[test]
#[ignore = "a benchmark of several minutes"]
fn print_the_table() {
    let sets = "two-families k-families k-families-large one-family two-any two-any-large any-tasks sliders";
    let mut costs = BTreeMap::new();
    for name in sets.split(' ') {
        add_costs(&reference_set(name), &mut costs);
    }
    add_costs(&other_instances(), &mut costs);
    add_costs(&special_cases(), &mut costs);

    println!(
        "| without | instances | proofs lost | longer | at most by | shorter | slices to the other proofs |"
    );
    println!("|---|---|---|---|---|---|---|");
    for (method, cost) in costs {
        let basis_points = (cost.worst_loss * 10_000u64).ceil().floor_within(u64::MAX);
        println!(
            "| {method:?} | {} | {} | {} | {}.{:02}% | {} | {} → {} |",
            cost.instances,
            cost.proofs_lost,
            cost.longer,
            basis_points / 100,
            basis_points % 100,
            cost.shorter,
            cost.slices_with,
            cost.slices_without,
        );
    }
}

#[test]
fn a_switch_turns_off_its_method_and_others_take_over() {
    let instance = instance("1:2.1:1:7 1:5.3:1:5");
    let with = Answer::of(&instance, None);
    let without = Answer::of(&instance, Some(Method::Cycles));
    assert!(
        with.reached.contains(&Method::Cycles) && !with.reached.contains(&Method::IterativeBeam)
    );
    assert!(without.reached.contains(&Method::IterativeBeam));
    assert!(with.is_proved() && without.is_proved());
    assert_eq!(with.solution.makespan(), without.solution.makespan());
}
