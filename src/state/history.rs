//! Decides what a change of the link does to the browser's history. One gesture makes one entry.
//!
//! Safari throws after 100 writes in 30 s. So there are three budgets: a long drag leaves room for
//! new entries, and both leave room for the entries that keep an attempt from being lost.

use super::key::{History, Key};
use super::link::{Link, keys};

/// Changes to the same keys that follow this closely are one gesture, until something ends it.
const GESTURE_MS: f64 = 700.0;
const WINDOW_MS: f64 = 30_000.0;

/// Up to this many writes in the window, the address follows a gesture closely.
const FAST_WRITES: usize = 20;
const FAST_DELAY_MS: u32 = 250;
const SLOW_DELAY_MS: u32 = 1000;
/// Up to this many, every gesture gets an entry and the address keeps up.
const ORDINARY_WRITES: usize = 80;
/// Up to this many, a change that drops an attempt gets one.
const RESCUE_WRITES: usize = 98;

/// What the browser has to do.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Command {
    Push(String),
    Replace(String),
    /// Call [`HistoryPolicy::catch_up`] after this many milliseconds.
    RemindIn(u32),
}

/// Times are in milliseconds, on any steady clock.
#[derive(Default)]
pub(crate) struct HistoryPolicy {
    /// A frame shares its host's history, and must add nothing to it.
    is_embedded: bool,
    link: Link,
    /// Whether the current entry holds an older link.
    is_behind: bool,
    gesture_keys: Vec<&'static Key>,
    changed_at: f64,
    written_at: Vec<f64>,
}

impl HistoryPolicy {
    pub fn new(is_embedded: bool) -> HistoryPolicy {
        HistoryPolicy {
            is_embedded,
            ..HistoryPolicy::default()
        }
    }

    /// The link came from the address bar, so the current entry holds it already.
    pub fn opened(&mut self, link: Link) {
        self.link = link;
        self.is_behind = false;
        self.gesture_keys.clear();
    }

    pub fn changed(&mut self, link: Link, now: f64) -> Vec<Command> {
        let keys: Vec<&Key> = keys()
            .filter(|key| link.value(key) != self.link.value(key))
            .collect();
        if keys.is_empty() {
            return Vec::new();
        }
        let mut commands = Vec::new();
        if self.deserves_entry(&link, &keys, now) {
            commands.extend(self.replace(now));
            self.written_at.push(now);
            commands.push(Command::Push(link.to_string()));
        } else {
            self.is_behind = true;
            let is_fast = self.writes(now) < FAST_WRITES;
            commands.push(Command::RemindIn(if is_fast {
                FAST_DELAY_MS
            } else {
                SLOW_DELAY_MS
            }));
        }
        self.link = link;
        self.gesture_keys = keys;
        self.changed_at = now;
        commands
    }

    /// A click or a release: the next change begins a new gesture.
    pub fn gesture_ended(&mut self, now: f64) -> Option<Command> {
        self.gesture_keys.clear();
        self.catch_up(now)
    }

    /// Brings the current entry up to date, if it is not.
    pub fn catch_up(&mut self, now: f64) -> Option<Command> {
        if self.is_behind && self.writes(now) >= ORDINARY_WRITES {
            return Some(Command::RemindIn(SLOW_DELAY_MS));
        }
        self.replace(now)
    }

    fn replace(&mut self, now: f64) -> Option<Command> {
        if !self.is_behind {
            return None;
        }
        self.is_behind = false;
        self.written_at.push(now);
        Some(Command::Replace(self.link.to_string()))
    }

    fn deserves_entry(&mut self, link: &Link, changed: &[&Key], now: f64) -> bool {
        if self.is_embedded {
            return false;
        }
        let drops_work = |key: &&Key| key.history == History::Work && link.value(key).is_none();
        if changed.iter().any(drops_work) {
            return self.writes(now) < RESCUE_WRITES;
        }
        let is_in_gesture = |key: &&Key| self.gesture_keys.iter().any(|it| it.name == key.name);
        let goes_on = now - self.changed_at < GESTURE_MS && changed.iter().any(is_in_gesture);
        let makes_entry = |key: &&Key| match key.history {
            History::Entry | History::Work => true,
            History::NoEntry => false,
            History::EntryOnOpenAndClose => {
                self.link.value(key).is_none() || link.value(key).is_none()
            }
        };
        !goes_on && changed.iter().any(makes_entry) && self.writes(now) < ORDINARY_WRITES
    }

