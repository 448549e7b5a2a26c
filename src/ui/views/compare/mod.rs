//! The first screen: two schedules, and one sentence on how they differ.

mod charts;
mod comparison;
mod export;
mod heading;
mod own;
mod player;
mod scores;
mod staging;
mod theorems;
mod why;

use yew::prelude::*;

use self::charts::Charts;
pub(super) use self::comparison::Comparison;
pub(super) use self::heading::greedy_options;
use self::player::use_player;
use self::scores::Scores;
pub(crate) use self::staging::{show_everything, staging_classes};
use self::why::Why;
use crate::text::compare::caption;
use crate::ui::live::Spoken;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::headline;

#[component]
pub(crate) fn Compare(page: &Page) -> Html {
    let comparison = Comparison::of(page);
    let player = use_player(page, &comparison);
    let statement = match &player.cue {
        Some(cue) => caption(cue.play(), cue.beat),
        None => why::lead(page, &comparison.facts).unwrap_or_else(|| comparison.verdict.clone()),
    };
    let [before, loss, after] = statement.headline_parts();
    let message = html! { <>{ before }<em class="loss">{ loss }</em>{ after }</> };
    html! {
        <>
            <div class={classes!("telling", player.cue.is_some().then_some("playing"), page.compare.why.then_some("proving"))}>
                { player.controls }
                { headline(message, statement.reason.as_str()) }
                <Spoken text={statement.sentence()} />
            </div>
            { own::offer(page) }
            <Charts
                page={page.clone()}
                panes={comparison.panes}
                verdict={statement.clone()}
                cue={player.cue}
            />
            if page.compare.why {
                <Why ..page.clone() />
            }
            if page.compare.scores {
                <Scores ..page.clone() />
            }
        </>
    }
}
