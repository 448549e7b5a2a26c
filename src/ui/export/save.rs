//! Writes the file that was asked for.

use yew::prelude::*;

use super::png;
use crate::chart::scene::{Scene, svg, tikz};
use crate::error::Result;
use crate::formats::write::with_decimal_commas;
use crate::ui::browser::saver::Saver;

#[derive(Clone, Copy)]
pub(super) enum Format {
    Svg,
    Png,
    Tikz,
}

impl Format {
    pub const ALL: [Format; 3] = [Format::Svg, Format::Png, Format::Tikz];

    pub fn name(self) -> &'static str {
        match self {
            Format::Svg => "SVG",
            Format::Png => "PNG",
            Format::Tikz => "TikZ",
        }
    }

    /// `title` is the picture's text alternative.
    pub async fn save(self, saver: &Saver, stem: &str, scene: Scene, title: &str) -> Result<()> {
        match self {
            Format::Svg => saver.text(
                &format!("{stem}.svg"),
                svg::document(&scene, title),
                "image/svg+xml",
            ),
            Format::Png => saver.image(&format!("{stem}.png"), png::address(scene).await?),
            Format::Tikz => saver.text(
                &format!("{stem}.tex"),
                tikz::document(&scene)?,
                "text/x-tex",
            ),
        }
    }
}

/// A file of the data behind a view's pictures.
#[derive(Clone, PartialEq)]
pub(crate) struct DataFile {
    pub label: &'static str,
    pub name: &'static str,
    pub media_type: &'static str,
    /// It is told whether decimal commas are wanted.
    pub write: Callback<bool, Result<String>>,
}

impl DataFile {
    /// `write` gives decimal points.
    pub fn csv(
        label: &'static str,
        name: &'static str,
        write: impl Fn() -> Result<String> + 'static,
    ) -> DataFile {
        let write = Callback::from(move |has_commas| {
            write().map(|text| {
                if has_commas {
                    with_decimal_commas(&text)
                } else {
                    text
                }
            })
        });
        DataFile {
            label,
            name,
            media_type: "text/csv",
            write,
        }
    }

    pub(super) fn save(&self, saver: &Saver, has_decimal_commas: bool) -> Result<()> {
        saver.text(
            self.name,
            self.write.emit(has_decimal_commas)?,
            self.media_type,
        )
    }
}
