//! The cells of the marking table, and the sentences around it.

use crate::formats::submissions::sender::Sender;
use crate::solve::Algorithm;
use crate::study::teachers::class::Tally;
use crate::study::teachers::mark::{Flag, HandIn, Mark};
use crate::study::teachers::marking::Marking;
use crate::study::teachers::sources::{Source, SourceName, Sources};
use crate::study::try_it::standing::{Standing, Targets, heuristic_for};
use crate::text::algorithms::name_of;
use crate::text::try_it::exercise::help_taken;
use crate::text::words::quoted;
use crate::text::{Name, name, number, t};

/// `who` is the heuristic to beat.
pub(crate) fn standing(standing: Standing, who: Name) -> String {
    match standing {
        Standing::Optimal => t!(marking_optimal).into(),
        Standing::BeatsHeuristic => t!(marking_beats, who),
        Standing::EqualsHeuristic => t!(marking_equals, who),
        Standing::LongerThanHeuristic => t!(marking_longer, who),
        Standing::Unfinished => t!(marking_unfinished).into(),
        Standing::Infeasible => t!(marking_infeasible).into(),
    }
}

pub(crate) fn result(mark: &Mark) -> String {
    match &mark.outcome {
        Some(outcome) => standing(outcome.standing, name_of(outcome.targets.heuristic)),
        None => t!(marking_not_marked).into(),
    }
}

/// The optimum, or the range that is known to hold it.
pub(crate) fn optimum(targets: &Targets) -> String {
    if targets.is_proved() {
        number::time(&targets.best_makespan)
    } else {
        t!(
            marking_range,
            least = &targets.lower_bound,
            most = &targets.best_makespan
        )
    }
}

/// The name of the heuristic that all the marks are set beside.
pub(crate) fn common_heuristic(marks: &[Mark]) -> Name {
    let outcomes = marks.iter().filter_map(|mark| mark.outcome.as_ref());
    let mut heuristics = outcomes.map(|outcome| outcome.targets.heuristic);
    match heuristics.next() {
        Some(first) if heuristics.all(|other| other == first) => name_of(first),
        Some(_) => name!(marking_bsa_or_greedy),
        None => name_of(Algorithm::Bsa),
    }
}

pub(crate) fn assignment(mark: &Mark) -> String {
    let Some(HandIn {
        homework, puzzle, ..
    }) = &mark.hand_in
    else {
        return String::new();
    };
    let parts = [
        Some(homework.assignment.clone()).filter(|title| !title.is_empty()),
        homework
            .level
            .map(|it| t!(marking_level, number = it.number())),
        puzzle.map(|puzzle| t!(marking_puzzle, number = puzzle + 1)),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// Empty for a row that is not marked.
pub(crate) fn help(mark: &Mark) -> String {
    match mark.hand_in.as_ref().filter(|_| mark.outcome.is_some()) {
        Some(it) if it.records_help => help_taken(it.help, heuristic_for(&it.instance)),
        Some(_) => t!(marking_help_unknown).into(),
        None => String::new(),
    }
}

pub(crate) fn source_name(source: &Source) -> String {
    match &source.name {
        SourceName::Paste(number) => t!(marking_paste, number = *number),
        SourceName::File(name) => name.clone(),
    }
}

/// The sender of a paste that has only one, or else the source's size.
pub(crate) fn source_contents(source: &Source) -> String {
    match (&source.name, &source.submissions[..]) {
        (SourceName::Paste(_), [only]) if !only.sender.is_unknown() => {
            sender_name(&only.sender).into()
        }
        (_, all) => t!(marking_source_size, count = all.len()),
    }
}

fn sender_name(sender: &Sender) -> &str {
    if sender.name.is_empty() {
        &sender.mail_address
    } else {
        &sender.name
    }
}

/// Who sent it, or failing that where it stands.
pub(crate) fn sender(mark: &Mark, sources: &Sources) -> String {
    let source = sources.all().get(mark.source);
    match (sender_name(mark.sender()), source) {
        ("", Some(source)) if source.submissions.len() == 1 => source_name(source),
        ("", Some(source)) => {
            let line = mark.submission.line;
            t!(
                marking_source_line,
                source = quoted(&source_name(source)),
                line
            )
        }
        (name, _) => name.to_owned(),
    }
}

pub(crate) fn flags(marks: &[Mark], row: usize) -> String {
    let told = marks[row]
        .flags
        .iter()
        .map(|it| flag(it, &marks[row], marks));
    told.collect::<Vec<_>>().join(" ")
}

fn flag(flag: &Flag, mark: &Mark, marks: &[Mark]) -> String {
    // Two senders of one name are told apart by their addresses.
    let sender_of = |mark: &Mark, other: &Mark| match (mark.sender(), other.sender()) {
        (own, other) if own.name == other.name && !own.mail_address.is_empty() => {
            quoted(&own.mail_address)
        }
        (own, _) => quoted(sender_name(own)),
    };
    match *flag {
        Flag::NoLink => t!(flag_no_link).into(),
        Flag::Damaged(ref error) if error.field().is_empty() => t!(flag_damaged).into(),
        Flag::Damaged(ref error) => t!(flag_damaged_because, cause = error.to_string()),
        Flag::NoAttempt => t!(flag_no_attempt).into(),
        Flag::NotHandedIn => t!(flag_not_handed_in).into(),
        Flag::WrongInstance => t!(flag_wrong_instance).into(),
        Flag::UnlikeAssignment => t!(flag_unlike_assignment).into(),
        Flag::SameLinkAs(row) => t!(flag_same_link, row = row + 1),
        Flag::CopyOf(row) => t!(
            flag_copy,
            row = row + 1,
            sender = sender_of(mark, &marks[row])
        ),
        Flag::AlsoSentIn(row) => t!(
            flag_also_sent,
            row = row + 1,
            sender = sender_of(&marks[row], mark)
        ),
        Flag::NameOfSenderIn(row) => {
            t!(
                flag_name_of_other,
                row = row + 1,
                sender = sender_of(mark, &marks[row])
            )
        }
        Flag::SameScheduleAs { row, more: 0 } => t!(flag_same_schedule, row = row + 1),
        Flag::SameScheduleAs { row, more } => t!(flag_same_schedule_more, row = row + 1, more),
        Flag::SecondHandIn { first } => t!(flag_second_hand_in, row = first + 1),
        Flag::HandedInAgain { last } => t!(flag_handed_in_again, row = last + 1),
    }
}

/// The headline, which accounts for every submission, and the sentence under it.
pub(crate) fn summary(marking: &Marking) -> (String, String) {
    let marks = &marking.marks;
    let count = marking.submission_count();
    if count == 0 {
        return (t!(marking_invitation).into(), t!(marking_kinds).into());
    }
    if !marking.is_compared() {
        return (
            t!(marking_progress, done = marks.len(), count),
            t!(marking_recomputed).into(),
        );
    }
    let outcomes = marks.iter().filter_map(|mark| mark.outcome.as_ref());
    let marked = outcomes.clone().count();
    let flagged = marks.iter().filter(|mark| !mark.flags.is_empty()).count();
    let detail = match outcomes.filter(|it| !it.targets.is_proved()).count() {
        0 => t!(marking_recomputed).into(),
        count if marking.is_finished() => t!(marking_ranges, count),
        _ => t!(marking_searching).into(),
    };
    (t!(marking_summary, count, marked, flagged), detail)
}

pub(crate) fn tally(Tally { unaided, helped }: Tally) -> String {
    match helped {
        0 => number::count(unaided as u64),
        _ => t!(class_plot_tally, count = unaided + helped, helped),
    }
}
