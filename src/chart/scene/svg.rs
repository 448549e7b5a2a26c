//! A scene as SVG, with one path for each style.

use std::fmt::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use super::color::Color;
use super::lettering;
use super::typeface::{self, FALLBACKS, FAMILY};
use super::{
    Anchor, Corner, Label, POINTS_PER_PIXEL, SUBSCRIPT_DROP, SUBSCRIPT_SCALE, Scene, Shape, Style,
    length,
};

/// It prints as markup.
pub(crate) struct Element {
    pub tag: &'static str,
    /// No value is a user's text.
    pub attributes: Vec<(&'static str, String)>,
    /// Comes before the children.
    pub text: String,
    pub children: Vec<Element>,
}

impl Element {
    fn new(tag: &'static str) -> Element {
        Element {
            tag,
            attributes: Vec::new(),
            text: String::new(),
            children: Vec::new(),
        }
    }

    fn with(mut self, name: &'static str, value: impl ToString) -> Element {
        self.attributes.push((name, value.to_string()));
        self
    }

    fn saying(self, text: String) -> Element {
        Element { text, ..self }
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{}", self.tag)?;
        for (name, value) in &self.attributes {
            write!(f, r#" {name}="{value}""#)?;
        }
        write!(f, ">{}", escape(&self.text))?;
        for child in &self.children {
            child.fmt(f)?;
        }
        write!(f, "</{}>", self.tag)
    }
}

type Palette = fn(Color) -> String;

/// For the page: it follows the theme and scales to its box. Its container carries the description.
pub(crate) fn inline(scene: &Scene) -> Element {
    let mut svg = root(scene)
        .with("aria-hidden", "true")
        // A label's anchor is its left or right end, whichever way the page is written.
        .with("direction", "ltr");
    svg.children.extend(paths(scene, Color::css));
    for labels in lettering::gather(&scene.labels) {
        svg.children.push(text(&labels, Color::css));
    }
    svg
}

/// A file that stands on its own. Each label is whole, for programs that import or edit it.
pub(crate) fn document(scene: &Scene, title: &str) -> String {
    let palette: Palette = |color| format!("#{:06x}", color.rgb());
    let mut svg = root(scene)
        .with("xmlns", "http://www.w3.org/2000/svg")
        .with(
            "width",
            format_args!("{}pt", Px(scene.width * POINTS_PER_PIXEL)),
        )
        .with(
            "height",
            format_args!("{}pt", Px(scene.height * POINTS_PER_PIXEL)),
        )
        .with("role", "img");
    let paper = Element::new("rect")
        .with("width", "100%")
        .with("height", "100%")
        .with("fill", "#fff");
    svg.children = vec![Element::new("title").saying(title.into()), paper];
    svg.children.extend(paths(scene, palette));
    for label in &scene.labels {
        svg.children
            .push(text(std::slice::from_ref(label), palette));
    }
    svg.children.push(embedded_fonts(scene));
    svg.to_string()
}

fn root(scene: &Scene) -> Element {
    let [width, height] = [scene.width, scene.height].map(Px);
    Element::new("svg")
        .with("viewBox", format_args!("0 0 {width} {height}"))
        .with("font-family", format_args!("{FAMILY}, {FALLBACKS}"))
}

/// The faces that the labels use, so that the file needs no installed font.
fn embedded_fonts(scene: &Scene) -> Element {
    let mut rules = String::new();
    for is_bold in [false, true] {
        if scene.labels.iter().any(|label| label.bold == is_bold) {
            let face = typeface::face(is_bold);
            rules += &format!(
                "@font-face{{font-family:{FAMILY};font-weight:{};src:url(data:font/woff2;base64,{})}}",
                face.weight,
                BASE64_STANDARD.encode(face.woff2)
            );
        }
    }
    Element::new("style").saying(rules)
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// A length to a tenth of a pixel. Far quicker to print than a float.
pub(super) struct Px(pub f64);

impl fmt::Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        if tenths < 0 {
            f.write_char('-')?;
        }
        let mut digits = itoa::Buffer::new();
        f.write_str(digits.format(tenths.unsigned_abs() / 10))?;
        f.write_char('.')?;
        f.write_str(digits.format(tenths.unsigned_abs() % 10))
    }
}

fn paths(scene: &Scene, palette: Palette) -> impl Iterator<Item = Element> {
    scene.layers.iter().map(move |layer| {
        let mut outlines = String::new();
        for shape in &layer.shapes {
            outline(&mut outlines, shape).expect("a string takes any text");
        }
        Element::new("path")
            .with("style", css(&layer.style, palette))
            .with("d", outlines)
    })
}

fn css(style: &Style, palette: Palette) -> String {
    let mut css = format!("fill:{}", style.fill.map_or("none".into(), palette));
    if style.strength < 1.0 {
        css += &format!(";stroke-opacity:{}", style.strength);
    }
    if style.fill_opacity() < 1.0 {
        css += &format!(";fill-opacity:{}", style.fill_opacity());
    }
    if let Some(color) = style.stroke {
        css += &format!(
            ";stroke:{};stroke-width:{};stroke-linejoin:round",
            palette(color),
            Px(style.width)
        );
    }
    if let Some([dash, space]) = style.dash.lengths() {
        css += &format!(";stroke-dasharray:{},{}", Px(dash), Px(space));
    }
    css
}

/// One label, or gathered characters: SVG anchors each one that has an x of its own.
fn text(labels: &[Label], palette: Palette) -> Element {
    let label = &labels[0];
    let anchor = match label.anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    };
    let xs: Vec<String> = labels.iter().map(|it| Px(it.at.0).to_string()).collect();
    let (_, baseline) = label.base();
    let mut text = Element::new("text")
        .with("x", xs.join(" "))
        .with("y", Px(baseline))
        .with("font-size", Px(label.size))
        .with("text-anchor", anchor)
        .with("style", format_args!("fill:{}", palette(label.color)))
        .saying(labels.iter().map(|it| it.text.as_str()).collect());
    if label.bold {
        text = text.with("font-weight", typeface::face(true).weight);
    }
    if labels.len() > 1 {
        // A translator would take gathered letters for a word.
        text = text.with("translate", "no").with("class", "notranslate");
    }
    if !label.subscript.is_empty() {
        let subscript = Element::new("tspan")
            .with("dy", SUBSCRIPT_DROP)
            .with("font-size", Px(label.size * SUBSCRIPT_SCALE));
        text.children
            .push(subscript.saying(label.subscript.clone()));
    }
    text
}

