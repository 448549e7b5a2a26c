//! What any picture holds, at any zoom.

use super::*;
use crate::chart::gantt::legend::Keyed;
use crate::chart::gantt::rounds::{Column, Wrap};
use crate::chart::gantt::viewport::Bounds;
use crate::chart::gantt::{axis, legend, minimap};
use crate::chart::scene::color::Color;
use crate::chart::scene::{Label, Shape, length};
use crate::chart::scene::{svg, tikz};
use crate::model::Schedule;
use crate::study::pair::Pair;

fn flat(model: ChartModel) -> Opened {
    let mut board = Opened::new(vec![model], WIDTH, false);
    board.unfold();
    board
}

fn assert_bounded(scene: &Scene, view: &Viewport) {
    let count = scene.element_count();
    assert!((1..20_000).contains(&count), "{count} shapes at {view:?}");
    for shape in scene.layers.iter().flat_map(|layer| &layer.shapes) {
        let x = shape.across();
        assert!(0.0 <= x.start && x.end <= WIDTH, "{shape:?} at {view:?}");
    }
}

fn nested() -> Instance {
    let mut rng = fastrand::Rng::with_seed(13);
    Instance::new(
        (0..100).map(|_| Family::new(rng.u64(1..20), rng.u64(0..300), rng.u64(1..20), 1).unwrap()),
    )
    .unwrap()
}

#[test]
fn any_view_of_any_size_is_a_bounded_picture_inside_its_frame() {
    let mut rng = fastrand::Rng::with_seed(14);
    let huge_l = Pair {
        p: Time::ratio(1, 1_000_000),
        gaps: [999_999.into(), 999_999.into()],
        counts: [10u64.pow(15), 77],
    };
    let huge = Pair::default().with_counts([10u64.pow(15), 10u64.pow(15) - 4]);
    let cases = [
        model(&huge.built(), Algorithm::Optimal),
        model(&Pair::figure_5(1000).built(), Algorithm::Optimal),
        model(&huge_l.built(), Algorithm::Bsa),
        model(&huge.with_counts([9000, 9000]).built(), Algorithm::Greedy),
        model(&nested(), Algorithm::Greedy),
        profile(7, 43, 3, 10u64.pow(15)),
        profile(7, 999_999, 3, 50_000_000),
        profile(2, 999_998, 1, 1_000_000_000),
    ];
    for model in cases {
        let wrap = Wrap::new(vec![Column::of(&model, &[], 6)]);
        let rounds = wrap.scene(0, &model, &Annotations::default(), WIDTH);
        let mut board = Opened::new(vec![model], WIDTH, false);
        assert_bounded(&rounds, &board.whole());
        for _ in ["folded", "unfolded"] {
            let bounds = Bounds::new(board.models[0].schedule.instance(), &board.folding.length);
            let mut view = bounds.fit();
            let overview = minimap::scene(&[&board.models[0]], &board.folding, &view, WIDTH);
            assert_bounded(&overview, &view);
            for _ in 0..60 {
                // Deep in a break there may be nothing but the axis.
                let mut scene = board.scene(0, &view, &Annotations::default());
                assert!(board.folding.is_folded() || scene.element_count() > 0);
                let axis = axis::folded(&board.folding, &gantt::frame(&view, WIDTH), WIDTH);
                assert!(board.folding.is_folded() || !axis.labels.is_empty());
                scene.place(axis, (0.0, HEIGHT));
                assert_bounded(&scene, &view);
                view = bounds.zoom(&view, 3.0, rng.f64());
            }
            board.unfold();
        }
    }
}

#[test]
fn a_block_at_time_ten_to_the_fifteenth_is_drawn_exactly_like_the_first() {
    let instance = Pair::default().with_counts([0, 10u64.pow(15)]).built();
    let board = flat(model(&instance, Algorithm::Bsa));
    let at = |start: u64| {
        let view = Viewport {
            start: start.into(),
            span: 20.into(),
        };
        board.scene(0, &view, &Annotations::default()).layers
    };
    assert_eq!(at(1_050_000_000_000_000), at(0));
    let far_out = board.scene(0, &board.whole(), &Annotations::default());
    assert!(texts(&far_out).contains(&"× 200,000,000,000,000"));
}

#[test]
fn overlapping_tasks_never_share_a_lane_and_each_is_found_under_its_own_lane() {
    let models = [
        model(&nested(), Algorithm::Greedy),
        model(&Pair::figure_5(7).built(), Algorithm::Greedy),
        model(
            &Pair::default().with_counts([34, 137]).built(),
            Algorithm::Optimal,
        ),
        profile(7, 43, 3, 200),
        profile(5, 100, 3, 300),
    ];
    for model in models {
        let board = Opened::new(vec![model], WIDTH, false);
        let model = &board.models[0];
        let gantts = board.strip(0, &board.whole()).gantts();
        for task in model.schedule.tasks() {
            let lane = model.lane(task.index);
            let end = &task.start + model.schedule.family(task.family).span();
            let mut others = model.schedule.tasks_in(task.start.clone()..end);
            assert!(others.all(|other| other == task || model.lane(other.index) != lane));
            if let Some(gantt) = gantts.iter().find(|g| g.frame.range.contains(&task.start)) {
                let found = gantt.task_at(gantt.frame.x(&task.start) + 0.1, gantt.lane(lane).start);
                assert_eq!(found, Some(task));
            }
        }
    }
}

