//! A scene as a TikZ picture, in a document that also compiles alone.

mod abscissa;
mod text;

use self::abscissa::Abscissa;
use super::svg::Px;
use super::{
    Anchor, Corner, Label, POINTS_PER_PIXEL, Point, SUBSCRIPT_SCALE, Scene, Shape, Style, length,
};
use crate::error::{Error, Result};
use crate::text::t;

/// TeX's memory holds a picture of this many elements with room to spare.
const MAX_ELEMENTS: usize = 4000;
/// Of the document's page, in points.
const MARGIN: f64 = 4.0;

pub(crate) fn document(scene: &Scene) -> Result<String> {
    let count = scene.element_count();
    if count > MAX_ELEMENTS {
        return Err(Error::limit(t!(
            export_too_many_shapes,
            count,
            limit = MAX_ELEMENTS
        )));
    }
    let [width, height] = [scene.width, scene.height].map(|pixels| pixels * POINTS_PER_PIXEL);
    let [paper_width, paper_height] = [width, height].map(|points| Px(points + 2.0 * MARGIN + 0.5));
    let (width, margin) = (Px(width), Px(MARGIN));
    let picture = picture(scene);
    Ok(format!(
        r"% Compile this file alone, or copy its picture into a document or a Beamer frame that loads tikz.
% The picture is {width} pt wide, with no label under 7 pt. On a narrower line it shrinks to fit.
% pdflatex sets Latin letters. Any letter that the font lacks stops the run with an error.
\documentclass{{article}}
\usepackage[paperwidth={paper_width}pt, paperheight={paper_height}pt, margin={margin}pt]{{geometry}}
\usepackage{{tikz}}
\pagestyle{{empty}}
\begin{{document}}
{picture}
\end{{document}}
"
    ))
}

/// Every length is a multiple of `\px`, the points to a pixel. Text is scaled, as not every font comes in every size.
fn picture(scene: &Scene) -> String {
    let abscissa = Abscissa::of(scene);
    let height = Px(scene.height);
    let mut lines = vec![
        r"\noindent\begin{tikzpicture}[line join=round]".to_owned(),
        r"\tracinglostchars=3".to_owned(),
        // A little more than the width, so that rounding never overfills the line.
        format!(
            r"\pgfmathsetmacro\px{{min({POINTS_PER_PIXEL}, \linewidth/{})}}",
            Px(scene.width + 0.3)
        ),
        abscissa.comment.clone(),
        format!("% y runs from 0 at the top to {height} at the bottom."),
        format!(r"\tikzset{{x={:.5}*\px pt, y=-\px pt,", abscissa.unit),
        format!(
            r"  every node/.style={{inner sep=0pt, outer sep=0pt, font={}\sffamily\fontsize{{10}}{{10}}\selectfont}}}}",
            encoding(scene)
        ),
    ];
    let styles = scene.layers.iter().map(|layer| layer.style);
    let painted = styles
        .flat_map(|style| [style.fill, style.stroke])
        .flatten();
    let mut defined = Vec::new();
    for color in painted.chain(scene.labels.iter().map(|label| label.color)) {
        if !defined.contains(&color) {
            defined.push(color);
            lines.push(format!(
                r"\definecolor{{ct{}}}{{HTML}}{{{:06X}}}",
                color.name(),
                color.rgb()
            ));
        }
    }
    let corners = [(0.0, 0.0), (scene.width, scene.height)].map(|corner| point(&abscissa, corner));
    lines.push(format!(
        r"\useasboundingbox {};",
        corners.join(" rectangle ")
    ));
    for layer in &scene.layers {
        let options = options(&layer.style);
        for shape in &layer.shapes {
            lines.push(format!(r"\path[{options}] {};", outline(&abscissa, shape)));
        }
    }
    lines.extend(scene.labels.iter().map(|label| node(&abscissa, label)));
    lines.push(format!(
        r"% Add your own marks here, such as: \draw (10.5,0) -- (10.5,{height});"
    ));
    lines.push(r"\end{tikzpicture}".into());
    lines.join("\n")
}

/// The picture chooses it itself, so that it asks nothing of the preamble. Unicode engines keep theirs.
fn encoding(scene: &Scene) -> &'static str {
    if scene.labels.iter().any(|label| text::needs_t1(&label.text)) {
        r"\ifdefined\Umathchar\else\fontencoding{T1}\fi"
    } else {
        ""
    }
}

fn point(abscissa: &Abscissa, (x, y): Point) -> String {
    format!("({},{})", abscissa.x(x), Px(y))
}

fn points(pixels: f64) -> String {
    format!(r"{}*\px pt", Px(pixels))
}

fn options(style: &Style) -> String {
    let mut options = Vec::new();
    if let Some(color) = style.fill {
        options.push(format!(
            "fill=ct{}, fill opacity={}",
            color.name(),
            style.fill_opacity()
        ));
    }
    if let Some(color) = style.stroke {
        options.push(format!(
            "draw=ct{}, draw opacity={}",
            color.name(),
            style.strength
        ));
        options.push(format!("line width={}", points(style.width)));
    }
    if let Some([dash, space]) = style.dash.lengths() {
        options.push(format!(
            "dash pattern=on {} off {}",
            points(dash),
            points(space)
        ));
    }
    options.join(", ")
}

fn through(abscissa: &Abscissa, corners: &[Point]) -> String {
    let corners: Vec<String> = corners
        .iter()
        .map(|&corner| point(abscissa, corner))
        .collect();
    corners.join(" -- ")
}

fn outline(abscissa: &Abscissa, shape: &Shape) -> String {
    let (x, y, corner) = match shape {
        Shape::Line(corners) => return through(abscissa, corners),
        Shape::Box { x, y, corner } => (x, y, *corner),
    };
    let size = corner.size(length(x).min(length(y)));
    if corner == Corner::Cut {
        let octagon = [
            (x.start + size, y.start),
            (x.end - size, y.start),
            (x.end, y.start + size),
            (x.end, y.end - size),
            (x.end - size, y.end),
            (x.start + size, y.end),
            (x.start, y.end - size),
            (x.start, y.start + size),
        ];
        return through(abscissa, &octagon) + " -- cycle";
    }
    let from = point(abscissa, (x.start, y.start));
    let to = point(abscissa, (x.end, y.end));
    format!("[rounded corners={}] {from} rectangle {to}", points(size))
}

fn node(abscissa: &Abscissa, label: &Label) -> String {
    let anchor = match label.anchor {
        Anchor::Start => "base west",
        Anchor::Middle => "base",
        Anchor::End => "base east",
    };
    let mut text = text::escape(&label.text);
    if !label.subscript.is_empty() {
        let subscript = text::escape(&label.subscript);
        text += &format!(r"\raisebox{{-2pt}}{{\scalebox{{{SUBSCRIPT_SCALE}}}{{{subscript}}}}}");
    }
    if label.bold {
        text = format!(r"\bfseries {text}");
    }
    format!(
        r"\node[anchor={anchor}, text=ct{}, scale={}*\px/10] at {} {{{text}}};",
        label.color.name(),
        Px(label.size),
        point(abscissa, label.base()),
    )
}
