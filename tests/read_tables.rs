//! Tables that are not plainly ours: what the reader takes them for, and which doubts it adds.

use coupled_tasks::{ErrorKind, Reading, read, read_with_doubts};

/// ` / ` is a line break.
fn reading(table: &str) -> Reading {
    read_with_doubts(table.replace(" / ", "\n").as_bytes())
        .unwrap_or_else(|error| panic!("{table}: {error}"))
}

fn families(reading: &Reading) -> String {
    let families = reading.instance.families().iter();
    let each = families.map(|f| format!("{} {} {} {}", f.a(), f.gap(), f.b(), f.count()));
    each.collect::<Vec<_>>().join(", ")
}

#[test]
fn two_likely_readings_give_the_documented_one_and_a_doubt() {
    let counted = "2 5 1 1, 3 8 2 2, 1 6 2 3";
    let salon = "name,a,gap,b / Colour,30,40,20 / Perm,40,20,10";
    let with = |row: &str| format!("30 40 20 1, 40 20 10 1, {row} 1");
    for (table, expected, doubt) in [
        (
            "name,a,gap,b / #A12,5,40,3 / Stock,2,15,2",
            "2 15 2 1",
            "line 2: “#A12” may be a name",
        ),
        (
            "name,a,gap,b / Stock,2,15,2 / # 1041,5,40,3",
            "2 15 2 1",
            "line 3: “# 1041”",
        ),
        (
            "name a gap b / Stock 2 15 2 / # 1041 5 40 3",
            "2 15 2 1",
            "line 3: “# 1041”",
        ),
        (
            "2 15 2 / // 5 40 3",
            "2 15 2 1",
            "line 2: “// 5 40 3” holds numbers",
        ),
        (
            "Name,Task duration (min),Wait (min),Qty / Door,15,120,4",
            "1 120 1 4",
            "“Task duration (min)”",
        ),
        (
            "Job,a,gap (h),b / Door,15,2,10",
            "15 2 10 1",
            "line 2: “15” has no unit, unlike “gap (h)” on line 1",
        ),
        (
            "N,a,L,b / 1,2,5,1 / 2,3,8,2 / 3,1,6,2",
            counted,
            "may number the rows",
        ),
        (
            "Jobs,a,L,b / 1,2,5,1 / 2,3,8,2 / 3,1,6,2",
            counted,
            "may number the rows",
        ),
        (
            "1 2 5 1 / 2 3 8 2 / 3 1 6 2 / 4 4 9 3",
            "1 2 5 1, 2 3 8 2, 3 1 6 2, 4 4 9 3",
            "may number the rows",
        ),
        (
            &format!("{salon} / Average,35,30,15"),
            &with("35 30 15"),
            "line 4: “Average”",
        ),
        (
            &format!("{salon} / Keskmine,35,30,15"),
            &with("35 30 15"),
            "line 4: “Keskmine”",
        ),
        (
            &format!("{salon} / Mittelwert,35,30,15"),
            &with("35 30 15"),
            "line 4: “Mittelwert”",
        ),
        (
            &format!("{salon} / Min,30,20,10"),
            &with("30 20 10"),
            "line 4: “Min”",
        ),
        (
            &format!("{salon} / Max,40,40,20"),
            &with("40 40 20"),
            "line 4: “Max”",
        ),
        (
            &format!("{salon} / Cut,11,5,3 / ,27,22,11"),
            &with("11 5 3 1, 27 22 11"),
            "line 5: “,27,22,11” may be",
        ),
        (
            &format!("{salon} / Cut,10,5,3 / ,26.7,21.7,11"),
            &with("10 5 3 1, 267/10 217/10 11"),
            "line 5: ",
        ),
        (
            &format!("{salon} / Cut,10,5,3 / Ø,27,22,11"),
            &with("10 5 3 1, 27 22 11"),
            "line 5: “Ø”",
        ),
        (
            ",min,h,min / name,a,gap,b / Cut,20,2,30",
            "20 2 30 1",
            "line 1: “,min,h,min” gives units",
        ),
        (
            "Gaps in hours / a,gap,b / 20,2,30",
            "20 2 30 1",
            "line 1: “Gaps in hours” gives units",
        ),
        (
            "# min h min / 20 2 30",
            "20 2 30 1",
            "line 1: “# min h min” gives units",
        ),
        (
            "a 20 / L 2 / b 30 / # L in hours",
            "20 2 30 1",
            "line 4: “# L in hours” gives units",
        ),
        (
            "a;gap;b / 55;1.440;10 / 30;45;20",
            "55 36/25 10 1, 30 45 20 1",
            "line 2: the mark in “1.440”",
        ),
        (
            "30 40 20 90 / 40 20 10 70",
            "30 40 20 90, 40 20 10 70",
            "a + gap + b",
        ),
    ] {
        let reading = reading(table);
        assert_eq!(families(&reading), expected, "{table}");
        let doubts: Vec<String> = reading.doubts.iter().map(ToString::to_string).collect();
        assert!(
            matches!(&doubts[..], [only] if only.contains(doubt)),
            "{table}: {doubts:?}"
        );
    }
}

