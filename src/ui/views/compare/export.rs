//! The charts' schedules, as files for Export.

use std::rc::Rc;

use yew::prelude::*;

use crate::formats::minizinc;
use crate::formats::write::{self, Entry};
use crate::model::Instance;
use crate::solve::Solution;
use crate::study::source::Source;
use crate::text::t;
use crate::ui::board::Pane;
use crate::ui::export::DataFile;
use crate::ui::runtime::page::Page;

struct Schedules {
    page: Page,
    panes: Vec<Pane>,
}

impl Schedules {
    fn written<T>(&self, write: fn(&Instance, &[Entry]) -> T) -> T {
        let solution = |pane: &Pane| Some(self.page.answer(pane.source)?.solution);
        let solutions: Vec<Option<Rc<Solution>>> = self.panes.iter().map(solution).collect();
        let mut entries = Vec::new();
        for (pane, solution) in self.panes.iter().zip(&solutions) {
            let Ok(model) = &pane.content else { continue };
            let own = self
                .page
                .own_schedule()
                .filter(|_| pane.source == Source::Own);
            entries.push(Entry {
                name: own.map_or(pane.source.name(), |own| own.exported_name()),
                schedule: solution
                    .as_ref()
                    .map_or(&model.schedule, |it| it.schedule()),
                solution: solution.as_deref(),
            });
        }
        write(&self.page.instance, &entries)
    }

    fn json(&self) -> String {
        if self.page.instance.task_count() > write::MAX_LISTED {
            self.page
                .notify(t!(export_too_many_to_list, most = write::MAX_LISTED));
        }
        self.written(write::json)
    }
}

pub(super) fn data(page: &Page, panes: &[Pane]) -> Vec<DataFile> {
    let schedules = Rc::new(Schedules {
        page: page.clone(),
        panes: panes.to_vec(),
    });
    vec![
        DataFile::csv(t!(export_schedules_csv), "coupled-tasks.csv", {
            let schedules = schedules.clone();
            move || schedules.written(write::csv)
        }),
        DataFile {
            label: t!(export_schedules_json),
            name: "coupled-tasks.json",
            media_type: "application/json",
            write: Callback::from(move |_| Ok(schedules.json())),
        },
        DataFile {
            label: t!(export_minizinc),
            name: "coupled-tasks.mzn",
            media_type: "text/plain",
            write: page.callback(|page, _| minizinc::model(&page.instance)),
        },
    ]
}
