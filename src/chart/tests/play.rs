//! "Show me" as a whole: its schedules, and whether its captions are true of its pictures.

use std::collections::BTreeMap;

use super::*;
use crate::chart::play::framing::Framing;
use crate::chart::play::marks::slot_pieces;
use crate::chart::play::motion::Motion;
use crate::chart::scene::color::Color;
use crate::chart::scene::{Dash, Extent, length};
use crate::model::Schedule;
use crate::solve::Solution;
use crate::study::compare::play::facts::{Move, Stop};
use crate::study::compare::play::{Beat, MOST_BEATS, Play};
use crate::study::compare::tests::compared;
use crate::study::compare::verdict::{Side, Verdict};
use crate::study::pair::Pair;
use crate::study::slider_instance::SliderInstance;
use crate::text::compare::caption;
use crate::text::{number, reading};

const PHONE: f64 = 330.0;

/// A play, and the schedules of its steps.
struct Shown {
    play: Play,
    annotations: Annotations,
    models: Vec<ChartModel>,
}

impl Shown {
    fn between(verdict: &Verdict, solutions: &[Solution; 2]) -> Shown {
        let Verdict::Between(difference) = verdict else {
            panic!("{verdict:?}");
        };
        let winner = difference.winner_chart;
        let ends = [1 - winner, winner].map(|chart| solutions[chart].schedule());
        let play = Play::new(difference, ends[0], ends[1]);
        let schedules: Vec<&Schedule> = match &play.chain {
            Some(chain) => chain.steps.iter().map(|step| &step.schedule).collect(),
            None => ends.into(),
        };
        Shown {
            models: schedules
                .into_iter()
                .cloned()
                .map(ChartModel::new)
                .collect(),
            annotations: verdict.annotations(winner),
            play,
        }
    }

    /// Above the optimum, whose search gets a few slices.
    fn of(instance: &Instance, heuristic: Algorithm) -> Shown {
        let (verdict, solutions) = compared(instance, heuristic, 2);
        Shown::between(&verdict, &solutions)
    }

    fn bsa(pair: Pair) -> Shown {
        Shown::of(&pair.built(), Algorithm::Bsa)
    }

    fn caption(&self, beat: Beat) -> String {
        caption(&self.play, beat).sentence().replace('\u{a0}', " ")
    }

    fn script(&self) -> String {
        let rests = self.play.rests().into_iter();
        rests.map(|beat| self.caption(beat) + "\n").collect()
    }

    fn makespans(&self) -> Vec<String> {
        let makespans = self.models.iter().map(|model| model.schedule.makespan());
        makespans.map(number::time).collect()
    }

    fn framing(&self, beat: Beat, width: f64) -> Framing {
        let series = |model| Series {
            model,
            may_cut: false,
        };
        let all_series: Vec<Series> = self.models.iter().map(series).collect();
        let marks = self.play.annotations_at(beat, &self.annotations).play;
        let p = self.play.instance.common_operation().unwrap();
        Framing::of(&all_series, &marks.focus.unwrap(), p, width, true)
    }

    fn strip<'a>(&'a self, step: usize, framing: &'a Framing, width: f64) -> Strip<'a> {
        Strip {
            model: &self.models[step],
            folding: &framing.folding,
            series: step,
            ruler: gantt::frame(&framing.view, width),
            rows: Rows::filling(HEIGHT),
        }
    }

    fn picture(&self, beat: Beat, width: f64) -> Scene {
        let framing = self.framing(beat, width);
        let annotations = self.play.annotations_at(beat, &self.annotations);
        let mut scene = Scene::new(width, HEIGHT);
        let strip = self.strip(self.play.step_at(beat), &framing, width);
        strip.draw(&mut scene, &annotations);
        scene
    }

    /// The motion into a step from the one before, and the pixels of one unit of time.
    fn motion(&self, to: usize, width: f64) -> (Motion, f64) {
        let from = to - 1;
        let framing = self.framing(Beat::Move { from, to }, width);
        let strips = [from, to].map(|step| self.strip(step, &framing, width));
        let scenes = [0, 1].map(|side| {
            let mut scene = Scene::new(width, HEIGHT);
            let annotations = self
                .play
                .annotations_of_step(from + side, &self.annotations);
            strips[side].draw(&mut scene, &annotations);
            scene
        });
        let lending = self
            .play
            .chain
            .as_ref()
            .unwrap()
            .lender_and_borrower(from, to);
        let motion = Motion::new([&strips[0], &strips[1]], scenes, lending);
        (motion, strips[0].ruler.width_of(&Time::ONE))
    }

