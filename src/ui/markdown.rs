//! Markdown as elements. Each is built from its kind, never from markup.

use yew::prelude::*;
use yew::virtual_dom::VTag;

use super::math;
use crate::formats::lesson::markdown::{Kind, Node};
use crate::formats::math::typeset;

/// Any other address, such as `javascript:`, leaves only its words.
const FOLLOWED_SCHEMES: [&str; 3] = ["https://", "http://", "mailto:"];

pub(crate) fn render(nodes: &[Node]) -> Html {
    nodes.iter().map(element).collect()
}

/// One formula in TeX, without dollar signs. One that cannot be read is shown as typed.
pub(crate) fn formula(tex: &str, is_display: bool) -> Html {
    typeset(tex, is_display).map_or_else(|_| tex.into(), |it| math::render(&it))
}

fn element(node: &Node) -> Html {
    let is_followed = |address: &str| FOLLOWED_SCHEMES.iter().any(|it| address.starts_with(it));
    let name = match &node.kind {
        Kind::Text(text) | Kind::Formula(text, Err(_)) => return text.clone().into(),
        Kind::Formula(_, Ok(formula)) => return math::render(formula),
        Kind::TableHead => {
            let heading = |cell: &Node| {
                let words = render(&cell.children);
                if cell.children.is_empty() {
                    html! { <td /> }
                } else {
                    html! { <th>{ words }</th> }
                }
            };
            return html! { <tr>{ for node.children.iter().map(heading) }</tr> };
        }
        Kind::LineBreak => return VTag::new("br").into(),
        Kind::Link(address) if is_followed(address) => "a",
        Kind::Exit(hash) => return html! { <a href={hash.clone()}>{ render(&node.children) }</a> },
        Kind::Link(_) | Kind::Checkbox(_) | Kind::Rule | Kind::Pause | Kind::Plain => {
            return render(&node.children);
        }
        Kind::Paragraph => "p",
        Kind::Heading(_) | Kind::Underlined => "h3",
        Kind::Emphasis => "em",
        Kind::Strong => "strong",
        Kind::Code => "code",
        Kind::CodeBlock => "pre",
        Kind::Quote => "blockquote",
        Kind::Bullets => "ul",
        Kind::Numbers(_) => "ol",
        Kind::Item => "li",
        Kind::Table => "table",
        Kind::TableRow => "tr",
        Kind::TableCell => "td",
    };
    let mut tag = VTag::new(name);
    match &node.kind {
        Kind::Link(address) => {
            tag.add_attribute("href", address.clone());
            tag.add_attribute("target", "_blank");
            tag.add_attribute("rel", "noreferrer");
        }
        Kind::Numbers(first) => tag.add_attribute("start", first.to_string()),
        _ => {}
    }
    tag.add_child(render(&node.children));
    if node.kind == Kind::Table {
        // A table that is wider than the page scrolls, so the keyboard must reach it.
        return html! { <div class="scroll" tabindex="0">{ Html::from(tag) }</div> };
    }
    tag.into()
}
