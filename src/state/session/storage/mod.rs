//! The one place that reads and writes the browser's storage.
//!
//! - Only what an action has changed is written, so a tab never undoes another tab's work.
//! - What another tab has written is taken in. Where both change one item, the later change stays.
//! - What the device has no room for is kept for the tab instead. A write that fails leaves the
//!   older value in place, and the user is told once.

pub(crate) mod backend;
mod items;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::rc::Rc;

use self::backend::{Backend, Failure, Scope};
use self::items::ITEMS;
use super::Session;
use super::alert::{Alert, Content};
use crate::state::Store;
use crate::state::reducer::Action;
use crate::state::try_it::saved_work::Record;

/// Other pages of the same site share the storage.
const PREFIX: &str = "coupled-tasks.";
const WORK_PREFIX: &str = "work.";

/// The keys whose last write has failed.
#[derive(Clone, Default)]
pub(crate) struct Unstored(Rc<BTreeMap<String, (Option<Content>, Failure)>>);

impl Unstored {
    /// `None` if all of the content is stored as it should be.
    pub fn failure(&self, content: Content) -> Option<Failure> {
        let failed = self.0.values().filter(|(it, _)| *it == Some(content));
        failed.map(|&(_, failure)| failure).max()
    }

    fn note(&mut self, key: &str, content: Option<Content>, outcome: Result<(), Failure>) {
        let keys = Rc::make_mut(&mut self.0);
        match outcome {
            Ok(()) => keys.remove(key),
            Err(failure) => keys.insert(key.to_owned(), (content, failure)),
        };
    }
}

/// One item's new text.
struct Change {
    key: String,
    scope: Scope,
    content: Option<Content>,
    /// `None` removes the item.
    text: Option<String>,
}

pub(crate) struct Storage(Box<dyn Backend>);

impl Storage {
    pub fn new(backend: impl Backend + 'static) -> Storage {
        Storage(Box::new(backend))
    }

    /// The store with which the page starts.
    pub fn start(&self, hash: &str) -> Store {
        let mut store = Store::default();
        for scope in [Scope::Device, Scope::Tab] {
            self.read_all(scope, &mut store.session);
        }
        self.reduce(&store, Action::OpenLink(hash.to_owned()))
    }

    /// As [`Store::reduce`], and stores what has changed.
    pub fn reduce(&self, store: &Store, action: Action) -> Store {
        let mut next = store.reduce(action);
        for change in changes(&store.session, &next.session) {
            let outcome = self.write(&change);
            let session = &mut next.session;
            if let (Some(content), Err(failure)) = (change.content, outcome)
                && session.unstored.failure(content) < Some(failure)
            {
                session.alerts.push(Alert::NotStored(content, failure));
            }
            session.unstored.note(&change.key, change.content, outcome);
        }
        next
    }

    /// Takes in what other tabs have stored. This tab keeps its attempt, and counts their help too.
    pub fn follow_other_tabs(&self, store: &Store) -> Store {
        let mut next = store.clone();
        self.read_all(Scope::Device, &mut next.session);
        next.add_saved_help();
        next
    }

    fn read_all(&self, scope: Scope, session: &mut Session) {
        for full_key in self.0.keys(scope) {
            // Where a write has failed, the session has a later value than the storage.
            if let Some(key) = full_key.strip_prefix(PREFIX)
                && !session.unstored.0.contains_key(key)
                && let Some(text) = self.0.get(scope, &full_key)
            {
                read(session, scope, key, text);
            }
        }
    }

    fn write(&self, change: &Change) -> Result<(), Failure> {
        let key = format!("{PREFIX}{}", change.key);
        let Some(text) = &change.text else {
            self.0.remove(change.scope, &key);
            return Ok(());
        };
        let outcome = self.0.set(change.scope, &key, text);
        match (change.scope, outcome) {
            (Scope::Device, Ok(())) => self.0.remove(Scope::Tab, &key),
            (Scope::Device, Err(_)) if self.0.set(Scope::Tab, &key, text).is_ok() => {
                return Err(Failure::TabOnly);
            }
            _ => {}
        }
        outcome
    }
}

fn read(session: &mut Session, scope: Scope, key: &str, text: String) {
    if let Some(work) = key.strip_prefix(WORK_PREFIX) {
        let records = &mut Rc::make_mut(&mut session.saved_work).records;
        // A record that the device holds too is in the tab because the device was full.
        if scope == Scope::Tab && records.contains_key(work) {
            let unstored = &mut session.unstored;
            unstored.note(key, Some(Content::Work), Err(Failure::TabOnly));
        }
        records.insert(work.to_owned(), Record { link: text, scope });
    } else if let Some(item) = ITEMS.iter().find(|item| item.key == key) {
        (item.read)(session, &text);
        if scope != item.scope {
            let unstored = &mut session.unstored;
            unstored.note(key, item.content, Err(Failure::TabOnly));
        }
    }
}

fn changes(before: &Session, after: &Session) -> Vec<Change> {
    let mut changes = Vec::new();
    for item in ITEMS.iter().filter(|item| (item.differs)(before, after)) {
        changes.push(Change {
            key: item.key.to_owned(),
            scope: item.scope,
            content: item.content,
            text: Some((item.write)(after)),
        });
    }
    if Rc::ptr_eq(&before.saved_work, &after.saved_work) {
        return changes;
    }
    let (old, new) = (&before.saved_work.records, &after.saved_work.records);
    let written = new.iter().filter(|&(key, it)| old.get(key) != Some(it));
    let removed = old.iter().filter(|&(key, _)| !new.contains_key(key));
    for (key, record) in written.chain(removed) {
        changes.push(Change {
            key: format!("{WORK_PREFIX}{key}"),
            scope: record.scope,
            content: Some(Content::Work),
            text: new.get(key).map(|record| record.link.clone()),
        });
    }
    changes
}
