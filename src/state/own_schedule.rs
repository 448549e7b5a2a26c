//! The schedule that the user opened from a file, and its keys in a link.
//!
//! It outlasts a change of the instance, and is shown again if the instance comes back.

use std::fmt;
use std::rc::Rc;

use super::Store;
use super::key::{Key, Phase};
use super::link::reading::Reading;
use super::{State, View};
use crate::chart::gantt::model::ChartModel;
use crate::error::{Error, Result};
use crate::formats::link::{read_text, write_text};
use crate::formats::read::check_start;
use crate::formats::show::counted;
use crate::formats::write::MAX_LISTED;
use crate::model::{Instance, Name, NamedSchedule, Overlap, Schedule, Time};
use crate::solve::{Algorithm, Solution, lower_bound};
use crate::study::source::Source;

/// Starts that take more characters than this stay out of the link.
const MAX_LINKED: usize = 250_000;

#[derive(Clone)]
pub(crate) struct OwnSchedule {
    /// That of the algorithm that made it, if the file gave one.
    pub name: Option<String>,
    pub model: Rc<ChartModel>,
    /// The file's time that the model calls 0, such as 540 for a day that begins at 9:00.
    /// A schedule with overlaps is not moved, so that they are named by the file's own times.
    pub origin: Time,
    pub overlaps: Rc<[Overlap]>,
    /// `None` if there are overlaps.
    pub solution: Option<Rc<Solution>>,
    /// Family after family, as a link has them. `None` if they do not fit one.
    linked_starts: Option<String>,
}

impl OwnSchedule {
    pub fn new(named: NamedSchedule) -> OwnSchedule {
        let name = named.name().map(String::from);
        let linked_starts = linked_starts(&named.schedule);
        let overlaps: Rc<[Overlap]> = named.schedule.overlaps().into();
        let (origin, schedule) = if overlaps.is_empty() {
            (named.first_start(), named.into_starting_at_zero())
        } else {
            (Time::ZERO, named.schedule)
        };
        let solve = || {
            Rc::new(Solution::new(
                schedule.clone(),
                lower_bound(schedule.instance()),
            ))
        };
        OwnSchedule {
            name,
            solution: overlaps.is_empty().then(solve),
            overlaps,
            origin,
            linked_starts,
            model: Rc::new(ChartModel::new(schedule)),
        }
    }

    pub fn schedule(&self) -> &Schedule {
        &self.model.schedule
    }

    pub fn fits_a_link(&self) -> bool {
        self.linked_starts.is_some()
    }

    /// Its name in an export, which must not pass for a built-in algorithm's.
    pub fn exported_name(&self) -> &str {
        let name = self.name.as_deref();
        name.filter(|name| name.parse::<Algorithm>().is_err())
            .unwrap_or("own")
    }
}

/// What the session keeps of the last file of schedules.
#[derive(Clone, Default)]
pub(crate) struct OpenedFile {
    /// Its schedules, if it had several to choose from.
    pub offered: Rc<[NamedSchedule]>,
    /// The last one that was shown, whatever the instance is now.
    shown: Option<Rc<OwnSchedule>>,
    /// The charts that showed it when the instance was changed.
    was_charted: [bool; 2],
}

pub(super) const KEYS: &[Key] = &[
    Key::new("starts", write_schedule, read_schedule).phase(Phase::AfterInstance),
    Key::new("by", write_name, read_name).phase(Phase::AfterInstance),
];

fn write_schedule(state: &State) -> String {
    let own = state.compare.own.as_ref();
    own.and_then(|own| own.linked_starts.clone())
        .unwrap_or_default()
}

fn read_schedule(reading: &mut Reading, text: &str) -> Result<()> {
    let schedule = read_starts(text, &reading.state.instance)?;
    let own = OwnSchedule::new(NamedSchedule::new("", schedule));
    reading.state.compare.own = Some(Rc::new(own));
    Ok(())
}

fn write_name(state: &State) -> String {
    let own = state.compare.own.as_ref().filter(|own| own.fits_a_link());
    write_text(own.and_then(|own| own.name.as_deref()).unwrap_or_default())
}

