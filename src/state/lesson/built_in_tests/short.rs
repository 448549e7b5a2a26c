//! The short lesson.

use super::*;
use crate::study::proof::Witness;

fn short(heading: &str) -> Taught {
    Taught::under(BuiltIn::Short, heading)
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
