//! Damage that could not be repaired. Damaged homework neither shows its answer nor judges a student.

use super::values::Values;
use crate::formats::link::{CHECK, Check, HOMEWORK_FLAGS};
use crate::state::fault::Fault;
use crate::state::try_it::{Mode, STUDENT, TryItState};
use crate::state::{State, View};

impl State {
    /// Runs once every key has been read.
    pub(super) fn allow_for_damage(&mut self, values: &Values, check: Check) -> Option<Fault> {
        let cut_key = values.cut_key();
        let is_unreadable = |flag: &&str| {
            values.garbles(flag) || cut_key.is_some_and(|start| flag.starts_with(start))
        };
        let is_homework_damaged = check == Check::Fails
            || self.try_it.is_damaged()
            || HOMEWORK_FLAGS.iter().chain(&[CHECK]).any(is_unreadable)
            || self.is_homework_incomplete(values, check);
        if !is_homework_damaged {
            return cut_key.map(|_| Fault::Cut);
        }
        self.view = View::TryIt;
        self.lesson = None;
        let read = std::mem::replace(&mut self.try_it, TryItState::starting(Mode::Damaged));
        let whole_name = (!values.ends_with(&STUDENT)).then_some(read.homework.student);
        Some(Fault::DamagedHomework {
            student: whole_name.unwrap_or_default(),
        })
    }

    fn is_homework_incomplete(&self, values: &Values, check: Check) -> bool {
        let try_it = &self.try_it;
        // A hand-in lists every task, placed or not. Without a check, only that shows a cut.
        let lacks_starts = try_it.is_handed_in()
            && check == Check::Absent
            && (try_it.attempt.len() as u64) < self.instance.task_count();
        lacks_starts || values.lacks_essential && (try_it.is_exercise() || try_it.is_handed_in())
    }
}

#[cfg(test)]
mod tests {
    use crate::formats::link::pack;
    use crate::state::{State, View};

    const EXERCISE: &str = "L1=3&L2=3.5&n1=2&n2=4&view=try&exercise=1";
    const HAND_IN: &str =
        "L1=4&L2=4.5&n1=2&n2=4&view=try&exercise=1&handed-in=1&try=0;10;1.5;2.5;3.5;6";
    const UNFINISHED: &str =
        "families=1:4:1:2;2:13/3:1:1&view=try&exercise=1&handed-in=1&try=-;7/3;-";

    fn percent_encoded(link: &str) -> String {
        link.replace('%', "%25")
            .replace('=', "%3D")
            .replace('&', "%26")
    }

    /// What mail, chat and course pages were seen to do.
    fn mangled(link: &str) -> Vec<String> {
        let mut links = vec![
            link.replace('&', "&amp;"),
            link.replace('&', "&amp;amp;"),
            link.replace('&', "&amp%3B"),
            link.replace('&', "&#38;"),
            link.replace('&', "&%0D%0A"),
            link.replace("exercise", "exer%20cise"),
            link.replace("exercise", "exer%C2%ADcise"),
            link.replace("view=try", "view=t+ry"),
            percent_encoded(link),
            percent_encoded(&percent_encoded(link)),
        ];
        for tail in [
            ".",
            ")",
            ",",
            ";",
            ">",
            "%3E",
            ").",
            "”",
            "。",
            "?utm_source=mail",
        ] {
            links.push(format!("{link}{tail}"));
        }
        for at in 0..link.len() {
            links.push(format!("{}%0D%0A%3E%20{}", &link[..at], &link[at..]));
        }
        links
    }

    fn assert_known_as_damaged(link: &str) {
        let (state, errors) = State::from_link(link);
        assert!(!errors.is_empty(), "{link}");
        assert!(
            state.try_it.is_damaged() && state.view == View::TryIt,
            "{link}"
        );
        assert!(state.try_it.attempt.is_empty(), "{link}");
        // The address that the page then writes has a sound check.
        let (again, errors) = State::from_link(&pack(&state.to_link()));
        assert!(again.try_it.is_damaged() && !errors.is_empty(), "{link}");
    }

    #[test]
    fn a_mangled_link_opens_as_meant() {
        for plain in [EXERCISE, HAND_IN, UNFINISHED] {
            for link in [mangled(plain), mangled(&pack(plain))].concat() {
                let (state, errors) = State::from_link(&format!("#{link}"));
                assert_eq!(
                    (state.to_link().as_str(), errors),
                    (plain, vec![]),
                    "{link}"
                );
            }
        }
    }

    #[test]
    fn an_address_has_only_characters_that_survive() {
        assert_eq!(
            pack("families=1:4:1:2;2:9/2:1:1&try=-;7/3;-"),
            "families=1x4x1x2_2x9/2x1x1&try=x_7/3_x"
        );
        // Released: links that are given out hold this check.
        assert_eq!(pack(EXERCISE), format!("check=41-cd313e9f&{EXERCISE}"));
    }

    #[test]
    fn homework_cut_anywhere_or_short_of_any_character_is_known() {
        for link in [EXERCISE, HAND_IN, UNFINISHED].map(pack) {
            for at in 1..link.len() {
                assert_known_as_damaged(&link[..at]);
            }
            for at in "check=".len()..link.len() {
                assert_known_as_damaged(&format!("{}{}", &link[..at], &link[at + 1..]));
            }
        }
    }

    #[test]
    fn a_check_drops_words_that_ran_into_the_link_and_keeps_added_keys() {
        let link = format!("{}Thanks&projector=1", pack(HAND_IN));
        let (state, errors) = State::from_link(&link);
        assert_eq!(errors, []);
        assert_eq!(state.to_link(), format!("{HAND_IN}&projector=1"));
    }

    #[test]
    fn damage_to_homework_without_a_check_is_known_where_it_shows() {
        for (at, _) in HAND_IN.match_indices(';') {
            assert_known_as_damaged(&HAND_IN[..at]);
        }
        for at in EXERCISE.len() - "xercise=1".len()..EXERCISE.len() {
            assert_known_as_damaged(&EXERCISE[..at]);
        }
        for (sound, damaged) in [
            ("=", "=3D"),
            ("&", ";"),
            ("&exer", "exer"),
            ("exer", "exer=%0D%0A"),
            ("cise=1", "cise=1.Thanks"),
            ("n2=4", "n2=4!x"),
        ] {
            assert_known_as_damaged(&EXERCISE.replace(sound, damaged));
        }
    }

    #[test]
    fn other_links_are_not_taken_for_homework() {
        for (link, faults) in [("utm_campaign=exercise1", 0), ("n1=3&vie", 1), ("n1=x", 1)] {
            let (state, errors) = State::from_link(link);
            assert_eq!(
                (state.view, errors.len()),
                (View::Compare, faults),
                "{link}"
            );
        }
    }
}
