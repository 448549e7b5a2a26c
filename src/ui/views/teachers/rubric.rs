//! The teacher's points for each kind of result.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::model::Time;
use crate::state::session::marking::MarkingEdit;
use crate::study::teachers::grades::{Counted, read_points};
use crate::study::try_it::standing::Standing;
use crate::text::teachers::marks;
use crate::text::{Name, number, t};
use crate::ui::runtime::page::Page;
use crate::ui::widgets::choose;

#[derive(PartialEq, Properties)]
pub(super) struct RubricProps {
    pub page: Page,
    /// The heuristic to beat.
    pub heuristic: Name,
}

#[component]
pub(super) fn RubricFields(RubricProps { page, heuristic }: &RubricProps) -> Html {
    let rubric = &page.session.marking.rubric;
    // The field that is being typed in, its text, and its points before that.
    let typed = use_state(|| None::<(Standing, String, Time)>);
    let field = |standing: Standing| {
        let draft = typed.as_ref().filter(|(edited, ..)| *edited == standing);
        let points = rubric.points_for(standing);
        let before = draft.map_or(points, |(.., before)| before).clone();
        let value = draft.map_or(number::in_field(points), |(_, text, _)| text.clone());
        let is_invalid = read_points(&number::from_field(&value)).is_none() && !value.is_empty();
        let [on_input, on_blur] = [typed.setter(), typed.setter()];
        let oninput = page.on(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlInputElement>().value();
            // A text that turns out bad leaves no trace of its first digits.
            let points = read_points(&number::from_field(&text)).unwrap_or(before.clone());
            on_input.set(Some((standing, text, before.clone())));
            MarkingEdit::SetPoints(standing, points)
        });
        let onblur = move |_| on_blur.set(None);
        html! {
            <label>
                { marks::standing(standing, *heuristic) }
                <span class="field">
                    <input type="text" inputmode="decimal" aria-invalid={is_invalid.to_string()} {value} {oninput} {onblur} />
                    if is_invalid {
                        <span class="problem" role="alert">{ t!(grades_points_problem) }</span>
                    }
                </span>
            </label>
        }
    };
    let name = |counted| match counted {
        Counted::Best => t!(grades_best).to_owned(),
        Counted::Last => t!(grades_last).to_owned(),
    };
    html! {
        <div class="row rubric" role="group" aria-label={t!(grades_points)}>
            { for Standing::ALL.map(field) }
            { choose(t!(grades_counted), &[Counted::Best, Counted::Last], rubric.counted, name, page.on(MarkingEdit::Count)) }
        </div>
    }
}
