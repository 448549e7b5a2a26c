//! `coupled-tasks check`.

use std::io::{self, Write};

use super::{Ending, ScheduleFile, complain, input, printable};

pub(super) fn run(file: &ScheduleFile, output: &mut impl Write) -> io::Result<Ending> {
    let Some(contents) = input::contents(file) else {
        return Ok(Ending::Refused);
    };
    if contents.schedules.is_empty() {
        let cause = match &contents.summary.unread_starts {
            Some(error) => error.to_string(),
            None => "has tasks, but no starts to check".into(),
        };
        complain(format_args!("{}: {cause}", input::name_of(&file.file)));
        return Ok(Ending::Refused);
    }
    let mut ending = Ending::Done;
    for named in &contents.schedules {
        let verdict = match named.schedule.overlaps().first() {
            None => format!("feasible, makespan {}", named.schedule.makespan().typed()),
            Some(overlap) => {
                ending = Ending::Infeasible;
                format!("infeasible: {overlap}")
            }
        };
        let name = named.name().map(|name| format!("{name}: "));
        writeln!(output, "{}{verdict}", printable(&name.unwrap_or_default()))?;
    }
    Ok(ending)
}
