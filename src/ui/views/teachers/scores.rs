//! A score for each student, and the course system's grade sheet with the scores filled in.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::rubric::RubricFields;
use super::table::{TableProps, as_given, cell, csv_export, paged, table};
use crate::formats::grade_sheet::{GradeSheet, MAX_SHEET_BYTES};
use crate::state::session::marking::MarkingEdit;
use crate::study::teachers::grades::{Grade, assignments, grades};
use crate::study::teachers::mark::Mark;
use crate::study::teachers::matching::{Placing, likely_column, placings, written_scores};
use crate::text::teachers::gradebook::scores_csv;
use crate::text::teachers::{marks, scores as text};
use crate::text::{number, t};
use crate::ui::browser::files;
use crate::ui::browser::saver::{Saver, use_saver};
use crate::ui::runtime::page::Page;
use crate::ui::views::homework_fields::decompose;
use crate::ui::widgets::{Choice, ChoiceOption, choose};

/// A sheet, its column for the scores, and what becomes of each student's score there.
struct Filling {
    sheet: Rc<GradeSheet>,
    column: usize,
    placings: Vec<Placing>,
}

#[component]
pub(super) fn Scores(props: &TableProps) -> Html {
    let page = &props.page;
    let session = &page.session.marking;
    let saver = use_saver();
    let wanted_page = use_state(|| 0);
    let marking = props.marking.borrow();
    let all = &marking.marks;

    let first_rows = assignments(all);
    let is_chosen = |row: &&usize| all[**row].assignment_key() == session.assignment.as_deref();
    let first_row = first_rows
        .iter()
        .find(is_chosen)
        .or(first_rows.first())
        .copied();
    let first = first_row.map(|row| &all[row]);
    let grades = Rc::new(grades(
        all,
        first.and_then(Mark::assignment_key),
        &session.rubric,
    ));
    let filling = session.sheet.clone().and_then(|sheet| {
        let hand_in = first.and_then(|mark| mark.hand_in.as_ref());
        let title = hand_in.map_or("", |it| &it.homework.assignment);
        let column = session.column.or_else(|| likely_column(&sheet, title))?;
        let placings = placings(all, &grades, &sheet, column, decompose);
        Some(Filling {
            sheet,
            column,
            placings,
        })
    });

    let mut order: Vec<usize> = (0..grades.len()).collect();
    if let Some(filling) = &filling {
        order.sort_by_key(|&student| !filling.placings[student].is_left_out());
    }
    let turn = Callback::from({
        let wanted_page = wanted_page.setter();
        move |page| wanted_page.set(page)
    });
    let (students, page_picker) = paged(&order, *wanted_page, turn);
    let row = |&student: &usize| {
        let in_sheet = filling.as_ref().map(
            |Filling {
                 sheet, placings, ..
             }| {
                let class = if placings[student].is_left_out() {
                    "flags"
                } else {
                    ""
                };
                cell(class, text::placing(&placings[student], sheet))
            },
        );
        table_row(page, all, &grades[student], in_sheet)
    };
    let mut columns = vec![
        ("", t!(marking_student)),
        ("number", t!(grades_score)),
        ("", t!(marking_sender)),
        ("", t!(marking_result)),
    ];
    columns.extend(filling.is_some().then_some(("", t!(grades_in_sheet))));
    columns.extend([
        ("", t!(marking_help)),
        ("number", t!(grades_rows)),
        ("", t!(marking_flags)),
    ]);

    let write = Callback::from({
        let (marking, sources, grades) = (
            props.marking.clone(),
            session.sources.clone(),
            grades.clone(),
        );
        move |decimals| scores_csv(&marking.borrow().marks, &sources, &grades, decimals)
    });
    let pick_assignment = page.on({
        let marking = props.marking.clone();
        move |row: usize| {
            let marking = marking.borrow();
            let key = marking.marks.get(row).and_then(Mark::assignment_key);
            MarkingEdit::ChooseAssignment(key.map(str::to_owned))
        }
    });
    html! {
        <>
            <div class="row spread">
                { props.children.clone() }
                <div class="row quiet-tools">
                    { page_picker }
                    if marking.is_finished() {
                        { csv_export(page, "scores.csv", write) }
                    }
                </div>
            </div>
            <div class="card">
                <div class="row">
                    if let Some(row) = first_row.filter(|_| first_rows.len() > 1) {
                        { choose(t!(marking_assignment), &first_rows, row, |row| text::assignment(&all[row]), pick_assignment) }
                    }
                    <h3>{ text::summary(&grades) }</h3>
                </div>
                <RubricFields page={page.clone()} heuristic={marks::common_heuristic(all)} />
                { sheet_tools(page, &saver, &grades, filling.as_ref(), marking.is_finished()) }
            </div>
            { saver.panel() }
            { table(t!(grades_table), &columns, students.iter().map(row).collect()) }
        </>
    }
}

