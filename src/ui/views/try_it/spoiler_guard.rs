//! What the other views show while an exercise hides the optimum.

use yew::prelude::*;

use crate::state::try_it::TryItEdit;
use crate::state::{Edit, View};
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

#[component]
pub(crate) fn SpoilerGuard(page: &Page) -> Html {
    html! {
        <div class="refusal">
            <p>{ t!(exercise_view_is_hidden) }</p>
            <div class="row">
                <button type="button" class="primary" onclick={page.does(Edit::ShowView(View::TryIt))}>
                    { t!(exercise_back) }
                </button>
                if !page.awaits_name() && !page.try_it.is_damaged() {
                    { button(t!(exercise_show_optimum), page.does(TryItEdit::Reveal)) }
                }
            </div>
        </div>
    }
}
