//! What an answer rests on, and the texts of the theorems and their proofs.

use crate::solve::shared_floor::instance::SharedFloorInstance;
use crate::solve::{BoundMethod, Solution, Status};
use crate::text::t;

/// The page's one account of which theorem or method gave the bound. It claims no more than is checked.
pub(crate) fn rests_on(best: &Solution) -> String {
    let is_optimal = best.status() == Status::Optimal;
    let method = best.bound_method();
    let basis = match method {
        BoundMethod::TheoremB => t!(proof_rests_on_theorem, is_optimal, theorem = "B"),
        BoundMethod::TheoremC => t!(proof_rests_on_theorem, is_optimal, theorem = "C"),
        BoundMethod::OrderRelaxation => t!(proof_rests_on_relaxation, is_optimal),
        BoundMethod::Cycles => t!(proof_rests_on_cycles, is_optimal),
        BoundMethod::ExhaustiveSearch => t!(proof_rests_on_search, is_optimal),
        BoundMethod::Counting | BoundMethod::LongestTasks(_) | BoundMethod::SharedIdleTime => {
            t!(proof_rests_on_counting, is_optimal)
        }
        BoundMethod::LongRunFormula => t!(proof_rests_on_long_run, is_optimal),
    };
    let mut sentences = vec![&*basis, t!(proof_code_is_tested)];
    if SharedFloorInstance::of(best.schedule().instance()).is_err() {
        // The solver cuts tasks of one operation in two, which may bring the instance into the theorems' scope.
        let scope = if uses_a_theorem(method) {
            t!(proof_theorems_apply_to_halves)
        } else {
            t!(proof_theorems_do_not_apply)
        };
        sentences.insert(0, scope);
    }
    sentences.join(" ")
}

pub(crate) fn uses_a_theorem(method: BoundMethod) -> bool {
    matches!(
        method,
        BoundMethod::TheoremB | BoundMethod::TheoremC | BoundMethod::OrderRelaxation
    )
}

/// The theorems and their proofs in words, as Markdown.
pub(crate) const IN_WORDS: &str = include_str!("../../../docs/theorems.md");

pub(crate) struct LeanFile {
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! lean_files {
    ($($name:ident)*) => {
        &[$(LeanFile {
            name: concat!(stringify!($name), ".lean"),
            text: include_str!(concat!("../../../tests/proofs/", stringify!($name), ".lean")),
        }),*]
    };
}

/// The Lean proofs stay out of the page: they would add 24 KB to the single file.
pub(crate) const STATEMENTS: &[LeanFile] = lean_files!(Statement Extensions);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Family, Instance};
    use crate::solve::{Algorithm, solve};
    use crate::study::pair::Pair;
    use crate::study::proof::Proof;
    use crate::text::compare::proof::lines;

    fn optimum(instance: &Instance) -> Solution {
        solve(instance, Algorithm::Optimal, || false).unwrap()
    }

    #[test]
    fn an_answer_never_rests_on_a_theorem_that_does_not_apply() {
        let told = |a, gap, b| {
            let instance = Instance::new([Family::new(a, gap, b, 1).unwrap()]).unwrap();
            rests_on(&optimum(&instance))
        };
        let single = told(2, 0, 0);
        assert!(
            single.contains("so the theorems apply. This rests on Theorem B"),
            "{single}"
        );
        let unequal = told(2, 3, 1);
        assert!(
            unequal.contains("do not apply") && !unequal.contains("on Theorem"),
            "{unequal}"
        );
    }

    #[test]
    fn figure_5_is_credited_to_one_theorem() {
        let instance = Pair::default().built();
        let best = optimum(&instance);
        let mut told = rests_on(&best);
        for line in lines(&Proof::of(&instance).unwrap(), &best) {
            told += &(line.text + &line.symbols);
        }
        assert_eq!(told.matches("Theorem").count(), 1, "{told}");
    }

    #[test]
    fn the_proof_in_words_is_typeset_and_names_no_test_file() {
        let formulas = IN_WORDS.replace("$$", "$");
        let formulas: Vec<&str> = formulas.split('$').skip(1).step_by(2).collect();
        assert!(formulas.len() > 400);
        for formula in formulas {
            assert!(
                crate::formats::math::typeset(formula, false).is_ok(),
                "{formula}"
            );
        }
        let nodes = crate::formats::lesson::markdown::parse(IN_WORDS).unwrap();
        let shown: String = nodes.iter().map(|node| node.text()).collect();
        assert!(!shown.contains("tests/") && !shown.contains(".rs"));
    }

    #[test]
    fn lean_checks_the_statements_that_the_page_holds() {
        let lakefile = include_str!("../../../tests/proofs/lakefile.toml");
        for file in STATEMENTS {
            let root = file.name.trim_end_matches(".lean");
            assert!(lakefile.contains(&format!("\"{root}\"")), "{root}");
        }
    }
}
