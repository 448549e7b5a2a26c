//! The paper's formulas, one at a time: as printed and as corrected, with the instance's numbers.

use yew::prelude::*;

use super::{close_button, refusal};
use crate::solve::Algorithm;
use crate::state::compare::CompareEdit;
use crate::state::instance::InstanceEdit;
use crate::state::{Edit, View};
use crate::study::paper::Panel;
use crate::study::paper::expression::Expression;
use crate::study::paper::formulas::{Evaluation, Place, Side, Symbols};
use crate::text::about::PAPER_ADDRESS;
use crate::text::paper::formulas::{conclusion, entry, in_words};
use crate::text::paper::tex::{self, Spelling};
use crate::text::{number, t};
use crate::ui::markdown::formula;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::{button, choose, headline, icon_button};

#[derive(PartialEq, Properties)]
pub(super) struct FormulasProps {
    pub page: Page,
    pub place: Place,
}

#[component]
pub(super) fn Formulas(FormulasProps { page, place }: &FormulasProps) -> Html {
    let entry = entry(*place);
    let content = match place.evaluate(&page.instance) {
        Some(evaluation) => evaluated(*place, &evaluation),
        None => refusal(page, t!(formulas_do_not_apply)),
    };
    html! {
        <>
            { headline(entry.title(), entry.remark) }
            { content }
            { tools(page, *place) }
            <p class="muted">
                { t!(formulas_courtesy) }{ " " }
                <a href={PAPER_ADDRESS} target="_blank" rel="noreferrer">{ t!(formulas_read_paper) }</a>
            </p>
        </>
    }
}

fn evaluated(place: Place, evaluation: &Evaluation) -> Html {
    let [printed_words, corrected_words] = in_words(place);
    let symbols = Symbols::of(&evaluation.pair).all().map(|symbol| {
        let [name, value] = [Spelling::Symbols, Spelling::Values].map(|it| tex::write(&symbol, it));
        html! { <span>{ formula(&format!("{name} = {value}"), false) }</span> }
    });
    html! {
        <div class="sides">
            { side(t!(formulas_printed), &evaluation.printed, printed_words) }
            if let Some(corrected) = &evaluation.corrected {
                { side(t!(formulas_corrected), corrected, corrected_words) }
            }
            if let Some(conclusion) = conclusion(place, evaluation) {
                <p>{ conclusion }</p>
            }
            if place != Place::Table1 {
                <p class="symbols">{ for symbols }</p>
                <p class="muted">{ t!(formulas_symbols) }</p>
            }
        </div>
    }
}

fn side(title: &'static str, side: &Side, in_words: &'static str) -> Html {
    html! {
        <div class="side">
            <h3>{ title }</h3>
            <div>
                if let Some(expression) = &side.formula {
                    <p class="terms">{ terms(expression, Spelling::Symbols) }</p>
                    <p class="terms muted">{ terms(expression, Spelling::Values) }</p>
                } else {
                    <p>{ in_words }</p>
                }
            </div>
            <b translate="no">{ number::time(&side.value) }</b>
        </div>
    }
}

fn terms(expression: &Expression, spelling: Spelling) -> Html {
    let terms = tex::terms(expression, spelling).into_iter();
    terms
        .map(|term| formula(&format!(r"\displaystyle {term}"), false))
        .collect()
}

fn tools(page: &Page, place: Place) -> Html {
    let show = |place| CompareEdit::ShowPanel(Some(Panel::Formulas(place)));
    let count = Place::ALL.len();
    let neighbour = |steps: usize| page.does(show(Place::ALL[(place.index() + steps) % count]));
    let load = |instance| InstanceEdit::LoadExample {
        instance,
        rival: Algorithm::Bsa,
        panel: Some(Panel::Formulas(place)),
    };
    let witness = place
        .witness()
        .filter(|_| page.lesson.is_none())
        .map(|pair| pair.built());
    html! {
        <div class="row quiet-tools">
            { icon_button("‹", t!(formulas_previous), neighbour(count - 1)) }
            { choose(t!(formulas_choose), &Place::ALL, place, |it| entry(it).title(), page.on(show)) }
            { icon_button("›", t!(formulas_next), neighbour(1)) }
            if let Some(witness) = witness {
                { button(t!(formulas_load_witness), page.does(load(witness))) }
            }
            if place == Place::Table1 && page.lesson.is_none() {
                { button(t!(formulas_see_table), page.does(Edit::ShowView(View::Experiment))) }
            }
            { close_button(page) }
        </div>
    }
}