fn read_name(reading: &mut Reading, text: &str) -> Result<()> {
    let name = Name::new(&read_text(text)?);
    if let Some(own) = &mut reading.state.compare.own {
        Rc::make_mut(own).name = name.get().map(String::from);
    }
    Ok(())
}

impl Store {
    /// The user's schedule, while the instance is the one that it is for.
    pub fn own_schedule(&self) -> Option<&Rc<OwnSchedule>> {
        let mut known = [&self.compare.own, &self.session.file.shown]
            .into_iter()
            .flatten();
        known.find(|own| *own.schedule().instance() == self.instance)
    }

    pub(super) fn offer_schedules(&mut self, offered: Rc<[NamedSchedule]>) {
        // Their buttons are on Compare.
        let first = offered.first();
        if first.is_some_and(|it| *it.schedule.instance() == self.instance) {
            self.pause_lesson();
            self.state.view = View::Compare;
        }
        self.session.file = OpenedFile {
            offered,
            ..OpenedFile::default()
        };
        self.state.compare.own = None;
        self.state.compare.unchart_own_schedule();
    }

    pub(super) fn show_own_schedule(&mut self, own: Rc<OwnSchedule>) {
        if *own.schedule().instance() != self.instance {
            return;
        }
        self.pause_lesson();
        self.state.view = View::Compare;
        let compare = &mut self.state.compare;
        compare.algorithms = [Source::Own, Algorithm::Optimal.into()];
        compare.why = false;
        compare.beat = None;
        compare.own = own.fits_a_link().then(|| own.clone());
        self.session.file.shown = Some(own);
    }

    /// Follows every edit: the schedule leaves the link with its instance, and comes back with it.
    pub(super) fn follow_own_schedule(&mut self, previous: &Store) {
        if self.instance == previous.instance || self.lesson != previous.lesson {
            return;
        }
        if let Some(own) = self.own_schedule().cloned() {
            self.state.compare.own = own.fits_a_link().then_some(own);
            let was_charted = std::mem::take(&mut self.session.file.was_charted);
            for slot in (0..2).filter(|&slot| was_charted[slot]) {
                self.state.compare.algorithms[slot] = Source::Own;
            }
        } else if let Some(own) = previous.own_schedule() {
            self.state.compare.own = None;
            self.session.file.shown = Some(own.clone());
            self.session.file.was_charted = self.state.compare.unchart_own_schedule();
        }
    }

    /// Follows the opening of a link. Back and Forward keep only a schedule that is too long for their links.
    pub(super) fn follow_schedule_link(&mut self) {
        let shown = self.session.file.shown.take();
        self.session.file = OpenedFile {
            shown: shown.filter(|own| !own.fits_a_link()),
            ..OpenedFile::default()
        };
    }
}

impl PartialEq for OwnSchedule {
    fn eq(&self, other: &OwnSchedule) -> bool {
        std::ptr::eq(self, other)
            || (&self.name, &self.origin, self.schedule())
                == (&other.name, &other.origin, other.schedule())
    }
}

impl fmt::Debug for OwnSchedule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.linked_starts.fmt(f)
    }
}

fn linked_starts(schedule: &Schedule) -> Option<String> {
    // Nearly every start of a long schedule takes five digits and a separator.
    if schedule.task_count() > MAX_LINKED as u64 / 5 {
        return None;
    }
    let mut families = vec![String::new(); schedule.instance().families().len()];
    for task in schedule.tasks() {
        families[task.family].extend([&task.start.typed(), ";"]);
    }
    let mut starts = families.concat();
    starts.pop();
    (starts.len() <= MAX_LINKED).then_some(starts)
}

