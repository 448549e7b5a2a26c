//! An instance as one MiniZinc model, in whole ticks. Its output is the app's JSON, with a schedule.

use num_bigint::BigInt;
use num_integer::Integer;

use super::write;
use crate::error::{Error, Result};
use crate::model::{Family, Instance, Time, grouped};

const MAX_TASKS: u64 = 1000;
/// Gecode, MiniZinc's usual solver, has integers of 32 bits. Chuffed's end at 5·10^8, which the model says.
const MAX_TICKS: u64 = 1_000_000_000;

const MODEL: &str = include_str!("model.mzn");

pub(crate) fn model(instance: &Instance) -> Result<String> {
    let refuse = |cause: String| Err(Error::limit(cause).at("MiniZinc"));
    match instance.task_count() {
        0 => return Err(Error::invalid("there are no tasks to schedule").at("MiniZinc")),
        1..=MAX_TASKS => {}
        tasks => {
            return refuse(format!(
                "{} tasks are past the limit of {}",
                grouped(tasks),
                grouped(MAX_TASKS)
            ));
        }
    }
    let end_to_end: Time = instance.occupied().map(|(_, f)| f.span() * f.count()).sum();
    let mut ticks = BigInt::from(1);
    for (_, family) in instance.occupied() {
        for duration in [family.a(), family.gap(), family.b()] {
            ticks = ticks.lcm(&duration.denominator());
        }
        let scale = Time::from_parts(ticks.clone(), 1.into());
        if (&end_to_end * &scale).max(scale) > MAX_TICKS.into() {
            return refuse(format!(
                "the tasks end to end are past the limit of {} whole ticks; round the durations",
                grouped(MAX_TICKS)
            ));
        }
    }
    let scale = Time::from_parts(ticks, 1.into());
    let list = |value: &dyn Fn(&Family) -> Time| {
        let values = instance
            .families()
            .iter()
            .map(|family| value(family).to_string());
        values.collect::<Vec<_>>().join(", ")
    };
    // A family without tasks need not fit the ticks.
    let in_ticks = |duration: fn(&Family) -> &Time| {
        list(&|family| {
            if family.count() == 0 {
                Time::ZERO
            } else {
                duration(family) * &scale
            }
        })
    };
    let json = write::json(instance, &[]);
    let opening = json.trim_end().trim_end_matches("]}");
    let data = format!(
        "int: ticks = {scale};\n\
         array[int] of int: a = [{}];\n\
         array[int] of int: gap = [{}];\n\
         array[int] of int: b = [{}];\n\
         array[int] of int: copies = [{}];\n\
         string: opening = \"{}\";\n",
        in_ticks(Family::a),
        in_ticks(Family::gap),
        in_ticks(Family::b),
        list(&|family| family.count().into()),
        // With its backslashes escaped, a name cannot open an interpolation `\(…)`.
        opening.replace('\\', "\\\\").replace('"', "\\\""),
    );
    Ok(MODEL.replacen("% DATA\n", &data, 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(gap: Time, count: u64) -> Result<String> {
        model(&Instance::new([Family::new(1, gap, 1, count)?])?)
    }

    #[test]
    fn durations_are_whole_ticks_up_to_the_limits() {
        let model = of(Time::ratio(13, 3), 1000).unwrap();
        assert!(model.contains("ticks = 3;") && model.contains("gap = [13];"));
        assert!(model.contains("Chuffed's integers end at 500,000,000"));
        assert!(
            of(4.into(), 1001)
                .unwrap_err()
                .cause()
                .contains("limit of 1,000")
        );
        assert!(
            of(Time::ratio(1, 999_983), 501)
                .unwrap_err()
                .cause()
                .contains("ticks")
        );
        assert!(of(4.into(), 0).is_err());
    }
}
