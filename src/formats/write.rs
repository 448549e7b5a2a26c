//! Schedules as CSV and JSON. Both read back as their instance.

use serde::Serialize;

use super::spreadsheet::text_cell;
use crate::error::{Error, Result};
use crate::model::{Instance, Schedule, Time, grouped};
use crate::solve::{BoundMethod, Solution};

/// Tasks are listed one by one up to this many.
pub(crate) const MAX_LISTED: u64 = 100_000;

/// A schedule to write, under the name of its algorithm.
#[derive(Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub name: &'a str,
    pub schedule: &'a Schedule,
    /// `None` for a user's schedule that is infeasible.
    pub solution: Option<&'a Solution>,
}

#[derive(Serialize)]
pub(crate) struct FamilyRecord {
    a: String,
    gap: String,
    b: String,
    count: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<String>,
}

pub(crate) fn families(instance: &Instance) -> Vec<FamilyRecord> {
    let families = instance.families().iter();
    families
        .map(|f| FamilyRecord {
            a: f.a().to_string(),
            gap: f.gap().to_string(),
            b: f.b().to_string(),
            count: f.count(),
            name: f.name().map(String::from),
        })
        .collect()
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Summary {
    makespan: String,
    lower_bound: String,
    status: &'static str,
    /// The method that proved it optimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    proved_by: Option<&'static str>,
    software_version: &'static str,
}

pub(crate) fn summary(solution: &Solution) -> Summary {
    Summary {
        makespan: solution.makespan().to_string(),
        lower_bound: solution.lower_bound().to_string(),
        status: solution.status().name(),
        proved_by: solution.proved_by().map(BoundMethod::name),
        software_version: env!("CARGO_PKG_VERSION"),
    }
}

/// The start times of each family. `None` past [`MAX_LISTED`] tasks.
pub(crate) fn starts(schedule: &Schedule) -> Option<Vec<Vec<String>>> {
    if schedule.task_count() > MAX_LISTED {
        return None;
    }
    let mut starts = vec![Vec::new(); schedule.instance().families().len()];
    for task in schedule.tasks() {
        starts[task.family].push(task.start.to_string());
    }
    Some(starts)
}

/// Past [`MAX_LISTED`] tasks it holds the instance and the makespans, but no starts.
pub(crate) fn json(instance: &Instance, entries: &[Entry]) -> String {
    #[derive(Serialize)]
    struct Record {
        algorithm: String,
        #[serde(flatten)]
        summary: Option<Summary>,
        #[serde(skip_serializing_if = "Option::is_none")]
        status: Option<&'static str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        starts: Option<Vec<Vec<String>>>,
    }
    #[derive(Serialize)]
    struct File<'a> {
        format: &'static str,
        version: u32,
        #[serde(skip_serializing_if = "Option::is_none")]
        title: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        unit: Option<&'a str>,
        families: Vec<FamilyRecord>,
        schedules: Vec<Record>,
    }
    let record = |entry: &Entry| Record {
        algorithm: entry.name.into(),
        summary: entry.solution.map(summary),
        status: entry.solution.is_none().then_some("infeasible"),
        starts: starts(entry.schedule),
    };
    let file = File {
        format: "coupled-tasks",
        version: 1,
        title: instance.title(),
        unit: instance.unit(),
        families: families(instance),
        schedules: entries.iter().map(record).collect(),
    };
    serde_json::to_string(&file).expect("strings and numbers always serialize") + "\n"
}

pub(crate) fn csv(instance: &Instance, entries: &[Entry]) -> Result<String> {
    if instance.task_count() > MAX_LISTED {
        let tasks = grouped(instance.task_count());
        let limit = grouped(MAX_LISTED);
        return Err(Error::limit(format!(
            "{tasks} tasks are too many to list; the limit is {limit}"
        ))
        .at("CSV"));
    }
    let has_names = instance.names().any(|name| !name.is_empty());
    let mut text = "algorithm,task,family,a,gap,b,start,b_start,end".to_owned();
    if has_names {
        text += ",name";
    }
    // The title and the unit stand in the first row only.
    let mut last_cells = String::new();
    let mut empty_cells = String::new();
    for (column, value) in [(",title", instance.title()), (",unit", instance.unit())] {
        if let Some(value) = value {
            text += column;
            last_cells += &format!(",{}", text_cell(value));
            empty_cells.push(',');
        }
    }
    text.push('\n');
    for Entry { name, schedule, .. } in entries {
        let is_plain = name
            .split('-')
            .all(|word| !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_alphanumeric()));
        let algorithm = if is_plain {
            name.to_string()
        } else {
            text_cell(name)
        };
        for (task, number) in schedule.tasks().zip(schedule.task_numbers()) {
            let family = &instance.families()[task.family];
            let times = [
                family.a(),
                family.gap(),
                family.b(),
                &task.start,
                &(&task.start + family.delay()),
                &(&task.start + family.span()),
            ];
            text += &format!(
                "{algorithm},{number},{},{}",
                task.family + 1,
                times.map(Time::for_spreadsheet).join(",")
            );
            if has_names {
                text += &format!(",{}", text_cell(family.name().unwrap_or_default()));
            }
            text.extend([&last_cells, "\n"]);
            last_cells.clone_from(&empty_cells);
        }
    }
    Ok(text)
}