fn read_starts(text: &str, instance: &Instance) -> Result<Schedule> {
    let given: Vec<&str> = text.split_terminator(';').collect();
    if given.len() as u64 > MAX_LISTED {
        return Err(Error::limit(format!(
            "has more than the limit of {}",
            counted(MAX_LISTED, "start")
        )));
    }
    if given.len() as u64 != instance.task_count() {
        let starts = counted(given.len() as u64, "start");
        let tasks = counted(instance.task_count(), "task");
        return Err(Error::invalid(format!(
            "has {starts} for {tasks}; the link may have been cut"
        )));
    }
    let families = instance
        .occupied()
        .flat_map(|(q, family)| (0..family.count()).map(move |_| q));
    let mut starts = Vec::with_capacity(given.len());
    for (q, text) in families.zip(given) {
        let start = text.parse().and_then(check_start);
        starts.push((
            q,
            start.map_err(|error| error.at(format!("task {}", starts.len() + 1)))?,
        ));
    }
    Ok(Schedule::from_starts(instance, starts))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Family;
    use crate::state::compare::CompareEdit;
    use crate::state::instance::InstanceEdit;
    use crate::state::tests::link_after;

    const LINK: &str = "L1=4&L2=4.5&n1=1&n2=2&top=own&starts=7/3;0;1&by=Mine";

    #[test]
    fn it_is_counted_from_its_first_start_and_linked_as_it_was() {
        let link = "L1=4&L2=4.5&n1=1&n2=2&top=own&starts=542.5;540;541";
        let state = Store::opening(link);
        let own = state.own_schedule().unwrap();
        assert_eq!(own.origin, Time::from(540));
        assert_eq!(own.schedule().makespan(), &Time::ratio(17, 2));
        assert_eq!(state.to_link(), link);
    }

    #[test]
    fn it_is_shown_and_linked_only_with_its_instance() {
        let state = Store::opening(LINK);
        assert_eq!(state.to_link(), LINK);
        assert_eq!(state.charted()[0].source, Source::Own);
        let moved = state.after(InstanceEdit::SetCounts(vec![2, 2])).unwrap();
        assert_eq!(moved.to_link(), "L1=4&L2=4.5&n1=2&n2=2");
        assert_eq!(moved.charted()[0].source, Algorithm::Bsa);
        let back = moved.after(InstanceEdit::SetCounts(vec![1, 2])).unwrap();
        assert_eq!(back.to_link(), LINK);
        assert_eq!(
            link_after(LINK, CompareEdit::Offer(Rc::new([]))),
            "L1=4&L2=4.5&n1=1&n2=2"
        );
    }

    #[test]
    fn a_cut_or_faulty_list_of_starts_is_named() {
        let fault = |starts: &str| {
            let (_, mut faults) = State::from_link(&format!("n1=1&n2=2&top=own&starts={starts}"));
            Error::from(faults.remove(0)).to_string()
        };
        assert!(fault("0;1").starts_with("starts: has 2 starts for 3 tasks"));
        assert_eq!(fault("0;-1;2"), "starts, task 2: must not be negative");
        assert_eq!(
            fault(&["0"; 100_001].join(";")),
            "starts: has more than the limit of 100,000 starts"
        );
    }

    #[test]
    fn starts_that_do_not_fit_stay_out_of_the_link() {
        for (count, fits) in [(30_000, true), (45_000, false), (100_000, false)] {
            let instance = Instance::new([Family::new(1, 4, 1, count).unwrap()]).unwrap();
            let starts = (0..count).map(|task| (0, Time::from(6 * task)));
            let own = OwnSchedule::new(NamedSchedule::new(
                "",
                Schedule::from_starts(&instance, starts),
            ));
            assert_eq!(own.fits_a_link(), fits);
            let opened = Store::default()
                .after(InstanceEdit::Open(instance))
                .unwrap();
            let shown = opened.after(CompareEdit::ShowOwn(Rc::new(own))).unwrap();
            let linked = Store::opening(&shown.to_link());
            assert_eq!(linked.state, shown.state);
            assert_eq!(linked.own_schedule().is_some(), fits);
            assert!(
                shown
                    .opened("")
                    .opened(&shown.to_link())
                    .own_schedule()
                    .is_some()
            );
            assert_eq!(linked.charted()[0].source, Source::Own);
        }
    }
}
