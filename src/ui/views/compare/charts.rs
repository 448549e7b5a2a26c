//! The comparison's charts, and the tools under them.

use std::rc::Rc;

use yew::prelude::*;

use super::export::Export;
use super::own::use_zoom_on_overlap;
use super::scores::scroll_to_scores;
use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::rounds::{Column, Wrap};
use crate::chart::gantt::viewport::Bounds;
use crate::state::compare::CompareEdit;
use crate::study::compare::play::Beat;
use crate::text::t;
use crate::ui::board::{Board, Cue, Pane, use_zoom};
use crate::ui::browser::saver::use_saver;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{button, toggle};

/// Rounds are shown this many at a time.
const ROUNDS: usize = 24;

#[derive(PartialEq, Properties)]
pub(crate) struct ChartsProps {
    pub page: Page,
    pub panes: Vec<Pane>,
    /// The sentence that heads an exported picture.
    pub verdict: String,
    /// Where the play is, if it is open.
    #[prop_or_default]
    pub cue: Option<Cue>,
}

/// Marks what a beat speaks of. The first and the last each light one long gap, to be compared.
fn point_out(panes: &mut [Pane], cue: &Cue) {
    let play = &cue.play;
    let beat = play.beat(cue.beat());
    for (chart, pane) in panes.iter_mut().enumerate() {
        let Ok(model) = &pane.content else { continue };
        let is_shorter = chart == play.difference.winner_chart;
        pane.lit = match (beat, is_shorter) {
            (Beat::Extra | Beat::Shorten, false) => play.paying_task(&model.schedule),
            (Beat::Shorten, true) => play.absorbing_task(&model.schedule),
            _ => None,
        };
        pane.annotations.label_gap = true;
        pane.annotations.is_hole_outlined = !matches!(beat, Beat::Extra | Beat::Shorten);
    }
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

    let saver = use_saver();
    let toggle_scores = page.callback(|page, _| {
        page.dispatch(CompareEdit::ToggleScores);
        scroll_to_scores();
    });
    let export = {
        let export = Rc::new(Export {
            page: page.clone(),
            verdict: verdict.clone(),
            panes: panes.clone(),
            wrap: wrap.clone(),
            saver: saver.clone(),
        });
        Callback::from(move |camera| export.menu(camera))
    };
    let mut panes = panes.clone();
    if let Some(cue) = cue {
        point_out(&mut panes, cue);
    }
    html! {
        <Board
            instance={page.instance.clone()}
            {panes}
            {zoom}
            wrap={wrap.clone()}
            cue={cue.clone()}
            {export}
            magnification={page.magnification()}
        >
            if wrap.is_some_and(|wrap| wrap.is_cut()) {
                { button(t!(compare_more_rounds), Callback::from(move |_| rounds.set(*rounds + ROUNDS))) }
            }
            { toggle(t!(compare_rounds), page.compare.wrapped, page.does(CompareEdit::ToggleRounds)) }
            { toggle(t!(scores_title), page.compare.scores, toggle_scores) }
            { saver.panel() }
        </Board>
    }
}
