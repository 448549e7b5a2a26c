//! Sets the hand-ins beside each other: whose each is, and what a teacher should look at.

use rustc_hash::FxHashMap;

use super::mark::{Flag, Keys, Mark};
use super::student::{Decompose, are_same_name, marking_identity, rotations};
use crate::formats::submissions::sender::{Account, Sender};
use crate::study::try_it::standing::Standing;

/// The rows of each key, in the order of their first. A row without a key is in no group.
pub(super) fn groups(rows: usize, key: &dyn Fn(usize) -> Option<String>) -> Vec<Vec<usize>> {
    let mut by_key: FxHashMap<String, usize> = FxHashMap::default();
    let mut groups: Vec<Vec<usize>> = Vec::new();
    for row in 0..rows {
        let Some(key) = key(row) else { continue };
        let group = *by_key.entry(key).or_insert(groups.len());
        if group == groups.len() {
            groups.push(Vec::new());
        }
        groups[group].push(row);
    }
    groups
}

/// By their mails' dates if all have one, and else as they are listed.
pub(super) fn in_order_of_sending(mut rows: Vec<usize>, marks: &[Mark]) -> Vec<usize> {
    let date = |&row: &usize| marks[row].submission.sent_at;
    if rows.iter().all(|row| date(row).is_some()) {
        rows.sort_by_key(date);
    }
    rows
}

impl Mark {
    pub(super) fn keys(&self) -> Option<&Keys> {
        self.outcome.as_ref().map(|outcome| &outcome.keys)
    }

    /// The keys of a marked hand-in that is no repeat of another row's link.
    fn keys_of_original(&self) -> Option<&Keys> {
        let is_repeat = |flag: &Flag| matches!(flag, Flag::SameLinkAs(_) | Flag::CopyOf(_));
        self.keys().filter(|_| !self.flags.iter().any(is_repeat))
    }

    /// The row whose link its own sender has sent again here.
    fn repeated_row(&self) -> Option<usize> {
        let row = |flag: &Flag| {
            if let Flag::SameLinkAs(row) = flag {
                Some(*row)
            } else {
                None
            }
        };
        self.flags.iter().find_map(row)
    }

    fn student_and_assignment(&self) -> Option<String> {
        let keys = self.keys_of_original()?;
        Some(format!("{} {}", self.student, keys.assignment))
    }
}

pub(super) fn compare_with_each_other(marks: &mut [Mark], decompose: Decompose) {
    flag_same_links(marks, decompose);
    flag_names_of_other_accounts(marks, decompose);
    find_students(marks, decompose);
    flag_unlike_assignments(marks);
    flag_same_schedules(marks);
    flag_second_hand_ins(marks);
}

/// False where either is unknown.
fn are_different(one: &Sender, other: &Sender, decompose: Decompose) -> bool {
    match (one.account, other.account) {
        (Some(Account::Moodle(a)), Some(Account::Moodle(b)))
        | (Some(Account::Canvas(a)), Some(Account::Canvas(b))) => a != b,
        _ if !one.mail_address.is_empty() && !other.mail_address.is_empty() => {
            !one.mail_address.eq_ignore_ascii_case(&other.mail_address)
        }
        _ if one.name.is_empty() || other.name.is_empty() => false,
        _ => !are_same_name(&one.name, &other.name, decompose),
    }
}

/// The same text for submissions that are known to have one sender.
fn sender_key(sender: &Sender, decompose: Decompose) -> Option<String> {
    match sender.account {
        Some(Account::Moodle(number)) => Some(format!("moodle {number}")),
        Some(Account::Canvas(number)) => Some(format!("canvas {number}")),
        None if !sender.mail_address.is_empty() => Some(sender.mail_address.to_lowercase()),
        None => Some(marking_identity(&sender.name, decompose)).filter(|it| !it.is_empty()),
    }
}

fn is_sent_by_its_name(mark: &Mark, decompose: Decompose) -> bool {
    are_same_name(mark.name(), &mark.sender().name, decompose)
}

/// Of the rows with one link, the original is the first that its student has sent.
fn flag_same_links(marks: &mut [Mark], decompose: Decompose) {
    let link = |row: usize| {
        let keys = marks[row].keys()?;
        if !keys.name.is_empty() {
            return Some(keys.link.clone());
        }
        // Without a name in it, two students may well arrive at the same link.
        Some(keys.link.clone() + &sender_key(marks[row].sender(), decompose)?)
    };
    for group in groups(marks.len(), &link)
        .into_iter()
        .filter(|it| it.len() > 1)
    {
        let group = in_order_of_sending(group, marks);
        let by_its_name = group
            .iter()
            .find(|&&row| is_sent_by_its_name(&marks[row], decompose));
        let original = *by_its_name.unwrap_or(&group[0]);
        let mut is_disputed = false;
        for &row in group.iter().filter(|&&row| row != original) {
            let [sender, first_sender] = [row, original].map(|it| marks[it].sender());
            let has_accounts = sender.account.is_some() && first_sender.account.is_some();
            let is_copy = if first_sender.is_unknown() {
                !sender.is_unknown() && by_its_name.is_none()
            } else {
                are_different(sender, first_sender, decompose)
                    && (has_accounts || !is_sent_by_its_name(&marks[row], decompose))
            };
            if is_copy && has_accounts && by_its_name.is_none() {
                marks[row].flags.push(Flag::AlsoSentIn(original));
                if !is_disputed {
                    marks[original].flags.push(Flag::AlsoSentIn(row));
                }
                is_disputed = true;
            } else if is_copy {
                marks[row].flags.push(Flag::CopyOf(original));
            } else {
                marks[row].flags.push(Flag::SameLinkAs(original));
            }
        }
    }
}

