//! The lecture on the paper: the experiment and its results.

use super::*;
use crate::model::Task;
use crate::solve::Algorithm::{BsaLastBlocks, OrmanPotts};
use crate::study::experiment::printed::{PaperColumn, PrintedRow, rows};
use crate::study::paper::figures::PaperFigure;

/// Of BSA's mean makespan over the optimum's, in percent.
fn mean_excess(n: u64) -> Time {
    (mean_makespan(n, Bsa) / mean_makespan(n, Optimal) - Time::ONE) * Time::from(100)
}

#[test]
fn the_papers_table_of_names_has_the_means_for_six_tasks() {
    let row_of = |n| rows().into_iter().find(|row| row.n == n).unwrap();
    paper("Which algorithm").says(
        "its # even beats our last blocks’ #,",
        [
            row_of(17).makespan(PaperColumn::Gbsa),
            &mean_makespan(17, BsaLastBlocks).rounded(2),
        ]
        .map(figure),
    );
    let printed = row_of(6);
    let ours = [
        Some(OrmanPotts),
        Some(Bsa),
        None,
        Some(BsaLastBlocks),
        Some(Optimal),
    ];
    for (row, algorithm) in paper("Which algorithm").table().iter().zip(ours) {
        let column = PaperColumn::ALL.into_iter().find(|it| it.name() == row[1]);
        let theirs = column.map(|it| figure(printed.makespan(it)));
        let means = [theirs, algorithm.map(|it| mean_makespan(6, it))];
        let means: Vec<Time> = means.into_iter().flatten().collect();
        assert!(
            !means.is_empty() && means.iter().all(|it| *it == figure(&row[3])),
            "{row:?}"
        );
    }
}

#[test]
fn the_papers_permutation_is_the_schedule_that_is_drawn() {
    let step = paper("One permutation");
    let optimum = solved(&step.instance(0), Optimal);
    let grid_step = Time::ratio(1, 2);
    let mut symbols = Vec::new();
    let mut now = Time::ZERO;
    while now < *optimum.makespan() {
        let starting = optimum.tasks().find(|task| task.start == now);
        let is_b = optimum
            .tasks()
            .any(|task| optimum.window(&task).gap.end == now);
        let (symbol, length) = match starting {
            Some(task) => (Some(["short", "long"][task.family]), Time::ONE),
            None if is_b => (None, Time::ONE),
            None => (Some("·"), grid_step.clone()),
        };
        symbols.extend(symbol);
        now += length;
    }
    step.says(&symbols.join(" "), []);
    let steps = symbols.len() as u64 - 6;
    let factorial = |k: u64| (1..=k).product::<u64>();
    let orders = factorial(6 + steps) / (factorial(2) * factorial(4) * factorial(steps));
    step.says("For just the # of", [steps.into()]);
    step.says(&format!(r"= {}\,{:03}", orders / 1000, orders % 1000), []);
}

#[test]
fn the_papers_mirror_image_is_the_optimum_run_backwards() {
    let step = paper("A schedule and its mirror");
    let optimum = solved(&step.instance(0), Optimal);
    let end = optimum.makespan();
    let span = |task: &Task| optimum.instance().families()[task.family].span();
    let mirrored = optimum
        .tasks()
        .map(|task| (task.family, end - &task.start - span(&task)));
    let mut mirrored: Vec<_> = mirrored.collect();
    mirrored.sort();
    let starts: Vec<String> = mirrored.iter().map(|(_, start)| start.typed()).collect();
    let key = format!("starts={}", starts.join(";"));
    assert!(step.view(0).to_link().contains(&key), "{key}");

    let middle = end / Time::from(2);
    let idle = &middle - optimum.load(&(Time::ZERO..middle.clone())).busy;
    let mirrored_idle = end - optimum.instance().work() - &idle;
    step.says(
        "at #, the upper schedule idles for # and the lower for #.",
        [middle, mirrored_idle, idle],
    );
}