    /// Every number of a caption stands in the picture or in its heading, and every mark that it names is drawn.
    fn check_caption(&self, beat: Beat, width: f64) {
        let told = self.caption(beat);
        let scene = self.picture(beat, width);
        let labels = texts(&scene).join(" | ");
        let context = format!("{:?} at {width}\n{told}\n{labels}", self.play.instance);
        let schedule = &self.models[self.play.step_at(beat)].schedule;
        let account = self.play.account_of(schedule);
        let heading = [
            schedule.makespan(),
            &account.unavoidable,
            &account.undecided,
            &account.lost,
        ];
        // The tasks' own numbers would let any small number pass.
        let is_worded = |text: &&str| text.parse::<u64>().is_err();
        let worded = texts(&scene).into_iter().filter(is_worded);
        let mut shown: Vec<String> = worded.flat_map(numbers).collect();
        shown.extend(
            heading
                .into_iter()
                .flat_map(|it| numbers(&number::time(it))),
        );
        for number in numbers(&told) {
            assert!(shown.contains(&number), "{number} is not shown: {context}");
        }
        // A narrow gap is labelled with its length alone.
        let marks = self.play.annotations_at(beat, &self.annotations).play;
        let held_gap = marks.holder.map(|rank| {
            let task = schedule.task(rank).unwrap();
            number::time(self.play.instance.families()[task.family].gap())
        });
        let mut tags = scene.labels.iter().filter(|it| it.color == Color::Focus);
        let has_bare_gap = tags.any(|it| held_gap.as_deref() == Some(&it.text));
        for (named, label) in [
            ("marked with +", "+"),
            ("A long gap", " + "),
            ("The hole is idle", "hole"),
            ("slot in its gap", "gap"),
            ("inside a slot", "slot"),
            ("Lend", "lent"),
            ("a pause of", "pause"),
            ("every slot", "slot"),
        ] {
            let is_drawn = texts(&scene).iter().any(|text| match label {
                "+" => text.starts_with('+'),
                "gap" => text.contains(label) || has_bare_gap,
                _ => text.contains(label),
            });
            assert!(is_drawn || !told.contains(named), "no {label}: {context}");
        }
        if told.contains("in two parts") {
            let framing = self.framing(beat, width);
            let strip = self.strip(self.play.step_at(beat), &framing, width);
            assert_eq!(slot_pieces(&strip, &marks.rounds[0]).len(), 2, "{context}");
        }
        let mut styles = scene.layers.iter().map(|layer| layer.style);
        let has_ghosts =
            styles.any(|it| it.dash == Dash::Dotted && it.stroke == Some(Color::Focus));
        assert_eq!(has_ghosts, told.contains("(dotted)"), "{context}");
        let is_inside = |x: Extent| -0.5 <= x.start && x.end <= width + 0.5;
        let mut marks = scene.labels.iter().filter(|it| it.color == Color::Focus);
        assert!(marks.all(|label| is_inside(label.extent())), "{context}");
    }

    fn check_captions(&self) {
        for beat in self.play.rests().into_iter().chain(self.play.beats()) {
            self.check_caption(beat, WIDTH);
            self.check_caption(beat, PHONE);
        }
    }
}

fn numbers(text: &str) -> Vec<String> {
    let words = text.split(|letter: char| !letter.is_ascii_digit() && !".,/".contains(letter));
    let trimmed = words.map(|word| word.trim_matches(['.', ',']).to_owned());
    trimmed.filter(|word| !word.is_empty()).collect()
}

fn starts(schedule: &Schedule, family: usize) -> Vec<f64> {
    let tasks = schedule.tasks().filter(|task| task.family == family);
    tasks.map(|task| task.start.to_f64()).collect()
}

/// From a list of all the operations, without the schedule's own check.
fn has_no_overlap(schedule: &Schedule) -> bool {
    let mut busy = Vec::new();
    for task in schedule.tasks() {
        let family = schedule.family(task.family);
        let b = &task.start + family.delay();
        busy.push((task.start.clone(), &task.start + family.a()));
        busy.push((b.clone(), b + family.b()));
    }
    busy.sort();
    busy.windows(2).all(|pair| pair[0].1 <= pair[1].0)
}

