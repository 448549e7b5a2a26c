//! The number by which a task goes in every chart: family after family, and by start within a family.

use rustc_hash::FxHashMap;

use crate::model::Schedule;

/// How the tasks of one run are numbered.
struct RunNumbers {
    /// Of its first task in the section's first repetition.
    first: u64,
    /// The tasks of its family in one repetition.
    step: u64,
}

/// By section, then by run. Its size ignores the counts.
pub(super) struct Numbering(Vec<Vec<RunNumbers>>);

impl Numbering {
    pub fn of(schedule: &Schedule) -> Numbering {
        let mut next = Vec::new();
        let mut earlier = 0;
        for family in schedule.instance().families() {
            next.push(earlier + 1);
            earlier += family.count();
        }
        let mut sections = Vec::new();
        for section in schedule.sections() {
            let mut in_repetition = FxHashMap::<usize, u64>::default();
            for run in &section.runs {
                *in_repetition.entry(run.family).or_default() += run.count;
            }
            let mut runs = Vec::new();
            for run in &section.runs {
                runs.push(RunNumbers {
                    first: next[run.family],
                    step: in_repetition[&run.family],
                });
                next[run.family] += run.count;
            }
            for (family, count) in in_repetition {
                next[family] += count * (section.repeats - 1);
            }
            sections.push(runs);
        }
        Numbering(sections)
    }

    /// The rank by start time of the task with a given number.
    pub fn task(&self, schedule: &Schedule, number: u64) -> Option<u64> {
        for (section, runs) in schedule.sections().iter().zip(&self.0) {
            for (at, RunNumbers { first, step }) in runs.iter().enumerate() {
                let Some(offset) = number.checked_sub(*first) else {
                    continue;
                };
                let (repetition, rank) = num_integer::div_rem(offset, *step);
                if repetition < section.repeats && rank < section.runs[at].count {
                    return Some(
                        section.first_task
                            + repetition * section.size()
                            + section.before[at]
                            + rank,
                    );
                }
            }
        }
        None
    }

    /// The number, from 1, of the task with a given rank by start time.
    pub fn number(&self, schedule: &Schedule, task: u64) -> u64 {
        let at = schedule.section_of(task);
        let section = &schedule.sections()[at];
        let (repetition, rank) = num_integer::div_rem(task - section.first_task, section.size());
        let run = section.before.partition_point(|&before| before <= rank) - 1;
        let RunNumbers { first, step } = self.0[at][run];
        first + repetition * step + (rank - section.before[run])
    }
}
