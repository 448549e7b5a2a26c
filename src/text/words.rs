//! Short phrases about instances.

use super::{number, t};
use crate::error::{Assumption, Error, ErrorKind};

use crate::model::{Family, Instance, Time};
use crate::study::slider_instance::SliderInstance;

/// More families are only counted.
const MOST_DESCRIBED: usize = 4;
const SHORT_NAME_LENGTH: usize = 18;

/// The user's text inside ours. One that runs right to left is isolated, or it would reorder the
/// numbers beside it.
pub(crate) fn quoted(text: &str) -> String {
    let is_right_to_left =
        |letter| matches!(letter, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fefc}');
    if text.chars().any(is_right_to_left) {
        format!("\u{2068}{text}\u{2069}")
    } else {
        text.to_owned()
    }
}

/// A time with the instance's unit, if it has one: `4.5`, or `4.5 min`.
pub(crate) fn duration(instance: &Instance, time: &Time) -> String {
    match instance.unit() {
        Some(unit) => t!(instance_duration, time, unit = quoted(unit)),
        None => number::time(time),
    }
}

/// As [`family_name`], cut to fit a key or a label.
pub(crate) fn short_family_name(instance: &Instance, family: usize) -> String {
    match instance.families()[family].name() {
        Some(name) if name.chars().count() > SHORT_NAME_LENGTH => {
            let start: String = name.chars().take(SHORT_NAME_LENGTH - 1).collect();
            quoted(&format!("{}…", start.trim_end()))
        }
        _ => family_name(instance, family),
    }
}

/// Its own name; else `L1`, or `family 3` where the sliders' names do not apply.
pub(crate) fn family_name(instance: &Instance, family: usize) -> String {
    if let Some(name) = instance.families()[family].name() {
        quoted(name)
    } else if instance.families().len() == 2 || SliderInstance::of(instance).is_some() {
        format!("L{}", family + 1)
    } else {
        t!(instance_family, number = family + 1)
    }
}

/// The instance in one line, with its title and unit.
pub(crate) fn describe(instance: &Instance) -> String {
    let mut line = describe_families(instance);
    if let Some(title) = instance.title() {
        line = t!(instance_titled, title = quoted(title), families = line);
    }
    if let Some(unit) = instance.unit() {
        line = t!(instance_with_unit, description = line, unit = quoted(unit));
    }
    line
}

fn describe_families(instance: &Instance) -> String {
    let families = instance.families();
    let are_named = families.iter().any(|family| family.name().is_some());
    if !are_named && let Some(SliderInstance { gaps, counts, p }) = SliderInstance::of(instance) {
        let mut values = Vec::new();
        for (q, gap) in (1..).zip(&gaps) {
            values.push(t!(instance_value, symbol = format!("L{q}"), value = gap));
        }
        for (q, &count) in (1..).zip(&counts) {
            values.push(t!(instance_value, symbol = format!("n{q}"), value = count));
        }
        values.push(t!(instance_value, symbol = "p", value = p));
        return number::list(values);
    }
    if families.len() > MOST_DESCRIBED {
        return t!(
            instance_many_families,
            tasks = instance.task_count(),
            families = families.len()
        );
    }
    families
        .iter()
        .map(describe_family)
        .collect::<Vec<_>>()
        .join("; ")
}

fn describe_family(family: &Family) -> String {
    let count = family.count();
    let [a, gap, b] = [family.a(), family.gap(), family.b()];
    let name = family
        .name()
        .map_or(String::new(), |name| quoted(name) + " ");
    if family.is_single() {
        t!(instance_single_operations, count, name, a)
    } else {
        t!(instance_coupled_tasks, count, name, a, gap, b)
    }
}

fn needs(assumption: &Assumption) -> String {
    let shown = |times: &[String; 2]| times.clone().map(number::translated);
    match assumption {
        Assumption::TwoOperations => t!(needs_two_operations).into(),
        Assumption::EqualOperations { lengths } => {
            let [first, other] = shown(lengths);
            t!(needs_equal_operations, first, other)
        }
        Assumption::SharedFloor {
            gaps,
            floors: [first_floor, other_floor],
        } => {
            let [first, other] = shown(gaps);
            t!(
                needs_shared_floor,
                first,
                other,
                first_floor = *first_floor,
                other_floor = *other_floor
            )
        }
        Assumption::TwoFamilies => t!(needs_two_families).into(),
        Assumption::TwoToSixFamilies => t!(needs_two_to_six_families).into(),
    }
}

/// Why something, such as an algorithm, refused.
pub(crate) fn explain(who: &str, error: &Error) -> String {
    let cause = error
        .unmet_assumption()
        .map_or_else(|| error.cause().to_owned(), needs);
    if error.kind() == ErrorKind::NotApplicable {
        t!(instance_does_not_apply, who, cause)
    } else {
        t!(instance_cannot_run, who, cause)
    }
}
