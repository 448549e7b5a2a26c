//! Every figure in the built-in lessons is computed here, and then looked for in its step.

use super::{BuiltIn, LessonState, Script};
use crate::formats::lesson::markdown::{Kind, Node};
use crate::model::{Instance, Schedule, Task, Time};
use crate::solve::Algorithm::{self, Bsa, BsaLastBlocks, Optimal, OrmanPotts};
use crate::solve::solve;
use crate::state::State;
use crate::study::experiment::printed::{PaperColumn, PrintedRow, rows};
use crate::study::pair::Pair;
use crate::study::paper::figures::PaperFigure;
use crate::study::proof::Witness;

/// A step of a built-in lesson.
struct Taught(LessonState);

impl Taught {
    fn under(built_in: BuiltIn, heading: &str) -> Taught {
        let mut lesson = LessonState::new(built_in.script());
        let mut steps = lesson.script.steps().iter();
        let step = steps.position(|it| it.heading[0].text().starts_with(heading));
        lesson.go_to(step.expect(heading));
        Taught(lesson)
    }

    fn view(&self, reveals: usize) -> State {
        LessonState {
            reveals,
            ..self.0.clone()
        }
        .view()
    }

    fn instance(&self, reveals: usize) -> Instance {
        self.view(reveals).instance
    }

    fn makespan(&self, reveals: usize, algorithm: Algorithm) -> Time {
        makespan(&self.instance(reveals), algorithm)
    }

    fn loss(&self, reveals: usize) -> Time {
        loss(&self.instance(reveals))
    }

    fn answer(&self) -> Time {
        let mut choices = self.0.current().question.as_ref().unwrap().choices.iter();
        let right = choices.find(|choice| choice.is_right).unwrap();
        figure(&right.words.iter().map(Node::text).collect::<String>())
    }

    fn blocks(&self) -> impl Iterator<Item = &Node> {
        self.0.current().passages.iter().flat_map(|it| &it.words)
    }

    /// The phrase stands in the step, with the figures in place of its `#`s.
    #[track_caller]
    fn says<const N: usize>(&self, phrase: &str, figures: [Time; N]) {
        let fill = |phrase: String, figure: &Time| phrase.replacen('#', &figure.pretty(), 1);
        let phrase = figures.iter().fold(phrase.to_owned(), fill);
        assert!(
            self.blocks().any(|it| it.text().contains(&phrase)),
            "{phrase}"
        );
    }

    fn table(&self) -> Vec<Vec<String>> {
        let table = self.blocks().find(|it| it.kind == Kind::Table).unwrap();
        let cells = |row: &Node| row.children.iter().map(Node::text).collect();
        table.children[1..].iter().map(cells).collect()
    }
}

fn short(heading: &str) -> Taught {
    Taught::under(BuiltIn::Short, heading)
}

fn paper(heading: &str) -> Taught {
    Taught::under(BuiltIn::Paper, heading)
}

fn figure(text: &str) -> Time {
    text.parse().expect(text)
}

fn pair(counts: [u64; 2]) -> Instance {
    Pair::default().with_counts(counts).built()
}

fn solved(instance: &Instance, algorithm: Algorithm) -> Schedule {
    solve(instance, algorithm, || false)
        .unwrap()
        .schedule()
        .clone()
}

fn makespan(instance: &Instance, algorithm: Algorithm) -> Time {
    solved(instance, algorithm).makespan().clone()
}

fn loss(instance: &Instance) -> Time {
    makespan(instance, Bsa) - makespan(instance, Optimal)
}

fn idle_slots(tasks: u64) -> u64 {
    tasks.next_multiple_of(5) - tasks
}

#[test]
fn each_reads_as_a_teachers_copy_and_each_screen_survives_its_link() {
    for built_in in BuiltIn::ALL {
        let copy = Script::read(&built_in.script().source).unwrap();
        assert_eq!(copy.lesson.warnings, []);
        let mut lesson = LessonState::new(built_in.script());
        loop {
            let page = lesson.clone().page();
            assert_eq!(State::from_link(&page.to_link()), (page, vec![]));
            if lesson.is_at_end() {
                break;
            }
            lesson.forward();
        }
    }
}

