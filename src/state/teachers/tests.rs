//! Marking, from the links that students hand in to the gradebook.

mod grading;

use super::{is_whole_hand_in, read_hand_in};
use crate::formats::link::pack;
use crate::formats::submissions::tests::zip_of;
use crate::formats::submissions::{read_file, read_paste};
use crate::model::Time;
use crate::solve::{Algorithm, Options, Solver};
use crate::state::State;
use crate::state::try_it::TryItEdit;
use crate::study::teachers::Homework;
use crate::study::teachers::class::class_results;
use crate::study::teachers::level::Level;
use crate::study::teachers::marking::{FIRST_SEARCH, Marking};
use crate::study::teachers::sources::Sources;
use crate::study::teachers::student::tests::decompose;
use crate::study::try_it::Attempt;
use crate::study::try_it::tests::solved;
use crate::text::teachers::gradebook::{Decimals, marks_csv};
use crate::text::teachers::marks;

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

fn pastes(texts: &[String]) -> Sources {
    let mut sources = Sources::default();
    for text in texts {
        sources
            .add(None, read_paste(text, "", is_whole_hand_in).unwrap())
            .unwrap();
    }
    sources
}

fn file(name: &str, bytes: &[u8]) -> Sources {
    let mut sources = Sources::default();
    let submissions = read_file(name, bytes, is_whole_hand_in).unwrap();
    sources.add(Some(name.into()), submissions).unwrap();
    sources
}

fn finish(marking: &mut Marking) {
    while !marking.is_finished() {
        marking.advance();
    }
}

fn marked(sources: &Sources) -> Marking {
    let mut marking = Marking::new(read_hand_in, decompose);
    marking.set_sources(sources);
    finish(&mut marking);
    marking
}

fn results(marking: &Marking) -> Vec<String> {
    let marks = &marking.marks;
    let row = |row| {
        format!(
            "{}. {}",
            marks::result(&marks[row]),
            marks::flags(marks, row)
        )
    };
    (0..marks.len())
        .map(|it| row(it).trim().to_owned())
        .collect()
}

fn rows(lines: &[String]) -> Vec<String> {
    results(&marked(&pastes(&[lines.join("\n")])))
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
        hand_in("Ada", Algorithm::Optimal) + ".",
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
    let results = class_results(&marked(&pastes(&lines)).marks);
    assert_eq!(results.map(|tally| tally.unaided), [3, 0, 0, 0, 0, 0]);
}

#[test]
fn a_copy_names_who_sent_it_even_if_it_came_first() {
    let link = hand_in("Zoe Ruiz", Algorithm::Optimal);
    let mails = [
        format!("From: Eve <e@example.org>\n\n{link}."),
        format!("From: Ruiz, Zoe <z@example.org>\n\n{link}"),
    ];
    assert_eq!(
        results(&marked(&pastes(&mails))),
        [
            "Optimal. Same link as row 2: this copy was sent by Eve.",
            "Optimal."
        ]
    );
}

#[test]
fn the_heuristics_schedule_is_no_alarm() {
    let ada = work_of("Ada", Algorithm::Bsa);
    let is_twin = |name: &String| work_of(name, Algorithm::Bsa).instance == ada.instance;
    let twin = (0..)
        .map(|number| format!("s{number}"))
        .find(is_twin)
        .unwrap();
    let both = |algorithm| rows(&[hand_in("Ada", algorithm), hand_in(&twin, algorithm)]);
    assert_eq!(both(Algorithm::Bsa), ["Equals BSA."; 2]);
    assert_eq!(
        both(Algorithm::Optimal)[0],
        "Optimal. Same schedule as row 2."
    );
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
            "Optimal.",
            "Optimal.",
            "Beats BSA.",
            "Longer than BSA.",
            "Unfinished."
        ]
    );
    let results = class_results(&marked(&pastes(&starts.map(link))).marks);
    assert_eq!(results.map(|tally| tally.unaided), [2, 1, 0, 1, 1, 0]);
}

#[test]
fn the_samples_are_marked_as_their_students_meant() {
    let sample = |name: &str| -> Vec<String> {
        let path = format!("{}/tests/data/hand-ins/{name}", env!("CARGO_MANIFEST_DIR"));
        let sources = file(name, &std::fs::read(path).unwrap());
        let marking = marked(&sources);
        let rows = marking.marks.iter().zip(results(&marking));
        let tell = |(mark, result)| format!("{} | {result}", marks::sender(mark, &sources));
        rows.map(tell).collect()
    };
    assert_eq!(
        sample("url-submission.html"),
        ["url-submission | Equals BSA."]
    );
    assert_eq!(
        sample("line-breaks.csv"),
        ["Ida Lorenz | Equals BSA.", "Tom Weller | Optimal."]
    );
    assert_eq!(sample("escaped.txt"), ["escaped | Equals BSA."]);
    assert_eq!(
        sample("two-filters.txt"),
        ["Ana | Equals BSA.", "Ben | Equals BSA."]
    );
    assert_eq!(
        sample("decoded-twice.txt"),
        ["decoded-twice | Not marked. Damaged link: ask for it again."]
    );
    assert_eq!(
        sample("apostrophes.txt"),
        [
            "apostrophes.txt, line 1 | Equals BSA. Handed in again in row 2.",
            "apostrophes.txt, line 2 | Equals BSA. Second hand-in, after row 1."
        ]
    );
}

