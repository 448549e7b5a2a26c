//! Marks the submissions that the teacher brings, and shows the marks, the scores or a plot.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::class_plot::class_plot;
use super::marks_table::MarksTable;
use super::scores::Scores;
use super::sources::SourceList;
use super::table::TableProps;
use crate::state::session::marking::{MarkingEdit, Shown};
use crate::state::teachers::read_hand_in;
use crate::study::teachers::marking::Marking;
use crate::study::teachers::sources::Sources;
use crate::text::t;
use crate::text::teachers::marks::summary;
use crate::ui::live::Spoken;
use crate::ui::runtime::page::Page;
use crate::ui::runtime::work::{Work, use_work};
use crate::ui::same::Same;
use crate::ui::views::homework_fields::decompose;
use crate::ui::widgets::{headline, toggle};

/// It outlasts the view, so that a look at one attempt does not mark them all again.
struct KeptMarking {
    sources: Rc<Sources>,
    /// The view's work starts again when this handle is replaced.
    work: Rc<RefCell<dyn Work>>,
    marking: Rc<RefCell<Marking>>,
}

struct MarkingWork(Rc<RefCell<Marking>>);

impl Work for MarkingWork {
    fn advance(&mut self) {
        self.0.borrow_mut().advance();
    }

    fn is_finished(&self) -> bool {
        self.0.borrow().is_finished()
    }
}

impl Default for KeptMarking {
    fn default() -> KeptMarking {
        let marking = Rc::new(RefCell::new(Marking::new(read_hand_in, decompose)));
        KeptMarking {
            sources: Rc::default(),
            work: Rc::new(RefCell::new(MarkingWork(marking.clone()))),
            marking,
        }
    }
}

impl KeptMarking {
    fn follow(&mut self, sources: &Rc<Sources>) {
        if !Rc::ptr_eq(&self.sources, sources) {
            self.sources = sources.clone();
            self.marking.borrow_mut().set_sources(sources);
            self.work = Rc::new(RefCell::new(MarkingWork(self.marking.clone())));
        }
    }
}

#[component]
pub(super) fn MarkHandIns(page: &Page) -> Html {
    let kept = page.dispatcher.cache::<KeptMarking>();
    kept.borrow_mut().follow(&page.session.marking.sources);
    let progress = use_work(Some(kept.borrow().work.clone()));
    let shared = kept.borrow().marking.clone();
    let marking = shared.borrow();

    let is_empty = marking.submission_count() == 0;
    let shown = if is_empty {
        Shown::Marks
    } else {
        page.session.marking.shown
    };
    let switch = |(choice, label): (Shown, &'static str)| {
        let show = MarkingEdit::Show(choice);
        toggle(label, shown == choice, page.does(show))
    };
    let choices = [
        (Shown::Marks, t!(marking_show_marks)),
        (Shown::Scores, t!(marking_show_scores)),
        (Shown::ClassPlot, t!(marking_show_plot)),
    ];
    let switches = html! {
        <div class="joined shown" role="group" aria-label={t!(marking_show)}>{ for choices.map(switch) }</div>
    };
    let (message, detail) = summary(&marking);
    let props = TableProps {
        page: page.clone(),
        marking: Same(shared.clone()),
        progress,
        children: switches.clone(),
    };
    html! {
        <section class="marking" aria-label={t!(teachers_marking)}>
            <Spoken text={message.clone()} />
            if shown == Shown::ClassPlot && marking.is_compared() {
                { class_plot(page, &marking.marks) }
            } else {
                { headline(message, detail) }
            }
            if shown != Shown::ClassPlot {
                <SourceList ..page.clone() />
            }
            if shown == Shown::Scores && marking.is_compared() {
                <Scores ..props />
            } else if shown == Shown::Marks && !is_empty {
                <MarksTable ..props />
            } else if !is_empty {
                <div class="row">{ switches }</div>
            }
        </section>
    }
}
