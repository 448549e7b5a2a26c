//! The results of `solve`, as a table, as CSV or as lines of JSON.

use std::time::Duration;

use serde::Serialize;

use super::printable;
use crate::error::Result;
use crate::formats::spreadsheet::text_cell;
use crate::formats::write::{self, Summary};
use crate::model::Time;
use crate::solve::{BoundMethod, Solution};

pub(super) struct Solved {
    pub solution: Solution,
    pub time: Duration,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Table,
    Csv,
    Json,
}

pub(super) struct Report {
    format: Format,
    /// Of the table's first column.
    name_width: usize,
}

/// The JavaScript API's answer, with the file's name.
#[derive(Serialize)]
struct JsonLine<'a> {
    file: &'a str,
    #[serde(flatten)]
    summary: Option<Summary>,
    #[serde(skip_serializing_if = "Option::is_none")]
    starts: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<String>,
}

impl Report {
    pub fn new(format: Format, names: &[String]) -> Report {
        let widths = names.iter().map(|name| name.chars().count());
        let name_width = widths.fold("file".len(), usize::max);
        Report { format, name_width }
    }

    pub fn header(&self) -> String {
        match self.format {
            Format::Table => self.row(
                "file",
                ["tasks", "makespan", "lower bound", "status", "seconds"].map(String::from),
            ),
            Format::Csv => "file,tasks,makespan,lower_bound,status,proved_by,seconds\n".into(),
            Format::Json => String::new(),
        }
    }

    pub fn line(&self, name: &str, result: &Result<Solved>) -> String {
        let (solution, time) = match (self.format, result) {
            (Format::Json, _) => return json_line(name, result),
            (Format::Table, Err(_)) => {
                return self.row(name, ["", "", "", "refused", ""].map(String::from));
            }
            (Format::Csv, Err(_)) => return format!("{},,,,refused,,\n", text_cell(name)),
            (_, Ok(Solved { solution, time })) => (solution, time),
        };
        let tasks = solution.schedule().task_count().to_string();
        let status = solution.status().name().to_owned();
        let seconds = format!("{:.3}", time.as_secs_f64());
        let times = [solution.makespan(), solution.lower_bound()];
        if self.format == Format::Table {
            let [makespan, bound] = times.map(Time::typed);
            return self.row(name, [tasks, makespan, bound, status, seconds]);
        }
        let [makespan, bound] = times.map(Time::for_spreadsheet);
        let proof = solution.proved_by().map_or("", BoundMethod::name);
        format!(
            "{},{tasks},{makespan},{bound},{status},{proof},{seconds}\n",
            text_cell(name)
        )
    }

    fn row(&self, name: &str, [tasks, makespan, bound, status, seconds]: [String; 5]) -> String {
        let (name, width) = (printable(name), self.name_width);
        let row = format!(
            "{name:width$}  {tasks:>6}  {makespan:>10}  {bound:>11}  {status:8}  {seconds:>7}"
        );
        format!("{}\n", row.trim_end())
    }
}

fn json_line(file: &str, result: &Result<Solved>) -> String {
    let solution = result.as_ref().ok().map(|solved| &solved.solution);
    let line = JsonLine {
        file,
        summary: solution.map(write::summary),
        starts: solution.and_then(|it| write::starts(it.schedule())),
        error: result.as_ref().err().map(ToString::to_string),
    };
    serde_json::to_string(&line).expect("strings always serialize") + "\n"
}
