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
    let catalogue = Catalogue::new(SAMPLE, false);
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
    let catalogue = Catalogue::new(SAMPLE, false);
    let beats = |who: Name, whom: Name| {
        catalogue.format("beats", &[("who", who.into()), ("whom", whom.into())])
    };
    let (ours, theirs) = (name!(algorithm_optimal), Name::Given("{ $x } Mine"));
    assert_eq!(beats(theirs, ours), "{ $x } Mine beats the optimum.");
    assert_eq!(beats(ours, theirs), "Optimum beats { $x } Mine.");
}

#[test]
fn the_pseudo_locale_changes_the_words_and_not_the_arguments() {
    let catalogue = Catalogue::new(SAMPLE, true);
    assert_eq!(
        catalogue.format("blocks", &[("count", 12u64.into())]),
        "12 ƀĺóóçķšš"
    );
}
