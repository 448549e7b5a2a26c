//! What a view can read of an algorithm.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::chart::gantt::model::ChartModel;
use crate::error::{Error, ErrorKind};
use crate::solve::{Solution, Solver};
use crate::state::own_schedule::OwnSchedule;
use crate::text::t;

/// Where an algorithm stands on the current instance.
#[derive(Clone)]
pub(crate) enum Outcome {
    /// Nothing has asked for it yet, or it waits for its turn to start, or for a user's code to reply.
    Pending,
    /// It does not apply, or the instance is past its limits.
    Refused(Error),
    Answered(Answer),
}

impl Outcome {
    /// A user's schedule is an answer only if it is there, and feasible.
    pub fn of_own(schedule: Option<&OwnSchedule>) -> Outcome {
        let refused = |cause| Outcome::Refused(Error::new(ErrorKind::NotApplicable, cause));
        match schedule.map(|own| (&own.solution, &own.model)) {
            None => refused(t!(compare_own_missing)),
            Some((None, _)) => refused(t!(compare_own_infeasible)),
            Some((Some(solution), model)) => Outcome::Answered(Answer {
                solution: solution.clone(),
                model: Rc::new(model.clone().into()),
                states: 0,
                activity: Activity::Finished,
            }),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Activity {
    /// With the share of its time that it has used.
    Running(f64),
    Stopped,
    Finished,
}

/// An algorithm's best solution so far.
#[derive(Clone)]
pub(crate) struct Answer {
    pub solution: Rc<Solution>,
    model: Rc<OnceCell<Rc<ChartModel>>>,
    pub states: u64,
    pub activity: Activity,
}

impl Answer {
    /// What the solver has now. `activity` applies unless it has finished.
    pub(super) fn of(solver: &Solver, activity: Activity) -> Answer {
        Answer {
            solution: Rc::new(solver.solution()),
            model: Rc::default(),
            states: solver.states(),
            activity: if solver.is_finished() {
                Activity::Finished
            } else {
                activity
            },
        }
    }

    /// For a solution that no solver works on.
    pub(super) fn finished(solution: Solution) -> Answer {
        Answer {
            solution: Rc::new(solution),
            model: Rc::default(),
            states: 0,
            activity: Activity::Finished,
        }
    }

    /// Shares an earlier answer's chart, if the schedule is the same.
    pub(super) fn following(mut self, earlier: &Answer) -> Answer {
        if self.solution.schedule() == earlier.solution.schedule() {
            self.model = earlier.model.clone();
        }
        self
    }

    pub fn model(&self) -> Rc<ChartModel> {
        let derive = || Rc::new(ChartModel::new(self.solution.schedule().clone()));
        self.model.get_or_init(derive).clone()
    }

    /// Does the next slow step of preparing its chart. Returns true once no step is left.
    pub(super) fn get_ready(&self) -> bool {
        match self.model.get() {
            Some(model) => model.get_ready(),
            None => {
                self.model();
                false
            }
        }
    }
}
