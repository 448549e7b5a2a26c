//! The entry point that Trunk builds.

fn main() {
    coupled_tasks::start_app();
}
