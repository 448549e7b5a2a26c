//! The experiment's results as a file.

use crate::model::Time;
use crate::study::experiment::{COLUMNS, Entry, Row, counted_passes, every_size};
use crate::study::pair::Pair;

const HEADER: &str = "L1,L2,p,n,algorithm,mean_makespan,exact_total,instances_run,seconds,states,\
    paper_column,paper_makespan,paper_seconds,status\n";

/// One line for each n and algorithm, whose status says why it has no figures if it has none.
/// The paper's values are left out for other gaps than its own. The sizes that it skips come last, untimed.
pub(crate) fn csv(pair: &Pair, rows: &[Row], with_printed: bool) -> String {
    let mut text = HEADER.to_owned();
    let [l1, l2, p] = [&pair.gaps[0], &pair.gaps[1], &pair.p].map(Time::for_spreadsheet);
    for row in rows {
        let n = row.printed.n;
        for (at, (algorithm, entry)) in row.all_entries().enumerate() {
            let (figures, status) = match entry {
                Entry::Measured(found) => {
                    let runs = (n - 1) * counted_passes(algorithm);
                    let figures = format!(
                        "{},{},{runs},{:.1e},{}",
                        found.mean.rounded(4),
                        (&found.mean * runs).for_spreadsheet(),
                        found.seconds,
                        found.states
                    );
                    (figures, "done")
                }
                Entry::Unproved => (",,,,".into(), "unproved"),
                Entry::Pending => (",,,,".into(), "not yet run"),
                Entry::Failed => (",,,,".into(), "failed"),
                Entry::Skipped => continue,
            };
            let paper = COLUMNS.get(at).map(|column| column.paper);
            let printed = if let Some(paper) = paper.filter(|_| with_printed) {
                [
                    paper.name(),
                    row.printed.makespan(paper),
                    row.printed.seconds(paper),
                ]
            } else {
                [""; 3]
            };
            let printed = printed.join(",");
            text += &format!("{l1},{l2},{p},{n},{algorithm},{figures},{printed},{status}\n");
        }
    }
    for totals in every_size(rows).filter(|totals| rows.iter().all(|row| row.printed.n != totals.n))
    {
        let (n, runs) = (totals.n, totals.n - 1);
        for (algorithm, total) in totals.all() {
            let (mean, total) = ((total / runs).rounded(4), total.for_spreadsheet());
            text += &format!("{l1},{l2},{p},{n},{algorithm},{mean},{total},{runs},,,,,,done\n");
        }
    }
    text
}