/// Two to four families on the sliders' steps, often with few short tasks.
fn slider_instance(rng: &mut fastrand::Rng) -> Instance {
    let families = [2, 2, 3, 3, 4][rng.usize(0..5)];
    let floor = rng.i64(1..13);
    let mut gap = |_| Time::ratio(20 * floor + rng.i64(0..20), 20);
    let mut gaps: Vec<Time> = (0..families).map(&mut gap).collect();
    gaps.sort();
    let mut count = |_| {
        let most = [8, 30, 200, 10u64.pow(12)][rng.usize(0..4)];
        rng.u64(1..most)
    };
    let counts = (0..families).map(&mut count).collect();
    let p = Time::ONE;
    SliderInstance { gaps, counts, p }.instance().unwrap()
}

#[test]
fn figure_5_gains_a_round_at_every_step() {
    let shown = Shown::bsa(Pair::default());
    assert_eq!(shown.makespans(), ["38", "37.5", "37", "36.5", "36"]);
    assert_eq!(shown.play.beats().len(), MOST_BEATS);
    let [one, two, three] = [1, 2, 3].map(|step| &shown.models[step].schedule);
    assert_eq!(starts(one, 0), [21., 22., 23., 31.5]);
    let long = [0., 1., 2., 3., 4., 10.5, 11.5, 12.5, 13.5, 14.5, 24., 25.];
    assert_eq!(starts(one, 1), long);
    assert_eq!(starts(two, 0), [10.5, 11.5, 21., 31.]);
    let long = [0., 1., 2., 3., 4., 12.5, 13.5, 14.5, 22.5, 23.5, 24.5, 27.];
    assert_eq!(starts(two, 1), long);
    assert_eq!(starts(three, 0), [0., 10.5, 20.5, 30.5]);
    let long = [1., 2., 3., 4., 12., 13., 14., 16.5, 23., 24., 26.5, 27.5];
    assert_eq!(starts(three, 1), long);
    let beats = (0..7).map(|rest| shown.play.beat_of(rest));
    assert_eq!(beats.collect::<Vec<_>>(), [0, 1, 2, 3, 4, 4, 5]);
    assert_eq!(shown.play.rest_of(4), 5);
}

#[test]
fn every_rest_is_feasible_and_shorter_than_the_last_and_its_caption_is_true_of_its_picture() {
    let mut rng = fastrand::Rng::with_seed(25);
    let mut seen = BTreeMap::<String, u32>::new();
    for _ in 0..400 {
        let instance = slider_instance(&mut rng);
        let heuristic = [Algorithm::Bsa, Algorithm::Bsa, Algorithm::OrmanPotts][rng.usize(0..3)];
        let shown = Shown::of(&instance, heuristic);
        let Some(chain) = &shown.play.chain else {
            assert_eq!(shown.play.beats(), [Beat::Tie], "{instance:?}");
            continue;
        };
        let bound = &chain.proof.bound;
        let has_two_gaps = bound.gaps.len() == 2;
        assert!(shown.play.beats().len() <= MOST_BEATS);
        let mut note = |kind: String| {
            let name = kind.split(' ').next().unwrap().to_owned();
            *seen.entry(name).or_default() += 1;
        };
        for (index, step) in chain.steps.iter().enumerate() {
            step.schedule.check().unwrap();
            assert!(bound.n > 1000 || has_no_overlap(&step.schedule));
            let marked: Time = step.slivers.iter().map(|it| it.length() * it.repeats).sum();
            let is_explained = marked == shown.play.account_of(&step.schedule).lost;
            assert!(
                is_explained || (!has_two_gaps && marked.is_zero()),
                "{instance:?}"
            );
            for sliver in &step.slivers {
                for span in [sliver.nth(0), sliver.nth(sliver.repeats - 1)] {
                    assert_eq!(step.schedule.idle_in(span.clone()).next(), Some(span));
                }
            }
            if index > 0 {
                let saving = chain.saving(index - 1, index);
                let moved = chain.move_between(index - 1, index);
                assert!(saving > Time::ZERO, "{instance:?}");
                if has_two_gaps {
                    assert!(saving <= bound.gaps[0].step, "{instance:?}");
                    assert!(
                        index < bound.k as usize && moved != Move::Rearrange,
                        "{instance:?}"
                    );
                }
                note(format!("{moved:?}"));
            }
        }
        note(format!(
            "{:?}",
            chain.stop(shown.play.difference.winner.is_optimal)
        ));
        note(format!("{}-gaps", bound.gaps.len().min(3)));
        note(if bound.n > 1_000_000 { "huge" } else { "small" }.into());
        shown.check_captions();
    }
    let kinds = "Swap Lend LendAndPause NoSlots NoWaits NoShortTasks 2-gaps 3-gaps huge small";
    let is_common = |kind| seen.get(kind).is_some_and(|&count| count >= 5);
    assert!(kinds.split(' ').all(is_common), "{seen:?}");
}

