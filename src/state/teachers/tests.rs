//! Marking, from the links that students hand in to the gradebook.

use super::read_submission;
use crate::formats::link::pack;
use crate::model::Time;
use crate::solve::Algorithm;
use crate::state::State;
use crate::state::try_it::TryItEdit;
use crate::study::teachers::Homework;
use crate::study::teachers::class::class_results;
use crate::study::teachers::level::Level;
use crate::study::teachers::marking::Marking;
use crate::study::teachers::student::tests::decompose;
use crate::study::try_it::Attempt;
use crate::study::try_it::tests::solved;
use crate::text::teachers::{gradebook, marks};

const SITE: &str = "https://example.org/";
const FIGURE_4: &str = "L1=4&L2=4.5&n1=2&n2=4&view=try&exercise=1";

/// A student of level 2 who has placed an algorithm's schedule.
fn work_of(student: &str, algorithm: Algorithm) -> State {
    let exercise = State::default().exercise(Homework {
        assignment: "Week 3".into(),
        level: Some(Level::Two),
        student: String::new(),
    });
    let instance = Level::Two.instance_for("Week 3", student, decompose);
    let starts = Attempt::starts_of(solved(&instance, algorithm).schedule());
    let student = student.into();
    let begun = exercise
        .after(TryItEdit::Begin { student, instance })
        .unwrap();
    begun.after(TryItEdit::SetAttempt(starts)).unwrap()
}

fn address(state: &State) -> String {
    format!("{SITE}#{}", pack(&state.to_link()))
}

fn hand_in(student: &str, algorithm: Algorithm) -> String {
    address(&work_of(student, algorithm).hand_in(student))
}

fn marked(text: &str) -> Marking {
    let mut marking = Marking::new(text, read_submission, decompose).unwrap();
    while !marking.is_finished() {
        marking.advance();
    }
    marking
}

fn rows(lines: &[String]) -> Vec<String> {
    let row = |mark| {
        format!("{}. {}", marks::result(mark), marks::flags(mark))
            .trim()
            .to_owned()
    };
    let marking = marked(&lines.join("\n"));
    marking.marks.iter().map(row).collect()
}

#[test]
fn copies_second_hand_ins_and_other_links_are_flagged() {
    let ada = work_of("Ada", Algorithm::Optimal);
    let mut shifted = ada.try_it.attempt.clone();
    for start in shifted.iter_mut().flatten() {
        *start = &*start + Time::ONE;
    }
    shifted.swap(0, 1);
    let copy = ada.after(TryItEdit::SetAttempt(shifted)).unwrap();
    let lines = [
        hand_in("Ada", Algorithm::Optimal),
        address(&copy.hand_in("Eve")),
        hand_in("Bo", Algorithm::Bsa),
        hand_in("BO", Algorithm::Optimal),
        format!("> {}", hand_in("Ada", Algorithm::Optimal)),
        address(&work_of("Cy", Algorithm::Optimal)),
        format!("{SITE}#{FIGURE_4}"),
        format!("{SITE}#{FIGURE_4}&assignment=Week-3&name=Di&handed-in=1&try=0;0;0;0;0;0"),
    ];
    assert_eq!(
        rows(&lines),
        [
            "Optimal. Same schedule as row 2.",
            "Optimal. Not this name’s instance. Same schedule as row 1.",
            "Equals BSA. Handed in again in row 4.",
            "Optimal. Second hand-in, after row 3.",
            "Optimal. Same link as row 1.",
            "Optimal. Not handed in: a link to work in progress.",
            "Not marked. Not a hand-in: the link holds no attempt.",
            "Not feasible. Other tasks than most hand-ins of this assignment.",
        ]
    );
    let marks = marked(&lines.join("\n")).marks;
    let results = class_results(&marks, decompose);
    assert_eq!(results.map(|tally| tally.unaided), [3, 0, 0, 0, 0, 0]);
}

