//! Each makespan stands at its chart's end, and the difference lies between the two ends.

use super::*;
use crate::chart::gantt::finish;
use crate::chart::scene::color::Color;
use crate::chart::scene::inset;
use crate::study::pair::Pair;

#[test]
fn the_makespans_and_their_difference_are_written_once_inside_the_picture() {
    let mut rng = fastrand::Rng::with_seed(31);
    let mut ties = 0;
    for _ in 0..200 {
        let most = [20, 200, 10u64.pow(15)][rng.usize(0..3)];
        let pair = Pair::tenths([40, rng.i64(40..50)], [rng.u64(1..most), rng.u64(1..most)]);
        let (width, beside) = [(336.0, 0.0), (WIDTH, finish::ROOM)][rng.usize(0..2)];
        let board = Opened::first_screen(&pair.built(), width);
        let strips = [0, 1].map(|series| board.strip(series, &board.whole()));
        let room = inset(&(0.0..width + beside), -0.01);
        for strip in &strips {
            let mut scene = Scene::new(width + beside, HEIGHT);
            strip.draw(&mut scene, &Annotations::default());
            let makespan = strip.model.schedule.makespan().pretty();
            let written: Vec<_> = scene
                .labels
                .iter()
                .filter(|it| it.bold && it.text == makespan)
                .collect();
            assert!(written.len() == 1 && written[0].size >= 15.0, "{pair:?}");
            let x = written[0].extent();
            assert!(room.contains(&x.start) && room.contains(&x.end), "{pair:?}");
        }

        let scene = finish::difference(&strips[0].end(), &strips[1].end(), width + beside);
        let loss = board.models[0].schedule.makespan() - board.models[1].schedule.makespan();
        let is_red = scene
            .layers
            .iter()
            .any(|layer| layer.style.fill == Some(Color::Loss));
        assert_eq!(is_red, !loss.is_zero(), "{pair:?}");
        if loss.is_zero() {
            ties += 1;
            assert_eq!(texts(&scene), ["a tie"]);
        } else {
            assert_eq!(texts(&scene), [format!("+{}", loss.pretty())]);
        }
    }
    assert!((20..180).contains(&ties), "{ties}");
}
