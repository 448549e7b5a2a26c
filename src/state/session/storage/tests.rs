//! What outlasts a reload, a second tab and a full storage.

use std::cell::{Cell, RefCell};

use serde_json::Value;

use super::*;
use crate::formats::link::pack;
use crate::model::Time;
use crate::state::lesson::LessonEdit;
use crate::state::lesson::Script;
use crate::state::session::draft::DraftEdit;
use crate::state::session::marking::Shown;
use crate::state::session::{SessionEdit, Theme};
use crate::state::try_it::TryItEdit::{self, CountHint, LeaveExercise, OpenPuzzle, SetAttempt};
use crate::study::teachers::level::Level;

const HOMEWORK: &str = "L1=4&L2=4.5&n1=1&n2=1&view=try&exercise=1&assignment=Week-3&name=Ada";
const PUZZLE: &str = "L1=2&L2=2.5&n1=3&n2=0&view=try&puzzle=1";

#[derive(Default)]
struct Area {
    items: RefCell<BTreeMap<String, String>>,
    failure: Cell<Option<Failure>>,
}

/// A tab's view of the two storages.
#[derive(Clone, Default)]
struct Memory {
    device: Rc<Area>,
    tab: Rc<Area>,
}

impl Memory {
    fn area(&self, scope: Scope) -> &Area {
        match scope {
            Scope::Device => &self.device,
            Scope::Tab => &self.tab,
        }
    }
}

impl Backend for Memory {
    fn keys(&self, scope: Scope) -> Vec<String> {
        self.area(scope).items.borrow().keys().cloned().collect()
    }

    fn get(&self, scope: Scope, key: &str) -> Option<String> {
        self.area(scope).items.borrow().get(key).cloned()
    }

    fn set(&self, scope: Scope, key: &str, value: &str) -> Result<(), Failure> {
        let area = self.area(scope);
        area.failure.get().map_or(Ok(()), Err)?;
        area.items.borrow_mut().insert(key.into(), value.into());
        Ok(())
    }

    fn remove(&self, scope: Scope, key: &str) {
        self.area(scope).items.borrow_mut().remove(key);
    }
}

struct Tab {
    memory: Memory,
    store: Store,
}

impl Tab {
    fn with(memory: Memory, link: &str) -> Tab {
        let store = Storage::new(memory.clone()).start(link);
        Tab { memory, store }
    }

    fn new(link: &str) -> Tab {
        Tab::with(Memory::default(), link)
    }

    fn another(&self, link: &str) -> Tab {
        let device = self.memory.device.clone();
        let tab = Rc::default();
        Tab::with(Memory { device, tab }, link)
    }

    fn act(&mut self, action: impl Into<Action>) -> &mut Tab {
        self.store = Storage::new(self.memory.clone()).reduce(&self.store, action.into());
        self
    }

    fn open(&mut self, link: &str) -> &mut Tab {
        self.act(Action::OpenLink(link.into()))
    }

    fn draft(&mut self, edit: fn(String) -> DraftEdit, text: &str) -> &mut Tab {
        self.act(SessionEdit::Draft(edit(text.into())))
    }

    fn reload(&mut self) -> &mut Tab {
        *self = Tab::with(self.memory.clone(), &pack(&self.store.to_link()));
        self
    }

    /// The browser's `storage` event.
    fn hear_others(&mut self) -> &mut Tab {
        self.store = Storage::new(self.memory.clone()).follow_other_tabs(&self.store);
        self
    }

    fn fail(&mut self, scope: Scope, failure: Option<Failure>) -> &mut Tab {
        self.memory.area(scope).failure.set(failure);
        self
    }

    fn link(&self) -> String {
        self.store.to_link()
    }

    fn text(&self) -> &str {
        &self.store.session.draft.text
    }
}

fn placing(starts: &[u64]) -> TryItEdit {
    SetAttempt(starts.iter().map(|&it| Some(Time::from(it))).collect())
}

