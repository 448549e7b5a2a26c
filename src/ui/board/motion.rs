//! Moves a chart's picture from one step of "Show me" to another.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::cue::Cue;
use super::drawing::Drawing;
use crate::chart::play::motion::Motion;
use crate::study::compare::play::Beat;
use crate::ui::browser::{now_ms, window};
use crate::ui::widgets::picture;

/// How long a motion takes that goes back, skips a beat or follows the scrubber.
const QUICK_MS: f64 = 600.0;

pub(crate) fn prefers_stills() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

/// Steps to pass through at a steady pace.
struct Route {
    steps: Vec<usize>,
    since_ms: f64,
    duration_ms: f64,
}

impl Route {
    /// `None` if nothing moves.
    fn between(before: &Cue, after: &Cue) -> Option<Route> {
        let [old, new] = [before, after].map(Cue::play);
        let is_same_play = old.instance == new.instance && old.difference == new.difference;
        if !is_same_play || prefers_stills() {
            return None;
        }
        let (steps, duration_ms) = match after.beat {
            Beat::Slide => (vec![0, 1], after.motion_ms()),
            Beat::Move { from, to } if from == before.step() && !after.is_scrubbed => {
                ((from..=to).collect(), after.motion_ms())
            }
            _ if before.step() == after.step() => return None,
            _ => (vec![before.step(), after.step()], QUICK_MS),
        };
        Some(Route {
            steps,
            since_ms: now_ms(),
            duration_ms,
        })
    }

    /// The two steps that the picture is between, and how far. `None` once it has arrived.
    fn position(&self) -> Option<([usize; 2], f64)> {
        let moves = (self.steps.len() - 1) as f64;
        let done = (now_ms() - self.since_ms) / self.duration_ms * moves;
        let pair = self.steps.get(done as usize..done as usize + 2)?;
        Some(([pair[0], pair[1]], done.fract()))
    }
}

/// The motion between two steps, in the layout of the chart that shows them.
fn motion(drawing: &Drawing, steps: [usize; 2]) -> Option<Motion> {
    let cue = drawing.cue.as_ref()?;
    let play = cue.play();
    let [before, after] = steps.map(|step| Drawing {
        model: cue.charted.models[step].clone(),
        series: cue.series_of(step),
        annotations: play.annotations_of_step(step, &drawing.annotations),
        ..drawing.clone()
    });
    let chain = play.chain.as_ref();
    let lending = chain.and_then(|chain| chain.lender_and_borrower(steps[0], steps[1]));
    let scenes = [before.scene(), after.scene()];
    let strips = [&before.strip()?, &after.strip()?];
    Some(Motion::new(strips, scenes, lending))
}

/// Redraws the component in the next frame.
#[hook]
pub(crate) fn use_next_frame(is_wanted: bool) {
    let redraw = use_force_update();
    use_effect(move || {
        // A flag withdraws the request, because web-sys cuts a request's number to 32 bits.
        let is_current = Rc::new(Cell::new(true));
        if is_wanted {
            let is_current = is_current.clone();
            let callback = Closure::once_into_js(move || {
                if is_current.get() {
                    redraw.force_update();
                }
            });
            let _ = window().request_animation_frame(callback.unchecked_ref());
        }
        move || is_current.set(false)
    });
}

#[derive(PartialEq, Properties)]
pub(super) struct MovingProps {
    pub drawing: Rc<Drawing>,
    /// The picture at rest.
    pub children: Html,
}

#[component]
pub(super) fn Moving(MovingProps { drawing, children }: &MovingProps) -> Html {
    let latest = use_mut_ref(|| None::<Cue>);
    let route = use_mut_ref(|| None::<Route>);
    match (latest.replace(drawing.cue.clone()), &drawing.cue) {
        (Some(before), Some(after)) if before.beat != after.beat => {
            route.replace(Route::between(&before, after));
        }
        (Some(before), Some(after)) if before.charted == after.charted => {}
        _ => drop(route.take()),
    }
    let position = route.borrow().as_ref().and_then(Route::position);
    use_next_frame(position.is_some());
    let inputs = position.map(|(steps, _)| (drawing.clone(), steps));
    let motion = use_memo(inputs, |inputs| {
        let (drawing, steps) = inputs.as_ref()?;
        motion(drawing, *steps)
    });
    let frame = Option::as_ref(&motion).zip(position);
    let beat = drawing.cue.as_ref().map(|cue| cue.beat);
    let changes = beat.is_some_and(|beat| !matches!(beat, Beat::Tie | Beat::Apart));
    html! {
        <div class={classes!(changes.then_some("changing"), frame.map(|_| "moving"))}>
            { frame.map_or(children.clone(), |(motion, (_, share))| picture(&motion.scene(share))) }
        </div>
    }
}