fn table_row(page: &Page, all: &[Mark], grade: &Grade, in_sheet: Option<Html>) -> Html {
    let row = grade.shown_row();
    let name = match text::student(grade, all) {
        "" => t!(marking_no_name).into(),
        name => as_given(name),
    };
    html! {
        <tr>
            <th scope="row">{ name }</th>
            { cell("number score", grade.score.as_ref().map(number::time).unwrap_or_default()) }
            <td class="sender">{ as_given(&marks::sender(&all[row], &page.session.marking.sources)) }</td>
            { cell("result", text::result(grade, all)) }
            { in_sheet }
            { cell("help", marks::help(&all[row])) }
            { cell("number muted", number::count(row as u64 + 1)) }
            { cell("flags", marks::flags(all, row)) }
        </tr>
    }
}

fn sheet_tools(
    page: &Page,
    saver: &Saver,
    grades: &[Grade],
    filling: Option<&Filling>,
    is_final: bool,
) -> Html {
    let sheet = page.session.marking.sheet.as_ref();
    let label = if sheet.is_some() {
        t!(grades_other_sheet)
    } else {
        t!(grades_add_sheet)
    };
    let column_picker = sheet.map(|sheet| {
        let titles = sheet.columns.iter().map(|column| column.title.clone());
        let options: Vec<_> = titles.map(|name| ChoiceOption { group: "", name }).collect();
        let selected = filling.map(|it| it.column);
        html! { <Choice label={t!(grades_column)} {options} {selected} onpick={page.on(MarkingEdit::ChooseColumn)} /> }
    });
    let status = match (sheet, filling) {
        (_, Some(it)) => text::filling(grades, &it.placings, &it.sheet.columns[it.column]),
        (Some(_), None) => t!(grades_choose_column).into(),
        (None, None) => t!(grades_invitation).into(),
    };
    let save = filling.map(|Filling { sheet, column, placings }| {
        let (saver, sheet, column) = (saver.clone(), sheet.clone(), *column);
        let scores = written_scores(grades, placings);
        let onclick = page.callback(move |page, _| {
            page.report(saver.text("grades.csv", sheet.filled(column, &scores), "text/csv"));
        });
        html! { <button type="button" class="primary" disabled={!is_final} {onclick}>{ t!(grades_save_sheet) }</button> }
    });
    html! {
        <div class="row sheet">
            <label class="file">{ label }<input type="file" accept=".csv,.txt,.tsv" onchange={page.callback(open_sheet)} /></label>
            { column_picker }
            { save }
            <p role="status">{ status }</p>
        </div>
    }
}

fn open_sheet(page: &Page, event: Event) {
    let Some(file) = files::chosen(&event).pop() else {
        return;
    };
    let page = page.clone();
    spawn_local(async move {
        let bytes = files::read(&file, MAX_SHEET_BYTES).await;
        let sheet = bytes.and_then(|bytes| GradeSheet::read(&bytes));
        let opened = sheet.map(|sheet| page.dispatch(MarkingEdit::OpenSheet(Rc::new(sheet))));
        page.report(opened.map_err(|error| error.at(file.name())));
    });
}
