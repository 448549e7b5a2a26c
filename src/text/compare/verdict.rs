//! The headline that tells how two schedules differ, and the reason under it.

use super::pattern::repeats;
use super::{Statement, name};
use crate::model::Instance;
use crate::solve::Algorithm;
use crate::study::compare::payments::Payments;
use crate::study::compare::verdict::{Cause, Difference, Verdict};
use crate::text::words::duration;
use crate::text::{Name, t};

pub(crate) fn verdict(verdict: &Verdict, instance: &Instance) -> Statement {
    match verdict {
        Verdict::NoSchedule => Statement::new(t!(compare_nothing), t!(compare_nothing_reason)),
        Verdict::NoTasks => Statement::new(t!(compare_no_tasks), t!(compare_no_tasks_reason)),
        Verdict::Alone(score) => Statement::new(
            t!(
                compare_alone,
                who = name(score),
                makespan = duration(instance, &score.makespan)
            ),
            t!(
                compare_alone_reason,
                work = &score.account.work,
                idle = score.idle()
            ),
        ),
        Verdict::Between(difference) => {
            Statement::new(headline(difference, instance), reason(difference, instance))
        }
    }
}

fn headline(difference: &Difference, instance: &Instance) -> String {
    let Difference { loser, winner, .. } = difference;
    let [who, best] = [loser, winner].map(name);
    let loss = duration(instance, difference.loss());
    let most = duration(instance, &(difference.loss() + &loser.account.undecided));
    let is_search = matches!(
        winner.source.built_in(),
        Some(Algorithm::Optimal | Algorithm::FullSearch)
    );
    let is_optimum_unknown = is_search && !winner.is_optimal;
    match (difference.loss().is_zero(), is_optimum_unknown) {
        (true, true) => t!(compare_later_at_most, who, most),
        (true, false) if winner.is_optimal => t!(compare_optimal, who),
        (true, false) => t!(compare_tie, who, best),
        (false, true) => t!(compare_later_by_range, who, least = loss, most),
        (false, false) => t!(compare_later, who, loss, best),
    }
}

fn reason(difference: &Difference, instance: &Instance) -> String {
    let best = name(&difference.winner);
    match &difference.cause {
        Cause::SingleGap => t!(compare_single_gap).into(),
        Cause::Hole(..) => t!(
            compare_hidden_waits,
            is_proved = difference.winner.is_optimal
        ),
        Cause::Grouping(payments) => grouping(payments, best),
        Cause::Pattern(pattern) => repeats(best, pattern, instance),
        Cause::Idle => idle_times(difference),
    }
}

fn grouping(payments: &Payments, best: Name) -> String {
    match *payments {
        Payments::TwoGaps { paying: 0, .. } => t!(compare_none_pays).into(),
        Payments::TwoGaps {
            paying,
            needed,
            ref extra,
            ..
        } => {
            if needed == paying {
                t!(compare_all_must_pay, paying)
            } else if needed == 0 {
                t!(compare_none_must_pay, paying, extra, best)
            } else {
                t!(compare_fewer_must_pay, paying, extra, best, needed)
            }
        }
        Payments::ManyGaps {
            paying,
            ref shortest,
            ref paid,
            ref needed,
            ..
        } => {
            if needed == paid {
                t!(compare_best_pays_as_much, paying, shortest, paid, best)
            } else if needed.is_zero() {
                t!(compare_best_pays_nothing, paying, shortest, paid, best)
            } else {
                t!(compare_best_pays_less, paying, shortest, paid, best, needed)
            }
        }
    }
}

fn idle_times(difference: &Difference) -> String {
    let Difference { loser, winner, .. } = difference;
    let [who, best] = [loser, winner].map(name);
    if difference.loss().is_zero() {
        t!(compare_both_take, makespan = &winner.makespan)
    } else if winner.idle().is_zero() {
        t!(compare_best_never_idles, who, idle = loser.idle(), best)
    } else {
        t!(
            compare_best_idles_less,
            who,
            idle = loser.idle(),
            best,
            less = winner.idle()
        )
    }
}
