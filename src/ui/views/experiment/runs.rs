//! The experiment's runs, kept while other views are open.

use std::rc::Rc;

use crate::error::Result;
use crate::study::coroutine::Computation;
use crate::study::experiment::{Row, experiment, resumed};
use crate::study::pair::Pair;
use crate::study::registered;
use crate::ui::browser::now_ms;

pub(super) type Run = Rc<Computation<Vec<Row>>>;

const MOST_KEPT: usize = 20;

/// Oldest first, each with the registry's revision that it follows.
#[derive(Default)]
pub(super) struct Runs(Vec<(Pair, u32, Run)>);

impl Runs {
    /// The run on these gaps, from where it was left.
    pub fn on(&mut self, pair: &Pair) -> Result<Run> {
        let runs = &mut self.0;
        let clock = || now_ms() / 1000.0;
        let latest = registered::revision();
        if let Some((_, revision, run)) = runs.iter_mut().find(|(gaps, ..)| gaps == pair) {
            if *revision != latest {
                let rows = run.so_far().clone();
                *run = Rc::new(resumed(pair, rows, clock));
                *revision = latest;
            }
            return Ok(run.clone());
        }
        let run = Rc::new(experiment(pair, clock)?);
        // An unfinished search holds much memory, so only two are kept: the paper's, and the latest other.
        let paper = Pair::default();
        runs.retain(|(gaps, _, run)| run.is_finished() || *gaps == paper || *pair == paper);
        if runs.len() == MOST_KEPT {
            runs.remove(0);
        }
        runs.push((pair.clone(), latest, run.clone()));
        Ok(run)
    }

    pub fn forget(&mut self, pair: &Pair) {
        self.0.retain(|(gaps, ..)| gaps != pair);
    }
}
