//! The map over two gaps within their floor.

use yew::prelude::*;

use super::FactsProps;
use super::heat_map::{HeatMap, shading};
use crate::chart::heat_map::{Cell, HeatLayout};
use crate::state::instance::InstanceEdit;
use crate::study::slider_instance::SliderInstance;
use crate::study::worst_cases::evaluator::Evaluator;
use crate::study::worst_cases::grid_sweep::sweep_gaps;
use crate::study::worst_cases::{GAP_STEPS, gap_at, nearest_step};
use crate::text::registered::explain_with;
use crate::text::worst_cases::plots as text;
use crate::text::{number, t};
use crate::ui::runtime::work::use_work;
use crate::ui::same::Same;
use crate::ui::views::plots::PlotCard;

/// A heuristic without a formula is run on the sliders' counts, up to this.
const GREATEST_COUNT: u64 = 100;

#[component]
pub(super) fn GapsMap(
    FactsProps {
        page,
        sliders,
        facts,
    }: &FactsProps,
) -> Html {
    let evaluator = &facts.grid.evaluator;
    let measure = facts.measure;
    // Moving within the map leaves it as it is.
    let most = if evaluator.is_exact() {
        0
    } else {
        GREATEST_COUNT
    };
    let corner = SliderInstance {
        gaps: vec![gap_at(sliders, 0, 0); 2],
        counts: sliders
            .counts
            .iter()
            .map(|&count| count.min(most))
            .collect(),
        p: sliders.p.clone(),
    };
    let sweep = use_memo(
        (
            corner.clone(),
            evaluator.heuristic,
            evaluator.heuristic.revision(),
            evaluator.options,
            measure,
        ),
        |(corner, heuristic, _, options, measure)| {
            Evaluator::new(corner, *heuristic, *options)
                .map(|evaluator| sweep_gaps(evaluator, *measure))
        },
    );
    let reports = use_work(
        (*sweep)
            .as_ref()
            .ok()
            .map(|sweep| sweep.coroutine.clone() as _),
    );
    let drawn = use_memo((Same(sweep.clone()), reports), |_| {
        let sweep = (*sweep).as_ref().map_err(Clone::clone)?;
        if let Some(error) = sweep.error() {
            return Err(error);
        }
        let found = sweep.so_far();
        let summary = found.map.summary(measure);
        let shading = shading(&found.map, measure, &summary);
        let pattern = if sweep.is_finished() {
            text::gaps_pattern(&corner, &found.map, measure, &summary)
        } else {
            t!(worst_filling).into()
        };
        Ok((Same(shading.into()), summary, pattern, found.is_cut_short))
    });
    let (shading, summary, pattern, is_cut_short) = match &*drawn {
        Ok(drawn) => drawn,
        Err(error) => {
            return html! { <p class="refusal">{ explain_with(evaluator.heuristic, t!(worst_part_gaps), error) }</p> };
        }
    };

    let has_line = text::has_line(evaluator, measure);
    let overlay = Callback::from({
        let corner = corner.clone();
        move |layout: HeatLayout| {
            let mut scene = layout.axes(["L1", "L2"], 4, |step| {
                number::time(&gap_at(&corner, 0, step))
            });
            if has_line {
                // 2·L2 − L1 = L + 1 and its mirror image, drawn just outside the cells that lie on them.
                let side = GAP_STEPS as f64;
                let ends = [(-0.5, side / 2.0), (side - 1.0, side - 0.5)];
                layout.boundary(&mut scene, ends.map(|(x, y)| layout.point(x, y)));
                layout.boundary(&mut scene, ends.map(|(x, y)| layout.point(y, x)));
            }
            scene
        }
    });
    let title = text::gaps_title(evaluator, measure);
    let coverage = text::gaps_caption(evaluator, measure, &corner.counts, *is_cut_short);
    let sentence = format!("{pattern} {coverage}");
    let onpick = page.on(move |cell: Cell| {
        InstanceEdit::SetGaps(cell.map(|step| gap_at(&corner, 0, step)).into())
    });
    let heat_map = HeatMap {
        label: text::map_label(&title, measure, summary).into(),
        shading: shading.clone(),
        overlay,
        scale: text::scale(measure, summary),
        current: [0, 1].map(|family| nearest_step(sliders, family)),
        onpick,
    };
    let draw = heat_map.drawing();
    html! { <PlotCard {title} {sentence} {draw} show={heat_map.showing()} magnification={page.magnification()} /> }
}
