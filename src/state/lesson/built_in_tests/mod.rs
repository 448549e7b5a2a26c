//! Every figure in the built-in lessons is computed here, and then looked for in its step.

mod algorithm;
mod experiment;
mod proofs;
mod short;

use super::{BuiltIn, LessonState, Script};
use crate::formats::lesson::markdown::{Kind, Node};
use crate::model::{Instance, Schedule, Time};
use crate::solve::Algorithm::{self, Bsa, Optimal};
use crate::solve::solve;
use crate::state::State;
use crate::study::pair::Pair;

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

/// Over the splits of n tasks.
fn mean_makespan(n: u64, algorithm: Algorithm) -> Time {
    let makespans = (1..n).map(|n1| makespan(&pair([n1, n - n1]), algorithm));
    makespans.sum::<Time>() / Time::from(n - 1)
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

/// A link names a screen by its place, so a step or a reveal may be added only at an end.
#[test]
fn released_links_into_the_lecture_keep_their_instances() {
    for link in include_str!("../../../../tests/data/released/lecture-links.txt").lines() {
        let place = &link[link.find("built-in").unwrap()..];
        assert_eq!(State::from_link(place).0.to_link(), link);
    }
}
