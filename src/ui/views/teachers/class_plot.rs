//! The class's results as one bar chart, without names.

use yew::prelude::*;

use crate::chart::figure::bars::{self, Bar};
use crate::study::teachers::class::class_results;
use crate::study::teachers::mark::Mark;
use crate::study::try_it::standing::Standing;
use crate::text::t;
use crate::text::teachers::marks as text;
use crate::ui::export::{Export, use_offer};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::headline;

#[derive(PartialEq, Properties)]
struct ExportedProps {
    page: Page,
    headline: String,
    bars: Vec<Bar>,
}

/// The screen's bars are HTML, so that they reflow. An export draws the same bars as a scene.
#[component]
fn Exported(
    ExportedProps {
        page,
        headline,
        bars,
    }: &ExportedProps,
) -> Html {
    let node = use_node_ref();
    let key = [t!(class_plot_unaided), t!(class_plot_helped)];
    use_offer(&node, Some(bars::part(headline.clone(), bars.clone(), key)));
    html! {
        <div class="exported" ref={node}>
            <Export page={page.clone()} headline={headline.clone()} subject={t!(class_plot_note).to_owned()} file_stem="class-results" />
        </div>
    }
}

pub(super) fn class_plot(page: &Page, marks: &[Mark]) -> Html {
    let results = class_results(marks);
    let totals = results.map(|tally| tally.unaided + tally.helped);
    let longest = totals.into_iter().max().unwrap_or_default().max(1);
    let heuristic = text::common_heuristic(marks);
    let segment = |class: &'static str, count: usize| {
        let style = format!("width:{:.2}%", 100.0 * count as f64 / longest as f64);
        html! { if count > 0 { <span {class} {style} /> } }
    };
    let bar = |standing: Standing| {
        let tally = results[standing as usize];
        html! {
            <>
                <dt>{ text::standing(standing, heuristic) }</dt>
                <dd>
                    { segment("unaided", tally.unaided) }
                    { segment("helped", tally.helped) }
                    <b>{ text::tally(tally) }</b>
                </dd>
            </>
        }
    };
    let optimal = totals[Standing::Optimal as usize];
    let count: usize = totals.iter().sum();
    let title = t!(class_plot_title, optimal, count);
    let on_paper = |standing: Standing| {
        let tally = results[standing as usize];
        Bar {
            name: text::standing(standing, heuristic).to_string(),
            counts: [tally.unaided, tally.helped],
            total: text::tally(tally),
        }
    };
    html! {
        <div class="class-plot">
            { headline(title.clone(), t!(class_plot_note)) }
            <dl>{ for Standing::ALL.map(bar) }</dl>
            <div class="bar-key">
                <span class="unaided" />{ t!(class_plot_unaided) }
                <span class="helped" />{ t!(class_plot_helped) }
                <Exported page={page.clone()} headline={title} bars={Vec::from(Standing::ALL.map(on_paper))} />
            </div>
        </div>
    }
}
