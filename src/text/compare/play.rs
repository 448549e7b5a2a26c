//! The captions of the play's beats.

use super::{Statement, name};
use crate::model::Time;
use crate::study::compare::hole::Hole;
use crate::study::compare::play::chain::Chain;
use crate::study::compare::play::facts::{Move, Stop};
use crate::study::compare::play::{Beat, Play};
use crate::text::t;
use crate::text::words::duration;

pub(crate) fn caption(play: &Play, beat: Beat) -> Statement {
    let captions = Captions { play };
    let (headline, sentences) = match (beat, &play.chain) {
        (Beat::Waits, Some(chain)) => captions.waits(chain),
        (Beat::Hole, Some(chain)) => captions.hole(chain),
        (Beat::Move { from, to }, Some(chain)) => captions.movement(chain, from, to),
        (Beat::Stop, Some(chain)) => captions.stop(chain),
        (Beat::Tie, _) => captions.tie(),
        (Beat::Slide, _) => captions.slide(),
        _ => captions.apart(),
    };
    Statement::new(headline, sentences.join(" "))
}

/// The heading of a step before the last.
pub(crate) fn step_title(play: &Play, step: usize) -> String {
    match step {
        0 => t!(play_title_copy, who = name(&play.difference.loser)),
        _ => t!(play_title_step).into(),
    }
}

/// A headline, and the sentences after it.
type Caption = (String, Vec<String>);

struct Captions<'a> {
    play: &'a Play,
}

impl Captions<'_> {
    fn time(&self, time: &Time) -> String {
        duration(&self.play.instance, time)
    }

    fn loss(&self) -> String {
        self.time(self.play.difference.loss())
    }

    fn best_end(&self) -> String {
        self.time(&self.play.difference.winner.makespan)
    }

    fn tie(&self) -> Caption {
        let mut sentences = vec![t!(play_tie_effect).into()];
        match self.play.is_shorter_optimal() {
            Some(true) => sentences.push(t!(play_tie_optimal).into()),
            Some(false) => sentences.push(t!(play_tie_beaten).into()),
            None => {}
        }
        (t!(play_tie, end = self.best_end()), sentences)
    }

    fn apart(&self) -> Caption {
        let difference = &self.play.difference;
        let [who, best] = [&difference.loser, &difference.winner].map(name);
        let work = self.time(&difference.winner.account.work);
        let headline = t!(play_apart, who, best, loss = self.loss());
        (headline, vec![t!(play_apart_cause, work)])
    }

    fn slide(&self) -> Caption {
        let effect = t!(play_slide_effect, loss = self.loss(), end = self.best_end());
        (t!(play_slide).into(), vec![effect])
    }

    fn waits(&self, chain: &Chain) -> Caption {
        let difference = &self.play.difference;
        let who = name(&difference.loser);
        let exact = difference.winner.is_optimal;
        let mut sentences = Vec::new();
        if let Some(gap) = chain.waiting_task() {
            let [short, extra] = [&gap.short, &gap.extra].map(|time| self.time(time));
            sentences.push(t!(play_waits_cause, short, extra));
        }
        sentences.push(t!(play_waits_marked).into());
        (t!(play_waits, who, exact, loss = self.loss()), sentences)
    }

    fn hole(&self, chain: &Chain) -> Caption {
        let mut sentences = Vec::new();
        if let Some(hole) = Hole::of(&chain.steps[0].schedule, &chain.proof) {
            let Hole {
                block_size,
                tasks,
                blocks,
                missing,
                ..
            } = hole;
            sentences.push(t!(play_hole_cause, block_size, tasks, blocks));
            sentences.push(t!(play_hole_missing, missing));
            let unavoidable = &self.play.difference.winner.account.unavoidable;
            if *unavoidable > hole.length() {
                sentences.push(t!(play_hole_is_part, unavoidable = self.time(unavoidable)));
            }
        }
        (t!(play_hole).into(), sentences)
    }

    fn movement(&self, chain: &Chain, from: usize, to: usize) -> Caption {
        let end = self.time(chain.steps[to].schedule.makespan());
        let has_two_gaps = chain.proof.bound.gaps.len() == 2;
        let lend = |slots: u64| match chain.has_lent(from) {
            true => t!(play_lend_more, slots),
            false => t!(play_lend, slots),
        };
        let (headline, mut sentences) = match chain.move_between(from, to) {
            Move::Swap { .. } if has_two_gaps => (
                t!(play_swap, tasks = chain.proof.bound.r),
                vec![t!(play_swap_effect).into()],
            ),
            Move::Swap { .. } => (
                t!(play_swap_shortest).into(),
                vec![t!(play_swap_shortest_effect).into()],
            ),
            Move::Lend { slots, hidden, .. } => {
                // One part of the slot lies in the long gaps that start in the block, and the rest before them.
                let is_split = hidden.is_some();
                let mut sentences = vec![match (has_two_gaps, slots == 1 && is_split) {
                    (true, true) => t!(play_lend_split_holder).into(),
                    (true, false) => t!(play_lend_holder, slots),
                    (false, _) => t!(play_lend_shorter_holder, slots),
                }];
                let extra = hidden.map(|gap| self.time(&gap.extra));
                sentences.extend(extra.map(|extra| t!(play_lend_hides, extra)));
                (lend(slots), sentences)
            }
            Move::LendAndPause { slots, first_pause } => {
                let pause = self.time(&(first_pause.end - first_pause.start));
                (lend(slots), vec![t!(play_lend_pause, pause)])
            }
            Move::Rearrange => {
                let best = name(&self.play.difference.winner);
                let source = (to == chain.last()).then(|| t!(play_rearrange_source, best));
                (t!(play_rearrange).into(), source.into_iter().collect())
            }
        };
        let time = self.time(&chain.saving(from, to));
        sentences.push(t!(play_saves, time, end));
        (headline, sentences)
    }

    fn stop(&self, chain: &Chain) -> Caption {
        let winner = &self.play.difference.winner;
        let gain = self.loss();
        let (headline, cause) = match chain.stop(winner.is_optimal) {
            Stop::NoSlots => (t!(play_stop_slots, gain), Some(t!(play_stop_slots_cause))),
            Stop::NoWaits => (t!(play_stop_waits, gain), None),
            Stop::NoShortTasks => (t!(play_stop_short, gain), Some(t!(play_stop_short_cause))),
            Stop::Pauses => (t!(play_stop_pauses, gain), Some(t!(play_stop_pauses_cause))),
            Stop::Proved => (t!(play_stop_proved, gain), None),
            Stop::NotProved => {
                let open = self.time(&winner.account.undecided);
                let cause = t!(play_stop_not_proved_cause, open);
                return (t!(play_stop_not_proved, gain), vec![cause]);
            }
        };
        let mut sentences: Vec<String> = cause.into_iter().map(Into::into).collect();
        sentences.push(match chain.has_waits_left() {
            true => t!(play_stop_waits_left, end = self.best_end()),
            false => t!(play_stop_no_waits_left, end = self.best_end()),
        });
        (headline, sentences)
    }
}
