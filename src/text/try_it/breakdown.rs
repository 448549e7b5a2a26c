//! Where an attempt's time goes, in the instance's own numbers.

use super::name_of_best;
use crate::model::Time;
use crate::study::try_it::Attempt;
use crate::study::try_it::breakdown::BlockCosts;
use crate::study::try_it::standing::Targets;
use crate::text::{number, t};

/// With more longer gaps than this, only the longest is named.
const MOST_NAMED: usize = 5;

/// The rules of the instance until the attempt is finished, and then the sum of its makespan.
/// Without `targets`, it says nothing that bounds the optimum but the work.
pub(crate) fn breakdown(attempt: &Attempt, targets: Option<&Targets>) -> String {
    let work = &attempt.instance().work();
    let costs = BlockCosts::of(attempt.instance());
    let Some(own) = &attempt.makespan() else {
        return match costs {
            Some(costs) => rules(&costs),
            None => t!(try_work_alone, work = work),
        };
    };
    let Some(targets) = targets else {
        return t!(try_split, own = own, work = work, idle = own - work);
    };
    let who = name_of_best(targets);
    let Some(costs) = costs else {
        let its_idle = &targets.best_makespan - work;
        return t!(
            try_split_beside_best,
            own = own,
            work = work,
            idle = own - work,
            who = who,
            its_idle = its_idle
        );
    };
    let idle = &costs.unavoidable_idle;
    let split = t!(try_split_unavoidable, own = own, work = work, idle = idle);
    let [rest, its_rest] = [own, &targets.best_makespan].map(|makespan| makespan - work - idle);
    let causes = match costs.gaps.len() {
        1 => t!(
            try_rest_waiting,
            rest = rest,
            who = who,
            its_rest = its_rest
        ),
        _ => t!(
            try_rest_waiting_and_gaps,
            rest = rest,
            extras = extras(&costs),
            who = who,
            its_rest = its_rest
        ),
    };
    format!("{split} {causes}")
}

fn rules(costs: &BlockCosts) -> String {
    let room = t!(try_room, count = costs.window_capacity);
    if costs.gaps.len() == 1 {
        return room;
    }
    let price = t!(
        try_longest_gap_pays,
        shortest = &costs.gaps[0],
        extras = extras(costs)
    );
    format!("{room} {price}")
}

/// Such as "gap 4.2 adds 0.2, gap 4.5 adds 0.5".
fn extras(costs: &BlockCosts) -> String {
    let shortest = &costs.gaps[0];
    let extra = |gap: &Time| t!(try_extra, gap = gap, extra = gap - shortest);
    match &costs.gaps[1..] {
        longer @ [.., longest] if longer.len() > MOST_NAMED => {
            t!(
                try_extra_of_longest,
                gap = longest,
                extra = longest - shortest
            )
        }
        longer => number::list(longer.iter().map(extra)),
    }
}
