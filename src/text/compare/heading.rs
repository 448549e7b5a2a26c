//! What stands above a chart.

use crate::model::Time;
use crate::solve::{Algorithm, Solution, Status};
use crate::study::compare::account::TimeAccount;
use crate::study::source::Source;
use crate::text::t;

/// One part of a makespan.
pub(crate) struct Entry<'a> {
    pub amount: &'a Time,
    pub name: &'static str,
    /// Which of the chart's colours it has: `work`, `idle` or `lost`.
    pub color: &'static str,
}

/// The parts that are not zero.
pub(crate) fn entries(account: &TimeAccount) -> Vec<Entry<'_>> {
    let undecided = match account.unavoidable.is_zero() {
        true => t!(compare_idle),
        false => t!(compare_more_idle),
    };
    let parts = [
        (&account.work, t!(compare_work), "work"),
        (&account.unavoidable, t!(compare_unavoidable_idle), "idle"),
        (&account.undecided, undecided, "idle"),
        (&account.lost, t!(compare_lost), "lost"),
    ];
    let entries = parts.map(|(amount, name, color)| Entry {
        amount,
        name,
        color,
    });
    entries
        .into_iter()
        .filter(|entry| !entry.amount.is_zero())
        .collect()
}

/// What an algorithm's title stands for, if it is an abbreviation.
pub(crate) fn spelled_out(source: Source) -> Option<&'static str> {
    (source == Algorithm::Bsa).then(|| t!(compare_bsa_in_full))
}

/// What is proved about a solution, beyond what its title says. A heuristic that falls short claims nothing.
pub(crate) fn badge(source: Source, solution: &Solution) -> Option<String> {
    let above = solution.makespan() - solution.lower_bound();
    match (solution.status(), source.built_in()) {
        (Status::Optimal, Some(Algorithm::Optimal)) => None,
        (Status::Optimal, _) => Some(t!(compare_badge_optimal).into()),
        (_, Some(Algorithm::Optimal)) => Some(t!(compare_badge_near, above)),
        (_, Some(Algorithm::FullSearch)) => Some(t!(compare_badge_best_found, above)),
        _ => None,
    }
}

/// The makespan as a sum, and the badge, in one line for an exported picture.
pub(crate) fn subtitle(account: &TimeAccount, badge: Option<String>) -> String {
    let term = |entry: &Entry| t!(compare_part, time = entry.amount, what = entry.name);
    let sum = entries(account)
        .iter()
        .map(term)
        .collect::<Vec<_>>()
        .join(" + ");
    match badge {
        Some(badge) => format!("{sum} ({badge})"),
        None => sum,
    }
}
