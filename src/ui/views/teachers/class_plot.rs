//! The class's results as one bar chart, without names.

use yew::prelude::*;

use crate::study::teachers::class::class_results;
use crate::study::teachers::mark::Mark;
use crate::study::try_it::standing::Standing;
use crate::text::t;
use crate::text::teachers::marks as text;
use crate::ui::widgets::headline;

pub(super) fn class_plot(marks: &[Mark]) -> Html {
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
    html! {
        <div class="class-plot">
            { headline(t!(class_plot_title, optimal, count), t!(class_plot_note)) }
            <dl>{ for Standing::ALL.map(bar) }</dl>
            <p class="bar-key">
                <span class="unaided" />{ t!(class_plot_unaided) }
                <span class="helped" />{ t!(class_plot_helped) }
            </p>
        </div>
    }
}
