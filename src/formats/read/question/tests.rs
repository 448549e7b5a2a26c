use super::*;
use crate::formats::read::Parsed;
use crate::model::{Family, NamedSchedule};
use crate::text::import::{reason, summary};

fn opened(text: &str) -> Result<Opened> {
    let shown = Instance::new([Family::new(1, 4, 1, 2)?])?;
    open(Parsed::of(text.as_bytes())?.infer(), &shown)
}

fn families(contents: &Contents) -> String {
    let families = contents.instance.families().iter();
    let each = families.map(|f| format!("{} {} {} {}", f.a(), f.gap(), f.b(), f.count()));
    each.collect::<Vec<_>>().join(", ")
}

fn question(text: &str) -> Box<Question> {
    match opened(text) {
        Ok(Opened::Doubtful(question)) => question,
        Ok(Opened::Plain(contents)) => panic!("{text:?} was read as {}", families(&contents)),
        Ok(Opened::Roundable(_)) => panic!("{text:?} is no table"),
        Err(error) => panic!("{text:?} was refused: {error}"),
    }
}

/// As the page opens it if its user accepts the guess.
fn accepted(text: &str) -> Result<Contents> {
    match opened(text)? {
        Opened::Plain(contents) => Ok(*contents),
        Opened::Doubtful(question) => match question.answer(question.guess()).contents {
            Ok(contents) => Ok(contents),
            Err(Obstacle::Fault(error)) => Err(error),
            Err(obstacle) => panic!("{text:?}: {obstacle:?}"),
        },
        Opened::Roundable(rounding) => rounding.rounded,
    }
}

