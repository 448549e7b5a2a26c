//! One solver at work: it searches in the scheduler's turns, and publishes its answer now and then.

use std::cell::RefCell;
use std::rc::Rc;

use super::answer::{Activity, Answer};
use super::{Listener, tell};
use crate::solve::Solver;
use crate::ui::browser::now_ms;
use crate::ui::runtime::scheduler::{Progress, Slice, WorkHandle, schedule};

/// A search that ends within this never shows as running.
const HEAD_START_MS: f64 = 2.0;
const REPORT_MS: f64 = 200.0;

pub(crate) fn advance_within(solver: &mut Solver, slice: &Slice) {
    while !solver.is_finished() && slice.has_time() {
        solver.advance();
    }
}

/// A time limit stops searches only: a solver that must run to its end has no deadline.
pub(crate) fn deadline_for(solver: &Solver, deadline: f64) -> f64 {
    if solver.must_go_on() {
        f64::INFINITY
    } else {
        deadline
    }
}

pub(super) struct Job {
    /// Dropped when finished, to free its tables.
    solver: Option<Solver>,
    pub answer: Answer,
    /// Whether a chart shows it. If so, a new answer's chart is prepared before it is published.
    pub is_charted: bool,
    handle: Option<WorkHandle>,
}

pub(super) type SharedJob = Rc<RefCell<Job>>;

impl Job {
    pub fn new(mut solver: Solver) -> Job {
        advance_within(&mut solver, &Slice::head_start(HEAD_START_MS));
        Job {
            answer: Answer::of(&solver, Activity::Stopped),
            solver: (!solver.is_finished()).then_some(solver),
            is_charted: false,
            handle: None,
        }
    }

    /// Lets an unfinished solver search for up to `limit_ms` more.
    pub fn run(shared: &SharedJob, limit_ms: f64, listener: Listener) {
        let mut job = shared.borrow_mut();
        if job.solver.is_none() {
            return;
        }
        job.answer.activity = Activity::Running(0.0);
        let mut run = Run {
            began: now_ms(),
            limit_ms,
            reported_at: now_ms(),
            report: None,
            listener,
        };
        let weak = Rc::downgrade(shared);
        job.handle = Some(schedule(move |slice| match weak.upgrade() {
            Some(job) => run.take_turn(&job, slice),
            None => Progress::Finished,
        }));
    }

    /// Keeps the solver, so that it can run again.
    pub fn stop(&mut self) {
        if self.solver.as_ref().is_some_and(Solver::must_go_on) {
            return;
        }
        self.handle = None;
        self.publish(self.latest(Activity::Stopped));
    }

    /// Frees the solver's tables, and keeps its answer.
    pub fn cancel(&mut self) {
        self.handle = None;
        self.solver = None;
    }

    fn latest(&self, activity: Activity) -> Answer {
        match &self.solver {
            Some(solver) => Answer::of(solver, activity).following(&self.answer),
            None => self.answer.clone(),
        }
    }

    fn publish(&mut self, answer: Answer) {
        if answer.activity == Activity::Finished {
            self.solver = None;
        }
        self.answer = answer;
    }

    /// Returns whether there is both work and time left.
    fn search(&mut self, slice: &Slice, deadline: f64) -> bool {
        let Some(solver) = &mut self.solver else {
            return false;
        };
        let deadline = deadline_for(solver, deadline);
        advance_within(solver, &slice.ending_by(deadline));
        !solver.is_finished() && now_ms() < deadline
    }
}

/// One run of a search. Making a report, preparing its chart and drawing it can each take
/// long, so each has its own turn.
struct Run {
    began: f64,
    limit_ms: f64,
    reported_at: f64,
    /// Made, and not yet published.
    report: Option<Answer>,
    listener: Listener,
}

impl Run {
    fn take_turn(&mut self, job: &SharedJob, slice: &Slice) -> Progress {
        match self.report.take() {
            None => self.report = self.search(&mut job.borrow_mut(), slice),
            Some(report) if job.borrow().is_charted && !report.get_ready() => {
                self.report = Some(report);
            }
            Some(report) => return self.publish(job, report),
        }
        Progress::Unfinished
    }

    /// Returns a report if one is due.
    fn search(&self, job: &mut Job, slice: &Slice) -> Option<Answer> {
        if !job.search(slice, self.began + self.limit_ms) {
            return Some(job.latest(Activity::Stopped));
        }
        let share = (now_ms() - self.began) / self.limit_ms;
        (now_ms() - self.reported_at >= REPORT_MS).then(|| job.latest(Activity::Running(share)))
    }

    fn publish(&mut self, job: &SharedJob, report: Answer) -> Progress {
        let progress = match report.activity {
            Activity::Running(_) => Progress::Unfinished,
            Activity::Stopped | Activity::Finished => Progress::Finished,
        };
        job.borrow_mut().publish(report);
        self.reported_at = now_ms();
        tell(&self.listener);
        progress
    }
}
