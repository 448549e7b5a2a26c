//! Puts what a file holds on the page.

use std::rc::Rc;

use crate::formats::read::question::Contents;
use crate::model::NamedSchedule;
use crate::solve::Algorithm;
use crate::state::compare::CompareEdit;
use crate::state::instance::InstanceEdit;
use crate::state::own_schedule::OwnSchedule;
use crate::state::session::SessionEdit;
use crate::text::import;
use crate::ui::runtime::page::Page;
use crate::ui::runtime::stages::give_way;

/// About what a start takes in a file.
const BYTES_PER_TASK: usize = 8;

pub(super) async fn show(page: Page, mut contents: Contents) {
    let schedules = std::mem::take(&mut contents.schedules);
    let mut own = None;
    if let Some(named) = users_own(&schedules) {
        let size = named.schedule.task_count() as usize * BYTES_PER_TASK;
        give_way(size).await;
        let schedule = OwnSchedule::new(named.clone());
        give_way(size).await;
        schedule.model.get_ready();
        give_way(size).await;
        own = Some(Rc::new(schedule));
    }
    // The schedules of one file need not have the same families.
    if let Some(own) = &own {
        contents.instance = own.schedule().instance().clone();
    }
    let offered = if schedules.len() > 1 {
        schedules
    } else {
        Vec::new()
    };
    page.dispatch(SessionEdit::DismissAlerts);
    page.notify(import::opened(&contents));
    page.dispatch(InstanceEdit::Open(contents.instance));
    page.dispatch(CompareEdit::Offer(offered.into()));
    if let Some(own) = own {
        page.dispatch(CompareEdit::ShowOwn(own));
    }
}

/// A file's only schedule, or the only one that is not a built-in algorithm's.
fn users_own(schedules: &[NamedSchedule]) -> Option<&NamedSchedule> {
    let is_foreign = |named: &&NamedSchedule| {
        schedules.len() == 1
            || named
                .name()
                .is_none_or(|name| name.parse::<Algorithm>().is_err())
    };
    let mut foreign = schedules.iter().filter(is_foreign);
    foreign.next().filter(|_| foreign.next().is_none())
}
