//! The title, the views' tabs, and what applies to the whole page.

use yew::prelude::*;

use super::about::{about, guide};
use super::browser::history::address;
use super::browser::saver::use_saver;
use super::browser::{document, window};
use super::qr_code::view_as_code;
use super::runtime::page::Page;
use super::views::AddViewItem;
use super::widgets::{Menu, button, checkbox};
use crate::state::lesson::LessonEdit;
use crate::state::session::{SessionEdit, Theme};
use crate::state::{Edit, View};
use crate::text::{Language, name, t};

impl View {
    pub(crate) fn title(self) -> &'static str {
        match self {
            View::Compare => t!(view_compare),
            View::Steps => t!(view_steps),
            View::TryIt => t!(view_try_it),
            View::WorstCases => t!(view_worst_cases),
            View::Experiment => t!(view_experiment),
            View::Teachers => t!(view_teachers),
        }
    }
}

fn system_is_dark() -> bool {
    window()
        .match_media("(prefers-color-scheme: dark)")
        .ok()
        .flatten()
        .is_some_and(|query| query.matches())
}

/// The theme belongs to the device, not to the link. It follows the system until the user chooses.
#[component]
fn ThemeSwitch(page: &Page) -> Html {
    let chosen = page.session.theme;
    use_effect_with(chosen, |chosen| {
        if let (Some(theme), Some(root)) = (chosen, document().document_element()) {
            let _ = root.set_attribute("data-theme", theme.name());
        }
    });
    let is_dark = chosen.map_or_else(system_is_dark, |theme| theme == Theme::Dark);
    let other = if is_dark { Theme::Light } else { Theme::Dark };
    checkbox(
        t!(header_dark_theme),
        is_dark,
        page.does(SessionEdit::SetTheme(other)),
    )
}

/// Each language is named in its own words, for someone who cannot read the page.
fn language_switch(page: &Page) -> Html {
    let choice = |language: Language| {
        let is_shown = (language == page.language()).to_string();
        let onclick = page.does(Edit::ChooseLanguage(language));
        html! {
            <button type="button" lang={language.tag()} translate="no" aria-pressed={is_shown} {onclick}>
                { name!(language_name).text_in(language) }
            </button>
        }
    };
    html! { <div class="joined" role="group" aria-label={t!(language_menu)}>{ for Language::all().into_iter().map(choice) }</div> }
}

#[derive(Clone, Copy)]
enum Dialog {
    QrCode,
    Guide,
    About,
}

#[component]
pub(crate) fn Header(page: &Page) -> Html {
    let tab = |view: View| {
        let onclick = page.does(Edit::ShowView(view));
        let current = (page.view == view && page.lesson.is_none()).then_some("page");
        html! { <button type="button" aria-current={current} {onclick}>{ view.title() }</button> }
    };
    let saver = use_saver();
    let copy_link = page.callback({
        let saver = saver.clone();
        move |page, _| saver.copy_link(page, address(&page.to_link()))
    });
    let dialog = use_state(|| None);
    let show = |next: Option<Dialog>| {
        let setter = dialog.setter();
        Callback::from(move |()| setter.set(next))
    };
    let open = |dialog: Dialog| show(Some(dialog)).reform(|_| ());
    let open_dialog = dialog.map(|dialog| match dialog {
        Dialog::QrCode => view_as_code(page, show(None)),
        Dialog::Guide => guide(show(None)),
        Dialog::About => about(show(None)),
    });
    html! {
        <header>
            <h1>{ t!(app_title) }</h1>
            <nav aria-label={t!(header_views)}>
                { for View::TABS.map(tab) }
            </nav>
            <div class="row">
                if !page.is_instance_fixed() || page.lesson.is_some() {
                    if page.lesson.is_none() {
                        <span class="invitation">{ t!(header_invitation) }</span>
                    }
                    <button
                        type="button"
                        aria-current={page.lesson.as_ref().map(|_| "page")}
                        onclick={page.does(LessonEdit::Resume)}
                    >
                        { t!(header_lesson) }
                    </button>
                }
                <Menu label={t!(header_menu)}>
                    { button(t!(header_copy_link), copy_link) }
                    { button(t!(qr_menu_item), open(Dialog::QrCode)) }
                    { checkbox(t!(header_projector), page.projector, page.does(Edit::ToggleProjector)) }
                    <ThemeSwitch ..page.clone() />
                    if !page.try_it.is_exercise() {
                        { button(View::Teachers.title(), page.does(Edit::ShowView(View::Teachers))) }
                        <AddViewItem ..page.clone() />
                    }
                    { button(t!(about_guide), open(Dialog::Guide)) }
                    { button(t!(header_about), open(Dialog::About)) }
                    { language_switch(page) }
                </Menu>
            </div>
            { saver.panel() }
            { open_dialog }
        </header>
    }
}
