//! The map over two counts, which fills as it is worked out.

use yew::prelude::*;

use super::heat_map::{HeatMap, shading};
use super::{Facts, FactsProps};
use crate::chart::heat_map::{Cell, HeatLayout};
use crate::chart::scene::Scene;
use crate::state::instance::InstanceEdit;
use crate::state::worst_cases::WorstCasesEdit;
use crate::study::worst_cases::pattern::Pattern;
use crate::study::worst_cases::two_gaps;
use crate::text::worst_cases::{count_name, plots as text};
use crate::text::{number, t};
use crate::ui::same::Same;
use crate::ui::views::plots::PlotCard;
use crate::ui::widgets::button;

/// The axes and marks.
fn overlay(facts: &Facts, layout: &HeatLayout, marks_worst: bool) -> Scene {
    let [across, up] = facts.grid.axes.map(count_name);
    let mut scene = layout.axes([&across, &up], (layout.side / 5).max(1), number::count);
    if marks_worst {
        for &cell in &facts.summary.worst {
            layout.mark_worst(&mut scene, cell);
        }
    }
    if facts.grid.evaluator.has_two_gaps() {
        layout.call_out(
            &mut scene,
            two_gaps::figure_5(&facts.grid.evaluator),
            t!(worst_map_figure_5),
        );
    }
    scene
}

#[component]
pub(super) fn CountsMap(
    FactsProps {
        page,
        sliders,
        facts,
    }: &FactsProps,
) -> Html {
    let Facts { grid, summary, .. } = &**facts;
    let measure = facts.measure;
    let map = facts.map.so_far();
    let shading = use_memo(facts.clone(), |_| shading(&map, measure, summary));
    let pattern = use_memo(facts.clone(), |facts| {
        facts
            .map
            .is_finished()
            .then(|| text::pattern(grid, &Pattern::of(&map), summary))
    });

    let marks_worst = page.worst_cases.worst;
    let overlay = Callback::from({
        let facts = facts.clone();
        move |layout| overlay(&facts, &layout, marks_worst)
    });
    let onpick = page.on({
        let grid = grid.clone();
        move |cell: Cell| InstanceEdit::SetCounts(grid.counts(cell))
    });
    let title = text::counts_title(grid.evaluator.heuristic, measure);
    let current = grid.axes.map(|family| sliders.counts[family]);
    let sentences = [
        Option::clone(&pattern),
        text::held_counts(grid),
        text::dots(measure, summary).filter(|_| marks_worst),
        text::progress(measure, summary, facts.map.is_finished()),
    ];
    let sentence = sentences
        .into_iter()
        .flatten()
        .collect::<Vec<_>>()
        .join(" ");
    let heat_map = HeatMap {
        label: text::map_label(&title, measure, summary).into(),
        shading: Same(shading),
        overlay,
        scale: text::scale(measure, summary),
        current,
        onpick,
    };
    let draw = heat_map.drawing();
    html! {
        <PlotCard {title} {sentence} {draw} show={heat_map.showing()} magnification={page.magnification()}>
            <p class="row">
                <span role="status">{ text::current_cell(grid, &map, measure, current) }</span>
                { button(t!(worst_see_it), page.does(WorstCasesEdit::SeeIt(page.worst_cases.heuristic))) }
            </p>
        </PlotCard>
    }
}
