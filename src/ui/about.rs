//! The About panel, with the version, how to cite and the libraries' licences, and the guide.

use yew::prelude::*;

use super::controls::introduction;
use super::markdown::render;
use super::modal::Modal;
use crate::formats::lesson::markdown;
use crate::text::about::{GUIDE, PAPER_ADDRESS, PAPER_TITLE, VERSION, bibtex, libraries};
use crate::text::t;

pub(super) fn about(onclose: Callback<()>) -> Html {
    let licence = |(licence, names)| html! { <><dt>{ licence }</dt><dd>{ names }</dd></> };
    let version = t!(about_version, version = VERSION, paper = PAPER_TITLE);
    let (before_paper, after_paper) = version.split_once(PAPER_TITLE).unwrap_or((&version, ""));
    html! {
        <Modal title={t!(about_title)} {onclose}>
            { introduction() }
            <p>
                { before_paper }
                <a href={PAPER_ADDRESS} target="_blank" rel="noreferrer" translate="no">{ PAPER_TITLE }</a>
                { after_paper }
            </p>
            <p>{ t!(about_translations) }</p>
            <p>{ t!(about_programs) }</p>
            <h3>{ t!(about_cite) }</h3>
            <pre translate="no" class="whole">{ bibtex() }</pre>
            <h3>{ t!(about_libraries) }</h3>
            <dl translate="no">{ for libraries().map(licence) }</dl>
        </Modal>
    }
}

pub(super) fn guide(onclose: Callback<()>) -> Html {
    html! {
        <Modal title={t!(about_guide)} {onclose}>
            <div lang="en">{ render(&markdown::parse(GUIDE).unwrap_or_default()) }</div>
        </Modal>
    }
}