#[test]
fn the_best_guess_is_right_for_usual_tables() {
    let colour = "30 60 20 1";
    let both = "30 60 20 4, 10 15 5 2";
    let indexed = "2 5 1 1, 3 8 2 1, 1 6 2 1";
    for (text, expected) in [
        ("name,setup,gap,finish\nColour,30 min,60,20 min", colour),
        ("x,y,z\n30,60,20", colour),
        ("gap,x,y\n60,30,20", colour),
        ("Colour,30,60,20", colour),
        ("30\t60\t20\tColour", colour),
        ("a,gap,b,L\n30,60,20,99", colour),
        ("a,gap,b\n30 perc,60 perc,20 perc", colour),
        (
            "Név;Első;Szünet;Második\nFestés;30 perc;60 perc;20 perc",
            colour,
        ),
        ("a (min),gap (h),b (min)\n30,1,20", colour),
        ("a,gap,b\nmin,h,min\n30,1,20", colour),
        ("a,gap,b\n30,1 h,20", colour),
        (",min,h,min\nname,a,gap,b\nColour,30,1,20", colour),
        (
            "name,a,gap,b\nx,30,60,20\ny,10,15,5\n,20,38,13",
            "30 60 20 1, 10 15 5 1",
        ),
        ("a,gap,b\n0:30,1 h,20", colour),
        ("a,gap,b\n30,60,20\nAs of Monday", colour),
        ("a,gap,b,Bedarf\n30,60,20,4 Stk\n10,15,5,2 Stk", both),
        ("Bedarf,x,gap,y\n4 Stk,30,60,20\n2 Stk,10,15,5", both),
        (
            "Woche 3\n\nLp.;Anzahl;Rüsten;Warten;Fertig\n1;4;30;60;20\n2;2;10;15;5",
            both,
        ),
        (
            "1,30,60,20,4\n2,10,15,5,2\n3,1,1,1,0",
            "30 60 20 4, 10 15 5 2, 1 1 1 0",
        ),
        (
            "Was,x,y,z,Zahl\nFarbe,30,60,20,4\nTönung,10,15,5,2\nSumme,40,75,25,6",
            both,
        ),
        (",30,60,20,4\n,10,15,5,2\nRazem,40,75,25,6", both),
        ("Dauer;Zahl\n4;4\n4,5;12", "1 4 1 4, 1 9/2 1 12"),
        ("a=30; L=60; b=20; nbTasks=4;", "30 60 20 4"),
        (
            "name,a,gap,b\nColour,30,60,20\nCut,30,,",
            "30 60 20 1, 30 0 0 1",
        ),
        (
            "name,a,gap,b\nx,1,2,1\ny,2,3,1\nÜks,3,5,2\nz,1,1,1\nw,1,4,1\nKaks,2,5,2\nKokku,5,10,4",
            "1 2 1 1, 2 3 1 1, 1 1 1 1, 1 4 1 1",
        ),
        (
            "Order,Setup,Drying,Finish,Qty\n#1041,30,60,20,4\nStock,10,15,5,2",
            both,
        ),
        (
            "Order,Setup,Drying,Finish,Qty\n#1041,30,60,20,4\n#1042,10,15,5,2",
            both,
        ),
        ("name,a,gap,b,n\n#A12,30,60,20,4\nx,10,15,5,2", both),
        ("name a gap b n\nx 30 60 20 4\n# 1041 10 15 5 2", both),
        ("30 60 20\n# 10 15 5", colour),
        ("Job,a,gap (h),b\nDoor,30,1,20", colour),
        ("N,a,L,b\n1,2,5,1\n2,3,8,2\n3,1,6,2", indexed),
        ("Jobs,a,L,b\n1,2,5,1\n2,3,8,2\n3,1,6,2", indexed),
        ("1 2 5 1\n2 3 8 2\n3 1 6 2", indexed),
        ("0 2 5 1\n1 3 8 2\n2 1 6 2", indexed),
        (
            "name,a,gap,b\nColour,30,40,20\nPerm,40,20,10\nAverage,35,30,15\nMin,30,20,10\nMax,40,40,20",
            "30 40 20 1, 40 20 10 1",
        ),
        ("a;gap;b\n55;1.440;10\n30;45;20", "55 1440 10 1, 30 45 20 1"),
        (
            "a,gap,b\n55,\"1,440\",10\n30,45,20",
            "55 1440 10 1, 30 45 20 1",
        ),
        ("name,a,gap,b,total\nColour,30,60,20,110", colour),
        ("Colour,30,60,20,110", colour),
        ("a,gap,b,count,cost\n30,60,20,1,99", colour),
    ] {
        let question = question(text);
        let reading = question.answer(question.guess()).contents;
        assert_eq!(
            reading.as_ref().map(families).as_deref(),
            Ok(expected),
            "{text}"
        );
    }
}

#[test]
fn the_user_has_the_last_word() {
    let question = question("name,a,gap,b\nCut,10,20,10\nDry,20,30,10\nPerm,30,50,20");
    assert_eq!(question.remarks(), [None, None, Some(Remark::Totals)]);
    assert_eq!((question.line(2), question.cell(2, 0)), (4, "Perm"));
    assert_eq!(question.reasons(), [Reason::MarkedRows]);
    assert_eq!(question.names().len(), 4);

    let mut choices = question.guess().clone();
    choices.is_task[2] = true;
    choices.roles[3] = Role::A;
    assert!(question.answer(&choices).contents.is_err());
    choices.roles[1] = Role::Count;
    let reading = question.answer(&choices).contents.unwrap();
    assert_eq!(families(&reading), "10 20 1 10, 10 30 1 20, 20 50 1 30");
}

#[test]
fn the_user_says_what_unit_plain_numbers_have() {
    let question = question("a,gap,b\n0:30,2,45 s");
    let told: Vec<String> = question.reasons().iter().map(reason).collect();
    assert_eq!(told, ["Line 2: “2” has no unit, unlike “45 s” on line 2."]);
    let mut choices = question.guess().clone();
    assert_eq!(question.answer(&choices).assumed_unit, Some(Unit::Seconds));
    assert_eq!(
        families(&question.answer(&choices).contents.unwrap()),
        "30 2 45 1"
    );
    choices.unit = Some(Unit::Minutes);
    let reading = question.answer(&choices).contents.unwrap();
    assert_eq!(families(&reading), "1800 120 45 1");
}

