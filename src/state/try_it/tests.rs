use super::TryItEdit::*;
use super::*;
use crate::model::Time;
use crate::state::Edit;
use crate::state::fault::Fault;
use crate::state::instance::InstanceEdit;
use crate::state::steps::StepsEdit;
use crate::state::tests::link_after;
use crate::study::teachers::level::Level;

const TRY: &str = "L1=4&L2=4.5&n1=4&n2=12&view=try";
const EXERCISE: &str = "L1=4&L2=4.5&n1=1&n2=1&view=try&exercise=1";

fn starts(starts: &[u64]) -> Starts {
    starts
        .iter()
        .map(|&start| Some(Time::from(start)))
        .collect()
}

/// As the address bar or Back opens it.
fn opened(previous: &Store, link: &str) -> Store {
    previous.opened(link)
}

fn edited<const N: usize>(link: &str, edits: [TryItEdit; N]) -> Store {
    let first = Store::opening(link);
    edits
        .into_iter()
        .fold(first, |state, edit| state.after(edit).unwrap())
}

fn begin(student: &str, index: u64) -> TryItEdit {
    Begin {
        student: student.into(),
        instance: Level::One.instance(index),
    }
}

#[test]
fn an_exercise_carries_nothing_of_the_teachers_work() {
    let teacher = edited(
        "view=try&puzzle=7&hints=3&try=0;10&why=1&projector=1&editor=1",
        [],
    );
    let exercise = teacher.exercise(Homework::default()).to_link();
    assert_eq!(exercise, format!("{TRY}&exercise=1"));
    assert!(Store::opening(&exercise).hides_optimum());
}

#[test]
fn every_help_is_counted_and_handed_in_with_the_attempt() {
    assert_eq!(link_after(TRY, CountHint), TRY);
    let work = edited(
        EXERCISE,
        [
            CountHint,
            CountHint,
            StartFromHeuristic(starts(&[0, 1])),
            Undo,
        ],
    );
    assert_eq!(
        work.hand_in(" Ada L ").to_link(),
        format!("{EXERCISE}&name=Ada-L&hints=2&from-heuristic=1&handed-in=1&try=-;-")
    );
}

#[test]
fn a_hand_in_hides_the_optimum_and_a_look_at_it_counts_for_the_next_one() {
    let link = format!("{EXERCISE}&handed-in=1&try=0;2");
    assert!(edited(&link, []).hides_optimum());
    assert!(edited(&link, [SetAttempt(Starts::new())]).hides_optimum());

    let looked = edited(&link, [Reveal]);
    assert!(!looked.hides_optimum());
    assert_eq!(looked.to_link(), link);
    assert!(
        looked
            .after(SetAttempt(Starts::new()))
            .unwrap()
            .try_it
            .help
            .saw_optimum
    );
    assert!(opened(&looked, EXERCISE).try_it.help.saw_optimum);

    let marked = edited("", [Mark(link.clone())]);
    assert!(!marked.hides_optimum() && marked.to_link() == link);
    assert!(opened(&marked, EXERCISE).hides_optimum());
}

#[test]
fn back_takes_no_help_back_and_adds_none_to_a_hand_in() {
    let work = edited(
        EXERCISE,
        [CountHint, Reveal, StartFromHeuristic(starts(&[0, 1]))],
    );
    assert_eq!(
        opened(&work, EXERCISE).to_link(),
        format!("{EXERCISE}&revealed=1&hints=1&from-heuristic=1")
    );
    let hand_in = format!("{EXERCISE}&handed-in=1&try=0;2");
    assert_eq!(opened(&work, &hand_in).to_link(), hand_in);
}

#[test]
fn an_exercise_is_left_only_on_purpose_and_its_link_resumes_it() {
    let work = edited(EXERCISE, [SetAttempt(starts(&[0, 2]))]);
    let strays: [Edit; 4] = [
        InstanceEdit::SetCounts(vec![1, 2]).into(),
        InstanceEdit::Reset.into(),
        OpenPuzzle(0).into(),
        LeavePuzzle.into(),
    ];
    for edit in strays {
        assert!(work.after(edit.clone()).is_err(), "{edit:?}");
    }
    assert!(
        work.after(Edit::ShowView(View::Compare))
            .unwrap()
            .hides_optimum()
    );
    let left = work.after(LeaveExercise).unwrap();
    assert_eq!(left.to_link(), State::default().to_link());
    assert_eq!(opened(&left, EXERCISE).to_link(), work.to_link());
    // The first screen would show this one's optimum.
    assert_eq!(
        edited(&format!("{TRY}&exercise=1"), [LeaveExercise]).puzzle(),
        Some(0)
    );
}

