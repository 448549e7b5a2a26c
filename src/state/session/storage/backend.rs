//! What the page needs of the browser's storage.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Scope {
    /// `localStorage`, which lasts until the user or the browser clears it.
    Device,
    /// `sessionStorage`, which lasts through reloads until the tab is closed.
    Tab,
}

/// Why something is not stored as it should be, from the mildest to the worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Failure {
    /// The device's storage is full, so it is stored for this tab only.
    TabOnly,
    Full,
    /// The browser allows no storage here, as in a sandboxed frame.
    Refused,
}

/// The browser's two storages.
pub(crate) trait Backend {
    fn keys(&self, scope: Scope) -> Vec<String>;
    fn get(&self, scope: Scope, key: &str) -> Option<String>;
    fn set(&self, scope: Scope, key: &str, value: &str) -> Result<(), Failure>;
    fn remove(&self, scope: Scope, key: &str);
}
