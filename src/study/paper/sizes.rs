//! High multiplicity in figures: the digits of an instance, and those of a list of its starts.

use crate::model::{Instance, Schedule, Time};
use crate::study::slider_instance::SliderInstance;

/// A family holds at most 10 to this power tasks.
pub(crate) const GREATEST_POWER: u32 = 15;

/// The digits that it takes to write each of them down.
#[derive(Debug, PartialEq)]
pub(crate) struct Sizes {
    /// For each family its gap and count, and a and b unless all operations take one time, p.
    pub input: u64,
    /// For each run of evenly spaced tasks: its family, start, stride and count. For each section:
    /// its start, period and repeats.
    pub compact: u64,
    /// A lower bound, for any schedule that starts at 0.
    pub list_at_least: Time,
}

fn digits(text: &str) -> u64 {
    text.bytes().filter(u8::is_ascii_digit).count() as u64
}

fn digits_of<const N: usize>(times: [&Time; N], count: u64) -> u64 {
    let in_times: u64 = times.iter().map(|time| digits(&time.typed())).sum();
    in_times + digits(&count.to_string())
}

impl Sizes {
    pub fn of(schedule: &Schedule) -> Sizes {
        let instance = schedule.instance();
        let families = instance.occupied().map(|(_, family)| family);
        let input = match SliderInstance::of(instance) {
            Some(sliders) => {
                let pairs = sliders.gaps.iter().zip(sliders.counts);
                digits(&sliders.p.typed())
                    + pairs
                        .map(|(gap, count)| digits_of([gap], count))
                        .sum::<u64>()
            }
            None => families
                .map(|it| digits_of([it.a(), it.gap(), it.b()], it.count()))
                .sum(),
        };
        let mut compact = 0;
        for section in schedule.sections() {
            compact += digits_of([&section.start, &section.period], section.repeats);
            for run in &section.runs {
                let family = Time::from(run.family as u64 + 1);
                let stride = run.stride(schedule.family(run.family));
                compact += digits_of([&family, &run.start, stride], run.count);
            }
        }
        Sizes {
            input,
            compact,
            list_at_least: digits_of_any_list(instance),
        }
    }
}

/// No start is nearer to the next than the shortest a. So for each power of ten, all but the first
/// ⌈power ÷ a⌉ starts reach it, and have one more digit.
fn digits_of_any_list(instance: &Instance) -> Time {
    let tasks = Time::from(instance.task_count());
    let Some(shortest) = instance.occupied().map(|(_, family)| family.a()).min() else {
        return Time::ZERO;
    };
    let mut total = tasks.clone();
    let mut power = Time::from(10);
    loop {
        let reaching = &tasks - (&power / shortest).ceil();
        if reaching <= Time::ZERO {
            return total;
        }
        total += reaching;
        power = power * 10;
    }
}

/// Counts of 10^`power` tasks in all, shared among the families as the instance's are. Every family
/// has at least a share of one task, and the last takes what rounding leaves.
pub(crate) fn counts_for(instance: &Instance, power: u32) -> Vec<u64> {
    let tasks = 10u64.pow(power.min(GREATEST_POWER));
    let shares: Vec<u64> = instance
        .families()
        .iter()
        .map(|it| it.count().max(1))
        .collect();
    let whole = u128::from(shares.iter().sum::<u64>());
    let scaled = |&share: &u64| (u128::from(tasks) * u128::from(share) / whole) as u64;
    let mut counts: Vec<u64> = shares.iter().map(scaled).collect();
    let rest = tasks - counts.iter().sum::<u64>();
    if let Some(last) = counts.last_mut() {
        *last += rest;
    }
    counts
}