    fn writes(&mut self, now: f64) -> usize {
        self.written_at.retain(|at| now - at < WINDOW_MS);
        self.written_at.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn link_of(text: &str) -> Link {
        let part = |part: crate::formats::link::Part| {
            let key = keys().find(|key| key.name == part.key).unwrap();
            (key, part.value.unwrap().to_owned())
        };
        Link(crate::formats::link::parts(text).map(part).collect())
    }

    /// A browser's history, its timer, and Safari's limit.
    struct Browser {
        policy: HistoryPolicy,
        entries: Vec<String>,
        now: f64,
        reminder: Option<f64>,
        writes: Vec<f64>,
    }

    impl Browser {
        fn new(is_embedded: bool) -> Browser {
            let mut policy = HistoryPolicy::new(is_embedded);
            policy.opened(link_of("n1=0"));
            Browser {
                policy,
                entries: vec!["n1=0".into()],
                now: 0.0,
                reminder: None,
                writes: Vec::new(),
            }
        }

        fn carry_out(&mut self, commands: impl IntoIterator<Item = Command>) {
            for command in commands {
                match command {
                    Command::Push(link) => self.entries.push(link),
                    Command::Replace(link) => *self.entries.last_mut().unwrap() = link,
                    Command::RemindIn(delay) => {
                        self.reminder.get_or_insert(self.now + f64::from(delay));
                        continue;
                    }
                }
                self.writes.push(self.now);
                let recent = self.writes.iter().filter(|&&at| self.now - at < 30_000.0);
                assert!(recent.count() <= 100, "Safari would throw");
            }
        }

        fn wait(&mut self, time: f64) {
            let until = self.now + time;
            while let Some(due) = self.reminder.take_if(|due| *due <= until) {
                self.now = due;
                let command = self.policy.catch_up(due);
                self.carry_out(command);
            }
            self.now = until;
        }

        fn change(&mut self, link: &str) {
            self.wait(16.0);
            let commands = self.policy.changed(link_of(link), self.now);
            self.carry_out(commands);
        }

        fn release(&mut self) {
            let command = self.policy.gesture_ended(self.now);
            self.carry_out(command);
        }

        fn drag(&mut self, frames: u32) {
            for n1 in 1..=frames {
                self.change(&format!("n1={n1}"));
            }
            self.release();
        }
    }

    #[test]
    fn a_gesture_is_one_entry_and_steps_are_none() {
        let mut browser = Browser::new(false);
        browser.drag(50);
        browser.drag(7);
        browser.change("n1=7&step=1");
        browser.release();
        assert_eq!(browser.entries, ["n1=0", "n1=50", "n1=7&step=1"]);
    }

    #[test]
    fn a_long_drag_leaves_room_for_the_entries_after_it() {
        let mut browser = Browser::new(false);
        browser.drag(5000);
        for link in ["n1=1&view=try", "n1=1&view=try&try=0", "n1=2&view=try"] {
            browser.change(link);
            browser.release();
        }
        assert_eq!(
            browser.entries[1..],
            [
                "n1=5000",
                "n1=1&view=try",
                "n1=1&view=try&try=0",
                "n1=2&view=try"
            ]
        );
    }

    #[test]
    fn an_attempt_survives_a_storm_of_clicks_and_a_change_right_after_them() {
        let mut browser = Browser::new(false);
        for _ in 0..300 {
            browser.drag(2);
        }
        browser.change("n1=1&try=0");
        browser.change("n1=1&try=0;1");
        browser.change("n1=2");
        assert!(
            browser
                .entries
                .ends_with(&["n1=1&try=0;1".into(), "n1=2".into()])
        );
    }

    #[test]
    fn opening_and_closing_the_play_are_entries_and_its_beats_are_none() {
        let mut browser = Browser::new(false);
        for link in ["n1=0&beat=1", "n1=0&beat=2", "n1=0"] {
            browser.change(link);
            browser.release();
        }
        assert_eq!(browser.entries, ["n1=0", "n1=0&beat=2", "n1=0"]);
    }

    #[test]
    fn a_frame_adds_no_entry() {
        let mut browser = Browser::new(true);
        browser.change("n1=1&try=0");
        browser.release();
        browser.drag(9);
        assert_eq!(browser.entries, ["n1=9"]);
    }

    #[test]
    fn whatever_happens_the_limit_holds_and_the_address_catches_up() {
        let mut rng = fastrand::Rng::with_seed(8);
        for _ in 0..20 {
            let mut browser = Browser::new(false);
            let mut link = String::new();
            for _ in 0..1000 {
                link = format!(
                    "n1={}{}",
                    rng.u8(1..),
                    ["", "&try=0", "&why=1"][rng.usize(..3)]
                );
                browser.change(&link);
                if rng.bool() {
                    browser.release();
                }
                browser.wait(f64::from(rng.u8(..)));
            }
            browser.wait(32_000.0);
            assert_eq!(browser.entries.last(), Some(&link));
        }
    }
}
