//! The links that set a step's view.

use super::markdown::{Kind, Node};
use crate::error::{Error, Result};

/// An address of another page leads to a view only if its hash has one of these.
const VIEW_KEYS: [&str; 6] = ["L1=", "L2=", "n1=", "n2=", "families=", "view="];

#[derive(Debug, PartialEq)]
pub(crate) struct ViewLink {
    /// Without its `#`.
    pub hash: String,
    pub line: usize,
}

pub(super) fn count_views(nodes: &[Node]) -> usize {
    let count = |at: usize| match hash_at(nodes, at) {
        Some(_) => 1,
        None if nodes[at].is_code() => 0,
        None => count_views(&nodes[at].children),
    };
    (0..nodes.len()).map(count).sum()
}

/// A link on a line of its own goes. One inside a sentence leaves its words.
pub(super) fn take_view(blocks: &mut Vec<Node>) -> Result<Option<ViewLink>> {
    let mut found = Vec::new();
    take_all(blocks, &mut found);
    if let Some(second) = found.get(1) {
        let cause = "one view shows at a time; put a heading, or a line “. . .”, before this one";
        return Err(Error::invalid(cause).at(format!("line {}", second.line)));
    }
    Ok(found.pop())
}

/// In a step without a view: what was meant as a link to one, such as `[Show it](n1=4)`.
pub(super) fn check_none_is_mistyped(nodes: &[Node]) -> Result<()> {
    for node in nodes.iter().filter(|node| !node.is_code()) {
        let is_mistyped = |key: &&str| match &node.kind {
            Kind::Link(address) => address.starts_with(key),
            Kind::Text(text) => {
                let text = text.replace(' ', "");
                ["#", "&", "]("]
                    .iter()
                    .any(|before| text.contains(&format!("{before}{key}")))
            }
            _ => false,
        };
        if VIEW_KEYS.iter().any(is_mistyped) {
            return Err(node.error("write a link to a view like this: [Show it](#n1=4&n2=12)"));
        }
        check_none_is_mistyped(&node.children)?;
    }
    Ok(())
}

fn take_all(nodes: &mut Vec<Node>, found: &mut Vec<ViewLink>) {
    for at in 0..nodes.len() {
        let (hash, is_alone) = (hash_at(nodes, at), is_alone(nodes, at));
        let node = &mut nodes[at];
        if let Some(hash) = hash {
            found.push(ViewLink {
                hash,
                line: node.line,
            });
            node.kind = Kind::Plain;
            if is_alone {
                node.children.clear();
            }
        } else if !node.is_code() {
            take_all(&mut node.children, found);
        }
    }
    nodes.retain(|node| node.kind != Kind::Paragraph || !node.text().trim().is_empty());
}

fn is_alone(nodes: &[Node], at: usize) -> bool {
    nodes[..at].last().is_none_or(Node::is_line_end)
        && nodes.get(at + 1).is_none_or(Node::is_line_end)
}

fn hash_at(nodes: &[Node], at: usize) -> Option<String> {
    let address = match &nodes[at].kind {
        Kind::Link(address) => address,
        Kind::Text(address) if is_alone(nodes, at) && !address.contains(' ') => address,
        _ => return None,
    };
    let (page, hash) = address.split_once('#')?;
    let is_view =
        (page.is_empty() && hash.contains('=')) || VIEW_KEYS.iter().any(|key| hash.contains(key));
    is_view.then(|| hash.to_owned())
}
