//! The Markdown of the lesson that a teacher is writing, kept in the browser.

use std::cell::RefCell;

use crate::formats::lesson::step_count;
use crate::formats::link::pack;
use crate::state::{State, View};
use crate::text::lesson::player;
use crate::text::t;
use crate::text::words::describe;
use crate::ui::browser::storage::Storage;

const KEY: &str = "lesson";
/// The last draft with words of the teacher's own that another text has replaced.
const EARLIER_KEY: &str = "lesson.earlier";
/// The draft as it was opened. While it is unchanged it exists elsewhere too.
const OPENED_KEY: &str = "lesson.opened";

thread_local! {
    /// The keys and texts that the browser refuses to store.
    static UNSTORED: RefCell<Vec<(&'static str, String)>> = const { RefCell::new(Vec::new()) };
}

/// Empty if there is none. It is read anew each time, as another tab may have changed it.
fn get(key: &str) -> String {
    let unstored = UNSTORED.with_borrow(|texts| texts.iter().find(|it| it.0 == key).cloned());
    let text = unstored.map(|(_, text)| text);
    text.or_else(|| Storage::Device.get(key))
        .unwrap_or_default()
}

fn set(key: &'static str, text: &str) {
    Storage::Device.set(key, text);
    UNSTORED.with_borrow_mut(|texts| {
        texts.retain(|it| it.0 != key);
        if Storage::Device.get(key).is_none() {
            texts.push((key, text.to_owned()));
        }
    });
}

pub(super) fn load() -> String {
    get(KEY)
}

pub(super) fn store(draft: &str) {
    set(KEY, draft);
}

pub(super) fn earlier() -> String {
    get(EARLIER_KEY)
}

/// Puts a text in the draft's place, and keeps the draft if it exists nowhere else.
fn replace(text: &str) {
    let draft = load();
    if !draft.trim().is_empty() && draft != get(OPENED_KEY) {
        set(EARLIER_KEY, &draft);
    }
    store(text);
}

/// Takes the example, a file, or a lesson from a link.
pub(super) fn open(text: &str) {
    replace(text);
    set(OPENED_KEY, text);
}

pub(super) fn restore_earlier() {
    replace(&earlier());
}

pub(super) fn outlasts_a_reload() -> bool {
    UNSTORED.with_borrow(|texts| texts.iter().all(|it| it.0 != KEY))
}

/// Appends a step that shows a view of the state, and returns its number.
pub(super) fn add_view(state: &State, view: View) -> usize {
    let mut draft = load();
    if draft.trim().is_empty() {
        draft = format!("# {}\n", t!(lesson_new_title));
    }
    let hash = pack(&state.step_link(view));
    let (steps, level) = step_count(&draft);
    let step = player::new_step(
        level,
        steps + 1,
        &describe(&state.instance),
        view.title(),
        &hash,
    );
    store(&format!("{}\n{step}", draft.trim_end()));
    steps + 1
}
