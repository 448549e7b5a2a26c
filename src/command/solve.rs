//! `coupled-tasks solve`: one file a thread, and the results in the order of the files.

use std::io::{self, IsTerminal, Write};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{process, thread};

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use super::report::{Format, Report, Solved};
use super::{Ending, complain, input};
use crate::error::Result;
use crate::model::Instance;
use crate::solve::{Algorithm, Options, Order, solve_with};

const PROGRESS_INTERVAL: Duration = Duration::from_millis(250);

/// Set by Ctrl+C. A search then stops, and a file that has not begun gets its first schedule.
static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

#[derive(Args)]
pub(super) struct SolveArguments {
    #[arg(value_name = "FILE", default_value = input::STANDARD_INPUT)]
    files: Vec<PathBuf>,
    #[arg(short, long, default_value = "optimal", value_parser = algorithms())]
    algorithm: Algorithm,
    /// For each file. It stops a search; the other algorithms run to their end.
    #[arg(short, long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    time_limit: Duration,
    /// For greedy's order and for the local searches.
    #[arg(long, default_value_t = Options::default().seed)]
    seed: u64,
    /// Greedy's order: random or longest-gap-first.
    #[arg(long, default_value_t = Order::default())]
    order: Order,
    /// How many files are solved at once [default: one for each core].
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Prints the table as CSV.
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Prints a line of JSON for each file, with the starts.
    #[arg(long)]
    json: bool,
}

fn algorithms() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.map(Algorithm::name))
        .try_map(|name| name.parse::<Algorithm>())
}

fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    let duration = text
        .parse()
        .ok()
        .and_then(|it| Duration::try_from_secs_f64(it).ok());
    duration.ok_or("must be a number of seconds, 0 or more")
}

pub(super) fn run(arguments: &SolveArguments, output: &mut impl Write) -> io::Result<Ending> {
    // Read before Ctrl+C is caught, so that it still ends a wait for standard input.
    let instances: Vec<_> = arguments
        .files
        .iter()
        .map(|path| input::instance(path))
        .collect();
    let _ = ctrlc::set_handler(|| {
        if IS_INTERRUPTED.swap(true, Ordering::Relaxed) {
            process::exit(Ending::Interrupted as i32);
        }
    });
    let format = match (arguments.csv, arguments.json) {
        (true, _) => Format::Csv,
        (_, true) => Format::Json,
        _ => Format::Table,
    };
    let names: Vec<String> = arguments
        .files
        .iter()
        .map(|path| input::name_of(path))
        .collect();
    let jobs = arguments.jobs.or(thread::available_parallelism().ok());
    let next_file = AtomicUsize::new(0);
    let (sender, results) = mpsc::channel();
    thread::scope(|scope| {
        for _ in 0..jobs.map_or(1, NonZeroUsize::get).min(instances.len()) {
            let (sender, next_file, instances) = (sender.clone(), &next_file, &instances);
            scope.spawn(move || {
                loop {
                    let index = next_file.fetch_add(1, Ordering::Relaxed);
                    let Some(instance) = instances.get(index) else {
                        break;
                    };
                    let solved = instance.clone().and_then(|it| solve(&it, arguments));
                    if sender.send((index, solved)).is_err() {
                        break;
                    }
                }
            });
        }
        drop(sender);
        // If the output is closed, the searches have no reader left.
        print(&names, results, Report::new(format, &names), output)
            .inspect_err(|_| IS_INTERRUPTED.store(true, Ordering::Relaxed))
    })
}

fn solve(instance: &Instance, arguments: &SolveArguments) -> Result<Solved> {
    let options = Options {
        seed: arguments.seed,
        order: arguments.order,
    };
    let began = Instant::now();
    let must_stop =
        || IS_INTERRUPTED.load(Ordering::Relaxed) || began.elapsed() >= arguments.time_limit;
    let solution = solve_with(instance, arguments.algorithm, &options, must_stop)?;
    let time = began.elapsed();
    Ok(Solved { solution, time })
}

/// Prints each file's result once those of the files before it are out.
fn print(
    names: &[String],
    results: Receiver<(usize, Result<Solved>)>,
    report: Report,
    output: &mut impl Write,
) -> io::Result<Ending> {
    let mut waiting: Vec<Option<Result<Solved>>> = names.iter().map(|_| None).collect();
    let (mut finished, mut printed) = (0, 0);
    let mut ending = Ending::Done;
    let mut progress = Progress::new(names.len());
    write!(output, "{}", report.header())?;
    while printed < names.len() {
        match results.recv_timeout(PROGRESS_INTERVAL) {
            Ok((index, result)) => {
                waiting[index] = Some(result);
                finished += 1;
            }
            Err(RecvTimeoutError::Timeout) => progress.show(finished),
            // A solver has panicked, which the scope passes on.
            Err(RecvTimeoutError::Disconnected) => break,
        }
        while let Some(result) = waiting.get_mut(printed).and_then(Option::take) {
            progress.erase();
            if let Err(error) = &result {
                complain(format_args!("{}: {error}", names[printed]));
                ending = Ending::Refused;
            }
            write!(output, "{}", report.line(&names[printed], &result))?;
            printed += 1;
        }
    }
    if IS_INTERRUPTED.load(Ordering::Relaxed) {
        ending = Ending::Interrupted;
    }
    Ok(ending)
}

/// One line on standard error that is written over, if that is a terminal.
struct Progress {
    files: usize,
    began: Instant,
    /// The width of the line that is shown.
    width: usize,
}

impl Progress {
    fn new(files: usize) -> Progress {
        Progress {
            files,
            began: Instant::now(),
            width: 0,
        }
    }

    fn show(&mut self, finished: usize) {
        if io::stderr().is_terminal() {
            let seconds = self.began.elapsed().as_secs();
            let line = format!(
                "{finished} of {} done, {seconds} s; Ctrl+C prints the best so far",
                self.files
            );
            self.width = line.len();
            let _ = write!(io::stderr(), "\r{line}");
        }
    }

    fn erase(&mut self) {
        if self.width > 0 {
            // The terminal has echoed a Ctrl+C as two more characters.
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(self.width + 2));
            self.width = 0;
        }
    }
}
