//! The tasks still waiting, as small boxes in their families' colours.

use yew::prelude::*;

use crate::chart::scene::color::Color;
use crate::solve::Algorithm;
use crate::solve::common::trace::Snapshot;
use crate::study::steps::backlog::{Backlog, Waiting, total};
use crate::text::t;
use crate::text::words::short_family_name;

/// More tasks of one family end in an ellipsis. The pile's heading has the count.
const MOST_BOXES: u64 = 12;
/// More families are only counted.
const MOST_FAMILIES: usize = 6;

fn boxes(Waiting { family, count }: Waiting) -> Html {
    let drawn = count.min(MOST_BOXES);
    html! {
        <span class="boxes" style={format!("--own:{}", Color::family(family).css())} aria-hidden="true">
            { for (0..drawn).map(|_| html! { <i /> }) }
            if drawn < count {
                { "…" }
            }
        </span>
    }
}

fn pile(name: String, groups: &[Waiting]) -> Html {
    html! {
        <span class="pile">
            { t!(steps_pile, name = name, tasks = total(groups)) }
            <span>
                if groups.len() <= MOST_FAMILIES {
                    { for groups.iter().copied().map(boxes) }
                }
            </span>
        </span>
    }
}

pub(super) fn backlog(step: &Snapshot, algorithm: Algorithm) -> Html {
    let Backlog {
        families,
        leftovers,
    } = Backlog::at(step);
    let mut piles = Vec::new();
    if families.len() > MOST_FAMILIES {
        piles.push(pile(t!(steps_all_families).into(), &families));
    } else {
        for waiting in families {
            piles.push(pile(
                short_family_name(step.schedule.instance(), waiting.family),
                &[waiting],
            ));
        }
    }
    if algorithm == Algorithm::Bsa {
        piles.push(pile(t!(steps_leftovers).into(), &leftovers));
    }
    html! {
        <div class="backlog" role="group" aria-label={t!(steps_backlog)}>
            <b>{ t!(steps_waiting) }</b>
            { for piles }
        </div>
    }
}
