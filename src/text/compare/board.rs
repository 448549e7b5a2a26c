//! What the export has to tell.

use crate::model::grouped;

pub(crate) const PRINT_MAY_BE_BLOCKED: &str =
    "If no print dialog opens, the page around this one blocks it. Export a picture instead.";

pub(crate) fn too_many_to_list(most: u64) -> String {
    format!(
        "Too many tasks to list: past {}, the file holds the instance and the makespans only.",
        grouped(most)
    )
}