#[test]
fn the_short_lessons_figures_are_right() {
    let window = short("A window");
    let block = solved(&window.instance(1), Bsa);
    let slots = block.window(&block.task(0).unwrap()).operations;
    assert_eq!(window.answer().typed(), slots.to_string());
    let block = short("A block");
    block.says("Five short tasks take #.", [block.makespan(0, Optimal)]);
    assert_eq!(block.answer(), block.makespan(1, Optimal));
    let worst = short("Figure 5");
    worst.says("BSA takes #.", [worst.makespan(0, Bsa)]);
    assert_eq!(worst.answer(), worst.makespan(1, Optimal));
    let growth = short("Why the loss");
    growth.says("BSA ends # later", [growth.loss(0)]);
    assert_eq!(growth.answer(), growth.loss(1));
    // The things to try have answers worth finding.
    let losses = (12..=17).map(|n2| loss(&pair([4, n2])).typed());
    assert_eq!(losses.collect::<Vec<_>>(), ["2", "1", "0.5", "0", "0", "2"]);
}

#[test]
fn the_short_lessons_bound_adds_up_the_gaps_that_are_drawn() {
    let bound = short("A lower bound");
    let instance = bound.instance(0);
    let optimum = solved(&instance, Optimal);
    let everything = Time::ZERO..optimum.makespan().clone();
    let tasks = Witness::on_track(&instance)
        .unwrap()
        .tasks_in(&optimum, &everything, 10);
    let places: Vec<u64> = tasks.iter().map(|task| task.index + 1).collect();
    assert_eq!(places, [2, 7, 12]);
    let idle = |at: usize| optimum.window(&tasks[at]).idle;
    bound.says(
        r"# \text{ of work} + # + # + # = #",
        [instance.work(), idle(0), idle(1), idle(2), everything.end],
    );
}

#[test]
fn the_short_lesson_defines_every_term_where_it_is_first_used() {
    let script = BuiltIn::Short.script();
    let lines = script.source.lines().skip_while(|it| !it.starts_with("##"));
    let text: Vec<&str> = lines.filter(|it| !it.starts_with(['#', '['])).collect();
    let text = text.join(" ");
    let words = text.split(|letter: char| !letter.is_alphanumeric() && letter != '*');
    let terms = "gap idle window slot L L1 L2 short long block complete d n1 n2 BSA makespan optimal round loss";
    for term in terms.split(' ') {
        let is_term = |word: &&str| {
            let word = word.trim_matches('*');
            word == term || word.strip_suffix('s') == Some(term)
        };
        assert!(
            words.clone().find(is_term).unwrap().starts_with("**"),
            "{term}"
        );
    }
}