fn flag_names_of_other_accounts(marks: &mut [Mark], decompose: Decompose) {
    let mut row_of_name: FxHashMap<String, usize> = FxHashMap::default();
    for (row, mark) in marks.iter().enumerate().rev() {
        if mark.sender().account.is_some() {
            let names = rotations(&mark.sender().name, decompose);
            row_of_name.extend(names.into_iter().map(|name| (name, row)));
        }
    }
    for mark in marks
        .iter_mut()
        .filter(|mark| mark.sender().account.is_some())
    {
        if mark.keys_of_original().is_some() && !is_sent_by_its_name(mark, decompose) {
            let names = rotations(mark.name(), decompose);
            let other = names.iter().find_map(|name| row_of_name.get(name));
            mark.flags
                .extend(other.map(|&row| Flag::NameOfSenderIn(row)));
        }
    }
}

/// A student is an account of a course system, or else the name in the link, or else the sender.
/// A name that only one account has handed in under belongs to that account.
fn find_students(marks: &mut [Mark], decompose: Decompose) {
    let own_name = |mark: &Mark| {
        let name = marking_identity(mark.name(), decompose);
        (!name.is_empty() && !mark.is_borrowed()).then_some(name)
    };
    // `None` where two students have the name or the address.
    let mut owners: FxHashMap<String, Option<String>> = FxHashMap::default();
    let mut note_owner = |key: String, owner: String| {
        let known = owners.entry(key).or_insert(Some(owner.clone()));
        known.take_if(|known| *known != owner);
    };
    for mark in marks.iter().filter(|mark| mark.repeated_row().is_none()) {
        if let (Some(name), Some(sender)) = (own_name(mark), sender_key(mark.sender(), decompose)) {
            if mark.sender().account.is_some() {
                note_owner(name, sender);
            } else if !mark.sender().mail_address.is_empty() {
                note_owner(sender, name);
            }
        }
    }
    let owner_of = |key: String| owners.get(&key).cloned().flatten().unwrap_or(key);
    let student = |row: usize| {
        let row = marks[row].repeated_row().unwrap_or(row);
        let mark = &marks[row];
        let name = own_name(mark).filter(|_| mark.sender().account.is_none());
        let key = name.or_else(|| sender_key(mark.sender(), decompose).map(owner_of));
        Some(key.map_or(format!("row {row}"), owner_of))
    };
    for group in groups(marks.len(), &student) {
        for &row in &group {
            marks[row].student = group[0];
        }
    }
}

fn flag_unlike_assignments(marks: &mut [Mark]) {
    let assignment = |row: usize| Some(marks[row].keys_of_original()?.assignment.clone());
    for group in groups(marks.len(), &assignment) {
        let variants = groups(group.len(), &|place| {
            let mark = &marks[group[place]];
            match mark.hand_in.as_ref()?.homework.level {
                Some(level) => Some(level.number().to_string()),
                None => Some(mark.keys()?.instance.clone()),
            }
        });
        let has_majority = |variant: &Vec<usize>| 2 * variant.len() > group.len();
        if variants.iter().any(has_majority) {
            for &place in variants.iter().filter(|it| !has_majority(it)).flatten() {
                marks[group[place]].flags.push(Flag::UnlikeAssignment);
            }
        }
    }
}

/// Only in a level. Where everyone has one instance, honest schedules coincide.
fn flag_same_schedules(marks: &mut [Mark]) {
    let schedule = |row: usize| {
        marks[row].hand_in.as_ref()?.homework.level?;
        let keys = marks[row]
            .keys_of_original()
            .filter(|_| !marks[row].is_borrowed())?;
        Some(keys.instance.clone() + keys.schedule.as_ref()?)
    };
    for group in groups(marks.len(), &schedule) {
        let by_student = groups(group.len(), &|place| {
            Some(marks[group[place]].student.to_string())
        });
        let Some(more) = by_student.len().checked_sub(2) else {
            continue;
        };
        for (student, places) in by_student.iter().enumerate() {
            let row = group[by_student[usize::from(student == 0)][0]];
            for &place in places {
                marks[group[place]]
                    .flags
                    .push(Flag::SameScheduleAs { row, more });
            }
        }
    }
}

fn flag_second_hand_ins(marks: &mut [Mark]) {
    for group in groups(marks.len(), &|row| marks[row].student_and_assignment()) {
        let group = in_order_of_sending(group, marks);
        if let [first, .., last] = group[..] {
            marks[first].flags.push(Flag::HandedInAgain { last });
            for &row in &group[1..] {
                marks[row].flags.push(Flag::SecondHandIn { first });
            }
        }
    }
}

/// The students with one standing.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    pub unaided: usize,
    pub helped: usize,
}

/// In the order of [`Standing::ALL`]. Each student counts with their best hand-in; of equals, the least helped.
pub(crate) fn class_results(marks: &[Mark]) -> [Tally; Standing::ALL.len()] {
    let student = |row: usize| {
        marks[row]
            .student_and_assignment()
            .filter(|_| marks[row].counts())
    };
    let result =
        |&row: &usize| Some((marks[row].outcome.as_ref()?.standing, marks[row].had_help()));
    let mut tallies = [Tally::default(); Standing::ALL.len()];
    for rows in groups(marks.len(), &student) {
        match rows.iter().filter_map(result).min() {
            Some((standing, true)) => tallies[standing as usize].helped += 1,
            Some((standing, false)) => tallies[standing as usize].unaided += 1,
            None => {}
        }
    }
    tallies
}