/// One of the app's own CSV files as a spreadsheet set to decimal commas opens it: `bsa;4,5;4 1/3`.
///
/// Users' text is quoted, and stays as it is. The other cells hold a point only as a decimal mark.
pub(crate) fn with_decimal_commas(csv: &str) -> String {
    let mut is_quoted = false;
    let translated = |character| {
        is_quoted ^= character == '"';
        match character {
            ',' if !is_quoted => ';',
            '.' if !is_quoted => ',',
            other => other,
        }
    };
    csv.chars().map(translated).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Algorithm, Family, read, solve};

    impl<'a> Entry<'a> {
        fn of(name: &'a str, solution: &'a Solution) -> Entry<'a> {
            Entry {
                name,
                schedule: solution.schedule(),
                solution: Some(solution),
            }
        }
    }

    #[test]
    fn both_formats_read_back_as_their_instance() {
        let p = Time::ratio(1, 3);
        let short = Family::new(&p, Time::ratio(4, 3), &p, 4).unwrap();
        let long = Family::new(&p, Time::ratio(3, 2), &p, 12).unwrap();
        let instance = Instance::new([short, long]).unwrap();
        let [bsa, optimum] =
            [Algorithm::Bsa, Algorithm::Optimal].map(|a| solve(&instance, a, || false).unwrap());
        let solutions = [Entry::of("bsa", &bsa), Entry::of("optimal", &optimum)];
        assert_eq!(
            read(json(&instance, &solutions).as_bytes()).as_ref(),
            Ok(&instance)
        );
        assert_eq!(
            read(csv(&instance, &solutions).unwrap().as_bytes()).as_ref(),
            Ok(&instance)
        );
    }

    fn figure_5_by_bsa() -> Solution {
        let families = [(Time::from(4), 4), (Time::ratio(9, 2), 12)];
        let families = families.map(|(gap, count)| Family::new(1, gap, 1, count).unwrap());
        solve(&Instance::new(families).unwrap(), Algorithm::Bsa, || false).unwrap()
    }

    #[test]
    fn rows_are_in_time_order_with_the_charts_numbers() {
        let bsa = figure_5_by_bsa();
        let text = csv(bsa.schedule().instance(), &[Entry::of("bsa", &bsa)]).unwrap();
        let rows = text.lines().skip(1);
        let numbers: Vec<&str> = rows.map(|row| row.split(',').nth(1).unwrap()).collect();
        assert_eq!(numbers.join(" "), "5 6 7 8 9 10 11 12 13 14 1 2 3 4 15 16");
    }

    #[test]
    fn a_schedule_of_any_name_reads_back() {
        let bsa = figure_5_by_bsa();
        let instance = bsa.schedule().instance();
        for name in [
            "Total",
            "sum",
            "Grand total:",
            "Summe",
            "Ø",
            "gap",
            "h",
            "#1",
            "12",
            "algorithm",
        ] {
            let text = csv(instance, &[Entry::of(name, &bsa)]).unwrap();
            let reading = crate::read_with_doubts(text.as_bytes()).unwrap();
            assert_eq!(
                (&reading.instance, reading.doubts),
                (instance, vec![]),
                "{name}"
            );
            let with_sums = text + "Total,,,16,70,16,,,";
            assert!(read(with_sums.as_bytes()).is_err(), "{name}");
        }
    }

    #[test]
    fn names_come_back_as_they_were_and_are_never_formulas() {
        let names = [
            "=1+1",
            "+x",
            "-2",
            "@home",
            "'=quoted",
            "'tis",
            "Primer, \"grey\"; 2.5",
            "a, \"b\"",
            "#1",
            "Total",
            "gap",
            "染髪",
            "صبغ",
            "<b>",
            "(2, 5)",
            "12",
            "",
        ];
        let family = |q| Family::new(1, Time::ratio(2 * q + 1, 2), 1, 2).unwrap();
        let plain = Instance::new((0..names.len() as i64).map(family)).unwrap();
        for (title, unit) in [
            ("=HYPERLINK(\"x\")", "min"),
            ("Week 3, a.m.", ""),
            ("", "-shifts"),
        ] {
            let instance = plain
                .clone()
                .with_names(names)
                .with_title(title)
                .with_unit(unit);
            let greedy = solve(&instance, Algorithm::Greedy, || false).unwrap();
            let solutions = [Entry::of("=mine, too", &greedy); 2];
            let table = csv(&instance, &solutions).unwrap();
            for text in [
                json(&instance, &solutions),
                with_decimal_commas(&table),
                table.clone(),
            ] {
                let back = read(text.as_bytes()).unwrap();
                assert!(back.is_identical(&instance), "{text}\n{back:?}");
            }
            for record in ::csv::Reader::from_reader(table.as_bytes()).records() {
                let record = record.unwrap();
                assert!(
                    !record
                        .iter()
                        .any(|cell| cell.starts_with(['=', '+', '-', '@'])),
                    "{record:?}"
                );
            }
        }
    }

    #[test]
    fn the_form_with_decimal_commas_reads_back_too() {
        // 4,125 could be thousands, and 1/3 has no decimal.
        for gap in [Time::ratio(33, 8), Time::ratio(13, 3), Time::from(1200)] {
            let family = Family::new(1, gap, 1, 2).unwrap();
            let instance = Instance::new([family]).unwrap();
            let bsa = solve(&instance, Algorithm::Bsa, || false).unwrap();
            let text = with_decimal_commas(&csv(&instance, &[Entry::of("bsa", &bsa)]).unwrap());
            assert_eq!(read(text.as_bytes()), Ok(instance), "{text}");
        }
        assert_eq!(
            with_decimal_commas("gap,end,seconds\n4.125,4 1/3,1.5e-3\n"),
            "gap;end;seconds\n4,125;4 1/3;1,5e-3\n"
        );
    }
}