#[test]
fn tables_as_papers_and_programs_print_them_read_without_a_doubt() {
    for table in [
        "Job J1 J2 J3 / a 2 3 1 / L 5 8 6 / b 1 2 2",
        "Table 3 / j,1,2,3 / a_j,2,3,1 / b_j,1,2,2 / L_j,5,8,6",
        "| Job | 1 | 2 | 3 | / |-|-|-|-| / | a | 2 | 3 | 1 | / | L | 5 | 8 | 6 | / | b | 1 | 2 | 2 |",
        "| a | L | b | / |-|:-|--:| / | 2 | 5 | 1 | / | 3 | 8 | 2 | / | 1 | 6 | 2 |",
        "a|L|b / --|--|-- / 2|5|1 / 3|8|2 / 1|6|2",
        "a L b / 0 2 5 1 / 1 3 8 2 / 2 1 6 2",
        "a L b / 1 2 5 1 / 2 3 8 2 / 3 1 6 2",
        "   a  L  b / 0  2  5  1 / 4  3  8  2 / 7  1  6  2",
        "(2, 5, 1) / (3, 8, 2) / (1, 6, 2)",
        "(a, L, b) / [2, 5, 1], / [3, 8, 2], / [1, 6, 2]",
        "2，5，1 / 3，8，2 / 1，6，2",
        "id, name, a, gap, b / 1, \"Primer, grey\", 2, 5, 1 / 2, \"x\", 3, 8, 2 / 3, y, 1, 6, 2",
        "Jobs,a,gap,b / J1,2,5,1 / J2,3,8,2 / J3,1,6,2",
        "name,a,gap,b,total / x,2,5,1,8 / y,3,8,2,13 / z,1,6,2,9",
        "name,a,gap,b / Ann,2,5,1 / Max,3,8,2 / Eve,1,6,2",
        "Week 3 / # from the 2024 plan / \u{202d}2\u{202c} 5 1 / 3 \u{202d}8\u{202c} 2 / 1 6。0 2",
    ] {
        let reading = reading(table);
        assert_eq!(families(&reading), "2 5 1 1, 3 8 2 1, 1 6 2 1", "{table}");
        assert_eq!(reading.doubts, [], "{table}");
    }
    assert_eq!(families(&reading("a L b / 0 2 5 1")), "2 5 1 1");
    for plain in [
        "1 4 1 / 2 5 1 / 3 6 1",
        "count,gap / 1,4 / 2,5 / 3,7",
        "gap,count / 4.125,2",
        "gap (h),n / 2,3",
        "Ann's plan, all in minutes / a,gap,b / 20,2,30",
        "Day shift / Week 3 / 20 2 30",
        "Gaps in hours / a (h),gap (h),b (h) / 20,2,30",
        "name,a,gap,b / Colour,30,40,20 / Perm,40,20,10 / ,32,25,20",
        "a,gap,b / 1,4,1 / # a,L,b / 1,5,1 / # the gap is long / 1,9,1",
    ] {
        assert_eq!(reading(plain).doubts, [], "{plain}");
    }
}

#[test]
fn what_only_resembles_those_tables_is_still_refused() {
    let place = |text: &str| read(text.as_bytes()).unwrap_err().field().to_owned();
    for unnamed_last_column in ["id gap\n1 5 1\n2 6 3", "a\tgap\t\n1\t5\t1\n2\t6\t3"] {
        assert_eq!(place(unnamed_last_column), "line 2");
    }
    assert_eq!(place("gap,jobs\n4,four"), "line 2, count");
    assert_eq!(
        place("algorithm,task,family,gap\nx,1,1,4\ny,1,1,four"),
        "line 3, gap"
    );
}

