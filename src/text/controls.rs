//! The sentences around the sliders and fields.

use super::t;
use super::words::quoted;
use crate::model::{Instance, Time};
use crate::study::slider_instance::SliderInstance;

/// The settings inside Edit tasks that are not at their defaults.
pub(crate) fn hidden_settings(sliders: &SliderInstance, is_unlocked: bool) -> String {
    match (sliders.p == Time::ONE, is_unlocked) {
        (true, false) => String::new(),
        (true, true) => t!(controls_unlocked).to_owned(),
        (false, false) => t!(controls_operation, p = &sliders.p),
        (false, true) => t!(controls_operation_unlocked, p = &sliders.p),
    }
}

/// The heading of a family's sliders.
pub(crate) fn family_title(instance: &Instance, family: usize) -> String {
    let families = instance.families();
    match (families[family].name(), families) {
        (Some(name), _) => quoted(name),
        (None, [first, second]) if first.gap() != second.gap() => {
            let is_short = families[family].gap() < families[1 - family].gap();
            if is_short {
                t!(controls_short_gap)
            } else {
                t!(controls_long_gap)
            }
            .into()
        }
        (None, _) => t!(controls_family, family = family + 1),
    }
}

/// What Back to the sliders would change.
pub(crate) fn cost_of_sliders(instance: &Instance) -> String {
    use std::cmp::Ordering::{Equal, Greater, Less};
    let SliderInstance { gaps, p, .. } = SliderInstance::nearest(instance);
    let families = instance.families();
    let resizes = families.iter().any(|it| *it.a() != p || *it.b() != p);
    let kept = gaps.len();
    match (families.len().cmp(&kept), resizes) {
        (Equal, _) => t!(controls_back_resizes, p = p),
        (Greater, false) => t!(controls_back_drops, kept = kept),
        (Greater, true) => t!(controls_back_resizes_and_drops, p = p, kept = kept),
        (Less, false) => t!(controls_back_adds).to_owned(),
        (Less, true) => t!(controls_back_resizes_and_adds, p = p),
    }
}

/// The gap of family `leader` has crossed a floor, and taken the others with it.
pub(crate) fn moved_along(sliders: &SliderInstance, leader: usize) -> String {
    let is_unit = sliders.p == Time::ONE;
    let floor = sliders.floor(0);
    match sliders.gaps.len() {
        2 => t!(
            controls_moved_along,
            is_unit = is_unit,
            family = 2 - leader,
            floor = floor
        ),
        _ => t!(
            controls_others_moved_along,
            is_unit = is_unit,
            floor = floor
        ),
    }
}

pub(crate) fn floors_differ(sliders: &SliderInstance) -> Option<String> {
    let other = sliders.off_floor()?;
    Some(t!(
        controls_floors_differ,
        is_unit = sliders.p == Time::ONE,
        first = sliders.floor(0),
        other = sliders.floor(other),
        family = other + 1
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Family;

    #[test]
    fn the_way_back_to_the_sliders_names_each_change() {
        let family = |a, b| Family::new(a, 4, b, 9).unwrap();
        for (families, told) in [
            (
                vec![family(1, 1), family(1, 2)],
                "This makes every operation 1 long.",
            ),
            (vec![family(3, 3)], "This adds a family of 0 tasks."),
            (
                vec![family(1, 1); 7],
                "This keeps only the first 6 families.",
            ),
        ] {
            assert_eq!(cost_of_sliders(&Instance::new(families).unwrap()), told);
        }
    }
}