#[test]
fn the_papers_tables_are_quoted_rightly() {
    let printed = rows();
    let row_of = |n: &str| printed.iter().find(|row| row.n.to_string() == n).unwrap();
    let value = |cell: &str| cell.replace(',', "").parse::<f64>().ok();
    let makespans = paper("Makespans");
    makespans.says("the paper’s # rows", [(printed.len() as u64).into()]);
    for row in makespans.table() {
        let quoted: Vec<_> = row[1..].iter().map(|cell| value(cell)).collect();
        assert_eq!(
            quoted,
            PaperColumn::ALL.map(|it| value(row_of(&row[0]).makespan(it)))
        );
    }
    for row in paper("Running times").table() {
        assert_eq!(row[1], idle_slots(row_of(&row[0]).n).to_string());
        let quoted: Vec<_> = row[2..].iter().map(|cell| value(cell)).collect();
        assert_eq!(
            quoted,
            PaperColumn::ALL.map(|it| value(row_of(&row[0]).seconds(it)))
        );
    }
    let matching = |algorithm| {
        let matches = |row: &&PrintedRow| {
            let ours = mean_makespan(row.n, algorithm);
            figure(&ours.rounded(2)) == figure(row.makespan(PaperColumn::Gbsa))
        };
        printed.iter().filter(matches).count()
    };
    paper("Four algorithms").says(
        "in # of the # rows of the paper’s Table 1, and Algorithm 1 alone in #.",
        [matching(BsaLastBlocks), printed.len(), matching(Bsa)].map(|it| Time::from(it as u64)),
    );
    makespans.says(
        "an optimum of #, which should be #.",
        [
            figure(row_of("18").makespan(PaperColumn::Fsa)),
            figure(&mean_makespan(18, Optimal).rounded(2)),
        ],
    );
    let (mut furthest, mut furthest_in_percent) = ((0.0, 0), (0.0, 0));
    for row in &printed {
        let [gbsa, op, greedy, optimum] = PaperColumn::ALL.map(|it| value(row.makespan(it)));
        assert!(gbsa <= op && op <= greedy);
        let excess = optimum.map_or(0.0, |optimum| gbsa.unwrap() - optimum);
        if excess > furthest.0 {
            furthest = (excess, row.n);
        }
        let share = excess / optimum.unwrap_or(1.0);
        if share > furthest_in_percent.0 {
            furthest_in_percent = (share, row.n);
        }
        assert!(row.n <= 20 || idle_slots(row.n) <= 1 && mean_excess(row.n).is_zero());
    }
    makespans.says(
        "furthest from the optimum at $n = #$; in percent, at $n = #$",
        [furthest.1.into(), furthest_in_percent.1.into()],
    );
    paper("Between the paper’s sizes").says(
        "At $n = 61$ it is #% above",
        [figure(&mean_excess(61).rounded(2))],
    );
}

#[test]
fn the_papers_losses_of_gbsa_are_those_of_table_1() {
    let mut searched = rows();
    searched.retain(|row| !row.makespan(PaperColumn::Fsa).is_empty());
    let loss = |row: &PrintedRow| {
        figure(row.makespan(PaperColumn::Gbsa)) - figure(row.makespan(PaperColumn::Fsa))
    };
    let ends = |cell: &str| {
        let words: Vec<&str> = cell.split(' ').collect();
        [words[0], words[words.len() - 1]].map(figure)
    };
    let extremes = |mut values: Vec<Time>| {
        values.sort();
        [values[0].clone(), values[values.len() - 1].clone()]
    };
    let mut listed = 0;
    for cells in paper("Where GBSA loses").table() {
        let is_listed = |row: &&PrintedRow| cells[0].split(", ").any(|n| n == row.n.to_string());
        let group = || searched.iter().filter(is_listed);
        listed += group().count();
        assert_eq!(
            ends(&cells[1]),
            extremes(group().map(|row| idle_slots(row.n).into()).collect())
        );
        assert_eq!(ends(&cells[2]), extremes(group().map(loss).collect()));
    }
    assert_eq!(listed, searched.len());
    let splits: u64 = searched.iter().map(|row| row.n - 1).sum();
    let most_misses = |row: &PrintedRow| {
        let halves = loss(row) * Time::from(2 * (row.n - 1));
        figure(&halves.rounded(0)).min(Time::from(row.n - 1))
    };
    let hits = Time::from(splits) - searched.iter().map(most_misses).sum::<Time>();
    paper("The paper’s results").says("at least # of the # splits", [hits, splits.into()]);
}

#[test]
fn the_papers_figure_7_is_told_rightly() {
    let times = paper("Running times");
    for column in [PaperColumn::Gbsa, PaperColumn::Op, PaperColumn::Ga] {
        let points = PaperFigure::Times.points(column);
        let seconds = |n: f64| points.iter().find(|point| point.0 == n).unwrap().1;
        let growth = (seconds(99.0) / seconds(50.0)).round() as u64;
        times.says("about # times as long", [growth.into()]);
    }
    let search = PaperFigure::Times.points(PaperColumn::Fsa);
    let leaps = search.windows(2).filter(|it| it[1].1 > 100.0 * it[0].1);
    let leaps: Vec<Time> = leaps.map(|it| Time::from(it[1].0 as u64)).collect();
    let leaps: [Time; 3] = leaps.try_into().unwrap();
    times.says("leaps at $n = #$, # and #,", leaps);
}
