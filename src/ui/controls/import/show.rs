//! Puts what a file holds on the page.

use std::rc::Rc;

use crate::formats::read::question::Contents;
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
    let mut own = None;
    if let Some(named) = contents.users_schedule() {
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
    let schedules = std::mem::take(&mut contents.schedules);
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
