//! `coupled-tasks link`.

use std::io::{self, Write};
use std::rc::Rc;

use super::{Ending, ScheduleFile, complain, input};
use crate::formats::link::pack;
use crate::state::Store;
use crate::state::compare::CompareEdit;
use crate::state::instance::InstanceEdit;
use crate::state::own_schedule::OwnSchedule;

/// The link of the page just after the file is dropped on it.
pub(super) fn run(file: &ScheduleFile, output: &mut impl Write) -> io::Result<Ending> {
    let Some(contents) = input::contents(file) else {
        return Ok(Ending::Refused);
    };
    let own = contents.users_schedule().cloned().map(OwnSchedule::new);
    let instance = own
        .as_ref()
        .map_or(&contents.instance, |own| own.schedule().instance());
    let mut store = Store::default().reduce(InstanceEdit::Open(instance.clone()).into());
    if let Some(own) = own {
        if !own.fits_a_link() {
            complain("the starts are too long for a link, which holds only the tasks");
        }
        store = store.reduce(CompareEdit::ShowOwn(Rc::new(own)).into());
    }
    writeln!(output, "#{}", pack(&store.state.to_link()))?;
    Ok(Ending::Done)
}