#[test]
fn a_tab_that_was_idle_does_not_undo_the_work_of_another() {
    for (link, leave) in [(HOMEWORK, LeaveExercise), (PUZZLE, OpenPuzzle(1))] {
        let mut first = Tab::new(link);
        first.act(placing(&[0]));
        first.another(link).act(placing(&[0, 1]));
        first.hear_others().reload().act(leave).open(link);
        assert_eq!(first.link(), format!("{link}&try=0;1"));
        assert_eq!(first.another(link).link(), first.link());
    }
}

#[test]
fn help_that_another_tab_has_taken_is_handed_in_too() {
    let mut first = Tab::new(HOMEWORK);
    first.act(placing(&[3]));
    first.another(HOMEWORK).act(CountHint).act(placing(&[5]));
    let hand_in = first.hear_others().store.hand_in("Ada").to_link();
    assert_eq!(hand_in, format!("{HOMEWORK}&hints=1&handed-in=1&try=3;-"));
}

#[test]
fn an_exercise_without_a_name_ends_with_its_tab() {
    let link = "L1=4&L2=4.5&n1=1&n2=1&view=try&exercise=1";
    let mut tab = Tab::new(link);
    tab.act(placing(&[3]))
        .act(LeaveExercise)
        .reload()
        .open(link);
    assert_eq!(tab.link(), format!("{link}&try=3"));
    assert_eq!(tab.another(link).link(), link);
}

#[test]
fn no_number_of_examples_replaces_a_teachers_lesson() {
    let mut tab = Tab::new("");
    tab.draft(DraftEdit::Write, "# Mine");
    for changed in ["# Example ", "# Example!"] {
        tab.draft(DraftEdit::Open, "# Example");
        tab.draft(DraftEdit::Write, changed);
    }
    tab.draft(DraftEdit::Open, "# Example").reload();
    assert_eq!(*tab.store.session.draft.earlier, ["# Example!", "# Mine"]);
    tab.draft(DraftEdit::Restore, "# Mine");
    assert_eq!(tab.another("").text(), "# Mine");
    assert_eq!(*tab.store.session.draft.earlier, ["# Example!"]);
}

#[test]
fn a_full_device_keeps_its_draft_and_the_tab_keeps_the_later_one() {
    let mut tab = Tab::new("");
    tab.draft(DraftEdit::Write, "# One");
    tab.fail(Scope::Device, Some(Failure::Full));
    tab.draft(DraftEdit::Write, "# Two");
    tab.draft(DraftEdit::Write, "# Three");
    let told = Alert::NotStored(Content::Draft, Failure::TabOnly);
    assert_eq!(tab.store.session.alerts, [told]);
    assert_eq!(tab.another("").text(), "# One");
    assert_eq!(tab.hear_others().reload().hear_others().text(), "# Three");

    tab.fail(Scope::Device, None);
    tab.draft(DraftEdit::Write, "# Four");
    assert_eq!(tab.store.session.unstored.failure(Content::Draft), None);
    tab.another("").draft(DraftEdit::Write, "# Five");
    assert_eq!(tab.reload().text(), "# Five");
}

#[test]
fn help_that_cannot_be_stored_is_reported_and_still_counted() {
    for failure in [Failure::Full, Failure::Refused] {
        let mut tab = Tab::new(HOMEWORK);
        tab.act(placing(&[3]));
        tab.fail(Scope::Device, Some(failure));
        tab.fail(Scope::Tab, Some(failure));
        tab.act(CountHint).act(CountHint);
        let told = Alert::NotStored(Content::Work, failure);
        assert_eq!(tab.store.session.alerts, [told]);
        tab.hear_others().open("").open(HOMEWORK);
        assert_eq!(tab.link(), format!("{HOMEWORK}&hints=2&try=3"));
        assert_eq!(tab.another(HOMEWORK).link(), format!("{HOMEWORK}&try=3"));
    }
}

fn own_lesson() -> String {
    let source = "## One\n\n[v](#n1=1&n2=1&view=try)\n\n## Two\n\n[v](#n1=2)\n\n- [x] a\n- [ ] b";
    Script::read(source).unwrap().link()
}

