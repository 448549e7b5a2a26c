use super::LessonEdit::*;
use super::*;
use crate::solve::{Algorithm, solve};
use crate::state::Edit;
use crate::state::Store;
use crate::state::instance::InstanceEdit;
use crate::state::tests::link_after;
use crate::text::lesson::EXAMPLE;

const MINE: &str = "L1=7&L2=7.5&n1=4&n2=137&scores=1";

fn open(link: &str) -> Store {
    Store::opening(link)
}

fn after(store: &Store, edits: &[LessonEdit]) -> Store {
    let apply = |store: Store, edit: &LessonEdit| store.after(edit.clone()).unwrap();
    edits.iter().fold(store.clone(), apply)
}

fn playing(source: &str) -> Store {
    open(&Script::read(source).unwrap().link())
}

#[test]
fn a_step_resets_everything_but_the_projector() {
    let link = link_after("L1=7&view=try&try=0&scores=1&projector=1", Resume);
    let parts = link.split('&').filter(|part| !part.starts_with("before="));
    assert_eq!(
        parts.collect::<Vec<_>>().join("&"),
        "L1=4&L2=4.5&n1=1&n2=0&projector=1&lesson=1"
    );
}

#[test]
fn forward_reveals_before_it_advances_and_backward_retraces_it() {
    let mut link = open("lesson=1").to_link();
    let mut walk = Vec::new();
    loop {
        walk.push(
            link.split_once("lesson=")
                .unwrap()
                .1
                .replace("&shown=", "."),
        );
        let next = link_after(&link, Forward);
        if next == link {
            break;
        }
        assert_eq!(link_after(&next, Backward), link);
        link = next;
    }
    assert_eq!(
        walk.join(" "),
        "1 1.1 2 2.1 3 3.1 4 5 6 6.1 6.2 6.3 6.4 7 7.1 7.2 8 8.1 9"
    );
    assert_eq!(link_after(&link, Finish), State::default().to_link());
}

#[test]
fn a_guess_counts_as_the_reveal_and_only_its_own_button_takes_it_back() {
    assert!(link_after("lesson=2&guess=1", Forward).ends_with("answers=2.1&lesson=3"));
    assert!(link_after("lesson=2&guess=1", Backward).ends_with("answers=2.1&lesson=1&shown=1"));
    assert!(link_after("lesson=2&guess=1", Guess(0)).ends_with("n2=1&lesson=2"));
}

#[test]
fn every_answer_is_kept_through_a_reload() {
    let answered = after(&open("lesson=2"), &[Guess(1), GoTo(2), Guess(0), GoTo(1)]);
    assert!(answered.to_link().ends_with("answers=3.1&lesson=2&guess=2"));
    let onward = link_after(&answered.to_link(), GoTo(2));
    assert!(onward.ends_with("answers=2.2&lesson=3&guess=1"));
}

#[test]
fn leaving_gives_back_what_the_user_had_and_coming_back_resumes() {
    let inside = after(&open(MINE), &[Resume, GoTo(2), Guess(2)]);
    for inside in [open(&inside.to_link()), inside] {
        let left = after(&inside, &[Leave]);
        assert_eq!(left.to_link(), MINE);
        assert_eq!(after(&left, &[Resume]).to_link(), inside.to_link());
        let by_tab = inside.after(Edit::ShowView(View::Steps)).unwrap();
        assert_eq!(
            (&by_tab.instance, by_tab.view),
            (&left.instance, View::Steps)
        );

        let changed = left.after(InstanceEdit::SetCounts(vec![1, 2])).unwrap();
        assert_eq!(
            after(&changed, &[Resume, Leave]).to_link(),
            changed.to_link()
        );
        assert!(
            after(&inside, &[Finish, Resume])
                .to_link()
                .ends_with("&lesson=1")
        );
    }
}

#[test]
fn an_own_lesson_shows_any_view_and_its_link_holds_changes() {
    let first = playing(
        "# A\n#n2=3&scores=1\n# B\n#n2=5&view=explore\n- [x] a\n- [ ] b\n\n#n2=6&view=steps",
    );
    assert!(
        first
            .to_link()
            .starts_with("L1=4&L2=4.5&n1=4&n2=3&scores=1&own-lesson=")
    );
    let second = after(&first, &[Forward]);
    assert_eq!(
        (second.view, second.instance.task_count()),
        (View::WorstCases, 9)
    );
    let answered = after(&second, &[Guess(1)]);
    assert_eq!(
        (answered.view, answered.instance.task_count()),
        (View::Steps, 10)
    );

    let changed = first.to_link().replace("&scores=1", "");
    assert_eq!(open(&changed).to_link(), changed);
}

