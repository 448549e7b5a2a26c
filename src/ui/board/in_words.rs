//! Any schedule as text, block by block.

use yew::prelude::*;

use crate::chart::gantt::model::ChartModel;
use crate::chart::gantt::reading::{Line, Passage, Reading};
use crate::study::activity::{Activity, Idle};
use crate::study::annotation::Annotations;
use crate::text::chart::chart_summary;
use crate::text::{reading, t};
use crate::ui::same::Same;
use crate::ui::widgets::button;

/// Blocks are listed this many at a time.
const BLOCKS: usize = 24;

#[derive(PartialEq, Properties)]
pub(crate) struct InWordsProps {
    pub title: &'static str,
    pub model: Same<ChartModel>,
    pub annotations: Annotations,
}

#[component]
pub(crate) fn InWords(props: &InWordsProps) -> Html {
    let InWordsProps {
        title,
        model,
        annotations,
    } = props;
    let most = use_state(|| BLOCKS);
    let Reading {
        passages,
        more_from,
    } = Reading::of(model, annotations, *most);
    let list_more = Callback::from(move |_| most.set(*most + BLOCKS));
    html! {
        <div class="in-words">
            <p>{ chart_summary(title, &model.schedule, annotations) }</p>
            <p class="muted">{ reading::families(model.schedule.instance()).join(" ") }</p>
            <ul>{ for passages.iter().map(passage) }</ul>
            if let Some(start) = more_from {
                { button(t!(reading_more, start), list_more) }
            }
        </div>
    }
}

fn passage(Passage { repeat, lines }: &Passage) -> Html {
    let lines: Html = lines.iter().map(line).collect();
    let Some(repeat) = repeat else { return lines };
    html! {
        <li class="repeat">
            <b>{ t!(reading_repeat, start = &repeat.start, end = repeat.end(), count = repeat.count) }</b>
            <ul>{ lines }</ul>
        </li>
    }
}

fn line(line: &Line) -> Html {
    let phrase = |(at, activity): (usize, &Activity)| {
        let words = reading::phrase(activity);
        let words = match activity {
            Activity::Idles(Idle::Lost, _) => html! { <em class="loss">{ words }</em> },
            Activity::Idles(..) => html! { <em>{ words }</em> },
            Activity::Works(..) => words.into(),
        };
        html! { <>if at > 0 { { t!(reading_separator) } }{ words }</> }
    };
    html! {
        <li>
            <b>{ reading::heading(&line.span, line.starts_a_block, line.number) }</b>
            { " " }
            if let Some(activities) = &line.activities {
                { for activities.iter().enumerate().map(phrase) }
            } else {
                { t!(reading_too_many) }
            }
        </li>
    }
}
