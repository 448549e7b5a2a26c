//! The radar: the charts' schedules, played against one clock.

use std::rc::Rc;

use yew::prelude::*;

use super::{close_button, refusal};
use crate::chart::figure::Part;
use crate::chart::gantt::model::ChartModel;
use crate::chart::radar::{self, MOST_TASKS, Radar};
use crate::text::{number, t};
use crate::ui::board::{prefers_stills, use_next_frame};
use crate::ui::browser::hooks::use_width;
use crate::ui::browser::now_ms;
use crate::ui::export::{Export, use_offer};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;
use crate::ui::views::compare::Comparison;
use crate::ui::widgets::{button, headline, picture, range, when, working};

/// The playhead crosses the chart in this time, and in a little more for each task.
const CROSSING_MS: f64 = 5000.0;
const CROSSING_MS_PER_TASK: f64 = 900.0;
const LONGEST_CROSSING_MS: f64 = 30_000.0;
/// It rests at the end for this share of a crossing, and then starts again.
const REST: f64 = 0.2;
/// Where a playhead that does not move by itself stands, as a share of the chart.
const STILL: f64 = 0.55;
const SCRUBBER_STEPS: u32 = 200;

/// Where the playhead is, as a share of the chart.
#[derive(Clone, Copy, PartialEq)]
enum Playhead {
    Paused(f64),
    Playing { from: f64, since_ms: f64 },
}

impl Playhead {
    fn playing(from: f64) -> Playhead {
        let since_ms = now_ms();
        Playhead::Playing { from, since_ms }
    }

    fn share(self, crossing_ms: f64) -> f64 {
        match self {
            Playhead::Paused(share) => share,
            Playhead::Playing { from, since_ms } => {
                ((from + (now_ms() - since_ms) / crossing_ms) % (1.0 + REST)).min(1.0)
            }
        }
    }
}

#[derive(Clone, PartialEq)]
struct Charted {
    name: &'static str,
    title: &'static str,
    model: Same<ChartModel>,
}

#[component]
pub(super) fn Radars(page: &Page) -> Html {
    let panes = Comparison::of(page).panes.into_iter();
    let charted: Vec<Charted> = panes
        .filter_map(|pane| {
            let (name, title) = (pane.source.name(), pane.title);
            let model = pane.content.ok()?;
            Some(Charted { name, title, model })
        })
        .collect();
    html! {
        <>
            { headline(t!(radar_headline), t!(radar_explanation)) }
            if !(1..=MOST_TASKS).contains(&page.instance.task_count()) {
                { refusal(page, t!(radar_too_many, most = MOST_TASKS)) }
                <div class="row quiet-tools">{ close_button(page) }</div>
            } else if charted.is_empty() {
                { working() }
            } else {
                <Player page={page.clone()} {charted} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PlayerProps {
    page: Page,
    charted: Vec<Charted>,
}

/// It is drawn again in every frame while it plays.
#[component]
fn Player(PlayerProps { page, charted }: &PlayerProps) -> Html {
    let node = use_node_ref();
    let width = use_width(&node);
    let playhead = use_state(|| match prefers_stills() {
        true => Playhead::Paused(STILL),
        false => Playhead::playing(0.0),
    });
    let is_playing = matches!(*playhead, Playhead::Playing { .. });
    use_next_frame(is_playing);
    let radars = use_memo(charted.clone(), |charted| {
        let radar = |chart: &Charted| Radar::of(&chart.model.schedule);
        charted.iter().filter_map(radar).collect::<Vec<_>>()
    });

    let tasks = page.instance.task_count();
    let crossing_ms = (CROSSING_MS + CROSSING_MS_PER_TASK * tasks as f64).min(LONGEST_CROSSING_MS);
    let share = playhead.share(crossing_ms);
    let horizon = radars.iter().map(Radar::makespan).fold(0.0, f64::max);
    let time = share * horizon;
    use_offer(&node, Some(figure(charted, &radars, horizon, time)));
    let (width, height) = Radar::size(width, radars.len());
    let chart = |(chart, radar): (&Charted, &Radar)| {
        let makespan = chart.model.schedule.makespan();
        let summary = t!(radar_summary, who = chart.title, pulses = tasks, makespan);
        html! {
            <div data-algorithm={chart.name} data-makespan={makespan.to_string()}>
                if charted.len() > 1 { <h3>{ chart.title }</h3> }
                <span class="makespan" hidden=true>{ number::time(makespan) }</span>
                <div role="img" aria-label={summary}>{ picture(&radar.scene(width, height, horizon, time)) }</div>
            </div>
        }
    };

    let (face, next) = match is_playing {
        true => (t!(radar_pause), Playhead::Paused as fn(f64) -> Playhead),
        false => (t!(radar_play), Playhead::playing as fn(f64) -> Playhead),
    };
    let set = Callback::from(move |next| playhead.set(next));
    let steps = f64::from(SCRUBBER_STEPS);
    let scrub = when(&set, move |text: String| {
        Some(Playhead::Paused(text.parse::<f64>().ok()? / steps))
    });
    // A value that changed in every frame would keep a screen reader talking.
    let told = if is_playing {
        t!(radar_running).into()
    } else {
        number::measured(time, 1)
    };
    html! {
        <>
            <div class="radars" ref={node}>{ for charted.iter().zip(radars.iter()).map(chart) }</div>
            <div class="row">
                { button(face, set.reform(move |_| next(share))) }
                <span class="grow">{ range(t!(radar_time), told, share * steps, SCRUBBER_STEPS, "1", scrub) }</span>
                <span class="row quiet-tools">
                    { close_button(page) }
                    <Export page={page.clone()} headline={t!(radar_headline)} />
                </span>
            </div>
        </>
    }
}

/// The radars as they stand, one above the other, for an export.
fn figure(charted: &[Charted], radars: &Rc<Vec<Radar>>, horizon: f64, time: f64) -> Part {
    let titles: Vec<&'static str> = charted.iter().map(|chart| chart.title).collect();
    let radars = radars.clone();
    Part::chart(t!(radar_figure), move |room| {
        radar::stacked(
            titles.iter().copied().zip(radars.iter()),
            room.width,
            horizon,
            time,
        )
    })
}
