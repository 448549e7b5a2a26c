//! "Why is this optimal?": plain words first, and the theorems' symbols after them.

use super::Statement;
use crate::model::Time;
use crate::solve::{BoundMethod, Solution, Status};
use crate::study::compare::verdict::Verdict;
use crate::study::proof::{Proof, Reason, Term};
use crate::text::algorithms::name_of_result;
use crate::text::{number, t};

/// One line of the sum.
#[derive(Default)]
pub(crate) struct Line {
    pub title: String,
    /// `None` for a step that adds no time.
    pub amount: Option<Time>,
    pub text: String,
    /// What the theorems call the numbers in the text.
    pub symbols: String,
}

impl Line {
    fn new(title: impl Into<String>, text: String) -> Line {
        Line {
            title: title.into(),
            text,
            ..Line::default()
        }
    }

    fn adding(self, amount: Time) -> Line {
        let amount = Some(amount);
        Line { amount, ..self }
    }

    fn with_symbols(self, values: &[(&str, Time)]) -> Line {
        let equation =
            |(symbol, value): &(&str, Time)| format!("{symbol} = {}", number::time(value));
        let symbols = number::list(values.iter().map(equation));
        Line { symbols, ..self }
    }
}

/// The argument in one sentence, and what it says of the other chart.
pub(crate) fn lead(best: &Solution, verdict: &Verdict) -> Statement {
    let bound = best.lower_bound();
    let work = best.schedule().instance().work();
    let idle = (bound - &work).max(Time::ZERO);
    let mut sentences = vec![t!(proof_must_work, work, idle)];
    if let Verdict::Between(difference) = verdict {
        let loser = &difference.loser;
        let who = name_of_result(loser.source, loser.is_optimal);
        sentences.push(match &loser.makespan - bound {
            more if more.is_zero() => t!(proof_idles_no_more, who),
            more => t!(proof_idles_more, who, more),
        });
    }
    Statement::new(t!(proof_headline, bound), sentences.join(" "))
}

/// The terms of a solution's bound, and last their sum.
pub(crate) fn lines(proof: &Proof, best: &Solution) -> Vec<Line> {
    let terms = proof.terms();
    let bound = best.lower_bound();
    let by_search = bound - terms.iter().map(|term| term.amount.clone()).sum::<Time>();
    let mut lines: Vec<Line> = terms.into_iter().map(|term| line(proof, term)).collect();
    lines.insert(1, disjoint_gaps(proof));
    if by_search > Time::ZERO {
        let line = match counting_argument(best) {
            Some(argument) => Line::new(t!(proof_pairs_title), argument),
            None => Line::new(t!(proof_search_title), t!(proof_search, bound)),
        };
        lines.push(line.adding(by_search));
    }
    let conclusion = t!(proof_bound, above = best.makespan() - bound);
    lines.push(Line::new(t!(proof_bound_title), conclusion).adding(bound.clone()));
    lines
}

fn disjoint_gaps(proof: &Proof) -> Line {
    let (gaps, tasks) = (proof.bound.blocks, proof.bound.k);
    let text = match gaps {
        1 => t!(proof_one_gap, tasks),
        _ => t!(proof_gaps, gaps, tasks),
    };
    Line::new(t!(proof_gaps_title), text).with_symbols(&[("B", gaps.into()), ("K", tasks.into())])
}

fn line(proof: &Proof, Term { amount, reason }: Term) -> Line {
    let bound = &proof.bound;
    let line = match reason {
        Reason::Work => Line::new(
            t!(proof_work_title),
            t!(proof_work, operations = 2 * bound.n, length = &bound.p),
        ),
        Reason::EmptySlots => {
            let (tasks, room) = (bound.n, bound.blocks * bound.k);
            let text = match bound.m {
                0 => t!(proof_no_slots, tasks),
                slots => t!(proof_slots, room, tasks, slots),
            };
            Line::new(t!(proof_slots_title), text).with_symbols(&[("m", bound.m.into())])
        }
        Reason::Fractions => Line::new(
            t!(proof_fractions_title),
            t!(proof_fractions, fraction = &bound.gaps[0].fraction),
        ),
        Reason::LongerGaps { gap, paying } => longer_gaps(proof, gap, paying),
        Reason::TightRounds {
            pauses,
            long_blocks,
        } => tight_rounds(proof, pauses, long_blocks),
    };
    line.adding(amount)
}

fn longer_gaps(proof: &Proof, index: usize, paying: u64) -> Line {
    let term = &proof.bound.gaps[index];
    let (gap, extra, tasks) = (&term.gap, &term.step, term.up_to);
    let line = match proof.bound.gaps.len() {
        2 => Line::new(
            t!(proof_long_gaps_title),
            t!(proof_long_gaps, tasks, paying, extra),
        ),
        _ => Line::new(
            t!(proof_gaps_above_title, gap),
            t!(proof_gaps_above, tasks, paying, extra, gap),
        ),
    };
    line.with_symbols(&[("S", term.spared.into()), ("d", extra.clone())])
}

fn tight_rounds(proof: &Proof, pauses: u64, blocks: u64) -> Line {
    let lack = proof.exact.as_ref().map(|exact| exact.gaps.epsilon.clone());
    let lack = lack.unwrap_or_default();
    let remedy = match (pauses, blocks) {
        (_, 0) => t!(proof_by_pauses, pauses),
        (0, _) => t!(proof_by_blocks, blocks),
        _ => t!(proof_by_pauses_and_blocks, pauses, blocks),
    };
    let text = format!("{} {remedy}", t!(proof_tight, lack = &lack));
    Line::new(t!(proof_tight_title), text).with_symbols(&[("ε", lack)])
}

/// Where there is no sum to show.
pub(crate) fn by_search(best: &Solution, states: u64) -> String {
    let (makespan, bound) = (best.makespan(), best.lower_bound());
    let argument = counting_argument(best);
    let standing = match best.status() {
        Status::Optimal if states > 0 && best.bound_method().is_a_search() => {
            t!(proof_ruled_out, makespan, states)
        }
        Status::Optimal => t!(proof_meets_bound, bound),
        Status::Feasible => t!(proof_open, bound, makespan),
    };
    match argument {
        Some(argument) => format!("{standing} {argument}"),
        None => standing,
    }
}

/// The bounds that count pairs of tasks, in plain words.
fn counting_argument(best: &Solution) -> Option<String> {
    let bound = best.lower_bound();
    match best.bound_method() {
        BoundMethod::LongestTasks(tasks) => Some(t!(proof_longest_tasks, tasks, bound)),
        BoundMethod::SharedIdleTime => {
            let work = best.schedule().instance().work();
            Some(t!(proof_shared_idle_time, idle = bound - &work, work))
        }
        _ => None,
    }
}

/// What full search, which uses none of the theorems, has found so far.
pub(crate) fn confirmation(searched: &Solution, states: u64, best: &Solution) -> String {
    let makespan = searched.makespan();
    if makespan != searched.lower_bound() {
        t!(proof_not_confirmed, makespan)
    } else if makespan == best.makespan() {
        t!(proof_confirmed, makespan, states)
    } else {
        t!(proof_contradicted, makespan, states)
    }
}
