//! Prepares the page's catalogue of messages. The plain library needs nothing from here.

#[cfg(feature = "app")]
#[path = "src/text/catalogue/build.rs"]
mod catalogue;

fn main() {
    println!("cargo::rerun-if-changed=static/locales");
    #[cfg(feature = "app")]
    catalogue::generate();
}