#[test]
fn a_link_cut_anywhere_is_reported_and_never_marked() {
    let link = hand_in("Ada", Algorithm::Optimal);
    for end in SITE.len()..link.len() {
        let rows = rows(&[format!("{}\n\nBest wishes", &link[..end])]);
        let flag = if end <= SITE.len() + "#check".len() {
            "No link"
        } else {
            "Damaged link"
        };
        assert!(
            rows.len() == 1 && rows[0].starts_with(&format!("Not marked. {flag}")),
            "{end}"
        );
    }
    let cut = marked(&pastes(&[link[..link.len() - 3].to_owned()]));
    assert_eq!(cut.marks[0].name(), "Ada");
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
fn a_source_is_removed_restored_and_stored_and_a_released_text_opens() {
    let links = [
        hand_in("Ada", Algorithm::Bsa),
        hand_in("Ada", Algorithm::Optimal),
    ];
    let mut sources = pastes(&links);
    let mut marking = marked(&sources);
    let both = results(&marking);
    for (removed, left) in [(0, "Optimal."), (1, "Equals BSA.")] {
        for (is_removed, expected) in [(true, vec![left.to_owned()]), (false, both.clone())] {
            sources.set_removed(removed, is_removed).unwrap();
            assert_eq!(
                Sources::from_stored(&sources.to_stored(), is_whole_hand_in),
                sources
            );
            marking.set_sources(&sources);
            finish(&mut marking);
            assert_eq!(results(&marking), expected);
        }
    }
    let released = Sources::from_stored(&links.join("\n"), is_whole_hand_in);
    assert_eq!(results(&marked(&released)), both);
    assert!(Sources::from_stored("", is_whole_hand_in).all().is_empty());
}

#[test]
fn the_first_search_proves_every_instance_of_a_level() {
    for level in Level::ALL {
        for index in 0..level.size() as u64 {
            let instance = level.instance(index);
            let mut solver =
                Solver::new(&instance, Algorithm::Optimal, &Options::default()).unwrap();
            (0..FIRST_SEARCH).for_each(|_| solver.advance());
            let solution = solver.solution();
            assert_eq!(
                solution.makespan(),
                solution.lower_bound(),
                "{level:?} {index}"
            );
        }
    }
}

#[test]
fn hard_instances_get_rows_at_once_and_share_one_budget() {
    let hard = |seed: u64| {
        let family = |i: u64| {
            format!(
                "{}:{}:{}:1",
                3 + i * 7 % 41,
                90 + seed + i * 53 % 211,
                2 + i * 13 % 37
            )
        };
        let families: Vec<String> = (0..40).map(family).collect();
        format!("{SITE}#families={}&view=try&try=0", families.join(";"))
    };
    let links: Vec<String> = (0..20).map(hard).collect();
    let mut marking = Marking::new(read_hand_in, decompose);
    marking.set_sources(&pastes(&links));
    marking.set_budget(50);
    for done in 1..=links.len() {
        marking.advance();
        assert!(marking.marks.len() == done && marking.marks[done - 1].outcome.is_some());
    }
    // One step compares the rows, and one begins the search.
    (0..50 + 2).for_each(|_| marking.advance());
    assert!(marking.is_finished());
    let ranges = "In 20 rows the optimum is not proved, and is given as a range.";
    assert_eq!(marks::summary(&marking).1, ranges);
}

#[test]
fn the_gradebook_keeps_names_as_text_and_reads_back_as_a_table() {
    let names = ["=1+1", "@SUM(A1)", "x;=1+1;", "Ng, \"Al\"; Jr", "Иван 李"];
    let link = |name: &str| {
        let work = State::from_link(&format!("{FIGURE_4}&hints=2&try=0;12.5;1.5;2.5;3.5;6")).0;
        address(&work.hand_in(name))
    };
    let sources = pastes(&[names.map(link).join("\n") + "\n#check=9"]);
    let marking = marked(&sources);
    for (decimals, delimiter, makespan) in [
        (Decimals::Point, b',', "18.5"),
        (Decimals::Comma, b';', "18,5"),
    ] {
        let file = marks_csv(&marking.marks, &sources, SITE, decimals);
        let mut reader = csv::ReaderBuilder::new()
            .delimiter(delimiter)
            .from_reader(file.as_bytes());
        let rows: Vec<csv::StringRecord> = reader.records().map(Result::unwrap).collect();
        let written: Vec<&str> = rows.iter().map(|row| &row[1]).collect();
        assert_eq!(
            written,
            ["'=1+1", "'@SUM(A1)", "x;'=1+1;", names[3], names[4], ""]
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
