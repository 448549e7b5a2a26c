//! The solvers at work on one instance. The runtime starts and stops them; views only read answers.
//!
//! A new instance gets new `Jobs`, so no answer can be stale.

mod answer;
mod job;
mod registered;

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use yew::Callback;

pub(crate) use self::answer::{Activity, Answer, Outcome};
use self::job::{Job, SharedJob};
pub(crate) use self::job::{advance_within, deadline_for};
use self::registered::RegisteredJob;
use super::scheduler::{Progress, WorkHandle, schedule};
use crate::error::Result;
use crate::model::Instance;
use crate::solve::{Algorithm, Options, Solver};
use crate::state::Store;
use crate::study::registered::Heuristic;
use crate::study::source::Source;
use crate::ui::browser::now_ms;

pub(crate) const TIME_LIMIT_MS: f64 = 10_000.0;
const LONGER_MS: f64 = 60_000.0;
/// With more bits than this in all the denominators, a first schedule alone can take a tenth of a second.
const QUICK_START_BITS: u64 = 5000;
/// Before each such start the browser gets this long to draw a frame.
const FRAME_MS: f64 = 20.0;

/// Draws the page again. The page sets it once it is mounted.
pub(crate) type Listener = Rc<OnceCell<Callback<()>>>;

pub(super) fn tell(listener: &Listener) {
    if let Some(listener) = listener.get() {
        listener.emit(());
    }
}

/// An algorithm, with the options that its answer depends on.
#[derive(Clone, Copy, PartialEq)]
struct Request {
    algorithm: Algorithm,
    options: Options,
}

impl Request {
    /// Only greedy takes the page's options, so a new seed starts no search again.
    fn new(algorithm: Algorithm, options: Options) -> Request {
        let options = if algorithm == Algorithm::Greedy {
            options
        } else {
            Options::default()
        };
        Request { algorithm, options }
    }
}

pub(crate) struct Jobs {
    instance: Instance,
    /// At most one for each algorithm, with its job or its refusal.
    started: RefCell<Vec<(Request, Result<SharedJob>)>>,
    /// At most one for each heuristic.
    registered: RefCell<Vec<RegisteredJob>>,
    /// The algorithms that a chart shows.
    charted: RefCell<Vec<Algorithm>>,
    /// Held while algorithms wait for their turn to start.
    starting: RefCell<Option<WorkHandle>>,
    listener: Listener,
}

impl Jobs {
    pub fn new(instance: Instance, listener: Listener) -> Jobs {
        Jobs {
            instance,
            started: RefCell::default(),
            registered: RefCell::default(),
            charted: RefCell::default(),
            starting: RefCell::default(),
            listener,
        }
    }

    pub fn is_for(&self, instance: &Instance) -> bool {
        self.instance.is_identical(instance)
    }

    pub fn outcome(&self, source: Source) -> Outcome {
        match source {
            Source::BuiltIn(algorithm) => self.outcome_of_algorithm(algorithm),
            // The state holds it, and no job makes it.
            Source::Own => Outcome::Pending,
            Source::Registered(heuristic) => {
                let jobs = self.registered.borrow();
                let job = jobs.iter().find(|job| job.heuristic == heuristic);
                job.map_or(Outcome::Pending, RegisteredJob::outcome)
            }
        }
    }

    fn outcome_of_algorithm(&self, algorithm: Algorithm) -> Outcome {
        match self.job(algorithm) {
            None => Outcome::Pending,
            Some(Err(error)) => Outcome::Refused(error),
            Some(Ok(job)) => Outcome::Answered(job.borrow().answer.clone()),
        }
    }