#[test]
fn a_fault_is_no_question() {
    for text in [
        "a,gap,b\n1,4,1\n1,four,1",
        "1 4 1\n1 x 1",
        "1,4,1\n1,4,5,1",
        "3\n1 4 1\n1 5 1",
        "I have 3 cats and 2 dogs at home",
        "a,gap,b\nx,y,z",
    ] {
        assert!(opened(text).is_err(), "{text}");
    }
}

#[test]
fn every_reading_is_told_in_a_line() {
    for (text, line) in [
        (
            "1 4 1\n1 5 1",
            "Read 2 rows as a, gap and b, with count = 1.",
        ),
        (
            "L;n;note\n4,5;2;x",
            "Read 1 row as gap (“L”) and count (“n”), with a = b = 1. Commas mark decimals. Ignored “note”.",
        ),
        (
            "name,x,gap,b,count\nu,1 h,5 min,2 min,1\nv,1 h,6 min,2 min,1\nSumme,2 h,,,2",
            "Read 2 rows as name, a (“x”), gap, b and count, in minutes. Ignored line 4.",
        ),
        (
            "Week 3\n1 4 1\n# 2 more to come",
            "Read 1 row as a, gap and b, with count = 1. Ignored line 1 and line 3.",
        ),
        (
            "0:30 0:40 0:20 2",
            "Read 1 row as a, gap, b and count. 1:30 counts as 90.",
        ),
        (
            r#"[{"gap": 4, "cost": 2}, {"gap": 5, "cost": 3}]"#,
            "Read it as JSON. Ignored “cost”.",
        ),
    ] {
        assert_eq!(summary(&accepted(text).unwrap().summary), line);
    }
}

#[test]
fn a_comment_can_be_made_a_task_and_a_mark_a_decimal_one() {
    let question = question("1\t1.440\t1\n# 2\t5\t2");
    let mut choices = question.guess().clone();
    assert_eq!(
        question.answer(&choices).ambiguous.as_deref(),
        Some("1.440")
    );
    choices.is_task[1] = true;
    choices.marks_thousands = Some(false);
    assert_eq!(
        families(&question.answer(&choices).contents.unwrap()),
        "1 36/25 1 1, 2 5 2 1"
    );
}

/// Each schedule as `name: family@start …`.
fn schedules(text: &str) -> String {
    let contents = match accepted(text) {
        Ok(contents) => contents,
        Err(error) => return error.to_string(),
    };
    let mut told = families(&contents);
    for named in &contents.schedules {
        told += &format!("; {}:", named.name().unwrap_or_default());
        for task in named.schedule.tasks() {
            told += &format!(" {}@{}", task.family, task.start);
        }
    }
    told
}

