use super::proof::{lead, lines};
use super::*;
use crate::model::{Family, Instance, Time};
use crate::solve::Algorithm;
use crate::study::compare::tests::compared;
use crate::study::pair::Pair;
use crate::study::proof::Proof;

fn plain(statement: Statement) -> String {
    statement.sentence().replace('\u{a0}', " ")
}

fn told(instance: &Instance, heuristic: Algorithm, slices: u32) -> String {
    plain(verdict(&compared(instance, heuristic, slices).0, instance))
}

/// Unit operations, with each gap in hundredths.
fn families(gaps_and_counts: &[(i64, u64)]) -> Instance {
    let family = |&(gap, count)| Family::new(1, Time::ratio(gap, 100), 1, count).unwrap();
    Instance::new(gaps_and_counts.iter().map(family)).unwrap()
}

#[test]
fn says_how_much_and_why() {
    let cases = [
        (
            [40, 45],
            [4, 12],
            "BSA finishes 2 later than the optimum. Its long gaps make the machine wait. The optimum hides those waits in time that is idle anyway.",
        ),
        (
            [40, 48],
            [4, 12],
            "BSA finishes 2.6 later than the optimum. Its long gaps make the machine wait. The optimum hides those waits in time that is idle anyway.",
        ),
        (
            [40, 45],
            [3, 4],
            "BSA finishes 0.5 later than the optimum. 2 blocks pay the long gap, 0.5 extra each; the optimum pays it in only 1.",
        ),
        (
            [45, 40],
            [5, 0],
            "BSA is optimal here. With a single gap, plain blocks cannot be beaten.",
        ),
        (
            [40, 45],
            [5, 5],
            "BSA is optimal here. 1 block pays the long gap, and no schedule does better.",
        ),
        (
            [40, 45],
            [0, 0],
            "No tasks yet. Raise a count to schedule some.",
        ),
    ];
    for (gaps, counts, sentence) in cases {
        assert_eq!(
            told(&Pair::tenths(gaps, counts).built(), Algorithm::Bsa, 1000),
            sentence
        );
    }
}

#[test]
fn tells_three_families_and_a_pattern_in_their_own_numbers() {
    assert_eq!(
        told(
            &families(&[(400, 2), (420, 2), (450, 12)]),
            Algorithm::Bsa,
            1000
        ),
        "BSA finishes 1.6 later than the optimum. Its long gaps make the machine wait. The optimum hides those waits in time that is idle anyway."
    );
    let identical = Instance::new([Family::new(2, 1, 3, 1000).unwrap()]).unwrap();
    assert_eq!(
        told(&identical, Algorithm::PlainBlocks, 1000),
        "Plain blocks are optimal here. The optimum repeats 1 task every 6 (× 1,000); on average a task takes 6."
    );
}

#[test]
fn the_time_that_a_task_takes_counts_what_does_not_repeat() {
    let instance = families(&[(50, 12), (600, 7)]);
    let (facts, [_, best]) = compared(&instance, Algorithm::PlainBlocks, 1000);
    let sentence = plain(verdict(&facts, &instance));
    let average = (best.makespan() / 19).rounded(2);
    assert!(
        sentence.ends_with(&format!("on average a task takes about {average}.")),
        "{sentence}"
    );
}

#[test]
fn a_loss_against_an_unproved_schedule_is_a_range() {
    let mut rng = fastrand::Rng::with_seed(13);
    let mut ranges = 0;
    for _ in 0..600 {
        let instance = crate::study::slider_instance::SliderInstance::random(&mut rng)
            .instance()
            .unwrap();
        let (facts, [blocks, best]) = compared(&instance, Algorithm::Bsa, 1);
        if best.makespan() != best.lower_bound() {
            ranges += 1;
            let high_end = (blocks.makespan() - best.lower_bound()).pretty();
            let Statement {
                headline, reason, ..
            } = verdict(&facts, &instance);
            let endings = [
                format!(" to {high_end} later than the optimum"),
                format!(" at most {high_end} later than the optimum"),
            ];
            assert!(endings.iter().any(|ending| headline.ends_with(ending)));
            assert!(!reason.contains("optimum"), "{reason}");
        }
    }
    assert!(ranges > 20, "only {ranges} instances were left open");
}

#[test]
fn the_proof_keeps_its_symbols_out_of_its_sentences_and_bsa_in_them() {
    let instance = Pair::tenths([42, 49], [4, 12]).built();
    let (facts, [_, best]) = compared(&instance, Algorithm::Bsa, 1000);
    let proof = Proof::of(&instance).unwrap();
    let opening = plain(lead(&best, &facts));
    assert!(
        opening.contains("BSA idles") && !opening.contains('='),
        "{opening}"
    );
    let mut lines = lines(&proof, &best);
    assert!(lines.iter().all(|line| !line.text.contains(['=', 'ε'])));
    assert_eq!(&lines.pop().unwrap().amount.unwrap(), best.makespan());
    assert_eq!(
        &lines
            .into_iter()
            .filter_map(|line| line.amount)
            .sum::<Time>(),
        best.makespan()
    );
}
