//! From the marks to each course system's filled grade sheet.

use super::*;
use crate::formats::grade_sheet::GradeSheet;
use crate::study::teachers::grades::{Counted, Grade, Rubric, assignments, grades, read_points};
use crate::study::teachers::matching::{Placing, likely_column, placings, written_scores};

fn graded(marking: &Marking, rubric: &Rubric) -> Vec<Grade> {
    let marks = &marking.marks;
    grades(marks, marks[assignments(marks)[0]].assignment_key(), rubric)
}

/// An optimum gets 9.5 points, and BSA's makespan 6.
fn fill(sources: &Sources, sheet: &str) -> (String, Vec<Placing>) {
    let marking = marked(sources);
    let grades = graded(&marking, &Rubric::from_stored("best 9.5"));
    let sheet = GradeSheet::read(sheet.as_bytes()).unwrap();
    let column = likely_column(&sheet, "Week 3").unwrap();
    let placings = placings(&marking.marks, &grades, &sheet, column, decompose);
    (
        sheet.filled(column, &written_scores(&grades, &placings)),
        placings,
    )
}

/// A sheet before and after, from a text in which `{before|after}` marks each change.
fn before_and_after(text: &str) -> [String; 2] {
    let mut both = [String::new(), String::new()];
    for (place, piece) in text.split(['{', '}']).enumerate() {
        let sides = piece.split_once('|').filter(|_| place % 2 == 1);
        let (before, after) = sides.unwrap_or((piece, piece));
        both[0] += before;
        both[1] += after;
    }
    both
}

#[test]
fn the_best_or_the_last_hand_in_counts_and_a_mails_date_tells_the_last() {
    let mail = |day, algorithm| {
        let link = hand_in("Ada", algorithm);
        format!(
            "From: a@example.org\nDate: {day} Mar 2026 10:00:00 +0000\nMIME-Version: 1.0\n\n{link}"
        )
    };
    let forgot = "From: a@example.org\n\nHere it is.".to_owned();
    let mails = [
        forgot,
        mail(5, Algorithm::Bsa),
        mail(2, Algorithm::Optimal),
        "From: Bo\nlate".into(),
    ];
    let marking = marked(&pastes(&mails));
    for (counted, score) in [(Counted::Best, 10), (Counted::Last, 6)] {
        let rubric = Rubric {
            counted,
            ..Rubric::default()
        };
        assert_eq!(Rubric::from_stored(&rubric.to_stored()), rubric);
        let scores: Vec<_> = graded(&marking, &rubric)
            .into_iter()
            .map(|it| it.score)
            .collect();
        assert_eq!(scores, [Some(Time::from(score)), None]);
    }
    assert_eq!(read_points("7,25"), Some(Time::ratio(29, 4)));
    assert_eq!(
        ["1/3", "-1", "1001", "x"].map(read_points),
        [None, None, None, None]
    );
}

#[test]
fn moodles_worksheet_is_filled_by_participant_in_any_language() {
    let path = |student| format!("{student}_assignsubmission_onlinetext/onlinetext.html");
    let sources = file(
        "week3.zip",
        &zip_of(&[
            (
                &path("Wei Wang_11"),
                hand_in("Wei Wang", Algorithm::Optimal),
            ),
            (&path("Wei Wang_12"), hand_in("Wei Wang", Algorithm::Bsa)),
            (&path("Eve Ng_13"), hand_in("Wei Wang", Algorithm::Optimal)),
        ]),
    );
    for sheet in [
        "\u{feff}Identifier,\"Full name\",Status,Grade,\"Maximum Grade\",\"Online text\"\n\
         \"Participant 12\",\"Wei Wang\",\"Submitted\r\n\",{3.00|6},10.00,\"<p>a \"\"b\"\"</p>\"\n\
         \"Participant 11\",\"Wei Wang\",Submitted,{|9.5},10.00,\n\
         \"Participant 13\",\"Eve Ng\",Submitted,,10.00,\n",
        "Tunniste,Koko nimi,Tila,Arviointi,Maksimi,Muutettavissa,Palautettu,Arvioitu\r\n\
         Osallistuja 11,Wei Wang,x,{|\"9,5\"},\"10,00\",x,-,-\r\n\
         Osallistuja 12,Wei Wang,x,{\"\"|\"6\"},\"10,00\",x,-,-",
    ] {
        let [before, after] = before_and_after(sheet);
        assert_eq!(fill(&sources, &before).0, after);
    }
    let export = "First name,Last name,Email address,Assignment: Week 3 (Real)\n\
        Wei,Wang,w1@example.org,-\nWei,Wang,w2@example.org,-\n";
    let listed = vec![Placing::Ambiguous, Placing::Ambiguous, Placing::NoScore];
    assert_eq!(fill(&sources, export), (export.into(), listed));
}

