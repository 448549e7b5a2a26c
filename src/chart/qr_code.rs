//! An address as a QR code.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};

/// The white margin that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;

pub(crate) struct QrPicture {
    /// In modules, with the margin.
    pub side: i32,
    /// The dark modules, as an SVG path.
    pub path: String,
}

/// `None` if no code holds the text. A screen is not scratched, so the code has the least error
/// correction, and with it the largest modules.
pub(crate) fn qr_code(text: &str) -> Option<QrPicture> {
    let code = QrCode::encode_binary(text.as_bytes(), QrCodeEcc::Low).ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y)) {
            let (left, top) = (x + QUIET_ZONE, y + QUIET_ZONE);
            write!(path, "M{left} {top}h1v1h-1z").expect("a string takes any text");
        }
    }
    Some(QrPicture {
        side: code.size() + 2 * QUIET_ZONE,
        path,
    })
}
