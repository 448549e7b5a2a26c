//! Whether an address will open on someone else's device.

/// Mail programs break longer addresses, and their QR codes are too dense for a lecture hall.
pub(crate) const LONGEST_ADDRESS: usize = 2000;

/// The device on which alone an address opens.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Local {
    File,
    Loopback,
}

/// `None` if other devices may reach it.
pub(crate) fn local(address: &str) -> Option<Local> {
    let Some(("http" | "https", rest)) = address.split_once("://") else {
        return Some(Local::File);
    };
    let authority = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let host = match authority.rsplit_once(':') {
        Some((host, port)) if !port.ends_with(']') => host,
        _ => authority,
    };
    let is_numeric = host.bytes().all(|it| it.is_ascii_digit() || it == b'.');
    let is_loopback = matches!(host, "localhost" | "[::1]" | "[::]" | "0.0.0.0")
        || host.ends_with(".localhost")
        || (is_numeric && host.starts_with("127."));
    is_loopback.then_some(Local::Loopback)
}

pub(crate) fn is_too_long(address: &str) -> bool {
    address.len() > LONGEST_ADDRESS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_and_loopback_are_local_and_other_hosts_are_not() {
        for (address, expected) in [
            ("file:///C:/course/page.html#n1=2", Some(Local::File)),
            ("about:srcdoc#n1=2", Some(Local::File)),
            ("http://localhost:8080/#n1=2", Some(Local::Loopback)),
            ("http://127.0.0.1/", Some(Local::Loopback)),
            ("http://[::1]/", Some(Local::Loopback)),
            ("http://[::1]:8080#n1=2", Some(Local::Loopback)),
            ("https://127.example.org/localhost", None),
            ("http://192.0.2.7:8080/", None),
        ] {
            assert_eq!(local(address), expected, "{address}");
        }
    }
}
