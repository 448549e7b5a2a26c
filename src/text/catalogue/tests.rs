use super::*;
use crate::model::Time;

const SAMPLE: &str = r#"
blocks = { NUMBER($count) ->
    [0] no block
    [one] { $count } block
   *[other] { $count } blocks
}
beats = { $who } beats { FORM($whom, "inside") }.
"#;

#[test]
fn a_number_is_shown_exactly_and_chooses_its_plural() {
    let catalogue = Catalogue::new("en", SAMPLE, false);
    let blocks = |count: Argument| catalogue.format("blocks", &[("count", count)]);
    assert_eq!(blocks(0u64.into()), "no block");
    assert_eq!(blocks(1u64.into()), "1 block");
    assert_eq!(blocks(1_000_000u64.into()), "1,000,000 blocks");
    assert_eq!(blocks(1_000_001u64.into()), "1,000,001 blocks");
    assert_eq!(
        blocks(999_999_999_999_999_999u64.into()),
        "999,999,999,999,999,999 blocks"
    );
    assert_eq!(blocks(Time::ONE.into()), "1 block");
    assert_eq!(blocks(Time::ratio(1, 3).into()), "1/3 blocks");
    assert_eq!(blocks(Time::ratio(3, 2).into()), "1.5 blocks");
}

#[test]
fn a_name_has_forms_and_a_given_one_stays_as_it_is() {
    let catalogue = Catalogue::new("en", SAMPLE, false);
    let beats = |who: Name, whom: Name| {
        catalogue.format("beats", &[("who", who.into()), ("whom", whom.into())])
    };
    let (ours, theirs) = (name!(algorithm_optimal), Name::Given("{ $x } Mine"));
    assert_eq!(beats(theirs, ours), "{ $x } Mine beats the optimum.");
    assert_eq!(beats(ours, theirs), "Optimum beats { $x } Mine.");
}

#[test]
fn the_pseudo_locale_changes_the_words_and_not_the_arguments() {
    let catalogue = Catalogue::new("en", SAMPLE, true);
    assert_eq!(
        catalogue.format("blocks", &[("count", 12u64.into())]),
        "12 ƀĺóóçķšš"
    );
}

#[test]
fn polish_has_three_plurals_and_a_fourth_form_for_fractions() {
    let source =
        "tasks = { NUMBER($n) ->\n [one] one\n [few] few\n [many] many\n *[other] other\n}\n";
    let catalogue = Catalogue::new("pl", source, false);
    let category = |n: Argument| catalogue.format("tasks", &[("n", n)]);
    let counts = [1, 2, 5, 12, 22, 1_000_001, 1_000_000_000_022u64];
    assert_eq!(
        counts.map(|n| category(n.into())),
        ["one", "few", "many", "many", "few", "many", "few"]
    );
    assert_eq!(category(Time::ratio(5, 2).into()), "other");
}

#[test]
fn each_language_writes_its_own_numbers_and_plurals() {
    let shown = |tag: &str, blocks: u64| {
        show_in(tag.parse().unwrap());
        let time = crate::text::number::time(&Time::ratio(24_691, 2));
        format!("{time}; {}", t!(chart_blocks, count = blocks)).replace('\u{a0}', " ")
    };
    assert_eq!(shown("en", 2), "12,345.5; 2 blocks");
    assert_eq!(shown("fr", 2), "12 345,5; 2 blocs");
    let polish = [1, 2, 5, 22].map(|blocks| shown("pl", blocks));
    assert_eq!(
        polish,
        ["1 blok", "2 bloki", "5 bloków", "22 bloki"].map(|it| format!("12 345,5; {it}"))
    );
}