/// The widths of the boxes in the machine's row that are filled with a colour, in units of time.
fn filled(board: &Opened, color: Color) -> Vec<f64> {
    let strip = board.strip(0, &board.whole());
    let scene = board.scene(0, &board.whole(), &Annotations::default());
    let layers = scene
        .layers
        .iter()
        .filter(|layer| layer.style.fill == Some(color));
    let in_row = |shape: &&Shape| matches!(shape, Shape::Box { y, .. } if (y.start - strip.rows.machine.start).abs() < 2.0);
    let boxes = layers.flat_map(|layer| &layer.shapes).filter(in_row);
    boxes
        .map(|shape| length(&shape.across()) / strip.ruler.width_of(&Time::ONE))
        .collect()
}

#[test]
fn strided_runs_show_each_operation_and_all_the_idle_time() {
    for model in [profile(2, 8, 1, 14), profile(7, 43, 3, 14)] {
        let board = flat(model);
        assert_eq!(filled(&board, Color::family(0)).len(), 14);
        let idle: f64 = filled(&board, Color::Idle).iter().sum();
        assert!((idle - board.models[0].schedule.idle_time().to_f64()).abs() < 0.01);
    }
}

#[test]
fn a_task_of_one_operation_is_one_box() {
    let instance = Instance::new([Family::new(30, 0, 0, 1).unwrap()]).unwrap();
    let board = flat(ChartModel::new(Schedule::from_starts(
        &instance,
        [(0, Time::ZERO)],
    )));
    assert_eq!(filled(&board, Color::family(0)).len(), 1);
    let scene = board.scene(0, &board.whole(), &Annotations::default());
    assert!(filled(&board, Color::Paper).is_empty() && !texts(&scene).contains(&"b"));
    assert!(!Bounds::new(&instance, &board.total).least.is_zero());
    let key = legend::scene(&instance, &[], false, WIDTH);
    assert_eq!(texts(&key), ["family 1, one operation", "idle"]);
}

#[test]
fn a_lesson_can_hide_what_it_has_not_taught_and_label_a_gap() {
    let instance = Pair::default().with_counts([1, 0]).built();
    let board = flat(model(&instance, Algorithm::Bsa));
    let words = |annotations: &Annotations| {
        let mut scene = board.scene(0, &board.whole(), annotations);
        let task = board.models[0].schedule.task(0).unwrap();
        board.strip(0, &board.whole()).gantts()[0].light(&mut scene, &task, annotations.label_gap);
        scene.place(
            legend::scene(
                &instance,
                &[Keyed {
                    model: &board.models[0],
                    annotations,
                }],
                false,
                WIDTH,
            ),
            (0.0, HEIGHT),
        );
        let long = texts(&scene).into_iter().filter(|text| text.len() > 1);
        long.collect::<Vec<_>>().join("; ")
    };
    let mut annotations = Annotations::default();
    assert_eq!(
        words(&annotations),
        "incomplete block; L1, short gap 4; gap; L2, long gap 4.5; idle"
    );
    annotations.label_gap = true;
    annotations.hidden.blocks = true;
    annotations.hidden.times = true;
    annotations.hidden.gap = true;
    annotations.hidden.idle = true;
    annotations.hidden.empty_families = true;
    assert_eq!(words(&annotations), "gap 4; L1, gap 4");
}

#[test]
fn a_board_without_a_schedule_still_zooms() {
    let bounds = Bounds::new(
        &Instance::new([Family::new(1800, 3600, 1200, 3).unwrap()]).unwrap(),
        &Time::ZERO,
    );
    assert_eq!(bounds.zoom(&bounds.fit(), 2.0, 0.0).span, &bounds.total / 2);
}

#[test]
fn text_stays_text_in_svg_and_tikz() {
    let mut scene = Scene::new(10.0, 10.0);
    scene.label(Label::new((0.0, 0.0), "<b>&\\input{x} 5%"));
    assert!(
        svg::document(&scene, "<t>").contains("<title>&lt;t&gt;</title>")
            && svg::inline(&scene).to_string().contains("&lt;b&gt;&amp;")
    );
    assert!(
        tikz::document(&scene)
            .unwrap()
            .contains(r"\textless{}b\textgreater{}\&\textbackslash{}input\{x\} 5\%")
    );
}

#[test]
fn tasks_are_numbered_family_after_family_in_every_chart() {
    let instance = Pair::default().with_counts([34, 137]).built();
    for algorithm in [Algorithm::Bsa, Algorithm::Optimal, Algorithm::Greedy] {
        let model = model(&instance, algorithm);
        let mut tasks: Vec<_> = model.schedule.tasks().collect();
        tasks.sort_by_key(|task| task.family);
        let numbers = tasks.iter().map(|task| model.number(task.index));
        assert!(numbers.eq(1..=171), "{algorithm}");
        let found: Vec<_> = (0..200)
            .filter_map(|number| model.numbered(number))
            .collect();
        assert_eq!(found, tasks, "{algorithm}");
    }
}

#[test]
fn a_chart_numbers_all_its_tasks_or_none() {
    let mut seen = [false; 3];
    for width in (400..2200).step_by(7) {
        let board = Opened::first_screen(&Pair::default().built(), f64::from(width));
        let scene = board.scene(0, &board.whole(), &Annotations::default());
        let machine = board.strip(0, &board.whole()).rows.machine;
        let names = scene
            .labels
            .iter()
            .filter(|label| machine.contains(&label.at.1));
        let kind = |name: &Label| match (name.text.parse::<u64>(), name.subscript.is_empty()) {
            (Err(_), true) => 0,
            (Ok(_), _) => 1,
            (Err(_), false) => 2,
        };
        let kinds: Vec<usize> = names.map(kind).collect();
        assert_eq!(kinds, [kinds[0]; 32], "{width} px");
        seen[kinds[0]] = true;
    }
    assert_eq!(seen, [true; 3]);
}