#[test]
fn a_clock_format_in_a_name_gives_the_unit() {
    for table in [
        "name,a (mm:ss),gap (hh:mm),b (mm:ss) / Cut,02:30,01:30,01:00",
        "a [m:ss],gap [h:mm],b (s) / 2:30,1:30,60",
        "a,gap,b / mm:ss,hh:mm,mm:ss / 02:30,01:30,01:00",
    ] {
        let reading = reading(table);
        assert_eq!(
            (families(&reading).as_str(), reading.doubts),
            ("150 5400 60 1", vec![]),
            "{table}"
        );
    }
}

#[test]
fn a_second_header_with_other_columns_is_refused() {
    for text in [
        "name,a,gap,b\nCut,1,4,2\nname,a,b,gap\nDry,1,2,4",
        "name,a,gap,b\nCut,1,4,2\nJob,first,second,L\nDry,1,2,4",
        "a (min),gap (min)\n1,4\na (min),gap (h)\n1,2",
        "name,a,gap,b\nCut,1,4,2\n# name,a,b,gap\nDry,1,2,4",
        "1 4 2\n1 5 2\n# a b gap\n1 2 4",
        "# a b gap\n1 2 4\n# a gap b\n1 4 2",
    ] {
        let error = read(text.as_bytes()).unwrap_err();
        assert_eq!(error.field(), "line 3", "{text}");
        assert!(error.cause().contains("is a second header"), "{error}");
    }
}

#[test]
fn minizinc_without_a_solution_is_said_to_have_found_none() {
    for status in ["UNKNOWN", "UNSATISFIABLE", "ERROR"] {
        let output = format!("% time limit reached\r\n====={status}=====\r\n");
        let error = read(output.as_bytes()).unwrap_err().to_string();
        assert!(
            error.starts_with("line 2: MiniZinc found no schedule"),
            "{error}"
        );
    }
}

#[test]
fn many_doubtful_rows_are_counted() {
    let doubts = reading(&format!("1 4 1{}", " / # 2 5 2".repeat(500))).doubts;
    assert_eq!(doubts.len(), 21);
    assert_eq!(doubts[20].cause(), "the file has 480 more doubtful rows");
}

#[test]
fn a_column_of_names_names_the_families() {
    let names = |table: &str| {
        let instance = reading(table).instance;
        let families = instance.families().iter();
        families
            .map(|f| f.name().unwrap_or("-"))
            .collect::<Vec<_>>()
            .join("|")
    };
    for (table, expected) in [
        (
            "Pos,name,gap / 1,Colour,4 / 2,,5 / 3,染髪,6",
            "Colour|-|染髪",
        ),
        ("id, name, gap / 1, \"Primer, grey\", 9", "Primer, grey"),
        ("Jobs,a,gap,b,count / J1,2,5,1,3", "J1"),
        ("Leistung;gap / Farbe;4", "Farbe"),
        ("Job J1 J2 / a 2 3 / L 5 8", "J1|J2"),
        ("id,gap,note / 1,4,urgent", "-"),
        ("gap,Status / 4,open", "-"),
        ("L = [4, 5]; names = [\"x\", \"y z\"];", "x|y z"),
        (
            r#"[{"gap": 4, "name": "Cut \"n\" dry"}, {"gap": 5}]"#,
            "Cut \"n\" dry|-",
        ),
        (
            &format!("name,gap{}", " / x,4 / y,5 / z,5".repeat(400)),
            "x|-",
        ),
    ] {
        assert_eq!(names(table), expected);
    }
}

#[test]
fn a_table_has_at_most_256_columns() {
    let table = |notes: usize| format!("gap{}\n4{}", ",note".repeat(notes), ",x".repeat(notes));
    assert!(read(table(255).as_bytes()).is_ok());
    for text in [
        table(256),
        "1,".repeat(524_288),
        "1 ".repeat(524_288),
        "L=1;".repeat(1000),
    ] {
        let error = read(text.as_bytes()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert_eq!(
            error.to_string(),
            "line 1: is past the limit of 256 columns"
        );
    }
}