/// The oracle is the solver, on instances with more short tasks or with pauses that cost nothing.
#[test]
fn the_reason_for_stopping_is_what_holds_the_gain_back() {
    let mut rng = fastrand::Rng::with_seed(26);
    let [mut by_short_tasks, mut by_pauses] = [0; 2];
    for _ in 0..1500 {
        let l = rng.i64(3..13);
        let counts = [rng.u64(1..25), rng.u64(20..200)];
        let shown = Shown::bsa(Pair::tenths([10 * l, 10 * l + 9], counts));
        let Some(chain) = &shown.play.chain else {
            continue;
        };
        // The same tasks with an extra of 0.1 need no pause, and so hide as many waits as the short tasks allow.
        let easy = Pair::tenths([10 * l, 10 * l + 1], counts).built();
        let easy = solve(&easy, Algorithm::Optimal, || false).unwrap();
        let fewest_waits = (easy.makespan() - chain.proof.base()) * 10;
        let best = &chain.steps[chain.last()];
        let waited = best.schedule.makespan() - chain.proof.base() - best.paused();
        let waits = waited / Time::ratio(9, 10);
        match chain.stop(true) {
            Stop::NoShortTasks => {
                assert!(waits == fewest_waits && !waits.is_zero(), "{l} {counts:?}");
                by_short_tasks += 1;
            }
            Stop::Pauses => {
                assert!(waits > fewest_waits, "{l} {counts:?}");
                by_pauses += 1;
            }
            Stop::NoWaits => assert!(waits.is_zero()),
            stop => assert_eq!(stop, Stop::NoSlots),
        }
    }
    assert!(
        by_short_tasks > 20 && by_pauses > 0,
        "{by_short_tasks} {by_pauses}"
    );
}

#[test]
fn the_first_move_of_figure_5_moves_two_tasks_and_the_second_leaves_the_first_block() {
    let shown = Shown::bsa(Pair::default());
    let moved = |to| {
        let (motion, unit) = shown.motion(to, WIDTH);
        let origin = shown
            .strip(0, &shown.framing(Beat::Waits, WIDTH), WIDTH)
            .ruler
            .pixels
            .start;
        let time = |x: f64| ((x - origin) / unit * 2.0).round() / 2.0;
        let tasks = motion.travelling.iter();
        let times = tasks.map(|pair| pair.each_ref().map(|task| time(task.parts[0].start)));
        times.filter(|[from, to]| from != to).collect::<Vec<_>>()
    };
    assert_eq!(moved(1), [[31.5, 24.0], [24.0, 31.5]]);
    assert!(moved(2).iter().flatten().all(|&time| time >= 10.5));
}

#[test]
fn a_frame_is_no_larger_for_a_trillion_tasks_and_keeps_inside_its_chart() {
    let size = |n2, width| {
        let shown = Shown::bsa(Pair::default().with_counts([4, n2]));
        let mut largest = 0;
        for to in 1..=4 {
            let (motion, _) = shown.motion(to, width);
            for scene in (0..=10).map(|tenths| motion.scene(f64::from(tenths) / 10.0)) {
                let mut shapes = scene.layers.iter().flat_map(|layer| &layer.shapes);
                assert!(
                    shapes.all(|it| -2.0 <= it.across().start && it.across().end <= width + 2.0)
                );
                largest = largest.max(scene.element_count());
            }
        }
        largest
    };
    for width in [PHONE, WIDTH] {
        assert!(size(10u64.pow(12) + 12, width) < 2 * size(12, width));
    }
    let long = Shown::bsa(Pair::figure_5(1000));
    assert!(long.models.len() < 10);
    assert!(long.motion(2, WIDTH).0.scene(0.5).element_count() < 20_000);
}

#[test]
fn the_first_beat_points_at_a_wait_that_is_marked_whole() {
    let shown = Shown::bsa(Pair::tenths([40, 48], [4, 12]));
    assert!(shown.caption(Beat::Waits).contains("the extra 0.8"));
    let chain = shown.play.chain.as_ref().unwrap();
    let gap = chain.steps[0].gap_of(chain.waiting_task().unwrap().task);
    let slivers = chain.steps[0].slivers.iter();
    let inside = slivers.filter(|sliver| !sliver.meeting(&gap).is_empty());
    let lengths: Vec<Time> = inside.map(|sliver| sliver.length()).collect();
    assert_eq!(lengths, [Time::ratio(4, 5)]);
    assert!(
        shown
            .script()
            .contains("a pause of 0.6. The schedule ends 0.2 earlier,")
    );
    shown.check_captions();
}

