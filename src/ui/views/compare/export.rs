//! Saves the comparison, as it is folded, zoomed or wrapped, and its schedules.

use std::rc::Rc;

use yew::prelude::*;

use crate::chart::figure::{self, Arrangement, Panel};
use crate::chart::gantt::rounds::Wrap;
use crate::chart::scene::Scene;
use crate::chart::scene::{svg, tikz};
use crate::error::{Error, Result};
use crate::formats::minizinc;
use crate::formats::write::{self, Entry};
use crate::model::Instance;
use crate::solve::Solution;
use crate::study::compare::account::TimeAccount;
use crate::study::source::Source;
use crate::text::compare::board::{PRINT_MAY_BE_BLOCKED, too_many_to_list};
use crate::text::compare::{badge, entries};
use crate::text::t;
use crate::ui::board::{Camera, Pane};
use crate::ui::browser;
use crate::ui::browser::saver::Saver;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{Menu, button};

type Action = fn(&Export, &Camera) -> Result<()>;

const ACTIONS: [(&str, Action); 8] = [
    ("Picture (SVG)", Export::svg),
    ("Picture (PNG)", Export::png),
    ("Slide figure (TikZ)", Export::tikz),
    ("Schedules (CSV)", |export, _| export.csv(str::to_owned)),
    ("Schedules (CSV, decimal commas)", |export, _| {
        export.csv(write::with_decimal_commas)
    }),
    ("Schedules (JSON)", |export, _| export.json()),
    ("MiniZinc model", |export, _| export.minizinc()),
    ("Print", |export, _| export.print()),
];

pub(super) struct Export {
    pub page: Page,
    pub panes: Vec<Pane>,
    pub verdict: String,
    pub wrap: Option<Wrap>,
    pub saver: Saver,
}

impl Export {
    pub fn menu(self: &Rc<Self>, camera: Camera) -> Html {
        let item = |(label, action): (&'static str, Action)| {
            let export = self.clone();
            let camera = camera.clone();
            let run = move |_| export.page.report(action(&export, &camera));
            button(label, Callback::from(run))
        };
        html! { <Menu label="Export">{ for ACTIONS.map(item) }</Menu> }
    }

    /// One for each pane, unless it has no feasible schedule.
    fn solutions(&self) -> Vec<Option<Rc<Solution>>> {
        let solution = |pane: &Pane| Some(self.page.answer(pane.source)?.solution);
        self.panes.iter().map(solution).collect()
    }

    /// Runs a writer on the charts' schedules.
    fn written<T>(&self, write: fn(&Instance, &[Entry]) -> T) -> T {
        let solutions = self.solutions();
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

    fn figure(&self, camera: &Camera) -> Result<Scene> {
        let solutions = self.solutions();
        let compared: Vec<&Solution> = solutions.iter().filter_map(Option::as_deref).collect();
        let mut panels = Vec::new();
        for (pane, solution) in self.panes.iter().zip(&solutions) {
            let Ok(model) = &pane.content else { continue };
            let heading = match solution {
                Some(solution) => heading(pane, solution, &compared),
                None => format!("{}: {}", pane.title, t!(compare_own_not_feasible)),
            };
            panels.push(Panel {
                heading,
                model,
                annotations: &pane.annotations,
            });
        }
        if panels.is_empty() {
            return Err(Error::invalid("there is no schedule to draw").at("Export"));
        }
        let arrangement = match &self.wrap {
            Some(wrap) => Arrangement::Rounds(wrap),
            None => Arrangement::Timeline {
                folding: &camera.folding,
                view: &camera.zoom.view,
            },
        };
        Ok(figure::scene(&self.verdict, &panels, arrangement))
    }

    fn svg(&self, camera: &Camera) -> Result<()> {
        let text = svg::document(&self.figure(camera)?, &self.verdict);
        self.saver.text("coupled-tasks.svg", text, "image/svg+xml")
    }

    fn tikz(&self, camera: &Camera) -> Result<()> {
        let text = tikz::document(&self.figure(camera)?)?;
        self.saver.text("coupled-tasks.tex", text, "text/x-tex")
    }

    fn csv(&self, spelled: fn(&str) -> String) -> Result<()> {
        let text = spelled(&self.written(write::csv)?);
        self.saver.text("coupled-tasks.csv", text, "text/csv")
    }

    fn minizinc(&self) -> Result<()> {
        let text = minizinc::model(&self.page.instance)?;
        self.saver.text("coupled-tasks.mzn", text, "text/plain")
    }

    fn print(&self) -> Result<()> {
        if browser::is_embedded() {
            self.page.notify(PRINT_MAY_BE_BLOCKED);
        }
        browser::window()
            .print()
            .map_err(|_| browser::refused("Print"))
    }

    fn json(&self) -> Result<()> {
        if self.page.instance.task_count() > write::MAX_LISTED {
            self.page.notify(too_many_to_list(write::MAX_LISTED));
        }
        let text = self.written(write::json);
        self.saver
            .text("coupled-tasks.json", text, "application/json")
    }

    fn png(&self, camera: &Camera) -> Result<()> {
        self.saver
            .png(&self.page, "coupled-tasks.png", self.figure(camera)?)
    }
}

fn heading(pane: &Pane, solution: &Solution, compared: &[&Solution]) -> String {
    let mut heading = format!("{}: {}", pane.title, solution.makespan().pretty());
    for (i, entry) in entries(&TimeAccount::of(solution, compared))
        .iter()
        .enumerate()
    {
        let sign = if i == 0 { '=' } else { '+' };
        heading += &format!(" {sign} {} {}", entry.amount.pretty(), entry.name);
    }
    if let Some(badge) = badge(pane.source, solution) {
        heading += &format!(" ({badge})");
    }
    heading
}
