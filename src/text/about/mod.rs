//! What the About panel says.

pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");
pub(crate) const PAPER_TITLE: &str = "Scheduling High Multiplicity Coupled Tasks";
pub(crate) const PAPER_ADDRESS: &str = "https://doi.org/10.2478/fcds-2020-0004";

/// The manual of the page, which the page carries with it.
pub(crate) const GUIDE: &str = include_str!("../../../docs/guide.md");

/// `node scripts/libraries.mjs` writes it: a licence and its libraries on each line.
const LIBRARIES: &str = include_str!("libraries.txt");

pub(crate) fn libraries() -> impl Iterator<Item = (&'static str, &'static str)> {
    LIBRARIES.lines().filter_map(|line| line.split_once(": "))
}

pub(crate) fn bibtex() -> String {
    format!(
        r#"@article{{wojciechowicz2020scheduling,
  author  = {{Wojciechowicz, Wojciech and Gabay, Micha{{\"e}}l}},
  title   = {{{PAPER_TITLE}}},
  journal = {{Foundations of Computing and Decision Sciences}},
  year    = {{2020}},
  volume  = {{45}},
  number  = {{1}},
  pages   = {{47--61}},
  doi     = {{10.2478/fcds-2020-0004}}
}}

@misc{{coupledtasks,
  author = {{{{The Coupled Tasks contributors}}}},
  title  = {{{{Coupled Tasks}}}},
  year   = {{2026}},
  note   = {{Version {VERSION}}}
}}"#
    )
}
