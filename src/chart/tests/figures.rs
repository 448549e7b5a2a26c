//! Exported pictures: their sizes, their type, and their TikZ.

use std::rc::Rc;

use super::*;
use crate::chart::figure::board::{self, Arrangement, Panel};
use crate::chart::figure::{Caption, Figure, Part, Size};
use crate::chart::plot::{Axis, DrawnAs, Plot, Series};
use crate::chart::scene::{Label, POINTS_PER_PIXEL, SUBSCRIPT_SCALE, tikz};
use crate::study::pair::Pair;

fn comparison(counts: [u64; 2], view: Option<Viewport>) -> Part {
    let instance = Pair::default().with_counts(counts).built();
    let mut opened = Opened::first_screen(&instance, WIDTH);
    if view.is_some() {
        opened.unfold();
    }
    let view = view.unwrap_or_else(|| opened.whole());
    let panel = |(model, title): (ChartModel, &str)| Panel {
        title: title.into(),
        subtitle: "38 = 32 work + 4 unavoidable idle + 2 lost".into(),
        model: Rc::new(model),
        annotations: Annotations::default(),
        lit: None,
    };
    let panels = opened.models.into_iter().zip(["BSA", "Optimum"]).map(panel);
    let folding = Rc::new(opened.folding);
    board::part(panels.collect(), Arrangement::Timeline { folding, view })
}

fn plot() -> Part {
    let plot = Plot {
        x: Axis::logarithmic("tasks"),
        y: Axis::linear("ratio"),
        series: vec![Series {
            name: "大型配送車両".repeat(5),
            look: 0,
            points: vec![(1.0, 1.5), (1e6, 1.0)],
            labels: vec!["1".into(), "1,000,000".into()],
            drawn_as: DrawnAs::LineAndMarkers,
        }],
    };
    Part::Plot {
        title: "As n grows".into(),
        note: "The loss is bounded and the optimum grows, so the ratio tends to 1.".into(),
        draw: Rc::new(move |room| plot.scene(room)),
    }
}

fn drawn(parts: &[Part], wanted: &[bool], size: Size) -> Scene {
    let caption = Caption {
        headline: "BSA ends 2 later than the optimum".into(),
        details: vec!["L1 = 4, L2 = 4.5, n1 = 4, n2 = 12, p = 1".into()],
    };
    Figure {
        parts,
        wanted,
        caption: Some(&caption),
        size,
    }
    .scene()
}

#[test]
fn every_picture_fits_its_size_with_no_label_under_seven_points() {
    let counts = [[1, 1], [4, 12], [34, 137], [10u64.pow(15), 77]];
    let mut cases: Vec<_> = counts.map(|counts| vec![comparison(counts, None)]).into();
    cases.extend([vec![plot()], vec![plot(), plot()]]);
    for parts in cases {
        let wanted = vec![true; parts.iter().flat_map(Part::names).count()];
        for size in Size::ALL {
            let scene = drawn(&parts, &wanted, size);
            assert!(
                scene.width == size.room().width && scene.height <= size.room().height,
                "{size:?}: {}",
                scene.height
            );
            for label in &scene.labels {
                let scale = if label.subscript.is_empty() {
                    1.0
                } else {
                    SUBSCRIPT_SCALE
                };
                assert!(label.size * scale * POINTS_PER_PIXEL >= 7.0, "{label:?}");
                assert!(
                    0.0 <= label.extent().start && label.extent().end <= scene.width,
                    "{label:?}"
                );
            }
        }
    }
}

#[test]
fn figure_5_keeps_its_task_numbers_on_a_wide_slide_and_a_chart_can_be_left_out() {
    let parts = [comparison([4, 12], None)];
    let count = |scene: &Scene, text: &str| texts(scene).iter().filter(|it| **it == text).count();
    let both = drawn(&parts, &[true, true], Size::WideSlide);
    assert_eq!([count(&both, "13"), count(&both, "BSA")], [4, 1]);
    let lower = drawn(&parts, &[false, true], Size::WideSlide);
    assert_eq!([count(&lower, "13"), count(&lower, "BSA")], [2, 0]);
}

/// The x of the node that has this text, and lies lowest.
fn x_of(file: &str, text: &str) -> f64 {
    let nodes = file
        .lines()
        .filter(|line| line.ends_with(&format!("{{{text}}};")));
    let place = |line: &str| {
        let (x, y) = line
            .split_once(" at (")?
            .1
            .split_once(')')?
            .0
            .split_once(',')?;
        Some((x.parse::<f64>().ok()?, y.parse::<f64>().ok()?))
    };
    nodes
        .filter_map(place)
        .max_by(|p, q| p.1.total_cmp(&q.1))
        .expect("it has the text")
        .0
}

#[test]
fn x_is_time_in_tikz_as_far_as_tex_can_count() {
    let file = |counts, view: Option<(u64, u64)>| {
        let view = view.map(|(start, span)| Viewport {
            start: start.into(),
            span: span.into(),
        });
        tikz::document(&drawn(
            &[comparison(counts, view)],
            &[true, true],
            Size::Page,
        ))
        .unwrap()
    };
    let whole = file([4, 12], None);
    assert!(whole.contains("% x is time.") && x_of(&whole, "20") == 20.0);
    let zoomed = file([34, 137], Some((100, 30)));
    assert!(zoomed.contains("% x is time.") && x_of(&zoomed, "115") == 115.0);
    let far = file([0, 10u64.pow(9)], Some((1_000_003, 30)));
    assert!(far.contains("% x is time - 1000003.") && x_of(&far, "1,000,020") == 17.0);
    let long = file([0, 10u64.pow(6)], Some((0, 2_100_000)));
    assert!(long.contains("% x is time / 1000.") && x_of(&long, "1,000,000") == 1000.0);
    assert!(file([4, 137], None).contains("% After a break in the axis, times "));
}

#[test]
fn no_ligature_changes_a_name_in_tikz() {
    let mut scene = Scene::new(10.0, 10.0);
    scene.label(Label::unplaced("a--b ?` ''q'' ,,fi Orman–Potts"));
    let expected = r"{a-\kern0pt{}-b ?\kern0pt{}\textasciigrave{} \textquotesingle{}\textquotesingle{}q\textquotesingle{}\textquotesingle{} ,\kern0pt{},\kern0pt{}f\kern0pt{}i Orman--Potts};";
    assert!(tikz::document(&scene).unwrap().contains(expected));
}
