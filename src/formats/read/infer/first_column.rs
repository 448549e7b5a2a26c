//! A first column that runs 1, 2, 3 may number the rows, whatever its place or its name says.

use crate::formats::read::doubt::Doubt;
use crate::formats::read::message::fault;
use crate::formats::read::names::Role;
use crate::formats::read::sheet::{Form, Sheet};
use crate::formats::read::words::has_word;

/// Takes the column for an index, and says so.
pub(super) fn take_for_index(sheet: &Sheet, roles: &mut [Role]) -> Option<Doubt> {
    let first = sheet.listed().next()?.indent();
    let is_four_bare =
        sheet.form == Form::Bare && roles[first..] == [Role::A, Role::Gap, Role::B, Role::Count];
    let may_name_an_index = roles.get(first) == Some(&Role::Count)
        && sheet.form != Form::Assignments
        && has_word(&sheet.names[first], "n jobs tasks");
    if !(is_four_bare || may_name_an_index) || sheet.index_length(first) < 3 {
        return None;
    }
    let reading = if is_four_bare { "a" } else { "the count" };
    if is_four_bare {
        roles[first..].rotate_right(1);
    }
    roles[first] = Role::Label;
    let cause = format!(
        "the first column may number the rows, rather than hold {reading}; call it “id”, “a” or “count” in a header"
    );
    Some(Doubt::warning(fault(sheet.header_line, cause)))
}
