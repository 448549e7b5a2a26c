//! One heuristic against the optimum, on fixed gaps and any counts, by the quickest way there is.

use super::{Case, Outcome};
use crate::error::{Error, Result};
use crate::model::{Instance, Time, grouped};
use crate::solve::heuristics::greedy;
use crate::solve::shared_floor::MakespanFormulas;
use crate::solve::shared_floor::theorem_b::MAX_L;
use crate::solve::{Algorithm, Options, Solver, solve};
use crate::study::coroutine::yield_now;
use crate::study::slider_instance::SliderInstance;
use crate::study::source::{Source, no_method};

/// The greatest count on greedy's map.
pub(crate) const GREEDY_RANGE: u64 = 20;
/// The most tasks in the families that are held, for a heuristic that places each on its own.
const MOST_HELD_TASKS: u64 = 800;
/// Enough for a beam or two over the staircases' plans: tens of microseconds.
const FIRST_LOOK_EFFORT: u64 = 5000;
/// The slices of about a millisecond in a second look.
const SECOND_LOOK_SLICES: u32 = 8;

/// Whether its time grows with the counts.
pub(crate) fn is_task_by_task(heuristic: Source) -> bool {
    let Some(algorithm) = heuristic.built_in() else {
        return true;
    };
    match algorithm {
        Algorithm::Bsa
        | Algorithm::BsaLastBlocks
        | Algorithm::OrmanPotts
        | Algorithm::PlainBlocks => false,
        Algorithm::Greedy | Algorithm::FullSearch | Algorithm::Optimal => true,
    }
}

#[derive(Clone)]
pub(crate) struct Evaluator {
    /// Its counts are those of the families that are held.
    pub sliders: SliderInstance,
    pub heuristic: Source,
    pub options: Options,
    /// There are none unless the gaps share a floor.
    formulas: Option<MakespanFormulas>,
}

impl Evaluator {
    /// Plain blocks stand in for the other block heuristics where the gaps share no floor.
    pub fn new(
        sliders: &SliderInstance,
        mut heuristic: Source,
        options: Options,
    ) -> Result<Evaluator> {
        let shares_floor = sliders.off_floor().is_none();
        if is_task_by_task(heuristic) {
            if sliders.counts.iter().sum::<u64>() > MOST_HELD_TASKS {
                return Err(Error::limit(format!(
                    "{heuristic} is mapped only while the families that are held have at most {MOST_HELD_TASKS} tasks"
                )));
            }
        } else if !shares_floor {
            heuristic = Algorithm::PlainBlocks.into();
        }
        if shares_floor && sliders.gaps.len() == 2 && sliders.floor(0) > MAX_L {
            return Err(Error::limit(format!(
                "L is past its limit of {}",
                grouped(MAX_L)
            )));
        }
        Ok(Evaluator {
            formulas: MakespanFormulas::new(&sliders.instance()?).ok(),
            sliders: sliders.clone(),
            heuristic,
            options,
        })
    }

    /// The same heuristic on other gaps. `None` if they are past a limit.
    pub fn with_gaps(&self, gaps: Vec<Time>) -> Option<Evaluator> {
        let sliders = SliderInstance {
            gaps,
            ..self.sliders.clone()
        };
        Evaluator::new(&sliders, self.heuristic, self.options).ok()
    }

    /// Whether there are two gaps with one floor, so that Theorem B gives every optimum.
    pub fn has_two_gaps(&self) -> bool {
        self.formulas.is_some() && self.sliders.gaps.len() == 2
    }

    /// Whether formulas give every outcome, proved and at once.
    pub fn is_exact(&self) -> bool {
        self.has_two_gaps() && !is_task_by_task(self.heuristic)
    }

    /// The greatest count that is explored.
    pub fn range(&self, wanted: u64) -> u64 {
        if self.heuristic == Algorithm::Greedy {
            wanted.min(GREEDY_RANGE)
        } else {
            wanted
        }
    }

    /// The longest gap minus the shortest.
    pub fn spread(&self) -> Time {
        let gaps = &self.sliders.gaps;
        gaps.iter().max().unwrap_or(&gaps[0]) - gaps.iter().min().unwrap_or(&gaps[0])
    }