#[test]
fn the_papers_makespans_are_right() {
    let radar = paper("Why: a radar");
    radar.says(
        "One needs # units of time, and the other #.",
        [radar.makespan(2, Bsa), radar.makespan(2, Optimal)],
    );
    let one_gap = paper("One gap");
    one_gap.says("2n + m = #", [one_gap.makespan(0, Optimal)]);
    one_gap.says(
        "$m = #$:",
        [idle_slots(one_gap.instance(0).task_count()).into()],
    );
    let block = paper("The length of a block");
    block.says("short tasks takes #.", [block.makespan(0, Optimal)]);
    assert_eq!(block.answer(), block.makespan(1, Optimal));
    let hiding = paper("Idle slots");
    hiding.says(
        "six short tasks would take #.",
        [makespan(&pair([6, 0]), Optimal)],
    );
    hiding.says("it still takes #.", [hiding.makespan(0, Optimal)]);
    let at_work = paper("BSA at work");
    let bsa = |counts| makespan(&pair(counts), Bsa);
    at_work.says("of # and of #.", [bsa([5, 0]), bsa([0, 5])]);
    at_work.says(
        "block of #, and the last long task takes #",
        [bsa([2, 3]), bsa([0, 1])],
    );
    assert_eq!(at_work.answer(), at_work.makespan(1, Bsa));
    let last = paper("The last blocks");
    last.says(
        "ends at #, the optimum, and not at #.",
        [last.makespan(0, BsaLastBlocks), last.makespan(0, Bsa)],
    );
    assert_eq!(last.makespan(0, BsaLastBlocks), last.makespan(0, Optimal));
    // Line 23 as printed: num + L2 + 2.
    let printed = Time::from(2 + 2) + Time::ratio(9, 2);
    at_work.says(
        "gives #, where the paper’s own Table 1 has #.",
        [printed, at_work.makespan(2, Bsa)],
    );
    let theorem = paper("The exact optimum");
    theorem.says("32 + 4 = #", [theorem.makespan(1, Optimal)]);
    let worst = paper("Figure 5");
    worst.says("BSA takes #.", [worst.makespan(0, Bsa)]);
    assert_eq!(worst.answer(), worst.makespan(1, Optimal));
    let rival = paper("Orman and Potts’ blocks");
    rival.says("five long, it ends at #.", [rival.makespan(0, Bsa)]);
    rival.says(
        "averages #, but the column OP of Table 1 has #.",
        [mean_makespan(6, Bsa), mean_makespan(6, OrmanPotts)],
    );
    rival.says("Here it ends at #.", [rival.makespan(1, OrmanPotts)]);
    let figure_5 = pair([4, 12]);
    let by_rival = makespan(&figure_5, OrmanPotts);
    let idle = &by_rival - figure_5.work();
    paper("Full search").says(
        "takes # on Figure 5, so $I = #$, or # steps",
        [by_rival, idle.clone(), idle * Time::from(2)],
    );
}

#[test]
fn the_papers_bounds_and_ratios_are_right() {
    let bound = paper("How close is the bound");
    for row in bound.table() {
        let [n1, n2]: [u64; 2] = [0, 1].map(|at| row[at].parse().unwrap());
        let m = idle_slots(n1 + n2);
        let paying = n2.saturating_sub(3 * m).div_ceil(5);
        let value = Time::from(2 * (n1 + n2) + m) + Time::ratio(paying as i64, 2);
        assert_eq!(
            row[2..],
            [
                m.to_string(),
                value.typed(),
                makespan(&pair([n1, n2]), Optimal).typed()
            ]
        );
    }
    // Equation 4 as printed, for one complete block with a long task.
    let printed = Time::from((2 + 4 + 4) + 4) + Time::ratio(1, 2);
    bound.says("gives # for the block", [printed]);
    bound.says("we saw end at #.", [bound.makespan(1, Optimal)]);
    // The same for two complete blocks and two more tasks.
    let printed = Time::from(2 * (2 + 4 + 4) + (12 % 5 + 4));
    bound.says(
        "but is #, not #.",
        [printed, Time::from(2 * 12 + idle_slots(12))],
    );

    let lose = paper("How much can BSA lose");
    lose.says(r"4 \times 0.5 = #", [loss(&pair([4, 12]))]);
    // BSA's makespan as Section 2.1 prints it, for Figure 5.
    let printed = Time::from(4) * (Time::from(2 + 4) + Time::ratio(9, 2)) + Time::from(16 % 5 + 4);
    lose.says(
        "too large by $2L + 1 = #$",
        [printed - lose.makespan(1, Bsa)],
    );
    lose.says(
        "BSA ends # late, not #.",
        [lose.loss(2), Time::ratio(4 * 8, 10)],
    );
    let limit = paper("Asymptotically");
    let percent =
        |reveals| limit.loss(reveals) * Time::from(100) / limit.makespan(reveals, Optimal);
    limit.says(
        "ends # later than the optimum, or #%",
        [limit.loss(0), figure(&percent(0).rounded(1))],
    );
    assert_eq!(limit.answer(), limit.loss(1));
    limit.says("a billion more it is # again", [limit.loss(2)]);
    assert!(percent(1) < Time::ratio(1, 10_000));
}