#[test]
fn canvass_gradebook_is_filled_by_id_and_an_excused_student_stays_so() {
    let sources = file(
        "submissions.zip",
        &zip_of(&[
            (
                "ruizana_501_text.html",
                hand_in("anything", Algorithm::Optimal),
            ),
            ("libo_502_link.html", hand_in("Bo Li", Algorithm::Bsa)),
            ("ngcy_503_text.html", hand_in("s4", Algorithm::Bsa)),
            ("foxdi_999_text.html", hand_in("Di Fox", Algorithm::Bsa)),
        ]),
    );
    let [before, after] = before_and_after(
        "Student;ID;SIS User ID;SIS Login ID;Section;Week 30 (76);Week 3 (77);Current Score (2026)\n\
         ;;;;;;Manual Posting;\n    Points Possible;;;;;5,00;10,00;(read only)\n\
         Ruiz, Ana;501;s1;aruiz;A;1,00;{|9,5};20,00\nLi, Bo;502;s2;bli;A;;EX;\n\
         Ng, Cy;503;s3;cng;A;;;\nFox, Di;504;s4;dfox;A;;;\n",
    );
    let (filled, placings) = fill(&sources, &before);
    assert_eq!(filled, after);
    let listed = [
        Placing::Occupied("EX".into()),
        Placing::Contradictory,
        Placing::NotFound,
    ];
    assert_eq!(placings[1..], listed);
}

#[test]
fn mails_are_matched_by_address_name_or_id_and_never_by_a_guess() {
    let mail = |from, name| format!("From: {from}\n\n{}", hand_in(name, Algorithm::Optimal));
    let sources = pastes(&[
        mail("A <ANA@example.org>", "me"),
        mail("x@example.com", "O’Dell Kit"),
        mail("y@example.com", "300003"),
        mail("z@example.com", "Jose"),
        mail("v@example.com", "Ed Fox"),
        mail("w@example.com", "300005"),
    ]);
    let [before, after] = before_and_after(
        "\"First name\",\"Last name\",\"ID number\",Department,\"Email address\",\
         \"Assignment: Week 3 (Real)\",\"Course total (Real)\",\"Last downloaded from this course\"\n\
         Ana,Ruiz,300001,,ana@example.org,{-|9.5},-,1772442000\n\
         Kit,O'Dell,300002,,kit@example.org,{-|9.5},-,1772442000\n\
         Cy,Ng,300003,,cy@example.org,{-|9.5},-,1772442000\n\
         Jose,Paz,300004,,jose@example.org,-,-,1772442000\n\
         Ed,Fox,300005,,ed@example.org,-,-,1772442000\n",
    );
    let (filled, placings) = fill(&sources, &before);
    assert_eq!(filled, after);
    assert_eq!(
        placings[3..],
        [Placing::NotFound, Placing::Shared, Placing::Shared]
    );
}

#[test]
fn a_link_that_two_accounts_sent_under_neithers_name_scores_for_neither() {
    let link = hand_in("s1", Algorithm::Optimal);
    let files = [("eve_1_text.html", &link), ("zoe_2_text.html", &link)];
    let marking = marked(&file("a.zip", &zip_of(&files)));
    assert!(results(&marking)[0].contains("Same link as row 2, which zoe sent."));
    let grades = graded(&marking, &Rubric::default());
    assert!(grades.len() == 2 && grades.iter().all(|grade| grade.score.is_none()));
}

#[test]
fn a_file_that_is_no_grade_sheet_is_refused_with_its_cause() {
    for (bytes, cause) in [
        (&b"PK\x03\x04\0"[..], "not a CSV"),
        (b"Name,Score\n", "no students"),
        (b"Name,Mail\nAda,a@example.org", "no column for scores"),
    ] {
        assert!(GradeSheet::read(bytes).unwrap_err().cause().contains(cause));
    }
}
