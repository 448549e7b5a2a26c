//! The `coupled-tasks` command: the page's readers, solvers and links, from a shell.

mod check;
mod input;
mod link;
mod report;
mod solve;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};

const EXIT_CODES: &str = "Exit codes: 0 done; 1 a schedule is infeasible; 2 a file or an argument was refused; 130 interrupted.";

/// Schedules coupled tasks on one machine, exactly.
///
/// A file is any that the page opens: lines of `a gap b`, a CSV or TSV table, JSON, or OPL or
/// MiniZinc data. `-` is standard input.
#[derive(Parser)]
#[command(name = "coupled-tasks", version, after_help = EXIT_CODES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Finds a schedule and a lower bound for each file. Ctrl+C prints the best so far.
    Solve(solve::SolveArguments),
    /// Says whether each schedule in a file is feasible.
    Check(ScheduleFile),
    /// Prints the hash that opens a file in the page, to be added to the page's address.
    Link(ScheduleFile),
}

#[derive(Args)]
struct ScheduleFile {
    #[arg(default_value = input::STANDARD_INPUT)]
    file: PathBuf,
    /// The tasks, for a file that has only their starts.
    #[arg(long, value_name = "FILE")]
    instance: Option<PathBuf>,
}

/// How a command ended. Of several, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Ending {
    Done = 0,
    Infeasible = 1,
    Refused = 2,
    Interrupted = 130,
}

/// Runs the command. This is the binary's entry point, and no part of the library's API.
pub fn run_command() -> ExitCode {
    let mut output = io::stdout();
    let ending = match Arguments::parse().command {
        Command::Solve(arguments) => solve::run(&arguments, &mut output),
        Command::Check(file) => check::run(&file, &mut output),
        Command::Link(file) => link::run(&file, &mut output),
    };
    let ending = ending.unwrap_or_else(|error| {
        // A reader such as `head` has all that it wanted.
        if error.kind() == io::ErrorKind::BrokenPipe {
            return Ending::Done;
        }
        complain(format_args!("cannot write the output: {error}"));
        Ending::Refused
    });
    ExitCode::from(ending as u8)
}

/// A file's text may be quoted in the message, so it is kept from steering the terminal.
fn complain(message: impl std::fmt::Display) {
    let _ = writeln!(
        io::stderr(),
        "coupled-tasks: {}",
        printable(&message.to_string())
    );
}

fn printable(text: &str) -> String {
    text.replace(char::is_control, "\u{fffd}")
}
