use super::breakdown::breakdown;
use super::hint::advice;
use super::verdict::{result, verdict};
use crate::model::Instance;
use crate::solve::Algorithm;
use crate::study::pair::Pair;
use crate::study::try_it::Attempt;
use crate::study::try_it::puzzles::PUZZLES;
use crate::study::try_it::standing::Targets;
use crate::study::try_it::tests::{attempt, solved};

fn targets(instance: &Instance, best: Algorithm) -> Targets {
    Targets::new(&solved(instance, Algorithm::Bsa), &solved(instance, best))
}

fn judged(attempt: &Attempt, targets: &Targets, is_best_hidden: bool) -> String {
    let verdict = verdict(attempt, targets, is_best_hidden);
    format!("{}. {}", verdict.headline, verdict.detail)
}

#[test]
fn a_hint_gives_its_reason() {
    let instance = Pair::default().built();
    let optimum = solved(&instance, Algorithm::Optimal);
    let hint = |starts| {
        let attempt = attempt(&instance, starts);
        advice(&attempt, &attempt.hint(optimum.schedule()).unwrap())
    };
    assert_eq!(
        hint("-"),
        "Start task 1 at 0: the machine is free, and its gap of 4, the shortest left, has room \
         for the next tasks."
    );
    assert_eq!(
        hint("0 1 2"),
        "Start task 5 at 1.5: at 1 its gap of 4.5 would run its b into a later task’s a, so \
         it waits 0.5. Tasks 2 and 3 come off to make room."
    );
    assert_eq!(
        hint("0 - - - 1.5"),
        "Start task 6 at 2.5: its a fills task 1’s gap with no idle time, and its own gap of 4.5 \
         puts its b right after task 5’s b."
    );
}

#[test]
fn an_attempt_is_timed_from_its_first_start() {
    let instance = Pair::tenths([40, 45], [2, 0]).built();
    let best = targets(&instance, Algorithm::Optimal);
    assert_eq!(
        judged(&attempt(&instance, "1 2"), &best, false),
        "You have reached the optimum, 7. No schedule is shorter. Yours counts from its first start."
    );
}

#[test]
fn a_hidden_optimum_makes_no_difference_to_what_is_said() {
    let instance = Pair::tenths([40, 45], [2, 4]).built();
    let bests = [Algorithm::Optimal, Algorithm::Bsa].map(|best| targets(&instance, best));
    for starts in ["-", "0 0", "0 10.5 1.5 2.5 3.5 6", "0 12 1.5 2.5 3.5 6"] {
        let attempt = attempt(&instance, starts);
        let said = bests.each_ref().map(|best| judged(&attempt, best, true));
        assert_eq!(said[0], said[1]);
        let results = bests
            .each_ref()
            .map(|best| result(&attempt.progress(), best, true));
        assert_eq!(results[0], results[1]);
    }
}

#[test]
fn a_best_found_is_never_called_the_optimum() {
    let instance = Pair::tenths([40, 45], [2, 4]).built();
    let schedule = solved(&instance, Algorithm::Bsa).schedule().clone();
    let same = Attempt::new(&instance, &Attempt::starts_of(&schedule)).unwrap();
    let best = Targets {
        lower_bound: 15.into(),
        ..targets(&instance, Algorithm::Bsa)
    };
    assert_eq!(
        judged(&same, &best, false),
        "Feasible, with a makespan of 17. BSA takes 17. No better schedule is known, though the optimum may \
         be as low as 15."
    );
    assert_eq!(
        result(&same.progress(), &best, false),
        "Feasible in 17, which is as good as the best found."
    );
    assert_eq!(
        result(
            &attempt(&instance, "0 10 1.5 2.5 3.5 6").progress(),
            &best,
            false
        ),
        "Feasible in 16, which is better than the best found, 17."
    );
    assert!(breakdown(&same, Some(&best)).contains("the best found spends"));
}

#[test]
fn three_families_are_explained_in_their_own_numbers() {
    let instance = PUZZLES[5].instance();
    let best = targets(&instance, Algorithm::Optimal);
    assert_eq!(
        breakdown(&attempt(&instance, "-"), Some(&best)),
        "Each gap has room for 3 other operations. Tasks that start back to back pay for their \
         longest gap: compared with gap 3, gap 3.2 adds 0.2, gap 3.5 adds 0.5."
    );
    let starts = Attempt::starts_of(solved(&instance, Algorithm::Bsa).schedule());
    let bsa = Attempt::new(&instance, &starts).unwrap();
    assert_eq!(
        breakdown(&bsa, Some(&best)),
        "Of your 22.5, 18 is work, and 3 is unavoidable idle time. The other 1.5 is idle time \
         between tasks and in longer gaps (gap 3.2 adds 0.2, gap 3.5 adds 0.5); the optimum spends 0.4 on that."
    );
    assert_eq!(
        breakdown(&bsa, None),
        "Of your 22.5, 18 is work and 4.5 is idle time."
    );
}
