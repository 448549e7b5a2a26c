//! Reads a large file a stage at a time, so that the page draws in between.

use gloo_timers::future::TimeoutFuture;

use crate::error::Result;
use crate::formats::read::{Inferred, Parsed, data_text};

/// A smaller file is read within a frame or two.
const LARGE_BYTES: usize = 50_000;
/// The browser gets this long to draw a frame.
const FRAME_MS: u32 = 20;

/// Comes between two stages of the work on a file of so many bytes.
pub(crate) async fn give_way(bytes: usize) {
    if bytes > LARGE_BYTES {
        TimeoutFuture::new(FRAME_MS).await;
    }
}

pub(crate) async fn weigh(bytes: &[u8]) -> Result<Inferred> {
    give_way(bytes.len()).await;
    let text = data_text(bytes)?;
    give_way(bytes.len()).await;
    let parsed = Parsed::of_text(text)?;
    give_way(bytes.len()).await;
    let inferred = parsed.infer();
    give_way(bytes.len()).await;
    Ok(inferred)
}
