//! The keys of a player: the lesson, Show me and Step through.

use yew::prelude::*;

use super::happened_in;
use super::hooks::plain_key;

/// The controls that Space presses. A chosen tab or option is left out: it keeps the focus, and
/// pressing it again would do nothing.
const PRESSED_BY_SPACE: &str = "button:not([aria-current], [aria-pressed=true]), summary, select, textarea, input:not([type=range])";
/// The controls that use the arrows. A player's own scrubber leaves them to the player.
const USE_ARROWS: &str = "input:not(.transport-bar *), select, textarea";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PlayerKey {
    /// Page Down and Page Up, which a presenter's remote sends whatever has the focus.
    PageForward,
    PageBack,
    /// The arrows.
    Forward,
    Back,
    PlayOrPause,
    Close,
}

/// `None` for any other key, and for one that the focused control or the browser has a use for.
/// A player that acts on the key prevents its default, so that no other player acts on it too.
pub(crate) fn player_key(event: &KeyboardEvent) -> Option<PlayerKey> {
    match plain_key(event).as_str() {
        "PageDown" => Some(PlayerKey::PageForward),
        "PageUp" => Some(PlayerKey::PageBack),
        "Escape" => Some(PlayerKey::Close),
        " " if !happened_in(event, PRESSED_BY_SPACE) => Some(PlayerKey::PlayOrPause),
        "ArrowRight" if !happened_in(event, USE_ARROWS) => Some(PlayerKey::Forward),
        "ArrowLeft" if !happened_in(event, USE_ARROWS) => Some(PlayerKey::Back),
        _ => None,
    }
}
