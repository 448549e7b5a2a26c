//! BSA with the idea of the paper's Figure 4: the leftovers share their idle slots, optimally.

use super::setting::Setting;
use super::trace::Trace;
use super::{orman_potts, staircase};
use crate::error::Result;
use crate::model::Schedule;

pub(crate) fn schedule(setting: &Setting) -> Result<Schedule> {
    setting.require_two_gaps()?;
    let (mut short, mut long) = setting.short_and_long();
    let mut schedule = Schedule::empty(setting.instance);
    let trace = &mut Trace::default();
    orman_potts::append_unmixed_blocks(setting, [&mut short, &mut long], &mut schedule, trace);
    staircase::append_optimum(setting, short, long, &mut schedule, trace)?;
    Ok(schedule)
}
