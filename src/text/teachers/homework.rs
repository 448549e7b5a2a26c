//! What a teacher is told while setting homework.

use crate::formats::link::reach::{LONGEST_ADDRESS, Local};
use crate::study::teachers::level::Level;
use crate::study::try_it::standing::Targets;
use crate::text::algorithms::name_of;
use crate::text::t;

pub(crate) fn level_description(level: Level) -> String {
    let tasks = match level {
        Level::One => t!(homework_level_one),
        Level::Two => t!(homework_level_two),
        Level::Three => t!(homework_level_three),
    };
    format!("{tasks} {}", t!(homework_level_size, count = level.size()))
}

/// Why the teacher's own instance makes poor homework, if it does.
pub(crate) fn warning(targets: &Targets) -> Option<String> {
    let who = name_of(targets.heuristic);
    let makespan = &targets.heuristic_makespan;
    match (targets.is_heuristic_beaten(), targets.is_proved()) {
        (true, true) => None,
        (false, true) => Some(t!(homework_nothing_to_beat, who = who, makespan = makespan)),
        (false, false) => Some(t!(homework_none_shorter, who = who, makespan = makespan)),
        (true, false) => Some(t!(homework_not_proved).into()),
    }
}

/// Why no other device can open an address, and what to do.
pub(crate) fn only_here(local: Local) -> String {
    let cause = match local {
        Local::File => t!(link_is_file),
        Local::Loopback => t!(link_is_loopback),
    };
    format!("{cause} {}", t!(link_needs_hosting))
}

pub(crate) fn too_long(address: &str) -> String {
    t!(
        link_too_long,
        length = address.len(),
        limit = LONGEST_ADDRESS
    )
}

/// With what to do instead.
pub(crate) fn too_long_to_mail(address: &str) -> String {
    format!("{} {}", too_long(address), t!(link_too_long_advice))
}