    /// Starts the algorithms that the page wants: at once, or a turn each where that would hold up the page.
    pub fn serve(self: &Rc<Self>, store: &Store) {
        self.start_registered(store.wanted_heuristics());
        self.charted.replace(store.charted_algorithms());
        for (request, job) in self.started.borrow().iter() {
            if let Ok(job) = job {
                job.borrow_mut().is_charted = self.is_charted(request.algorithm);
            }
        }
        let mut requests = Vec::new();
        for algorithm in store.wanted_algorithms() {
            requests.push(Request::new(algorithm, store.options));
        }
        requests.retain(|&request| !self.has_started(request));
        self.starting.take();
        if requests.is_empty() || self.instance.denominator_bits() <= QUICK_START_BITS {
            for request in requests {
                self.start(request);
            }
        } else {
            self.start_in_turns(requests);
        }
    }

    /// Whether some wanted algorithm is still pending.
    pub fn is_starting(&self) -> bool {
        self.starting.borrow().is_some()
    }

    /// Starts a search, or gives a stopped one a minute more.
    pub fn search(&self, algorithm: Algorithm) {
        match self.job(algorithm) {
            Some(Ok(job)) => Job::run(&job, LONGER_MS, self.listener.clone()),
            _ => self.start(Request::new(algorithm, Options::default())),
        }
    }

    pub fn stop(&self, algorithm: Algorithm) {
        if let Some(Ok(job)) = self.job(algorithm) {
            job.borrow_mut().stop();
        }
    }

    /// Ends every search and frees its tables. The answers stay, for a render still under way.
    pub fn cancel(&self) {
        self.registered
            .borrow_mut()
            .retain(RegisteredJob::has_ended);
        self.starting.take();
        for (_, job) in self.started.borrow().iter() {
            if let Ok(job) = job {
                job.borrow_mut().cancel();
            }
        }
    }

    fn start_registered(&self, wanted: Vec<Heuristic>) {
        let mut jobs = self.registered.borrow_mut();
        jobs.retain(RegisteredJob::is_current);
        for heuristic in wanted {
            if jobs.iter().all(|job| job.heuristic != heuristic) {
                let instance = self.instance.clone();
                jobs.push(RegisteredJob::start(
                    heuristic,
                    instance,
                    self.listener.clone(),
                ));
            }
        }
    }

    fn start_in_turns(self: &Rc<Self>, mut requests: Vec<Request>) {
        let weak = Rc::downgrade(self);
        let mut waiting_since = None;
        let handle = schedule(move |_| {
            let Some(jobs) = weak.upgrade() else {
                return Progress::Finished;
            };
            if now_ms() - *waiting_since.get_or_insert_with(now_ms) < FRAME_MS {
                return Progress::Unfinished;
            }
            waiting_since = None;
            if let Some(request) = requests.pop() {
                jobs.start(request);
                return Progress::Unfinished;
            }
            jobs.starting.take();
            tell(&jobs.listener);
            Progress::Finished
        });
        self.starting.replace(Some(handle));
    }

    fn start(&self, request: Request) {
        if self.has_started(request) {
            return;
        }
        let Request { algorithm, options } = request;
        let job = Solver::begin(&self.instance, algorithm, &options)
            .map(|solver| Rc::new(RefCell::new(Job::new(solver))));
        if let Ok(job) = &job {
            job.borrow_mut().is_charted = self.is_charted(algorithm);
            Job::run(job, TIME_LIMIT_MS, self.listener.clone());
        }
        let mut started = self.started.borrow_mut();
        started.retain(|(other, _)| other.algorithm != algorithm);
        started.push((request, job));
    }

    fn has_started(&self, request: Request) -> bool {
        let started = self.started.borrow();
        started.iter().any(|(other, _)| *other == request)
    }

    fn is_charted(&self, algorithm: Algorithm) -> bool {
        self.charted.borrow().contains(&algorithm)
    }

    fn job(&self, algorithm: Algorithm) -> Option<Result<SharedJob>> {
        let started = self.started.borrow();
        let (_, job) = started
            .iter()
            .find(|(request, _)| request.algorithm == algorithm)?;
        Some(job.clone())
    }
}