fn outline(f: &mut impl Write, shape: &Shape) -> fmt::Result {
    match shape {
        Shape::Line(points) => {
            for (i, &(x, y)) in points.iter().enumerate() {
                let command = if i == 0 { 'M' } else { 'L' };
                write!(f, "{command}{} {}", Px(x), Px(y))?;
            }
            Ok(())
        }
        Shape::Box { x, y, corner } if corner.size(length(x).min(length(y))) < 1.5 => {
            write!(
                f,
                "M{} {}H{}V{}H{0}Z",
                Px(x.start),
                Px(y.start),
                Px(x.end),
                Px(y.end)
            )
        }
        Shape::Box { x, y, corner } => {
            let size = (corner.size(length(x).min(length(y))) * 10.0).floor() / 10.0;
            let w = Px(length(x) - 2.0 * size);
            let h = Px(length(y) - 2.0 * size);
            let r = Px(size);
            let turn = if *corner == Corner::Round {
                format!("a{r} {r} 0 0 1 ")
            } else {
                "l".into()
            };
            write!(
                f,
                "M{} {}h{w}{turn}{r} {r}v{h}{turn}-{r} {r}h-{w}{turn}-{r} -{r}v-{h}{turn}{r} -{r}z",
                Px(x.start + size),
                Px(y.start)
            )
        }
    }
}
