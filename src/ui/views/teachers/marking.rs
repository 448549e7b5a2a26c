//! Marks whatever text the teacher brings, and shows the marks as a table, a file or a plot.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::class_plot::class_plot;
use super::marks_table::MarksTable;
use super::sources::Sources;
use crate::error::Result;
use crate::state::session::SessionEdit;
use crate::state::teachers::read_submission;
use crate::study::teachers::marking::Marking;
use crate::text::teachers::{gradebook, marks};
use crate::ui::browser::history::address;
use crate::ui::browser::saver::{Saver, use_saver};
use crate::ui::runtime::page::Page;
use crate::ui::runtime::work::{Work, use_work};
use crate::ui::same::Same;
use crate::ui::views::homework_fields::decompose;
use crate::ui::widgets::{button, toggle};

type Shared = Rc<RefCell<Marking>>;

/// The last text and its marks, so that a look at one attempt does not mark them all again.
#[derive(Default)]
struct LastMarking(Option<(Same<String>, Result<Shared>)>);

impl Work for Marking {
    fn advance(&mut self) {
        Marking::advance(self);
    }

    fn is_finished(&self) -> bool {
        Marking::is_finished(self)
    }
}

impl LastMarking {
    fn of(&mut self, text: &Same<String>) -> Result<Shared> {
        let last = &mut self.0;
        last.take_if(|(marked, _)| marked != text);
        let (_, marking) = last.get_or_insert_with(|| {
            let marking = Marking::new(text, read_submission, decompose);
            (
                text.clone(),
                marking.map(|marking| Rc::new(RefCell::new(marking))),
            )
        });
        marking.clone()
    }
}

#[component]
pub(super) fn MarkHandIns(page: &Page) -> Html {
    let saver = use_saver();
    let text = Same(page.session.hand_ins.clone());
    let marking = page
        .dispatcher
        .cache::<LastMarking>()
        .borrow_mut()
        .of(&text);
    use_work(
        marking
            .clone()
            .ok()
            .map(|marking| marking as Rc<RefCell<dyn Work>>),
    );
    let sources = html! { <Sources page={page.clone()} /> };

    let status = match &marking {
        _ if text.trim().is_empty() => String::new(),
        Ok(marking) => marks::summary(&marking.borrow()),
        Err(error) => marks::refusal(error),
    };
    let is_running = marking.as_ref().is_ok_and(|it| !it.borrow().is_finished());
    let finished = marking
        .ok()
        .filter(|marking| marking.borrow().is_finished());
    let others = finished
        .as_ref()
        .and_then(|marking| marks::other_addresses(&marking.borrow().other_addresses));
    let marked = finished.filter(|marking| !marking.borrow().marks.is_empty());
    let wants_plot = page.session.shows_class_plot;
    let shows_plot = wants_plot && marked.is_some();
    let switch = page.does(SessionEdit::ShowClassPlot(!shows_plot));
    // While the marks are worked out again, the text would show the names.
    let hides_text = shows_plot || (wants_plot && is_running);
    html! {
        <section class="marking" aria-label="Mark hand-ins">
            if !hides_text {
                { sources }
            }
            <div class="row">
                <p class="summary-of-marks" role="status">{ if shows_plot { "" } else { &status } }</p>
                if let Some(marking) = &marked {
                    if !shows_plot {
                        { export_button(page, &saver, marking, false) }
                        { export_button(page, &saver, marking, true) }
                    }
                    { toggle("Class results, without names", shows_plot, switch) }
                }
            </div>
            if let Some(marking) = marked.as_ref().filter(|_| shows_plot) {
                { class_plot(&marking.borrow().marks) }
            } else {
                { saver.panel() }
                if let Some(others) = others {
                    <p class="muted">{ others }</p>
                }
                if let Some(marking) = marked {
                    <MarksTable page={page.clone()} marking={Same(marking)} />
                }
            }
        </section>
    }
}

fn export_button(page: &Page, saver: &Saver, marking: &Shared, has_decimal_commas: bool) -> Html {
    let saver = saver.clone();
    let marking = marking.clone();
    let save = page.callback(move |page, _| {
        let address = address("");
        let site = address.trim_end_matches('#');
        let file = gradebook::csv(&marking.borrow().marks, site, has_decimal_commas);
        page.report(saver.text("marks.csv", file, "text/csv"));
    });
    button(
        if has_decimal_commas {
            "CSV, decimal commas"
        } else {
            "Save CSV"
        },
        save,
    )
}