#[test]
fn where_most_blocks_keep_their_waits_the_last_beat_says_why_and_the_hole_is_only_a_part() {
    let shown = Shown::bsa(Pair::default().with_counts([4, 137]));
    assert!(
        shown
            .caption(Beat::Hole)
            .contains("part of the 16.5 of unavoidable")
    );
    let last = shown.caption(Beat::Stop);
    assert!(last.contains("no slot is left") && last.contains("waits that remain"));
    assert!(!Shown::bsa(Pair::default()).script().contains("part of"));
}

#[test]
fn in_words_only_the_last_step_is_called_the_least_idle() {
    let shown = Shown::bsa(Pair::default());
    let told = |step: usize| {
        let annotations = shown.play.annotations_of_step(step, &shown.annotations);
        reading::idle_time(&shown.models[step].schedule, &annotations).join(" ")
    };
    for step in 0..=4 {
        assert_eq!(told(step).contains("No schedule idles less"), step == 4);
        assert_eq!(told(step).contains("over several"), step >= 2);
    }
    assert!(told(2).contains("1 is lost in 2 waits"));
}

#[test]
fn any_other_pair_is_shown_as_it_is_and_no_story_is_told() {
    let shown = Shown::of(&Pair::default().built(), Algorithm::Greedy);
    assert_eq!(shown.play.rests(), [Beat::Apart, Beat::Slide]);
    for beat in shown.play.rests() {
        assert_eq!(shown.play.step_at(beat), shown.play.last_step());
    }
    let script = shown.script();
    assert!(
        ["hole", "slot", "wait", "valid"]
            .iter()
            .all(|it| !script.contains(it))
    );
}

#[test]
fn a_tie_says_what_is_known_of_the_optimum() {
    let script = |pair: Pair| {
        let algorithms = [Algorithm::Bsa, Algorithm::OrmanPotts];
        let solutions = algorithms.map(|it| solve(&pair.built(), it, || false).unwrap());
        let sides = [0, 1].map(|chart| Side {
            source: algorithms[chart].into(),
            solution: &solutions[chart],
        });
        Shown::between(&Verdict::of(&sides), &solutions).script()
    };
    assert!(script(Pair::default()).contains("The optimum ends earlier"));
    assert!(script(Pair::default().with_counts([5, 5])).contains("No schedule ends earlier"));
}

#[test]
fn a_stopped_search_gives_only_a_least_loss() {
    let mut rng = fastrand::Rng::with_seed(27);
    let mut stopped = 0;
    for _ in 0..300 {
        let instance = SliderInstance::random(&mut rng).instance().unwrap();
        let (verdict, solutions) = compared(&instance, Algorithm::Bsa, 1);
        let shown = Shown::between(&verdict, &solutions);
        if shown.play.chain.is_some() && !shown.play.difference.winner.is_optimal {
            let script = shown.script();
            assert!(script.contains("at least") && script.contains("not proved optimal"));
            assert!(
                !script.contains("stops at") && !script.contains("optimum"),
                "{script}"
            );
            stopped += 1;
        }
    }
    assert!(stopped > 3, "{stopped}");
}

#[test]
fn every_time_in_a_caption_has_the_named_unit() {
    let instance = Pair::default().built().with_unit("min");
    let script = Shown::of(&instance, Algorithm::Bsa).script();
    for time in [
        "2 min too late",
        "0.5 min",
        "37.5 min",
        "stops at 2 min",
        "before 36 min",
    ] {
        assert!(script.contains(time), "{time} in {script}");
    }
}

#[test]
fn long_gaps_are_shown_close_enough_to_see_their_marks() {
    for pair in [Pair::figure_5(11), Pair::figure_5(40)] {
        let shown = Shown::bsa(pair);
        shown.check_captions();
        for beat in shown.play.beats() {
            let framing = shown.framing(beat, PHONE);
            let ruler = gantt::frame(&framing.view, PHONE);
            assert!(ruler.width_of(&Time::ONE) >= 3.0);
            let marks = shown.play.annotations_at(beat, &shown.annotations).play;
            let focus = marks.focus.unwrap();
            let seen = length(&ruler.extent(&focus).unwrap());
            assert!(seen + 0.01 >= ruler.width_of(&(focus.end - focus.start)));
        }
    }
}