#[test]
fn released_hand_ins_are_marked_and_each_is_a_student() {
    let link = |starts| format!("{SITE}#{FIGURE_4}&handed-in=1&try={starts}");
    let optimal = "0;10;1.5;2.5;3.5;6";
    let starts = [
        optimal,
        optimal,
        "0;10.5;1.5;2.5;3.5;6",
        "0;20;1.5;2.5;3.5;6",
        "0;-;-;-;-;-",
    ];
    assert_eq!(
        rows(&starts.map(link)),
        [
            "Optimal. Same schedule as row 2.",
            "Optimal. Same schedule as row 1.",
            "Beats BSA.",
            "Longer than BSA.",
            "Unfinished.",
        ]
    );
}

#[test]
fn a_link_cut_anywhere_is_reported_and_never_marked() {
    let link = hand_in("Ada", Algorithm::Optimal);
    for end in SITE.len()..link.len() {
        let marking = marked(&format!("{}\n\nBest wishes", &link[..end]));
        assert_eq!(
            marking.marks.len() + marking.other_addresses.len(),
            1,
            "{end}"
        );
        for mark in &marking.marks {
            assert!(mark.outcome.is_none(), "{end}");
            assert!(marks::flags(mark).starts_with("Damaged link"), "{end}");
        }
    }
    let cut = marked(&link[..link.len() - 3]);
    assert_eq!(cut.marks[0].submission.homework.student, "Ada");
}

#[test]
fn a_link_wrapped_at_any_width_is_one_hand_in() {
    let link = hand_in("Ada", Algorithm::Optimal);
    for width in 30..link.len() {
        let quoted = |line| format!("> {}", str::from_utf8(line).unwrap());
        let mut lines: Vec<String> = link.as_bytes().chunks(width).map(quoted).collect();
        lines.extend(["> Thanks".into(), hand_in("Bo", Algorithm::Bsa)]);
        assert_eq!(rows(&lines), ["Optimal.", "Equals BSA."], "{width}");
    }
}

#[test]
fn the_gradebook_keeps_names_as_text_and_reads_back_as_a_table() {
    let names = ["=1+1", "@SUM(A1)", "-2", "Ng, \"Al\"; Jr", "Иван 李"];
    let link = |name: &str| {
        let work = State::from_link(&format!("{FIGURE_4}&hints=2&try=0;12.5;1.5;2.5;3.5;6")).0;
        address(&work.hand_in(name))
    };
    let marking = marked(&(names.map(link).join("\n") + "\n#check=9"));
    for (has_decimal_commas, delimiter, makespan) in [(false, b',', "18.5"), (true, b';', "18,5")] {
        let file = gradebook::csv(&marking.marks, SITE, has_decimal_commas);
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .from_reader(file.as_bytes());
        let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
        let written: Vec<&str> = rows.iter().map(|row| &row[1]).collect();
        assert_eq!(
            written,
            ["'=1+1", "'@SUM(A1)", "'-2", names[3], names[4], ""]
        );
        assert_eq!(
            rows[0].iter().collect::<Vec<_>>()[3..12],
            [
                "Longer than BSA",
                makespan,
                "bsa",
                "17",
                "16",
                "16",
                "2",
                "0",
                "0"
            ]
        );
        assert_eq!(&rows[0][15], link(names[0]));
    }
}

#[test]
fn a_wrapped_assignment_is_not_damaged_and_a_rows_next_cells_are_no_starts() {
    let assignment = format!("{SITE}#{}", pack(FIGURE_4));
    let (first, second) = assignment.split_at(50);
    assert_eq!(
        rows(&[format!("> {first}"), format!("> {second}")]),
        ["Not marked. Not a hand-in: the link holds no attempt."]
    );
    let row = format!("Ada;{SITE}#{FIGURE_4}&handed-in=1&try=0;10;1.5;2.5;3.5;6;2026-03-01;7");
    assert_eq!(rows(&[row]), ["Optimal."]);
}
