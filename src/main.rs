//! The entry point: the page where Trunk builds it for the browser, and otherwise the command.

#[cfg(target_arch = "wasm32")]
fn main() {
    coupled_tasks::start_app();
}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    coupled_tasks::run_command()
}
