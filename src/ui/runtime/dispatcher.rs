//! Carries out an action: it asks the reducer for the next store, sets the solvers to work on it,
//! and has the page drawn again. Solvers start before the render, so a slider's move is one frame.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use yew::Callback;

use super::jobs::{Jobs, Listener, tell};
use crate::state::Store;
use crate::state::reducer::Action;
use crate::state::session::storage::Storage;
use crate::text::Language;
use crate::text::catalogue::show_in;

pub(crate) struct Dispatcher {
    store: RefCell<Store>,
    storage: Storage,
    /// Counts the actions that may have changed the link.
    revision: Cell<u32>,
    jobs: RefCell<Rc<Jobs>>,
    /// One of each type: see [`Dispatcher::cache`].
    caches: RefCell<Vec<Rc<dyn Any>>>,
    listener: Listener,
}

impl Dispatcher {
    pub fn new(storage: Storage, hash: &str, browser_language: Language) -> Dispatcher {
        let mut store = storage.start(hash);
        store.session.browser_language = browser_language;
        show_in(store.language());
        let listener = Listener::default();
        let jobs = Rc::new(Jobs::new(store.instance.clone(), listener.clone()));
        jobs.serve(&store);
        Dispatcher {
            store: RefCell::new(store),
            storage,
            revision: Cell::new(0),
            jobs: RefCell::new(jobs),
            caches: RefCell::default(),
            listener,
        }
    }

    /// Sets the callback that redraws the page, and calls it once: a search may have ended during the first render.
    pub fn connect(&self, redraw: Callback<()>) {
        self.listener.get_or_init(|| redraw).emit(());
    }

    pub fn store(&self) -> Store {
        self.store.borrow().clone()
    }

    pub fn revision(&self) -> u32 {
        self.revision.get()
    }

    pub fn jobs(&self) -> Rc<Jobs> {
        self.jobs.borrow().clone()
    }

    /// The page's one value of a type, for results that are slow to work out again and outlast their view.
    pub fn cache<T: Default + 'static>(&self) -> Rc<RefCell<T>> {
        let mut caches = self.caches.borrow_mut();
        let found = caches.iter().find_map(|it| it.clone().downcast().ok());
        found.unwrap_or_else(|| {
            let cache = Rc::<RefCell<T>>::default();
            caches.push(cache.clone());
            cache
        })
    }

    pub fn dispatch(&self, action: Action) {
        let keeps_link = matches!(action, Action::Session(_));
        let next = self.storage.reduce(&self.store.borrow(), action);
        if keeps_link {
            self.store.replace(next);
            self.redraw();
        } else {
            self.show(next);
        }
    }

    pub fn follow_other_tabs(&self) {
        let next = self.storage.follow_other_tabs(&self.store.borrow());
        self.show(next);
    }

    fn show(&self, store: Store) {
        show_in(store.language());
        self.store.replace(store.clone());
        self.revision.set(self.revision.get().wrapping_add(1));
        if !self.jobs().is_for(&store.instance) {
            let jobs = Jobs::new(store.instance.clone(), self.listener.clone());
            self.jobs.replace(Rc::new(jobs)).cancel();
        }
        self.jobs().serve(&store);
        self.redraw();
    }

    pub fn redraw(&self) {
        tell(&self.listener);
    }
}
