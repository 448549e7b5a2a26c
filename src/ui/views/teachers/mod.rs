//! The page for teachers: everything that serves a course, one section at a time.

mod class_plot;
mod homework;
mod marking;
mod marks_table;
mod rubric;
mod scores;
mod sources;
mod table;

use yew::prelude::*;

use self::homework::SetHomework;
use self::marking::MarkHandIns;
use super::lesson::OwnLessonTools;
use crate::state::Edit;
use crate::state::teachers::Section;
use crate::text::t;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::toggle;

#[component]
pub(crate) fn Teachers(page: &Page) -> Html {
    let switch = |section: Section| {
        let onclick = page.does(Edit::ShowTeachers(section));
        toggle(section_title(section), page.teachers == section, onclick)
    };
    let section = match page.teachers {
        Section::Homework => html! { <SetHomework ..page.clone() /> },
        Section::Marking => html! { <MarkHandIns ..page.clone() /> },
        Section::Lesson => html! { <OwnLessonTools ..page.clone() /> },
    };
    html! {
        <div class="teachers">
            <div class="row sections">
                <h2>{ t!(teachers_title) }</h2>
                <div class="joined" role="group" aria-label={t!(teachers_section)}>{ for Section::ALL.map(switch) }</div>
            </div>
            { section }
        </div>
    }
}

fn section_title(section: Section) -> &'static str {
    match section {
        Section::Homework => t!(teachers_homework),
        Section::Marking => t!(teachers_marking),
        Section::Lesson => t!(teachers_lesson),
    }
}
