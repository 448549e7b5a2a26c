//! A formula in TeX as a tree of MathML. The tree holds only known elements and attributes, so a
//! formula runs and loads nothing.

use math_core::{LatexToMathML, MathDisplay};

use crate::error::{Error, Result};

const MAX_FORMULA_BYTES: usize = 2000;
/// Of groups, and of elements. The library recurses once for each.
const MAX_DEPTH: usize = 40;

const ELEMENTS: &str = "math mrow mi mn mo mtext mspace msub msup msubsup mfrac msqrt mroot munder \
    mover munderover mmultiscripts mprescripts mtable mtr mtd mphantom mpadded";
const ATTRIBUTES: &str = "display displaystyle scriptlevel mathvariant form stretchy symmetric \
    movablelimits lspace rspace minsize maxsize accent accentunder linethickness width";
const STYLES: &str = "text-align justify-items width padding-left padding-right padding-top \
    padding-bottom border-left border-right color";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Element {
    pub name: &'static str,
    pub attributes: Vec<(&'static str, String)>,
    /// Of an identifier, a number, an operator or a text, which have no children.
    pub text: String,
    pub children: Vec<Element>,
}

impl Element {
    /// Itself and all the elements inside it.
    pub fn count(&self) -> usize {
        1 + self.children.iter().map(Element::count).sum::<usize>()
    }
}

/// The `math` element for a formula, which is on a line of its own if `is_display`.
pub(crate) fn typeset(tex: &str, is_display: bool) -> Result<Element> {
    if tex.len() > MAX_FORMULA_BYTES {
        let cause = format!("it is longer than the limit of {MAX_FORMULA_BYTES} characters");
        return Err(Error::limit(cause));
    }
    if group_depth(tex) > MAX_DEPTH {
        return Err(too_deep());
    }
    let display = if is_display {
        MathDisplay::Block
    } else {
        MathDisplay::Inline
    };
    let markup = LatexToMathML::default()
        .convert_with_local_counter(tex, display)
        .map_err(|error| Error::invalid(error.error_message().trim_end_matches('.')))?;
    read_element(&mut markup.as_str(), 0)
}

fn too_deep() -> Error {
    Error::limit(format!("it is nested past the limit of {MAX_DEPTH} levels"))
}

fn group_depth(tex: &str) -> usize {
    let depths = tex.bytes().scan(0_usize, |depth, byte| {
        match byte {
            b'{' => *depth += 1,
            b'}' => *depth = depth.saturating_sub(1),
            _ => {}
        }
        Some(*depth)
    });
    depths.max().unwrap_or(0)
}

fn known(names: &'static str, name: &str) -> Option<&'static str> {
    names.split(' ').find(|known| *known == name)
}

/// Reads one element off the front of the library's markup.
fn read_element(markup: &mut &str, depth: usize) -> Result<Element> {
    if depth > MAX_DEPTH {
        return Err(too_deep());
    }
    let unsupported = || Error::invalid("it has a command that this page does not draw");
    let opening = markup.strip_prefix('<').and_then(|it| it.split_once('>'));
    let (tag, rest) = opening.ok_or_else(unsupported)?;
    *markup = rest;
    let (name, attributes) = tag.split_once([' ', '/']).unwrap_or((tag, ""));
    let mut element = Element {
        name: known(ELEMENTS, name).ok_or_else(unsupported)?,
        attributes: read_attributes(attributes),
        text: String::new(),
        children: Vec::new(),
    };
    if tag.ends_with('/') {
        return Ok(element);
    }
    let end = format!("</{name}>");
    if matches!(name, "mi" | "mn" | "mo" | "mtext") {
        let (text, rest) = markup.split_once(&end).ok_or_else(unsupported)?;
        element.text = text
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&amp;", "&");
        *markup = rest;
        return Ok(element);
    }
    while !markup.starts_with(&end) {
        element.children.push(read_element(markup, depth + 1)?);
    }
    *markup = &markup[end.len()..];
    Ok(element)
}

fn read_attributes(markup: &str) -> Vec<(&'static str, String)> {
    let mut attributes = Vec::new();
    let mut pieces = markup.split('"');
    while let (Some(name), Some(value)) = (pieces.next(), pieces.next()) {
        let name = match name.trim_matches([' ', '=']) {
            "style" => is_plain_style(value).then_some("style"),
            name => known(ATTRIBUTES, name),
        };
        attributes.extend(name.map(|name| (name, value.to_owned())));
    }
    attributes
}

fn is_plain_style(style: &str) -> bool {
    style.split_terminator(';').all(|declaration| {
        declaration.split_once(':').is_some_and(|(name, value)| {
            known(STYLES, name.trim()).is_some() && !value.contains(['(', '\\'])
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Such as `msup(C ∗)`.
    fn outline(element: &Element) -> String {
        if element.children.is_empty() {
            return element.text.clone();
        }
        let children: Vec<_> = element.children.iter().map(outline).collect();
        format!("{}({})", element.name, children.join(" "))
    }

    fn attributes(element: &Element) -> Vec<(&'static str, String)> {
        let inner = element.children.iter().flat_map(attributes);
        element.attributes.iter().cloned().chain(inner).collect()
    }

    #[test]
    fn a_formula_keeps_its_stars_signs_and_words() {
        for (tex, expected) in [
            ("C^*<38", "math(msup(C ∗) < 38)"),
            (r"\frac{n}{L+1}", "math(mfrac(n mrow(L + 1)))"),
            (r"\text{a<b\&c}", "math(a<b&c)"),
        ] {
            assert_eq!(outline(&typeset(tex, false).unwrap()), expected);
        }
        let cases =
            r"\begin{cases} 1 & \text{if } x \le 0 \\ \left\lceil x \right\rceil \end{cases}";
        assert!(outline(&typeset(cases, true).unwrap()).contains("mtable"));
    }

    #[test]
    fn markup_in_a_formula_brings_no_element_or_attribute_of_its_own() {
        for markup in [
            "</mtext><script>go()</script><mtext>",
            "</mtext><mi/onclick=\"go()\">x</mi><mtext>",
        ] {
            let formula = typeset(&format!(r"\text{{{markup}}}"), false).unwrap();
            assert_eq!((formula.count(), attributes(&formula)), (2, vec![]));
        }
        let forged = r#"<mi href="x" onclick="go()" style="color:url(x)" form="infix">x</mi>"#;
        let element = read_element(&mut &*forged, 0).unwrap();
        assert_eq!(element.attributes, [("form", "infix".into())]);
        assert!(read_element(&mut "<script></script>", 0).is_err());
    }

    #[test]
    fn no_formula_panics_and_one_past_a_limit_is_refused() {
        let pieces = r"\frac \sqrt \left \right \text \begin{cases} \end{cases} \begin{array} \not \big \color \operatorname \hspace \mathbb \limits { } { } ( ) [ ^ _ ' & \\ \ x 1 . é 二 < % # ~";
        let pieces: Vec<&str> = pieces.split(' ').collect();
        let mut rng = fastrand::Rng::with_seed(3);
        let mut accepted = 0;
        for _ in 0..10_000 {
            let length = rng.usize(1..8);
            let piece = |_| pieces[rng.usize(..pieces.len())];
            let tex: String = (0..length).map(piece).collect();
            accepted += usize::from(typeset(&tex, false).is_ok());
        }
        assert!(accepted > 100, "{accepted}");
        for deep in [
            r"\sqrt".repeat(390) + " x",
            "{".repeat(1000),
            "x".repeat(2001),
        ] {
            assert!(typeset(&deep, false).is_err());
        }
    }
}
