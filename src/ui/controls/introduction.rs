//! The problem and its aim, beside a picture of one task.

use yew::prelude::*;

use crate::model::Instance;
use crate::text::t;
use crate::text::words::quoted;

pub(super) fn introduction(instance: &Instance) -> Html {
    html! {
        <>
            <div class="one-task" role="img" aria-label={t!(problem_picture)}>
                <b translate="no">{ "a" }</b>
                <span>{ t!(problem_gap) }</span>
                <b translate="no">{ "b" }</b>
            </div>
            <p class="statement">
                if let Some(title) = instance.title() {
                    <b>{ quoted(title) }{ ". " }</b>
                }
                if let Some(unit) = instance.unit() {
                    { t!(controls_times_in, unit = quoted(unit)) }{ " " }
                }
                { t!(problem_task) }{ " " }
                <span class="roomy">{ t!(problem_machine) }</span>
                <span class="narrow">{ t!(problem_machine_short) }</span>
                { " " }<b>{ t!(problem_aim) }</b>
            </p>
        </>
    }
}