#[test]
fn a_bad_link_in_an_own_lesson_names_its_line_and_a_cut_lesson_says_so() {
    let error = Script::read("# A\n\n[v](#n1=many)").unwrap_err();
    assert_eq!(error.field(), "line 3, n1");
    let link = Script::read(EXAMPLE).unwrap().link();
    let (state, errors) = State::from_link(&link[..link.len() / 2]);
    assert!(
        state.lesson.is_none()
            && crate::Error::from(errors[0].clone())
                .cause()
                .contains("cut short")
    );
}

#[test]
fn a_step_that_links_to_a_lesson_shows_only_its_page() {
    let inner = Script::read(EXAMPLE).unwrap().link();
    let outer = playing(&format!("# A\n[v](#n1=9&{inner})\n# B\n[v](#lesson=3)"));
    assert_eq!(outer.lesson.as_ref().unwrap().step_count(), 2);
    assert_eq!(after(&outer, &[Forward]).instance.task_count(), 5);
}

#[test]
fn the_solvers_confirm_the_example_lesson() {
    let mut lesson = LessonState::new(Arc::new(Script::read(EXAMPLE).unwrap()));
    let mut instances = Vec::new();
    for step in 0..lesson.step_count() {
        lesson.go_to(step);
        lesson.reveals = lesson.reveal_count();
        instances.push(lesson.view().instance);
    }
    let makespan = |step: usize, algorithm| {
        let solution = solve(&instances[step], algorithm, || false);
        solution.ok().map(|it| it.makespan().floor_within(u64::MAX))
    };
    let all = |algorithm| {
        (0..6)
            .map(|step| makespan(step, algorithm))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        all(Algorithm::Optimal),
        [105, 364, 21_364, 340, 230, 105].map(Some)
    );
    assert_eq!(
        all(Algorithm::Bsa),
        [Some(105), Some(380), Some(21_380), None, None, Some(105)]
    );
}

/// Released: add to it, and never edit it. Python's zlib packed it.
#[test]
fn a_released_own_lesson_opens_whole() {
    let link = "own-lesson=eNpTVogqT83k4lJWVnDNzCvm4nI7vCcvzZ6LK7osVkM5z9DWVC3PyNZAk4tLVyG6IlYhKxHEUIhVyEvNzANrg-iHKDeyNVcry0wtty0pqtTkAgBoSRix";
    let first = open(&format!("{link}&lesson=1"));
    let own = &first.lesson.as_ref().unwrap().script;
    assert_eq!(own.lesson.title.as_deref(), Some("Zwei"));
    assert_eq!(own.steps()[0].passages[0].words[0].text(), "Fünf?");
    assert!(own.steps()[0].question.as_ref().unwrap().choices[0].is_right);
    assert!(
        first
            .to_link()
            .starts_with("L1=4&L2=4.5&n1=5&n2=0&own-lesson=")
    );
    let second = open(&format!("{link}&lesson=2"));
    assert_eq!(
        (second.view, second.instance.task_count()),
        (View::TryIt, 11)
    );
}

#[test]
fn released_links_keep_their_topics_and_instances() {
    for (link, topic, counts) in [
        ("lesson=1", "task", "n1=1&n2=0"),
        ("lesson=2", "window", "n1=0&n2=1"),
        ("lesson=2&guess=1", "window", "n1=0&n2=5"),
        ("lesson=3", "block", "n1=5&n2=0"),
        ("lesson=3&guess=2", "block", "n1=4&n2=1"),
        ("lesson=4", "multiplicity", "n1=10000000&n2=5000000"),
        ("lesson=5", "Algorithm", "n1=8&n2=14"),
        ("lesson=6", "bound", "n1=5&n2=7"),
        ("lesson=7&guess=3", "Figure 5", "n1=4&n2=12"),
        ("lesson=8", "loss", "n1=4&n2=12"),
        ("lesson=8&guess=1", "loss", "n1=4&n2=1000012"),
    ] {
        let (state, _) = State::from_link(link);
        assert!(
            state.lesson.as_ref().unwrap().current().heading[0]
                .text()
                .contains(topic)
        );
        assert_eq!(state.to_link(), format!("L1=4&L2=4.5&{counts}&{link}"));
    }
}

