//! A worksheet on paper: the statement, the tasks and an empty grid, and the solution on a second page.

use yew::prelude::*;

use crate::chart::worksheet::{Caption, Ink, Rectangle, WIDTH, grid};
use crate::model::Time;
use crate::solve::Solution;
use crate::study::try_it::standing::Targets;
use crate::study::try_it::{Attempt, Starts};
use crate::text::algorithms::name_of;
use crate::text::t;
use crate::text::words::quoted;
use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::{document, window};
use crate::ui::same::Same;
use crate::ui::widgets::button;

#[derive(PartialEq, Properties)]
pub(super) struct WorksheetProps {
    /// Empty for none.
    pub title: String,
    pub by_heuristic: Same<Solution>,
    pub best: Same<Solution>,
    pub hides_solution: bool,
    /// The browser's own Print draws these in, and leaves the solution out.
    #[prop_or_default]
    pub starts: Starts,
}

#[derive(Clone, Copy, PartialEq)]
enum Printing {
    /// The count of presses of the button.
    Worksheet(u32),
    Attempt,
}

/// The button, and the pages that stand in for the app when it is printed.
#[component]
pub(super) fn PrintWorksheet(props: &WorksheetProps) -> Html {
    // The pages stay after a print, as a phone lays them out only after `afterprint`.
    let printing = use_state_eq(|| None);
    let is_print_ours = use_mut_ref(|| false);
    use_effect_with(*printing, {
        let is_print_ours = is_print_ours.clone();
        move |printing| {
            if let Some(Printing::Worksheet(_)) = printing {
                is_print_ours.replace(true);
                // A sandboxed frame ignores it.
                let _ = window().print();
            }
        }
    });
    use_window_event("beforeprint", {
        let printing = printing.setter();
        move |_: &Event| {
            if !is_print_ours.replace(false) {
                printing.set(Some(Printing::Attempt));
            }
        }
    });
    let presses = match *printing {
        Some(Printing::Worksheet(presses)) => presses,
        Some(Printing::Attempt) | None => 0,
    };
    let print = {
        let printing = printing.setter();
        Callback::from(move |_| printing.set(Some(Printing::Worksheet(presses + 1))))
    };
    let pages = printing.and_then(|printing| pages(props, printing));
    html! {
        <>
            { button(t!(worksheet_print), print) }
            if let (Some(pages), Some(body)) = (pages, document().body()) {
                { create_portal(pages, body.into()) }
            }
        </>
    }
}

fn pages(props: &WorksheetProps, printing: Printing) -> Option<Html> {
    let instance = props.best.schedule().instance();
    let targets = Targets::new(&props.by_heuristic, &props.best);
    let is_attempt = printing == Printing::Attempt;
    let starts = if is_attempt {
        props.starts.clone()
    } else {
        Starts::new()
    };
    let attempt = Attempt::new(instance, &starts)?;
    let shortest = [&props.best, &props.by_heuristic]
        .into_iter()
        .min_by_key(|it| it.makespan())?;
    let solved = Attempt::new(instance, &Attempt::starts_of(shortest.schedule()))?;
    let title = match (props.title.as_str(), instance.title()) {
        ("", None) => t!(worksheet_untitled),
        ("", Some(title)) | (title, _) => title,
    };
    let who = name_of(targets.heuristic);
    let (longest, best) = (&targets.heuristic_makespan, &targets.best_makespan);
    let unit = instance
        .unit()
        .map(|unit| t!(worksheet_unit, unit = quoted(unit)));
    let result = match targets.is_proved() {
        true => t!(worksheet_optimum, makespan = best),
        false => t!(
            worksheet_best_found,
            makespan = best,
            bound = &targets.lower_bound
        ),
    };
    let comparison = t!(worksheet_heuristic, who, makespan = longest);
    Some(html! {
        <div class="homework-sheet">
            <section>
                <div class="homework-sheet-head">
                    <h1><bdi>{ title }</bdi></h1>
                    <p class="homework-sheet-blank">{ t!(worksheet_name) }</p>
                </div>
                <p>{ t!(worksheet_statement) }</p>
                { one_task() }
                <p>{ t!(worksheet_instructions) }{ " " }{ unit.clone() }</p>
                { picture(&attempt, longest) }
                <div class="homework-sheet-head">
                    <p>{ &comparison }</p>
                    <p class="homework-sheet-blank">{ t!(worksheet_makespan) }</p>
                </div>
            </section>
            if !is_attempt && !props.hides_solution {
                <section>
                    <h1>{ t!(worksheet_solution, title = quoted(title)) }</h1>
                    <p>{ result }{ " " }{ comparison }{ " " }{ unit }</p>
                    { picture(&solved, longest) }
                </section>
            }
        </div>
    })
}

/// How a task is drawn.
fn one_task() -> Html {
    html! {
        <svg class="homework-sheet-task" viewBox="0 0 60 9" font-size="3.3">
            <path class="black" d="M9 5H51" />
            <path class="operation-a" d="M1 2h8v6h-8z" />
            <path class="operation-b" d="M51 2h8v6h-8z" />
            <text x="5" y="5">{ "a" }</text>
            <text x="30" y="2.2">{ t!(worksheet_gap) }</text>
            <text x="55" y="5">{ "b" }</text>
        </svg>
    }
}

fn picture(attempt: &Attempt, longest: &Time) -> Html {
    let grid = grid(attempt, longest);
    let rectangle = |Rectangle { x, y, ink }: &Rectangle| {
        let class = match ink {
            Ink::Faint => "faint",
            Ink::Rule => "rule",
            Ink::Black => "black",
            Ink::OperationA => "operation-a",
            Ink::OperationB => "operation-b",
        };
        let d = format!(
            "M{:.2} {:.2}H{:.2}V{:.2}H{0:.2}z",
            x.start, y.start, x.end, y.end
        );
        html! { <path {class} {d} /> }
    };
    let caption = |Caption { x, y, size, text }: &Caption| {
        let [x, y, size] = [x, y, size].map(|length| format!("{length:.2}"));
        html! { <text {x} {y} font-size={size}>{ text }</text> }
    };
    html! {
        <svg viewBox={format!("0 0 {WIDTH} {:.2}", grid.height)}>
            { for grid.rectangles.iter().map(rectangle) }
            { for grid.captions.iter().map(caption) }
        </svg>
    }
}
