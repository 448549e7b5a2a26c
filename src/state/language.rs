//! Which language the page is in.

use super::Store;
use super::key::{Key, key};
use crate::text::Language;

pub(super) const KEYS: &[Key] = &[key!("lang", lang, write, |text: &str| text
    .parse()
    .map(Some))];

fn write(language: &Option<Language>) -> String {
    language.map_or("", Language::tag).to_owned()
}

impl Store {
    /// The link's, or else the one chosen in the menu, or else the browser's.
    pub fn language(&self) -> Language {
        let chosen = self.state.lang.or(self.session.chosen_language);
        chosen.unwrap_or(self.session.browser_language)
    }

    pub(super) fn choose_language(&mut self, language: Language) {
        self.session.chosen_language = Some(language);
        self.state.lang = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Time;
    use crate::state::lesson::LessonEdit;
    use crate::state::typing::{Field, TypingEdit};
    use crate::state::{Edit, State, View};

    const FIGURE_5: &str = "L1=4&L2=4.5&n1=4&n2=12";

    #[test]
    fn the_link_comes_before_the_menu_and_the_menu_before_the_browser() {
        let [english, french, polish] =
            ["en", "fr", "pl"].map(|tag| tag.parse::<Language>().unwrap());
        let mut store = Store::default();
        store.session.browser_language = Language::preferred(["de-DE", "PL-pl", "en"]);
        assert_eq!(
            (store.language(), store.to_link()),
            (polish, FIGURE_5.into())
        );

        let linked = store.opened("lang=fr");
        assert_eq!(
            (linked.language(), linked.to_link()),
            (french, format!("{FIGURE_5}&lang=fr"))
        );
        let chosen = linked.after(Edit::ChooseLanguage(english)).unwrap();
        assert_eq!(
            (chosen.language(), chosen.to_link()),
            (english, FIGURE_5.into())
        );
        assert_eq!(chosen.opened("n1=5").language(), english);
        assert_eq!(chosen.opened("lang=fr").language(), french);
        assert_eq!(State::from_link("lang=tlh").1.len(), 1);
    }

    #[test]
    fn a_links_language_lasts_through_a_lesson() {
        let mut store = Store::opening("n1=5&lang=pl");
        for edit in [
            LessonEdit::Resume.into(),
            LessonEdit::Forward.into(),
            LessonEdit::Forward.into(),
            Edit::ShowView(View::Steps),
        ] {
            store = store.after(edit).unwrap();
            assert_eq!(store.language().tag(), "pl");
            assert_eq!(store.to_link().matches("lang").count(), 1);
        }
    }

    #[test]
    fn a_comma_in_a_field_is_decimal_where_the_language_writes_it_so() {
        let typed = |link: &str, field: Field, text: &str| {
            let edit = TypingEdit::Type {
                field,
                text: text.into(),
            };
            field
                .value(&Store::opening(link).after(edit).unwrap().instance)
                .unwrap()
        };
        for link in ["lang=fr", "lang=pl"] {
            assert_eq!(typed(link, Field::Gap(1), "4,125"), Time::ratio(33, 8));
            assert_eq!(typed(link, Field::Gap(1), "4.125"), Time::ratio(33, 8));
            assert_eq!(typed(link, Field::Count(1), "2,000"), Time::from(2));
            assert_eq!(typed(link, Field::Count(1), "2\u{a0}000"), Time::from(2000));
        }
        assert_eq!(
            typed("", Field::Gap(1), "4,125"),
            Time::ratio(9, 2),
            "it is refused"
        );
        assert_eq!(typed("", Field::Count(1), "2,000"), Time::from(2000));
    }
}
