use std::cell::Cell;
use std::future::ready;

use super::*;
use crate::study::coroutine::block_on;
use crate::study::pair::Pair;
use crate::study::source::Source;

fn instance(counts: [u64; 2]) -> Instance {
    Pair::default().with_counts(counts).instance().unwrap()
}

fn counts(instance: &Instance) -> [u64; 2] {
    [0, 1].map(|family| instance.families()[family].count())
}

fn register(rule: impl Fn([u64; 2]) -> Result<Proposal> + 'static) -> Heuristic {
    let heuristic = Heuristic::named("mine").unwrap();
    let rule = move |instance: &Instance| -> Reply { Box::pin(ready(rule(counts(instance)))) };
    heuristic.register("Mine", Box::new(rule));
    heuristic
}

fn long_first([short, long]: [u64; 2]) -> Result<Proposal> {
    let order = [vec![1; long as usize], vec![0; short as usize]];
    Ok(Proposal::Order(order.concat()))
}

#[test]
fn an_order_gives_greedy_s_schedule_for_that_order_however_often_it_pauses() {
    let heuristic = register(long_first);
    let options = crate::Options {
        order: crate::Order::LongestGapFirst,
        ..crate::Options::default()
    };
    for counts in [[4, 12], [0, 0], [40_000, 60_000]] {
        let instance = instance(counts);
        let greedy = crate::solve_with(&instance, Algorithm::Greedy, &options, || false);
        assert!(block_on(heuristic.solve(&instance)) == greedy);
    }
}

#[test]
fn a_failure_is_shrunk_and_forgotten_with_its_rule() {
    let heuristic = register(|counts| match counts {
        [short, long] if short >= 3 && long >= 9 => long_first([short - 1, long]),
        _ => long_first(counts),
    });
    let error = block_on(heuristic.schedule(&instance([20, 50]))).unwrap_err();
    assert!(is_failure(&error));
    assert!(error.cause().contains("count of 20, but 19"), "{error}");
    let smallest = heuristic.smallest_failure().unwrap();
    assert_eq!(counts(&smallest.instance), [3, 9]);
    assert!(smallest.error.cause().contains("count of 3, but 2"));

    register(long_first);
    assert!(heuristic.smallest_failure().is_none());
    assert_eq!((all(), heuristic.revision()), (vec![heuristic], 2));
}

#[test]
fn starts_that_overlap_are_refused() {
    let at_zero = |count| vec![Time::ZERO; count as usize];
    let heuristic = register(move |counts| Ok(Proposal::Starts(counts.map(at_zero).into())));
    let error = block_on(heuristic.schedule(&instance([4, 12]))).unwrap_err();
    assert!(error.cause().ends_with("overlap from 0 to 1"), "{error}");
    assert_eq!(
        heuristic.smallest_failure().unwrap().instance.task_count(),
        2
    );
}

#[test]
fn a_rule_is_not_called_past_greedy_s_limit() {
    let calls = Rc::new(Cell::new(0));
    let counter = calls.clone();
    let heuristic = register(move |counts| {
        counter.set(counter.get() + 1);
        long_first(counts)
    });
    let error = block_on(heuristic.schedule(&instance([1, 100_000]))).unwrap_err();
    assert_eq!((error.kind(), calls.get()), (ErrorKind::NotApplicable, 0));
    assert!(heuristic.smallest_failure().is_none());
}

#[test]
fn a_name_is_plain_and_not_one_of_ours() {
    for name in [
        "",
        "=1+1",
        "-x",
        "a_b",
        "a b",
        "é",
        "BSA",
        "own",
        &"x".repeat(41),
    ] {
        assert!(Heuristic::named(name).is_err(), "{name}");
    }
    let source: Source = " Mine".parse().unwrap();
    assert!(!source.heuristic().unwrap().is_registered());
    assert_eq!(source, Source::Registered(register(long_first)));
    assert!(source.heuristic().unwrap().is_registered());
}
