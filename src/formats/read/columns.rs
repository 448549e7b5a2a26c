//! Which column holds which value.

use super::message::quoted;
use super::names::{self, Role};
use crate::error::{Error, Result};

/// Positions in a row. An operation or a count that has none is 1.
pub(super) struct Columns {
    pub(super) a: Option<usize>,
    pub(super) gap: usize,
    pub(super) b: Option<usize>,
    pub(super) count: Option<usize>,
    pub(super) name: Option<usize>,
    pub(super) start: Option<usize>,
}

impl Columns {
    /// Each role's first column.
    pub(super) fn of(roles: &[Role]) -> Result<Columns> {
        let find = |wanted| roles.iter().position(|&role| role == wanted);
        Ok(Columns {
            a: find(Role::A).or(find(Role::P)),
            gap: find(Role::Gap).ok_or_else(|| Error::invalid("is missing").at("gap"))?,
            b: find(Role::B).or(find(Role::P)),
            count: find(Role::Count),
            name: find(Role::Name),
            start: find(Role::Start),
        })
    }

    /// The columns of a, the gap, b and the count.
    pub(super) fn in_order(&self) -> [Option<usize>; 4] {
        [self.a, Some(self.gap), self.b, self.count]
    }

    /// Each column of durations once.
    pub(super) fn durations(&self) -> Vec<usize> {
        let b = self.b.filter(|_| self.b != self.a);
        [self.a, Some(self.gap), b].into_iter().flatten().collect()
    }

    /// In a name, what looks like a unit may be a subscript. So two units there leave a doubt.
    pub(super) fn check_units(&self, names: &[String]) -> Result<()> {
        let mut first = None;
        for at in self.durations() {
            // A clock's format is no subscript.
            let unit = names::unit(&names[at]).filter(|_| names::clock_unit(&names[at]).is_none());
            let Some(unit) = unit else { continue };
            let other = *first.get_or_insert(at);
            if names::unit(&names[other]) != Some(unit) {
                return Err(Error::invalid(format!(
                    "{} and {} differ in unit; convert them to one",
                    quoted(&names[other]),
                    quoted(&names[at])
                )));
            }
        }
        Ok(())
    }
}

/// Refuses two names for one value.
pub(super) fn check_repeats(names: &[String], roles: &[Role]) -> Result<()> {
    for wanted in [Role::P, Role::A, Role::Gap, Role::B, Role::Count] {
        let mut found = (0..roles.len()).filter(|&at| roles[at] == wanted);
        if let Some(first) = found.next()
            && let Some(second) = found.next()
        {
            return Err(Error::invalid(format!(
                "{} and {} mean the same; keep one",
                quoted(&names[first]),
                quoted(&names[second])
            )));
        }
    }
    Ok(())
}
