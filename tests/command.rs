//! The `coupled-tasks` command, run as a user runs it.
#![cfg(all(feature = "app", unix))]

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const PROGRAM: &str = env!("CARGO_BIN_EXE_coupled-tasks");
const FIGURE_5: &str = "gap,count\n4,4\n4.5,12\n";
const SAMPLE: &str = "tests/data/samples/figure5.tsv";

/// The exit code, standard output and standard error.
fn run(arguments: &[&str], input: &str) -> (i32, String, String) {
    let mut child = spawn(arguments, input);
    drop(child.stdin.take());
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

fn spawn(arguments: &[&str], input: &str) -> std::process::Child {
    let mut command = Command::new(PROGRAM);
    command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A command that refuses its arguments reads nothing.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child
}

/// Sixty unlike tasks, which no search proves.
fn hard() -> String {
    let task = |i: u32| {
        format!(
            "{} {} {}\n",
            3 + i * 7 % 41,
            90 + i * 53 % 211,
            2 + i * 13 % 37
        )
    };
    (0..60).map(task).collect()
}

#[test]
fn solve_prints_a_table_csv_or_the_apis_answer() {
    let (code, table, errors) = run(&["solve"], FIGURE_5);
    let cells: Vec<&str> = table.lines().nth(1).unwrap().split_whitespace().collect();
    assert_eq!(
        (code, &cells[..5], &*errors),
        (0, &["-", "16", "36", "36", "optimal"][..], "")
    );

    let (_, csv, _) = run(&["solve", "--csv", "-a", "bsa", SAMPLE], "");
    let expected = format!(
        "file,tasks,makespan,lower_bound,status,proved_by,seconds\n\"{SAMPLE}\",16,38,36,feasible,,"
    );
    assert!(csv.starts_with(&expected), "{csv}");

    let (_, line, _) = run(&["solve", "--json"], "1 9/2 1\n");
    let answer = json!({
        "file": "-", "makespan": "13/2", "lowerBound": "13/2", "status": "optimal", "provedBy": "theorem-b",
        "softwareVersion": env!("CARGO_PKG_VERSION"), "starts": [["0"]],
    });
    assert_eq!(serde_json::from_str::<Value>(&line).unwrap(), answer);
}

#[test]
fn a_bad_file_is_named_and_the_others_are_solved_in_order() {
    let (code, lines, errors) = run(
        &["solve", "--json", SAMPLE, "missing.txt", "-", SAMPLE],
        "gap,count\n4,-1\n",
    );
    let lines: Vec<Value> = lines
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let makespans: Vec<_> = lines.iter().map(|line| line["makespan"].as_str()).collect();
    assert_eq!(
        (code, makespans),
        (2, vec![Some("36"), None, None, Some("36")])
    );
    assert!(lines[2]["error"].as_str().unwrap().contains("line 2"));
    assert!(
        errors.contains("missing.txt: cannot be read") && errors.contains("-: line 2"),
        "{errors}"
    );
}

#[test]
fn a_doubt_and_a_bad_argument_go_to_standard_error() {
    let (code, _, errors) = run(&["solve"], "name,gap\nCut,4\n#12,5\n");
    assert!(code == 0 && errors.contains("doubt: line 3"), "{errors}");
    for arguments in [["solve", "--algorithm=best"], ["solve", "--time-limit=-1"]] {
        let (code, output, errors) = run(&arguments, FIGURE_5);
        assert!(
            code == 2 && output.is_empty() && errors.contains("invalid value"),
            "{errors}"
        );
    }
}

#[test]
fn a_search_stops_at_its_limit_or_at_ctrl_c_with_the_best_so_far() {
    let (code, table, _) = run(&["solve", "--time-limit", "0"], &hard());
    assert!(code == 0 && table.contains("feasible"), "{table}");

    let mut child = spawn(&["solve", "--time-limit", "1e6"], &hard());
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    // The header comes after the handler is set.
    assert!(lines.next().unwrap().unwrap().starts_with("file"));
    let interrupt = format!("kill -INT {}", child.id());
    assert!(
        Command::new("sh")
            .args(["-c", &interrupt])
            .status()
            .unwrap()
            .success()
    );
    assert!(lines.next().unwrap().unwrap().contains("feasible"));
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn check_judges_a_schedule() {
    let (code, verdicts, _) = run(&["check", "tests/data/released/figure5.csv"], "");
    assert_eq!(
        (code, &*verdicts),
        (
            0,
            "bsa: feasible, makespan 38\noptimal: feasible, makespan 36\n"
        )
    );
    let (code, verdict, _) = run(&["check"], "a,gap,b,start\n1,4,1,0\n1,4,1,5\n");
    assert!(
        code == 1 && verdict.contains("overlap from 5 to 6"),
        "{verdict}"
    );
    let (code, _, errors) = run(&["check"], FIGURE_5);
    assert!(code == 2 && errors.contains("no starts"), "{errors}");

    let (_, answer, _) = run(&["solve", "--json"], FIGURE_5);
    let (code, verdict, _) = run(&["check", "--instance", SAMPLE], &answer);
    assert_eq!((code, &*verdict), (0, "feasible, makespan 36\n"));
    let (code, _, errors) = run(&["check"], &answer);
    assert!(code == 2 && errors.contains("--instance"), "{errors}");
}

#[test]
fn link_prints_the_hash_of_the_tasks_and_of_a_schedule() {
    assert!(
        run(&["link"], FIGURE_5)
            .1
            .starts_with("#L1=4&L2=4.5&n1=4&n2=12")
    );
    let (_, link, _) = run(&["link"], "a,gap,b,start\n1,4,1,0\n1,4.5,1,1\n");
    assert!(
        link.contains("top=own") && link.contains("starts=0_1"),
        "{link}"
    );
}

#[test]
fn the_manuals_sweep_from_python_runs() {
    let script = include_str!("../examples/sweep.py");
    let code: Vec<&str> = script
        .lines()
        .skip(1)
        .filter(|line| !line.is_empty())
        .collect();
    assert!(code.len() <= 10);
    assert!(include_str!("../docs/interface.md").contains(&code.join("\n")));
    let folder = Path::new(PROGRAM).parent().unwrap().display();
    let path = format!("{folder}:{}", std::env::var("PATH").unwrap());
    let output = Command::new("python3")
        .arg("examples/sweep.py")
        .env("PATH", path)
        .output()
        .unwrap();
    let losses = String::from_utf8(output.stdout).unwrap();
    assert!(
        losses.contains("4.5 2\n") && losses.contains("4.8 13/5\n"),
        "{losses}"
    );
}