#[test]
fn starts_make_a_schedule_in_every_form() {
    let expected = "1 4 1 2, 1 9/2 1 1; : 1@0 0@3/2 0@5/2";
    for text in [
        "gap,start\n4,1.5\n4.5,0\n4,2.5",
        "task;a;L;b;Start time;b_start;end\n1;1;4;1;2,5;7,5;8,5\n2;1;4,5;1;0;;\n3;1;4;1;1 1/2;6,5;7,5",
        "a (min),gap (min),b (min),start (s)\n1,4,1,90\n1,4.5,1,0\n1,4,1,150",
        "a 1 1 1\nL 4 4.5 4\nb 1 1 1\nstart 1.5 0 2.5",
        "gap,count,start\n4,1,1.5\n4.5,1,0\n4,1,2.5",
        "a,gap,b,Start,Finish\n1,4,1,1.5,7.5\n1,4.5,1,0,6.5\n1,4,1,2.5,8.5",
        "a (min),L (min),b (min),S_j,C_j\n1,4,1,1.5,7.5\n1,4.5,1,0,6.5\n1,4,1,2.5,8.5",
        "a,L,b,begin\n1,4,1,1.5\n1,4.5,1,0\n1,4,1,2.5",
        "{\"families\": [{\"gap\": 4, \"count\": 2}, {\"gap\": 4.5}], \"starts\": [[1.5, 2.5], [0]]}\n% time elapsed: 0.1 s\n----------\n==========",
        "L = [4, 4.5, 4]; start = [1.5, 0, 2.5];",
        r#"{"families": [{"gap": 4, "count": 2}, {"gap": 4.5}], "starts": [[2.5, "3/2"], [0]]}"#,
        r#"[{"gap": 4, "count": 2, "starts": [2.5, 1.5]}, {"gap": 4.5, "start": 0}]"#,
        r#"{"tasks": [{"gap": 4, "start": 1.5}, {"gap": 4.5, "start": 0}, {"gap": 4, "start": 2.5}]}"#,
        "% a comment\n{\"families\": 0}\n----------\n[{\"gap\": 9}]\n----------\n{\"families\": [{\"gap\": 4, \"count\": 2}, {\"gap\": 4.5}], \"starts\": [[1.5, 2.5], [0]]}\n----------\n==========",
    ] {
        assert_eq!(schedules(text), expected, "{text}");
    }
    assert_eq!(
        schedules(r#"{"makespan": "7", "starts": [["0", "1"]]}"#),
        "1 4 1 2; : 0@0 0@1"
    );
    assert_eq!(
        schedules(include_str!("../../../../tests/data/samples/schedule.csv")),
        "1 1 1 1, 1 3/2 1 2; bsa: 1@0 1@1 0@9/2; optimal: 0@0 1@3 1@4"
    );
    // Times of day are no starts unless the user says so, and a count leaves no room for one start.
    assert_eq!(schedules("gap,start\n4,9:30\n4,10:00"), "1 4 1 1, 1 4 1 1");
    assert_eq!(schedules("gap,count,start\n4,2,0"), "1 4 1 2");
    for text in ["gap,start\n4,9:30\n4,10:00", "gap,count,start\n4,2,0"] {
        assert!(question(text).reasons().contains(&Reason::UnreadStarts));
    }
}

#[test]
fn each_algorithm_of_any_table_has_its_own_schedule() {
    let text = "algorithm,gap,start\ncp,4,0\ncp,4,1\nmip,4,0\nmip,4,2";
    let schedules = accepted(text).unwrap().schedules;
    let told = |it: &NamedSchedule| format!("{} {}", it.name().unwrap(), it.schedule.makespan());
    assert_eq!(
        schedules.iter().map(told).collect::<Vec<_>>(),
        ["cp 7", "mip 8"]
    );
}

#[test]
fn a_faulty_start_names_its_row() {
    let export = |rows: &str| {
        format!("algorithm,task,family,a,gap,b,start,b_start,end\nx,1,1,1,4,1,0,5,6\n{rows}")
    };
    for (text, expected) in [
        (
            export("x,2,1,1,4,1,,6,7").as_str(),
            "line 3, start: is empty",
        ),
        (
            &export("x,2,1,1,4,1,1,6.5,7"),
            "line 3, b_start: “6.5” contradicts the gap: start + a + gap is 6",
        ),
        (&export("x,2,1,1,4,1,1,6,8"), "line 3, end: “8” contradicts"),
        ("gap,start\n4,\n4,0", "line 2, start: is empty"),
        (
            "gap,start\n4,0\n4,-1",
            "line 3, start: must not be negative",
        ),
        (
            "gap,start\n4,0\n4,soon",
            "line 3, start: “soon” is not a number",
        ),
        (
            "[{\"gap\": 4, \"start\": 0},\n{\"gap\": 4}]",
            "line 2, families[1], start: is missing",
        ),
        (
            "{\"starts\":\n[[0]]}",
            "line 2, starts[0]: has 1 start for 2 tasks",
        ),
        (
            "{\"starts\": [[0,\nnull]]}",
            "line 2, starts[0][1]: “null” is not",
        ),
        (
            "{\"starts\": [[0, 1], []]}",
            "line 1, starts: must have a list for each family",
        ),
    ] {
        assert!(schedules(text).starts_with(expected), "{}", schedules(text));
    }
}

#[test]
fn starts_past_a_limit_leave_the_instance_to_open() {
    let starts = vec!["0"; 100_001].join(",");
    let text =
        format!(r#"{{"families": [{{"gap": 4, "count": 100001}}], "starts": [[{starts}]]}}"#);
    let contents = accepted(&text).unwrap();
    assert_eq!(
        (families(&contents).as_str(), contents.schedules.len()),
        ("1 4 1 100001", 0)
    );
    assert!(summary(&contents.summary).contains("limit of 100,000 tasks"));
}

#[test]
fn the_user_can_turn_a_table() {
    let turned = |text: &str| {
        let question = question(text).turned().unwrap();
        question.answer(question.guess()).contents.unwrap()
    };
    for text in [
        "Job,Door,Panel\nSetup,10,8\nGap,45,30\nFinish,5,6",
        "Week 3\n\n,Teil,Door,Panel\n,Rüsten,10,8\n,Warten,45,30\n,Fertig,5,6",
        "x,10,8\ny,45,30\nz,5,6",
        "Door,Panel\n10,8\n45,30\n5,6",
    ] {
        assert_eq!(families(&turned(text)), "10 45 5 1, 8 30 6 1", "{text}");
    }
    // These tasks only seem to run across, because of their names.
    let back = turned("Job,Setup,Drying,Finish\nA,10,45,5\nL,8,30,6\nZ,1,2,7");
    assert_eq!(families(&back), "10 45 5 1, 8 30 6 1, 1 2 7 1");
    let named = turned("Job,Door,Panel\nSetup,10,8\nGap,45,30\nFinish,5,6");
    assert!(named.instance.names().eq(["Door", "Panel"]));
}

#[test]
fn the_user_gives_each_column_the_unit_that_a_title_names() {
    let question = question("Gaps in hours, the rest in minutes\na,gap,b\n20,2,30");
    assert!(question.has_unit_line());
    let mut choices = question.guess().clone();
    choices.column_units = [Unit::Minutes, Unit::Hours, Unit::Minutes].map(Some).into();
    let contents = question.answer(&choices).contents.unwrap();
    assert_eq!(
        (families(&contents).as_str(), contents.instance.unit()),
        ("20 120 30 1", Some("min"))
    );
}

#[test]
fn floating_point_is_rounded_on_request_and_only_where_that_mends_the_file() {
    let noisy = include_str!("../../../../tests/data/noisy-starts.json");
    for (text, expected) in [
        (noisy, "1 4 1 2, 1 9/2 1 1; : 0@0 0@1 1@2"),
        (
            "a,gap,b,start,end\n0.1,0.7,0.1,0,0.8999999999999999",
            "1/10 7/10 1/10 1; : 0@0",
        ),
        (
            "a;gap;b;start\n1;4;1;0\n1;4;1;0,9999999999999999",
            "1 4 1 2; : 0@0 0@1",
        ),
        (r#"{"starts": [[0, 0.9999999]]}"#, "1 4 1 2; : 0@0 0@1"),
        ("1 4.333333333333333 1", "1 13/3 1 1"),
        (r#"[{"gap": 0.30000000000000004}]"#, "1 3/10 1 1"),
    ] {
        assert!(!matches!(opened(text), Ok(Opened::Plain(_))), "{text}");
        assert_eq!(schedules(text), expected, "{text}");
        assert!(summary(&accepted(text).unwrap().summary).contains("Rounded"));
    }
    assert_eq!(
        schedules("gap,start\n4,0\n4,1.0000001"),
        "1 4 1 2; : 0@0 0@10000001/10000000"
    );
    assert!(opened("gap,start\n4,0\n4,-0.5000000001").is_err());
}
