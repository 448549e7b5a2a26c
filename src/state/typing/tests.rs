use super::Column::{A, B, Gap};
use super::*;
use crate::state::Edit;
use crate::state::lesson::LessonEdit;
use crate::state::try_it::TryItEdit;

/// Replaces the field's text a key at a time.
fn typed(store: &Store, field: Field, text: &str) -> Store {
    (1..=text.len()).fold(store.clone(), |store, length| {
        let text = text[..length].to_owned();
        store.after(TypingEdit::Type { field, text }).unwrap()
    })
}

/// As [`typed`], and then Tab.
fn entered(store: &Store, field: Field, text: &str) -> Store {
    let typed = typed(store, field, text);
    typed.after(TypingEdit::Confirm(field)).unwrap()
}

fn shown(store: &Store, field: Field) -> String {
    match store.session.typing.text_of(field) {
        Some(typed) => typed.text.clone(),
        None => field.value(&store.instance).unwrap().typed(),
    }
}

#[test]
fn a_row_is_judged_as_a_whole() {
    let added = Store::opening("families=25:0:0:1").after(InstanceEdit::AddFamily);
    let mut store = added.unwrap();
    for (column, text) in [(A, "45"), (Gap, "35"), (B, "15")] {
        store = entered(&store, Field::Cell(1, column), text);
    }
    assert_eq!(store.to_link(), "families=25:0:0:1;45:35:15:1");
    assert!(store.session.typing.texts.is_empty());

    let no_b = entered(
        &Store::opening("families=12:45:7:1"),
        Field::Cell(0, B),
        "0",
    );
    assert_eq!(no_b.to_link(), "families=12:45:7:1");
    let single = entered(&no_b, Field::Cell(0, Gap), "0");
    assert_eq!(single.to_link(), "families=12:0:0:1");
}

#[test]
fn a_bad_text_stays_until_it_is_mended_or_its_row_goes() {
    let (bad, gap) = (Field::Cell(0, A), Field::Cell(1, Gap));
    let store = entered(&Store::opening("families=2:3:4:1;5:0:0:1"), bad, "7x");
    let store = entered(&store, gap, "9");
    let store = entered(&store, Field::Cell(0, B), "6");
    let store = store.after(InstanceEdit::AddFamily).unwrap();
    assert_eq!(store.to_link(), "families=2:3:6:1;5:0:0:1;5:0:0:1");
    assert_eq!([bad, gap].map(|it| shown(&store, it)), ["7x", "9"]);
    let problem = &store.session.typing.text_of(gap).unwrap().problem;
    assert_eq!(*problem, Some(Problem::RowLacksB));

    let removed = store.after(InstanceEdit::RemoveFamily(0)).unwrap();
    assert_eq!([bad, gap].map(|it| shown(&removed, it)), ["5", "0"]);
}

#[test]
fn keystrokes_in_many_rows_need_no_confirmation_between_them() {
    let rows = |row: &str| format!("families={}", [row; 15].join(";"));
    let mut store = Store::opening(&rows("1:5:2:1"));
    for row in 0..15 {
        store = typed(&store, Field::Cell(row, A), "20");
        store = typed(&store, Field::Cell(row, Gap), "30");
    }
    assert_eq!(store.to_link(), rows("20:30:2:1"));
}

#[test]
fn esc_and_a_bad_text_bring_back_the_attempt_and_its_undo() {
    let start = Store::opening("view=try");
    let start = start
        .after(TryItEdit::SetAttempt(vec![Some(Time::ONE)]))
        .unwrap();
    let field = Field::Gap(1);
    let moved = typed(&start, field, "10");
    assert_eq!(moved.to_link(), "L1=10&L2=10&n1=4&n2=12&view=try");
    assert_eq!(moved.session.leading_gap, Some(1));
    let cancelled = moved.after(TypingEdit::Cancel(field)).unwrap();
    assert_eq!(cancelled.session.leading_gap, None);
    for store in [cancelled, typed(&start, field, "10x")] {
        assert_eq!(store.state, start.state);
        assert!(store.session.visit.can_undo());
    }
}

#[test]
fn typing_never_undoes_another_edit() {
    let field = Field::Count(1);
    let others: [Edit; 3] = [
        InstanceEdit::SetGaps(vec![7.into(), 7.into()]).into(),
        InstanceEdit::SetTitle("Mine".into()).into(),
        LessonEdit::Resume.into(),
    ];
    for edit in others {
        let changed = typed(&Store::default(), field, "6").after(edit).unwrap();
        let cancelled = changed.after(TypingEdit::Cancel(field)).unwrap();
        assert_eq!(cancelled.to_link(), changed.to_link());
    }
}

#[test]
fn a_count_typed_before_the_lesson_is_there_after_it() {
    let field = Field::Count(1);
    let mut store = typed(&Store::default(), field, "9").opened("L1=7&n1=3");
    store = entered(&store, field, "6");
    for edit in [LessonEdit::Resume, LessonEdit::Forward, LessonEdit::Leave] {
        store = store.after(edit).unwrap();
    }
    assert_eq!(store.to_link(), "L1=7&L2=7.5&n1=3&n2=6");
}
