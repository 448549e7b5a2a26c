//! The key to a Gantt chart, wrapped to a width.

use super::ink::Ink;
use super::scene::{Anchor, Depth, Label, Scene, Style};
use super::tasks::{Part, link, name, operation};
use crate::model::Instance;
use crate::study::words::family_name;

const LINE: f64 = 24.0;
const MOST_FAMILIES: usize = 6;

enum Key {
    Family(usize),
    Fill(Style),
}

pub(crate) fn scene(instance: &Instance, width: f64) -> Scene {
    let families = instance.families();
    let mut entries: Vec<(Key, String)> = if families.len() > MOST_FAMILIES {
        vec![(
            Key::Family(0),
            format!(
                "a task and its window; colours and shapes cycle through the {} families",
                families.len()
            ),
        )]
    } else {
        let entry = |q: usize| {
            (Key::Family(q), format!("{}, gap {}", family_name(instance, q), families[q].gap().pretty()))
        };
        (0..families.len()).map(entry).collect()
    };
    if entries.len() == 1 && width < 600.0 && families.len() > 1 {
        entries[0].1 = format!("one of {} families", families.len());
    }
    entries.push((Key::Fill(Style::fill(Depth::Ground, Ink::Idle).outlined(Ink::Rule, 1.0)), "idle".into()));
    entries.push((Key::Fill(Style::fill(Depth::Band, Ink::Loss)), "time lost".into()));

    let mut scene = Scene::new(width, LINE);
    let mut x = 2.0;
    for (key, text) in entries {
        let swatch = if matches!(key, Key::Family(_)) { 96.0 } else { 12.0 };
        let label = Label { ink: Ink::Text, ..Label::new((0.0, 0.0), text).anchored(Anchor::Start) };
        let swatch = if matches!(key, Key::Family(q) if q > 0) || width < 600.0 {
            f64::min(swatch, 50.0)
        } else {
            swatch
        };
        if x > 2.0 && x + swatch + 6.0 + label.width() > width {
            (x, scene.height) = (2.0, scene.height + LINE);
        }
        let y = scene.height - LINE + 4.0..scene.height - 3.0;
        match key {
            Key::Fill(style) => scene.rect(style, x..x + swatch, y.clone()),
            Key::Family(q) => {
                link(
                    &mut scene,
                    q,
                    &(x + 16.0..x + swatch - 16.0),
                    &(y.start + 4.0..y.end + if swatch > 50.0 { 6.0 } else { -4.0 }),
                );
                if swatch > 50.0 {
                    scene.label(Label {
                        size: 11.0,
                        ..Label::new((x + swatch / 2.0, y.start + 4.0), "window")
                    });
                }
                for (part, box_x) in [(Part::A, x..x + 17.0), (Part::B, x + swatch - 17.0..x + swatch)] {
                    operation(&mut scene, q, part, &box_x, &y);
                    name(&mut scene, q, part, None, &box_x, &y);
                }
            }
        }
        let advance = swatch + 6.0 + label.width() + 14.0;
        scene.label(Label { at: (x + swatch + 6.0, (y.start + y.end) / 2.0), ..label });
        x += advance;
    }
    scene
}
