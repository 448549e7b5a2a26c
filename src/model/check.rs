//! The feasibility check. It trusts nothing that a solver computed but the start times.

use std::ops::Range;

use super::{Schedule, Section, Time};
use crate::error::{Error, ErrorKind, Result};

fn infeasible(cause: String) -> Result<()> {
    Err(Error::new(ErrorKind::Infeasible, cause).at("schedule"))
}

impl Schedule {
    /// Checks that every task is scheduled once, none before time 0, and that no two operations
    /// overlap. Gaps are exact by construction. A repeated block is checked once.
    pub fn check(&self) -> Result<()> {
        let families = self.instance().families();
        let mut placed = vec![0u128; families.len()];
        for section in self.sections() {
            self.check_section(section)?;
            for run in &section.runs {
                placed[run.family] += u128::from(run.count) * u128::from(section.repeats);
            }
        }
        match families
            .iter()
            .zip(placed)
            .enumerate()
            .find(|(_, (family, placed))| u128::from(family.count()) != *placed)
        {
            Some((q, (family, placed))) => infeasible(format!(
                "family {} has {} tasks, but {placed} are scheduled",
                q + 1,
                family.count()
            )),
            None => Ok(()),
        }
    }

    /// Repetitions follow one another, so it is enough that each keeps inside its own period.
    fn check_section(&self, section: &Section) -> Result<()> {
        let mut busy: Vec<Range<Time>> = Vec::new();
        for run in &section.runs {
            let family = self.family(run.family);
            if run.count > 1 && family.a() != family.b() {
                return infeasible(format!(
                    "family {} is run back to back, but its a and b differ",
                    run.family + 1
                ));
            }
            busy.extend(run.busy(family));
        }
        busy.sort_by(|x, y| x.start.cmp(&y.start));
        let mut free_from = Time::ZERO;
        for Range { start, end } in busy {
            if start < free_from {
                let at = &section.start + start;
                return infeasible(if at < Time::ZERO {
                    format!("a task starts at {at}, before time 0")
                } else {
                    format!("two operations overlap at time {at}")
                });
            }
            free_from = end;
        }
        if free_from > section.period {
            return infeasible(format!("two blocks overlap at time {}", section.origin(1)));
        }
        Ok(())
    }
}