    /// L times the spread, which no loss of BSA exceeds. `None` for the other heuristics.
    pub fn loss_bound(&self) -> Option<Time> {
        (self.heuristic == Algorithm::Bsa).then(|| self.spread() * self.sliders.floor(0))
    }

    /// Counts at which sorted blocks are known to do badly, however large.
    pub(super) fn bad_counts_for_blocks(&self) -> Option<Vec<u64>> {
        let formulas = self.formulas.as_ref()?;
        (!is_task_by_task(self.heuristic)).then(|| formulas.worst_for_bsa().counts)
    }

    pub fn case(&self, counts: &[u64], outcome: Outcome) -> Case {
        Case {
            instance: self.with_counts(counts),
            outcome,
        }
    }

    fn with_counts(&self, counts: &[u64]) -> SliderInstance {
        SliderInstance {
            counts: counts.to_vec(),
            ..self.sliders.clone()
        }
    }

    pub(super) fn instance(&self, counts: &[u64]) -> Result<Instance> {
        self.with_counts(counts).instance()
    }

    /// Any algorithm's outcome, if formulas give it.
    pub(super) fn by_formula(&self, source: Source, counts: &[u64]) -> Option<Outcome> {
        let algorithm = source.built_in()?;
        let formulas = self.formulas.as_ref()?;
        self.against_formula(formulas.time(formulas.makespan(algorithm, counts)?), counts)
    }

    fn against_formula(&self, makespan: Time, counts: &[u64]) -> Option<Outcome> {
        let formulas = self.formulas.as_ref()?;
        let optimum = formulas.optimum(counts, FIRST_LOOK_EFFORT);
        let best = formulas.time(optimum.makespan);
        let lower_bound = if optimum.bound == optimum.makespan {
            best.clone()
        } else {
            formulas.time(optimum.bound)
        };
        Some(Outcome::new(makespan, best, lower_bound))
    }

    /// The heuristic's makespan. Every map and search asks the heuristic here.
    pub(super) async fn makespan(&self, counts: &[u64]) -> Result<Time> {
        yield_now().await;
        let algorithm = match self.heuristic {
            Source::BuiltIn(algorithm) => algorithm,
            Source::Own => return Err(no_method()),
            Source::Registered(heuristic) => {
                let schedule = heuristic.schedule(&self.instance(counts)?).await?;
                return Ok(schedule.makespan().clone());
            }
        };
        if let Some(formulas) = &self.formulas
            && let Some(ticks) = formulas.makespan(algorithm, counts)
        {
            return Ok(formulas.time(ticks));
        }
        let instance = self.instance(counts)?;
        Ok(if algorithm == Algorithm::Greedy {
            greedy::schedule(&instance, &self.options)?
                .makespan()
                .clone()
        } else {
            solve(&instance, algorithm, || true)?.makespan().clone()
        })
    }

    /// The outcome as far as it is known without a search.
    pub(super) async fn first_look(&self, counts: &[u64]) -> Result<Outcome> {
        let makespan = self.makespan(counts).await?;
        match self.against_formula(makespan.clone(), counts) {
            Some(outcome) => Ok(outcome),
            None => self.against_search(makespan, counts, 0).await,
        }
    }

    /// Narrows an outcome that is not proved, by a short search.
    pub(super) async fn second_look(&self, counts: &[u64], known: Outcome) -> Result<Outcome> {
        if known.is_proved() {
            return Ok(known);
        }
        let found = self.against_search(known.makespan.clone(), counts, SECOND_LOOK_SLICES);
        Ok(known.narrowed(found.await?))
    }

    async fn against_search(&self, makespan: Time, counts: &[u64], slices: u32) -> Result<Outcome> {
        let mut solver = Solver::new(
            &self.instance(counts)?,
            Algorithm::Optimal,
            &Options::default(),
        )?;
        for _ in 0..slices {
            yield_now().await;
            solver.advance();
            if solver.is_finished() {
                break;
            }
        }
        let best = solver.solution();
        Ok(Outcome::new(
            makespan,
            best.makespan().clone(),
            best.lower_bound().clone(),
        ))
    }
}