#[test]
fn a_step_keeps_what_was_placed_until_it_is_restored() {
    use crate::state::try_it::TryItEdit::SetAttempt;
    let first = playing("## One\n\n[v](#n1=1&n2=1&view=try)\n\n## Two\n\n[v](#n1=1&n2=1)");
    let attempt = vec![Some(3.into())];
    let placed = first.after(SetAttempt(attempt.clone())).unwrap();
    let second = after(&placed, &[Forward]);
    assert!(second.try_it.attempt.is_empty());
    let returned = after(&second, &[Backward]);
    assert_eq!(returned.try_it.attempt, attempt);
    let restored = after(&returned, &[Restore, Forward, Backward]);
    assert!(restored.try_it.attempt.is_empty());
}

#[test]
fn an_exercise_in_a_step_keeps_its_instance_and_the_lesson_goes_on() {
    use crate::state::session::alert::Refusal;
    use crate::state::try_it::TryItEdit::Reveal;
    use crate::state::typing::{Field, TypingEdit};
    let first = playing("## One\n\n[v](#n1=2&n2=4&view=try&exercise=1)\n\n## Two\n\n[v](#n1=1)");
    let (field, text) = (Field::Count(0), "3".to_owned());
    let moved = first.after(TypingEdit::Slide { field, text });
    assert_eq!(moved.err(), Some(Refusal::InstanceIsFixed));
    assert!(after(&first, &[Forward, Backward]).hides_optimum());
    let looked = first.after(Reveal).unwrap();
    assert!(
        after(&looked, &[Forward, Backward, Restore])
            .try_it
            .help
            .saw_optimum
    );
    assert!(!after(&first, &[Leave]).try_it.is_exercise());
}

#[test]
fn a_teacher_gets_back_the_page_that_the_link_does_not_hold() {
    let editor = open("n2=9&view=teachers&section=lesson");
    let own = Arc::new(Script::read(EXAMPLE).unwrap());
    let played = after(&editor, &[Start(own), Forward]);
    assert!(!played.to_link().contains("before="));
    assert_eq!(after(&played, &[Leave]).state, editor.state);
}

#[test]
fn a_released_link_into_show_me_opens_on_its_beat() {
    for shown in 2..=7 {
        let page = open(&format!(
            "L1=4&L2=4.5&n1=4&n2=12&lesson=7&guess=1&shown={shown}"
        ));
        assert_eq!(page.compare.beat, Some(shown - 2));
        assert_eq!(open(&page.to_link()).state, page.state);
    }
    assert_eq!(State::from_link("lesson=7&shown=8").1.len(), 1);
}

#[test]
fn a_change_to_a_built_in_step_survives_a_reload() {
    use crate::state::compare::CompareEdit::ShowBeat;
    let closed = open("lesson=7&shown=2").after(ShowBeat(None)).unwrap();
    assert_eq!(open(&closed.to_link()).state, closed.state);
}

#[test]
fn a_key_names_the_built_in_lesson() {
    assert!(
        open("built-in=paper")
            .to_link()
            .ends_with("&built-in=paper&lesson=1")
    );
    assert_eq!(
        open("built-in=short&lesson=3").state,
        open("lesson=3").state
    );
    let (state, faults) = State::from_link("built-in=long&lesson=3");
    assert!(state.lesson.is_none() && faults.len() == 1);
}

#[test]
fn a_hidden_answer_shows_once_the_question_is_answered() {
    let asked = playing("## A\n\nWords.\n\n. . .\n\n#n1=2&hide=answer\n\n- [x] a\n- [ ] b\n\n## B");
    assert!(!asked.shows_view());
    let asked = after(&asked, &[Forward]);
    assert!(asked.shows_view() && asked.staging.hides(Part::Verdict));
    assert_eq!(asked.wanted_algorithms(), [Algorithm::Bsa]);
    for edit in [Guess(1), Forward] {
        let answered = after(&asked, &[edit]);
        assert_eq!(
            answered.wanted_algorithms(),
            [Algorithm::Bsa, Algorithm::Optimal]
        );
    }
    assert!(!after(&asked, &[Guess(1), Backward]).shows_view());
    assert_eq!(after(&asked, &[Guess(1), Guess(1)]).state, asked.state);
    assert!(!open("view=explore&hide=answer").shows_view());
}

#[test]
fn staging_travels_in_a_link_until_everything_is_shown() {
    let link =
        "L1=4&L2=4.5&n1=4&n2=12&only=bottom&lit=2&windows=3&caption=A-block&hide=sliders;answer";
    assert_eq!(open(&crate::formats::link::pack(link)).to_link(), link);
    assert_eq!(
        link_after(link, Edit::ShowEverything),
        State::default().to_link()
    );
}
