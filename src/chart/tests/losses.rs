//! The red labels, read as a viewer would read them, account for the loss.

use super::*;
use crate::chart::gantt::legend::{self, Keyed};
use crate::chart::gantt::rounds::{Column, Wrap};
use crate::chart::scene::color::Color;
use crate::study::compare::tests::compared;
use crate::study::pair::Pair;
use crate::study::proof::{Proof, Witness};
use crate::study::sliver::Sliver;

/// The sum of the labels in a colour: "+0.5", "+0.5 × 3", "+2 in all", "idle 0.5 × 27".
fn written(scene: &Scene, color: Color) -> Time {
    let value = |text: &str| {
        let words = text.split([' ', '+']);
        let numbers = words.filter_map(|word| word.replace(',', "").parse::<Time>().ok());
        numbers.fold(Time::ONE, |product, number| product * number)
    };
    let labels = scene.labels.iter().filter(|label| label.color == color);
    labels.map(|label| value(&label.text)).sum()
}

/// Folded, unfolded, and in rounds.
fn readings(board: &mut Opened, annotations: &[Annotations], color: Color) -> Vec<Vec<Time>> {
    let all_series = 0..annotations.len();
    let along = |board: &Opened| {
        let read = |series| {
            written(
                &board.scene(series, &board.whole(), &annotations[series]),
                color,
            )
        };
        all_series.clone().map(read).collect()
    };
    let folded = along(board);
    board.unfold();
    let column =
        |series: usize| Column::of(&board.models[series], &annotations[series].slivers, 24);
    let wrap = Wrap::new(all_series.clone().map(column).collect());
    let wrapped = |series| {
        written(
            &wrap.scene(series, &board.models[series], &annotations[series], 600.0),
            color,
        )
    };
    vec![
        folded,
        along(board),
        all_series.clone().map(wrapped).collect(),
    ]
}

#[test]
fn the_labels_add_up_to_the_loss_at_any_count() {
    let mut rng = fastrand::Rng::with_seed(23);
    let mut pairs = vec![
        Pair::figure_5(1200),
        Pair::figure_5(40).with_counts([40, 1560 + 41_000_000]),
    ];
    for _ in 0..400 {
        let l = 10 * rng.i64(1..13);
        let most = [30, 200, 10u64.pow(15)][rng.usize(0..3)];
        let gaps = [l + rng.i64(0..4), l + rng.i64(4..10)];
        pairs.push(Pair::tenths(gaps, [rng.u64(1..most), rng.u64(1..most)]));
    }
    let mut losing = 0;
    for pair in pairs {
        let instance = pair.built();
        let (verdict, solutions) = compared(&instance, Algorithm::Bsa, u32::MAX);
        let annotations = [0, 1].map(|chart| verdict.annotations(chart));
        let loss = solutions[0].makespan() - solutions[1].makespan();
        losing += usize::from(!loss.is_zero());
        let mut board = Opened::first_screen(&instance, [366.0, WIDTH][rng.usize(0..2)]);
        for reading in readings(&mut board, &annotations, Color::Loss) {
            assert_eq!(&reading[0] - &reading[1], loss, "{pair:?}");
        }
    }
    assert!(losing > 100, "{losing}");
}

#[test]
fn the_key_names_lost_time_only_where_a_chart_has_red() {
    let instance = Pair::default().built();
    let model = model(&instance, Algorithm::Bsa);
    let names_loss = |annotations: &Annotations, is_wrapped| {
        let model = &model;
        let keys = legend::keys(&instance, &[Keyed { model, annotations }], is_wrapped);
        keys.iter()
            .any(|key| key.is_shown() && key.text == "time lost")
    };
    let with_slivers = compared(&instance, Algorithm::Bsa, u32::MAX)
        .0
        .annotations(0);
    assert!(names_loss(&with_slivers, false));
    let only_late = Annotations {
        slivers: Vec::new(),
        ..with_slivers
    };
    assert!(!names_loss(&only_late, false));
    assert!(names_loss(&only_late, true));
}

