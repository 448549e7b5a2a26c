//! The examples: instances with their names.

use super::t;
use crate::model::{Family, Instance, Time};
use crate::solve::Algorithm;
use crate::study::pair::Pair;
use crate::study::paper::Panel;

/// Figure 5 needs a gap that holds two operations.
const SMALLEST_L: u64 = 2;

pub(crate) struct Preset {
    pub group: &'static str,
    pub name: String,
    pub instance: Instance,
    /// What to show beside the optimum.
    pub rival: Algorithm,
    pub panel: Option<Panel>,
}

impl Preset {
    fn shown_as(self, panel: Panel) -> Preset {
        let panel = Some(panel);
        Preset { panel, ..self }
    }
}

/// Families as (a, gap in tenths, b, count).
fn families(rows: &[(u64, i64, u64, u64)]) -> Instance {
    let families = rows.iter().map(|&(a, gap, b, count)| {
        Family::new(a, Time::ratio(gap, 10), b, count).expect("within the limits")
    });
    Instance::new(families).expect("within the limits")
}

/// All presets, group by group. Figure 5 comes for `chosen_l` too.
pub(crate) fn all(chosen_l: u64) -> Vec<Preset> {
    use Algorithm::{Bsa, Greedy};
    let preset = |group, name: &str, instance, rival| Preset {
        group,
        name: name.into(),
        instance,
        rival,
        panel: None,
    };
    let paper = |name, gaps, counts| {
        preset(
            t!(example_group_paper),
            name,
            Pair::tenths(gaps, counts).built(),
            Bsa,
        )
    };
    let mut presets = vec![
        paper(t!(example_figure_5), [40, 45], [4, 12]),
        paper(t!(example_figure_2), [40, 45], [0, 5]),
        paper(t!(example_figure_4), [40, 45], [2, 4]),
        paper(t!(example_smaller_loss), [40, 48], [4, 12]),
        paper(t!(example_ten_million), [40, 45], [4, 10_000_012]),
        preset(
            t!(example_group_paper),
            t!(example_three_families),
            families(&[(1, 40, 1, 2), (1, 42, 1, 2), (1, 45, 1, 12)]),
            Bsa,
        ),
        preset(
            t!(example_group_practice),
            t!(example_radar),
            families(&[(1, 30, 1, 4), (1, 55, 1, 3), (2, 90, 2, 3), (2, 140, 2, 2)])
                .with_names([
                    t!(example_radar_near),
                    t!(example_radar_middle),
                    t!(example_radar_far),
                    t!(example_radar_horizon),
                ])
                .with_title(t!(example_radar_title))
                .with_unit(t!(example_milliseconds)),
            Greedy,
        )
        .shown_as(Panel::Radar),
        preset(
            t!(example_group_practice),
            t!(example_paint),
            families(&[(10, 400, 10, 4), (10, 430, 10, 5), (10, 470, 10, 7)])
                .with_names([
                    t!(example_paint_doors),
                    t!(example_paint_panels),
                    t!(example_paint_frames),
                ])
                .with_title(t!(example_paint_title))
                .with_unit(t!(example_minutes)),
            Bsa,
        ),
        preset(
            t!(example_group_practice),
            t!(example_appointments),
            families(&[(30, 600, 20, 8)])
                .with_names([t!(example_appointments_treatment)])
                .with_title(t!(example_appointments_title))
                .with_unit(t!(example_minutes)),
            Greedy,
        ),
    ];
    let l = chosen_l.max(SMALLEST_L);
    if let Ok(instance) = Pair::figure_5(l).instance() {
        let name = t!(example_figure_5_for, floor = l);
        presets.push(preset(t!(example_group_floor), &name, instance, Bsa));
    }
    presets
}
