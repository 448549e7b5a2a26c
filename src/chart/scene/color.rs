//! The palette. These are the light colours; the stylesheet overrides them by name for the dark theme.

use super::pattern::{Corner, Dash};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Color {
    Paper,
    Text,
    Muted,
    Rule,
    Idle,
    /// The strokes that make idle time show on a projector.
    Hatch,
    /// Time lost against another schedule, and nothing else.
    Loss,
    /// Operations that overlap.
    Fault,
    /// Whatever is being pointed at.
    Focus,
    Family(u8),
    /// A family as an outline, which is dark enough to show on the paper.
    Edge(u8),
    /// Text on a light fill.
    Black,
}

/// Dark and light take turns, so that neighbours differ in grey too. None is the loss's red.
const FAMILIES: [u32; 10] = [
    0x17508f, 0xf6b73c, 0x0a6b50, 0xd3b0ea, 0x6e4318, 0x86cff2, 0x4f3aa3, 0xc3d455, 0x414d5a,
    0x8adbc8,
];
/// The outlines of the light families. A dark one is its own outline.
const LIGHT_EDGES: [u32; 5] = [0xa36100, 0x8a4fb0, 0x1474a6, 0x66770b, 0x0f7a66];

impl Color {
    /// Families beyond so many share their colours.
    pub const FAMILY_COUNT: usize = FAMILIES.len();

    pub fn family(index: usize) -> Color {
        Color::Family((index % FAMILIES.len()) as u8)
    }

    pub fn edge(family: usize) -> Color {
        Color::Edge((family % FAMILIES.len()) as u8)
    }

    /// The colour for text on this fill.
    pub fn contrast(self) -> Color {
        match self {
            Color::Family(i) if i % 2 == 1 => Color::Black,
            _ => Color::Paper,
        }
    }

    pub fn name(self) -> String {
        match self {
            Color::Family(i) => format!("family{i}"),
            Color::Edge(i) => format!("edge{i}"),
            other => format!("{other:?}").to_lowercase(),
        }
    }

    pub fn rgb(self) -> u32 {
        match self {
            Color::Paper => 0xffffff,
            Color::Text | Color::Black => 0x17202a,
            Color::Muted => 0x56616e,
            Color::Rule => 0xc9cfd6,
            Color::Idle => 0xeef0f3,
            Color::Hatch => 0x7a8694,
            Color::Loss => 0xd92038,
            Color::Fault => 0xb5179e,
            Color::Focus => 0x7a35d1,
            Color::Edge(i) if i % 2 == 1 => LIGHT_EDGES[usize::from(i / 2)],
            Color::Family(i) | Color::Edge(i) => FAMILIES[usize::from(i)],
        }
    }

    /// A CSS colour that follows the theme.
    pub fn css(self) -> String {
        format!("var(--{},#{:06x})", self.name(), self.rgb())
    }
}

/// What tells a family apart without colour: the shape of its operations and the line between them.
pub(crate) fn family_pattern(index: usize) -> (Corner, Dash) {
    [
        (Corner::Square, Dash::Solid),
        (Corner::Round, Dash::Dashed),
        (Corner::Cut, Dash::Dotted),
    ][index % 3]
}