#[test]
fn slivers_in_repetitions_that_are_left_out_are_counted_on_the_one_that_is_drawn() {
    let instance = Pair::default().with_counts([0, 5 * 10u64.pow(12)]).built();
    let mut board = Opened::new(vec![model(&instance, Algorithm::Bsa)], WIDTH, false);
    let period = Time::ratio(21, 2);
    let start = &period * 1000 + 5;
    let sliver = Sliver {
        first: start.clone()..start + Time::ratio(1, 2),
        period,
        repeats: 10u64.pow(11),
    };
    let annotations = Annotations {
        slivers: vec![sliver],
        ..Annotations::default()
    };
    for reading in readings(&mut board, &[annotations], Color::Loss) {
        assert_eq!(reading, [Time::from(5 * 10u64.pow(10))]);
    }
}

#[test]
fn the_windows_of_a_folded_optimum_hold_its_idle_time_and_can_be_shown_one_by_one() {
    let instance = Pair::default().with_counts([4, 137]).built();
    let board = Opened::new(vec![model(&instance, Algorithm::Optimal)], WIDTH, false);
    assert!(board.folding.is_folded());
    let idle = |first_windows| {
        let annotations = Annotations {
            witness: Some(Witness::of(&Proof::of(&instance).unwrap())),
            first_windows,
            ..Annotations::default()
        };
        written(&board.scene(0, &board.whole(), &annotations), Color::Focus).to_string()
    };
    assert_eq!(idle(None), board.models[0].schedule.idle_time().to_string());
    assert_eq!([0, 3, 26].map(Some).map(idle), ["0", "3/2", "27/2"]);
}

#[test]
fn the_labels_of_narrow_windows_still_add_up_to_all_the_idle_time() {
    let mut rng = fastrand::Rng::with_seed(24);
    let reported = Pair {
        gaps: [Time::ratio(5, 4), Time::ratio(11, 10)],
        counts: [4, 33],
        p: Time::ONE,
    };
    let mut pairs = vec![(reported, WIDTH)];
    for _ in 0..300 {
        let l = 10 * rng.i64(1..7);
        let gaps = [l + rng.i64(0..10), l + rng.i64(0..10)];
        let pair = Pair::tenths(gaps, [rng.u64(0..40), rng.u64(1..200)]);
        pairs.push((pair, [366.0, WIDTH][rng.usize(0..2)]));
    }
    for (pair, width) in pairs {
        let board = Opened::first_screen(&pair.built(), width);
        let optimum = &board.models[1].schedule;
        let proof = Proof::of(optimum.instance()).unwrap();
        let annotations = Annotations {
            witness: Some(Witness::of(&proof)),
            pauses: proof.pauses(optimum),
            ..Annotations::default()
        };
        let scene = board.scene(1, &board.whole(), &annotations);
        assert_eq!(
            written(&scene, Color::Focus),
            optimum.idle_time(),
            "{pair:?}, {width} px"
        );
    }
}

#[test]
fn a_phone_cuts_out_the_middle_of_what_would_be_illegible_and_still_accounts_for_the_loss() {
    const PHONE: f64 = 366.0;
    let mut rng = fastrand::Rng::with_seed(26);
    let reported = Pair {
        gaps: [Time::ratio(159, 20), Time::ratio(77, 10)],
        counts: [37, 45],
        p: Time::ONE,
    };
    let random = (0..300).map(|_| {
        let l = 10 * rng.i64(1..12);
        Pair::tenths(
            [l + rng.i64(0..4), l + rng.i64(4..10)],
            [rng.u64(1..200), rng.u64(1..200)],
        )
    });
    let mut cuts = 0;
    for pair in [reported].into_iter().chain(random) {
        let (verdict, [bsa, optimum]) = compared(&pair.built(), Algorithm::Bsa, u32::MAX);
        let board = Opened::first_screen(&pair.built(), PHONE).legible();
        let operation = gantt::frame(&board.whole(), PHONE).width_of(&Time::ONE);
        assert!(operation > 2.7, "{pair:?}: {operation} px");
        for axis in &board.folding.axes {
            assert_eq!(axis.place_of(&board.total), board.folding.length);
        }
        let scene = board.scene(0, &board.whole(), &verdict.annotations(0));
        assert_eq!(
            written(&scene, Color::Loss),
            bsa.makespan() - optimum.makespan(),
            "{pair:?}"
        );
        cuts += usize::from(
            board.folding.axes[0]
                .breaks
                .iter()
                .any(|it| it.repeat.is_none()),
        );
    }
    assert!(cuts > 50, "{cuts}");
}
