//! The comparison's charts, and the tools under them.

use yew::prelude::*;

use super::export;
use super::own::use_zoom_on_overlap;
use super::player::show_beat;
use super::scores::scroll_to_scores;
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::rounds::{Column, Wrap};
use crate::chart::gantt::viewport::Bounds;
use crate::state::compare::CompareEdit;
use crate::text::compare::Statement;
use crate::text::t;
use crate::ui::board::{Board, Cue, Pane, use_zoom};
use crate::ui::export::Export;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{button, toggle};

/// Rounds are shown this many at a time.
const ROUNDS: usize = 24;

#[derive(PartialEq, Properties)]
pub(crate) struct ChartsProps {
    pub page: Page,
    pub panes: Vec<Pane>,
    /// The caption of an exported picture.
    pub verdict: Statement,
    /// Where the play is, if it is open.
    #[prop_or_default]
    pub cue: Option<Cue>,
}

#[component]
pub(crate) fn Charts(
    ChartsProps {
        page,
        panes,
        verdict,
        cue,
    }: &ChartsProps,
) -> Html {
    let models: Vec<&ChartModel> = panes
        .iter()
        .filter_map(|pane| pane.content.as_deref().ok())
        .collect();
    let longest = models.iter().map(|model| model.schedule.makespan()).max();
    let zoom = use_zoom(
        page,
        Bounds::new(&page.instance, &longest.cloned().unwrap_or_default()),
    );
    use_zoom_on_overlap(page, panes, &zoom);
    let rounds = use_state(|| ROUNDS);
    let column = |pane: &Pane| {
        let model = pane.content.as_ref().ok()?;
        Some(Column::of(model, &pane.annotations.slivers, *rounds))
    };
    let columns = || Wrap::new(panes.iter().filter_map(column).collect());
    let wrap = (page.compare.wrapped && cue.is_none()).then(columns);

    let mut panes = panes.clone();
    if let Some(cue) = cue {
        show_beat(&mut panes, cue);
    }

    let toggle_scores = page.callback(|page, _| {
        page.dispatch(CompareEdit::ToggleScores);
        scroll_to_scores();
    });
    let data = export::data(page, &panes);
    html! {
        <Board
            instance={page.instance.clone()}
            {panes}
            {zoom}
            wrap={wrap.clone()}
            toggle_rounds={page.does(CompareEdit::ToggleRounds)}
            cue={cue.clone()}
            magnification={page.magnification()}
        >
            if wrap.is_some_and(|wrap| wrap.is_cut()) {
                { button(t!(compare_more_rounds), Callback::from(move |_| rounds.set(*rounds + ROUNDS))) }
            }

            { toggle(t!(scores_title), page.compare.scores, toggle_scores) }
            <Export page={page.clone()} headline={verdict.headline.clone()} reason={verdict.reason.clone()} {data} />
        </Board>
    }
}