#[test]
fn each_name_has_its_own_work() {
    let link = format!("{TRY}&exercise=1&assignment=Week-3&level=1");
    assert!(edited(&link, []).awaits_name());
    let ada = edited(
        &link,
        [begin("Ada L", 5), CountHint, SetAttempt(starts(&[3]))],
    );
    let bo = opened(&ada, &link).after(begin("Bo", 5)).unwrap();
    assert!(bo.try_it.attempt.is_empty() && bo.try_it.help.is_none());
    let again = opened(&bo, &link).after(begin("ADAL", 5)).unwrap();
    assert_eq!(
        (again.try_it.attempt.clone(), again.try_it.help.hints),
        (starts(&[3]), 1)
    );
}

#[test]
fn a_puzzle_belongs_to_its_instance() {
    let link = link_after("view=try&try=0", OpenPuzzle(6));
    assert_eq!(link, format!("{TRY}&puzzle=7"));
    assert_eq!(
        link_after(&link, InstanceEdit::SetCounts(vec![1, 1])),
        "L1=4&L2=4.5&n1=1&n2=1&view=try"
    );
    let (state, errors) = State::from_link("view=try&puzzle=1");
    assert_eq!(state.puzzle(), None);
    assert!(matches!(&errors[0], Fault::BadValue(error) if error.field() == "puzzle"));
}

#[test]
fn a_puzzle_keeps_its_board_and_stays_solved() {
    let [solved, spoiled] = [starts(&[0, 1, 2]), starts(&[0, 1, 9])];
    let edits = [
        OpenPuzzle(0),
        SetAttempt(solved),
        SetAttempt(spoiled.clone()),
        OpenPuzzle(1),
    ];
    let state = edited("", edits);
    assert!(state.session.saved_work.is_solved(0) && !state.session.saved_work.is_solved(1));
    assert_eq!(state.after(OpenPuzzle(0)).unwrap().try_it.attempt, spoiled);
}

#[test]
fn undo_outlasts_another_view_and_never_brings_another_students_schedule() {
    let first = edited(
        &format!("{EXERCISE}&handed-in=1&try=0;2"),
        [SetAttempt(starts(&[0, 3]))],
    );
    let elsewhere = first.after(Edit::ShowView(View::Compare)).unwrap();
    let undone = opened(&elsewhere, &first.to_link()).after(Undo).unwrap();
    assert_eq!(undone.try_it.attempt, starts(&[0, 2]));
    for second in ["handed-in=1&try=0;1", "handed-in=1&try=0;3", "try=0;1"] {
        assert!(
            !opened(&first, &format!("{EXERCISE}&{second}"))
                .session
                .visit
                .can_undo()
        );
    }
}

#[test]
fn going_back_through_earlier_boards_keeps_the_last_one() {
    let moves = [SetAttempt(starts(&[0])), SetAttempt(starts(&[0, 2]))];
    let work = edited(EXERCISE, moves);
    let half = opened(&work, &format!("{EXERCISE}&try=0"));
    let empty = opened(&half, EXERCISE);
    assert!(empty.try_it.attempt.is_empty());
    for left in [opened(&empty, ""), empty.after(LeaveExercise).unwrap()] {
        assert_eq!(opened(&left, EXERCISE).try_it.attempt, starts(&[0, 2]));
    }
    let emptied = work.after(SetAttempt(Starts::new())).unwrap();
    let left = emptied.after(LeaveExercise).unwrap();
    assert!(opened(&left, EXERCISE).try_it.attempt.is_empty());
}

#[test]
fn a_puzzle_records_a_look_at_its_solution_in_another_view() {
    let puzzle = edited("", [OpenPuzzle(3)]);
    let saw_optimum = |page: &Store| page.hand_in("Ada").try_it.help.saw_optimum;
    let steps = puzzle.after(Edit::ShowView(View::Steps)).unwrap();
    assert!(!saw_optimum(&steps));
    assert!(saw_optimum(
        &steps.after(StepsEdit::Trace(Algorithm::Optimal)).unwrap()
    ));
    let compared = puzzle.after(Edit::ShowView(View::Compare)).unwrap();
    assert!(saw_optimum(&compared.opened(&puzzle.to_link())));
}

#[test]
fn back_to_the_marks_gives_the_teacher_their_instance_back() {
    let marks = "L1=7&L2=7.5&n1=3&n2=9&view=teachers&section=marking";
    let hand_in = format!("{EXERCISE}&handed-in=1&try=0;2");
    let returned = edited(
        marks,
        [Mark(hand_in), SetAttempt(starts(&[0, 3])), LeaveExercise],
    );
    assert_eq!(returned.to_link(), marks);
    assert!(returned.session.saved_work.records.is_empty());
}
