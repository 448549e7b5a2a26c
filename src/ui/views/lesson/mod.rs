//! Lessons: the player, the charts that the built-in lesson drives, and a teacher's tools.

mod draft;
mod follow_up;
mod panel;
mod tools;

use yew::prelude::*;

pub(crate) use self::panel::LessonPanel;
pub(crate) use self::tools::{AddViewItem, OwnLessonTools};
use super::compare::{Charts, Comparison, Scores};
use crate::state::lesson::LessonState;
use crate::study::lesson::{Stage, not_yet_taught};
use crate::study::proof::Witness;
use crate::text::compare::caption;
use crate::text::lesson::{Caption, STEPS};
use crate::text::{number, t};
use crate::ui::board::{ChartedPlay, Cue, Pane};
use crate::ui::runtime::page::Page;
use crate::ui::same::Same;

/// The built-in lesson. A teacher's own puts its panel above an ordinary view.
#[component]
pub(crate) fn LessonView(page: &Page) -> Html {
    let Some(lesson) = &page.lesson else {
        return Html::default();
    };
    let topic = &STEPS[lesson.step];
    let exhibit = topic.exhibit(lesson.shown());
    let has_strayed = page.instance != exhibit.instance();
    let comparison = Comparison::of(page);
    let beat = topic.beat(lesson.shown());
    let cue = beat.and_then(|beat| {
        let (difference, charts) = comparison.pair()?;
        let charted = Same(std::rc::Rc::new(ChartedPlay::new(&difference, &charts)));
        let beats = charted.play.beats();
        Some(Cue {
            beat: beats[beat.min(beats.len() - 1)],
            charted,
            is_scrubbed: false,
        })
    });
    let caption = cue.as_ref().map(|cue| caption(cue.play(), cue.beat));
    let Comparison {
        mut panes, verdict, ..
    } = comparison;
    for pane in &mut panes {
        annotate(pane, page, lesson, exhibit.stage, has_strayed);
        retitle(pane, exhibit.caption, has_strayed);
    }
    html! {
        <>
            <LessonPanel page={page.clone()} {caption} />
            <Charts page={page.clone()} {panes} verdict={verdict.sentence()} {cue} />
            if page.compare.scores {
                <Scores ..page.clone() />
            }
        </>
    }
}

fn annotate(pane: &mut Pane, page: &Page, lesson: &LessonState, stage: Stage, has_strayed: bool) {
    let annotations = &mut pane.annotations;
    annotations.hidden = not_yet_taught(lesson.step);
    match stage {
        Stage::Window => {
            annotations.label_gap = true;
            pane.lit = Some(0);
        }
        Stage::Proof if !has_strayed => {
            annotations.witness = Witness::on_track(&page.instance);
            annotations.first_windows = Some(lesson.shown() as u64);
        }
        _ => {}
    }
}

/// Compare's heading names the algorithm and says whether it is optimal, which the early steps must not.
fn retitle(pane: &mut Pane, caption: Caption, has_strayed: bool) {
    let Ok(model) = &pane.content else { return };
    match caption {
        Caption::Full => return,
        Caption::Algorithm => {}
        Caption::Plain(_) if has_strayed => pane.title = t!(lesson_schedule),
        Caption::Plain(words) => pane.title = words,
    }
    pane.heading = html! {
        <>
            <h2>{ pane.title }</h2>
            <span>{ t!(lesson_ends_at) }</span>
            <b class="makespan" translate="no">{ number::time(model.schedule.makespan()) }</b>
        </>
    };
}