#[test]
fn a_lesson_that_was_left_is_resumed_after_a_reload() {
    for link in ["lesson=1".into(), own_lesson()] {
        let mut tab = Tab::new(&link);
        tab.act(LessonEdit::GoTo(1)).act(LessonEdit::Guess(1));
        let answered = tab.link();
        assert!(answered.contains("guess=2"));
        tab.act(LessonEdit::Leave).reload().act(LessonEdit::Resume);
        assert_eq!(tab.link(), answered);
        tab.act(LessonEdit::Finish).reload();
        assert_eq!(tab.store.session.paused_lesson, None);
    }
}

#[test]
fn what_was_placed_in_a_step_is_there_after_a_reload() {
    let mut tab = Tab::new(&own_lesson());
    let placed = tab.act(placing(&[3, 4])).link();
    tab.act(LessonEdit::GoTo(1))
        .reload()
        .act(LessonEdit::GoTo(0));
    assert_eq!(tab.link(), placed);
}

/// The storage and the addresses that the released page left in Chromium.
fn released() -> (Memory, Value) {
    let file = include_str!("../../../../tests/data/released/browser.json");
    let captured: Value = serde_json::from_str(file).unwrap();
    let memory = Memory::default();
    for (scope, name) in [
        (Scope::Device, "localStorage"),
        (Scope::Tab, "sessionStorage"),
    ] {
        let items = serde_json::from_value(captured[name].clone()).unwrap();
        memory.area(scope).items.replace(items);
    }
    (memory, captured)
}

#[test]
fn released_storage_opens_whole() {
    let (memory, captured) = released();
    let item = |area: &str, key: &str| captured[area][format!("{PREFIX}{key}")].as_str().unwrap();
    let link = |name: &str| captured["links"][name].as_str().unwrap();
    let mut tab = Tab::with(memory, "");
    let session = &tab.store.session;
    assert_eq!(session.theme, Some(Theme::Dark));
    assert_eq!(*session.draft.text, item("localStorage", "lesson"));
    assert_eq!(*session.draft.opened, item("localStorage", "lesson.opened"));
    assert_eq!(
        *session.draft.earlier,
        [item("localStorage", "lesson.earlier")]
    );
    assert_eq!(session.homework_form.title.as_deref(), Some("Week 3: Zoë"));
    assert_eq!(session.homework_form.level, Some(Level::Two));
    let submissions = session.marking.sources.submissions();
    let links: Vec<_> = submissions.map(|(_, it)| it.link.as_deref()).collect();
    let text = item("sessionStorage", "hand-ins");
    let in_text = text.lines().filter_map(|line| line.split_once('#'));
    let in_text: Vec<_> = in_text.map(|(_, hash)| Some(hash)).collect();
    assert!(!links.is_empty() && links == in_text);
    assert!(session.marking.shown == Shown::ClassPlot && session.saved_work.is_solved(0));

    assert_eq!(pack(&tab.act(OpenPuzzle(0)).link()), link("puzzle"));
    tab.open("n1=1&n2=2&view=try&exercise=1");
    assert_eq!(pack(&tab.link()), link("untitledAtWork"));
    tab.open(link("homework")).act(TryItEdit::Begin {
        student: "Ada Łovelace".into(),
        instance: Store::opening(link("homeworkAtWork")).instance.clone(),
    });
    assert_eq!(pack(&tab.link()), link("homeworkAtWork"));
    let hand_in = tab.store.hand_in("Ada Łovelace");
    assert_eq!(pack(&hand_in.to_link()), link("handIn"));
}

#[test]
fn released_addresses_open_whole() {
    let (_, captured) = released();
    for (name, address) in captured["links"].as_object().unwrap() {
        let address = address.as_str().unwrap();
        let tab = Tab::new(address);
        assert_eq!(tab.store.session.alerts, [], "{name}");
        assert_eq!(pack(&tab.link()), address, "{name}");
    }
}