#[test]
fn the_lessons_theorem_b_gives_the_optimum() {
    for (long_gap, n1, n2) in (0..600_i64)
        .step_by(5)
        .map(|at| (41 + at % 9, at / 9 % 8, 1 + at / 30))
    {
        let n = n1 + n2;
        let blocks = (n + 4) / 5;
        let m = 5 * blocks - n;
        let pause = (2 * long_gap - 40 - 50).max(0);
        let mut tenths = i64::MAX;
        for (t, s, u) in (0..=m)
            .flat_map(|t| (0..=blocks - t).flat_map(move |s| (0..4_i64).map(move |u| (t, s, u))))
        {
            if 5 * (t + s) - m * t + (2 * t - m - 2 * u - 1).max(0).pow(2) / 4 <= n1 {
                tenths =
                    tenths.min(10 * (2 * n + m) + (long_gap - 40) * (blocks - t - s) + pause * u);
            }
        }
        let instance = Pair::tenths([40, long_gap], [n1 as u64, n2 as u64]).built();
        assert_eq!(makespan(&instance, Optimal), Time::ratio(tenths, 10));
    }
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
fn the_papers_separate_gaps_are_those_that_are_drawn() {
    let step = paper("A proof of the bound");
    let instance = step.instance(2);
    let optimum = solved(&instance, Optimal);
    let tasks = instance.task_count();
    let numbers = optimum.task_numbers();
    let places = [tasks, tasks - 5, tasks - 10];
    step.says(
        "those of tasks #, # and #,",
        places.map(|place| numbers[place as usize - 1].into()),
    );
    step.says("start #th, #th and #nd", places.map(Time::from));
    step.says(
        "$B(L+1) = #$ tasks, and there are only $n = #$. So at least $m = #$",
        [tasks.next_multiple_of(5), tasks, idle_slots(tasks)].map(Time::from),
    );
    let base = Time::from(2 * tasks + idle_slots(tasks));
    step.says(
        "That makes # here. The last # is idle",
        [base.clone(), optimum.makespan() - base],
    );
}

#[test]
fn the_papers_worked_count_names_the_lit_tasks_and_their_groups() {
    let step = paper("The count, on one schedule");
    let optimum = solved(&step.instance(0), Optimal);
    let numbers = optimum.task_numbers();
    let phrases = [
        "task #, which has the idle slot. Its group, tasks # to #,",
        "task #. Its gap pays $d$. Its group, tasks # to #,",
        "task #, and strike out tasks # to #.",
    ];
    for (reveals, phrase) in phrases.into_iter().enumerate() {
        let lit = step.view(reveals).staging.lit.unwrap();
        let lit = optimum.task(lit).unwrap();
        let gap = optimum.window(&lit).gap;
        let is_in_group = |task: &Task| {
            let other = optimum.window(task).gap;
            other.start <= gap.end && gap.start <= other.end
        };
        let number = |task: Task| numbers[task.index as usize];
        let group: Vec<u64> = optimum.tasks().filter(is_in_group).map(number).collect();
        step.says(
            phrase,
            [number(lit), group[0], group[group.len() - 1]].map(Time::from),
        );
    }
    step.says("28 + 1 + 0.5 = #", [optimum.makespan().clone()]);
}

#[test]
fn the_papers_table_of_names_has_the_means_for_six_tasks() {
    let row_of = |n| rows().into_iter().find(|row| row.n == n).unwrap();
    paper("Which algorithm").says(
        "its # beats our last blocks’ #.",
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
fn the_rule_for_the_last_blocks_saves_what_it_says() {
    let rule = paper("A rule for the last blocks");
    let saving = |reveals| rule.makespan(reveals, Bsa) - rule.makespan(reveals, BsaLastBlocks);
    let example = solved(&rule.instance(1), BsaLastBlocks);
    let start = |rank| example.task(rank).unwrap().start;
    rule.says(
        "at # and #. The last long task starts at #,",
        [2, 3, 4].map(start),
    );
    rule.says("short tasks at #. That saves #.", [start(5), saving(1)]);
    rule.says("last block. That saves #.", [saving(2)]);
    let table = rule.table();
    assert_eq!([&table[0][2], &table[1][2]], ["$2d$", "$d$"]);
    for (short, long) in (1..=4_u64).flat_map(|short| (1..=4).map(move |long| (short, long))) {
        let in_last_block = (short + long).saturating_sub(5);
        let saved_waits = match in_last_block {
            0 => 0,
            j if short >= 2 * j => 2,
            _ => 1,
        };
        for d in 1..10 {
            let leftovers = Pair::tenths([40, 40 + d], [short, long]).built();
            let improved = makespan(&leftovers, BsaLastBlocks);
            assert_eq!(
                makespan(&leftovers, Bsa) - &improved,
                Time::ratio(saved_waits * d, 10)
            );
            assert_eq!(improved, makespan(&leftovers, Optimal));
        }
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
    let b_starts = optimum.tasks().map(|task| optimum.window(&task).gap.end);
    let operations = optimum.tasks().map(|task| task.start).chain(b_starts);
    let before_middle = |start: Time| (&middle - start).clamp(Time::ZERO, Time::ONE);
    let idle = &middle - operations.map(before_middle).sum::<Time>();
    let mirrored_idle = end - optimum.instance().work() - &idle;
    step.says(
        "at #, the upper schedule idles for # and the lower for #.",
        [middle, mirrored_idle, idle],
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
    let agreeing = searched.iter().filter(|row| loss(row).is_zero()).count();
    let counts = [agreeing, searched.len()].map(|count| Time::from(count as u64));
    paper("The paper’s results").says("agree in # of # rows", counts);
}

#[test]
fn the_schedule_in_two_lines_is_the_optimums_sections() {
    let step = paper("A schedule in two lines");
    let optimum = solved(&paper("High multiplicity").instance(1), Optimal);
    let sections = optimum.sections().iter();
    let expected = sections.map(|it| [it.period.pretty(), Time::from(it.repeats).pretty()]);
    let table = step.table();
    assert!(table.iter().map(|row| &row[2..]).eq(expected));
    step.says("It ends at #.", [optimum.makespan().clone()]);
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

#[test]
fn the_lessons_theorem_a_is_the_optimum_and_no_less_than_equation_4() {
    for (n1, n2) in (0..12_u64).flat_map(|n1| (1..20_u64).map(move |n2| (n1, n2))) {
        let m = idle_slots(n1 + n2);
        let blocks = (n1 + n2 + m) / 5;
        let escaping = blocks.min(n1 / (5 - m)).min((n1 + m * m) / 5);
        let bound = |paying: u64| Time::from(2 * (n1 + n2) + m) + Time::ratio(paying as i64, 2);
        let equation_4 = bound(n2.saturating_sub(3 * m).div_ceil(5));
        let theorem_a = bound(blocks - escaping);
        assert!(equation_4 <= theorem_a);
        assert_eq!(theorem_a, makespan(&pair([n1, n2]), Optimal));
        if (n1, n2) == (5, 7) {
            paper("A tighter bound").says(
                "$S = #$, and the bound rises from # to the optimum, #.",
                [escaping.into(), equation_4, theorem_a],
            );
        }
    }
}

/// Over the splits of n tasks.
fn mean_makespan(n: u64, algorithm: Algorithm) -> Time {
    let makespans = (1..n).map(|n1| makespan(&pair([n1, n - n1]), algorithm));
    makespans.sum::<Time>() / Time::from(n - 1)
}

/// Of BSA's mean makespan over the optimum's, in percent.
fn mean_excess(n: u64) -> Time {
    (mean_makespan(n, Bsa) / mean_makespan(n, Optimal) - Time::ONE) * Time::from(100)
}
