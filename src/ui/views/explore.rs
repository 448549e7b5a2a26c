//! The worst-case explorer: loss over the counts, over the gaps' fractions, and as n grows.

use std::rc::Rc;

use yew::prelude::*;

use super::heat_map::HeatMap;
use super::plots::Plot;
use crate::chart::heat::{self, Cell, Grid};
use crate::chart::ink::Ink;
use crate::chart::plot::{Axis, Series};
use crate::chart::scene::{Anchor, Label};
use crate::formats::show::counted;
use crate::model::{Time, grouped};
use crate::solve::Algorithm;
use crate::state::View;
use crate::study::pair::Pair;
use crate::study::worst::{Explorer, FRACTIONS, GREEDY_RANGE, HEURISTICS, RANGES};
use crate::ui::compare::greedy_options;
use crate::ui::page::{Page, Same};
use crate::ui::widgets::{button, choose, toggle};

/// This many of the worst instances get a button.
const LISTED: usize = 3;

#[derive(Clone, PartialEq, Properties)]
struct Props {
    page: Page,
    pair: Pair,
    explorer: Same<Explorer>,
}

fn load_counts(page: &Page) -> Callback<Cell> {
    page.callback(|page, cell: Cell| {
        page.try_edit(move |state| state.edit_pair(|pair| pair.counts = cell.into()))
    })
}

#[component]
fn CountsMap(Props { page, pair, explorer }: &Props) -> Html {
    let mapped = use_memo((explorer.clone(), page.range), |(explorer, range)| {
        let map = explorer.map(*range);
        (Rc::new(heat::pixels(map.side, |cell| map.level(cell))), map)
    });
    let (pixels, map) = &*mapped;
    let (name, greatest, current) =
        (page.heuristic.title(), map.greatest().pretty(), Cell::from(pair.counts));
    let worst = if page.worst { map.worst() } else { Vec::new() };
    let overlay = Callback::from({
        let (worst, figure_5) = (worst.clone(), explorer.figure_5());
        move |grid: Grid| {
            let mut scene = grid.axes(["n1", "n2"], (grid.side / 5).max(1), grouped);
            worst.iter().for_each(|&cell| grid.mark_worst(&mut scene, cell));
            grid.call_out(&mut scene, figure_5.into(), "Figure 5");
            scene
        }
    });
    let here = map
        .loss(current)
        .map_or("lies outside the map".into(), |loss| format!("{name} loses {}", loss.pretty()));
    let load = load_counts(page);
    let compare = page.on(|state, _| {
        (state.view, state.algorithms, state.why) =
            (View::Compare, [state.heuristic, Algorithm::Optimal], false)
    });
    let [n1, n2] = explorer.figure_5().map(grouped);
    let bound =
        format!("BSA’s bound L·d is {}; Figure 5 is at ({n1},\u{a0}{n2}).", explorer.bound().pretty());
    html! {
        <section>
            <h2>{format!("{name}’s loss by counts")}</h2>
            <HeatMap label={format!("{name}’s loss for n1 and n2 up to {}; the greatest is {greatest}.", map.side - 1)} side={map.side}
                pixels={Same(pixels.clone())} {overlay} scale={["0".into(), greatest.clone()]} {current} onpick={&load} magnification={page.magnification()} />
            <p class="row"><span role="status">{format!("n1 = {}, n2 = {}: {here}.", grouped(current.0), grouped(current.1))}</span>{button("See it", compare)}</p>
            if page.worst {
                <p role="status">
                    if worst.is_empty() { {format!("{name} loses nothing in this range. ")} } else { <b>{format!("The worst loss is {greatest}, at {} (dots). ", counted(worst.len() as u64, "instance"))}</b> }
                    {bound}
                </p>
                <p class="row">{for worst.iter().take(LISTED).map(|&cell| button(format!("({}, {})", cell.0, cell.1), load.reform(move |_| cell)))}</p>
            }
        </section>
    }
}

#[component]
fn FractionsMap(Props { page, pair, explorer }: &Props) -> Html {
    let l = pair.floor(0);
    let pixels = use_memo(l, |_| {
        // Cells that fall short are set well apart from those that reach the bound.
        let level = |share: Time| if share == Time::ONE { 1.0 } else { share.to_f64().powi(2) * 0.55 };
        heat::pixels(FRACTIONS, |(f1, f2)| explorer.share_of_bound(f1, f2).map_or(0.0, level))
    });
    let overlay = Callback::from(|grid: Grid| {
        let mut scene = grid.axes(["fraction of the short gap", "fraction of the long gap"], 4, |i| {
            (Time::from(i) / FRACTIONS).pretty()
        });
        let side = FRACTIONS as f64;
        grid.boundary(&mut scene, [grid.point(-0.5, side / 2.0), grid.point(side - 1.0, side - 0.5)]);
        grid.tag(
            &mut scene,
            Label::new(grid.point(side - 1.0, 2.0), "- - -  2·L2 − L1 = L + 1")
                .strong(12.0, Ink::Text)
                .anchored(Anchor::End),
        );
        scene
    });
    let [short, long] = if pair.gaps[0] <= pair.gaps[1] { [0, 1] } else { [1, 0] };
    let twentieths = |family: usize| {
        ((&pair.gaps[family] / &pair.p - l) * FRACTIONS + Time::ratio(1, 2)).floor_within(FRACTIONS - 1)
    };
    let onpick = page.callback(move |page, (f1, f2): Cell| {
        page.try_edit(move |state| {
            state.edit_pair(|pair| {
                [(short, f1.min(f2)), (long, f2)]
                    .into_iter()
                    .for_each(|(q, f)| pair.gaps[q] = (Time::from(f) / FRACTIONS + l) * &pair.p)
            })
        });
    });
    let reading = match l {
        0 | 1 => format!("With L = {l}, Figure 5 has no long tasks. Raise the gaps to see the line."),
        2 => "With L = 2, BSA reaches the bound L·d on both sides of the line.".into(),
        _ if explorer.gaps.epsilon.is_zero() => "Up to the line, Figure 5 loses the whole bound L·d. Above it, no instance does. Your gaps are within it.".into(),
        _ => format!("Up to the line, Figure 5 loses the whole bound L·d. Above it, no instance does. Your gaps are {} past it.", explorer.gaps.epsilon.pretty()),
    };
    html! {
        <section>
            <h2>{"Where BSA reaches L·d"}</h2>
            <HeatMap label="BSA’s loss at Figure 5 as a share of its bound, by the fractions of the gaps." side={FRACTIONS} pixels={Same(pixels)} {overlay}
                scale={["less".into(), "all of L·d".into()]} current={(twentieths(short), twentieths(long))} {onpick} magnification={page.magnification()} />
            <p role="status">{reading}</p>
        </section>
    }
}

#[component]
fn Ratio(Props { page, pair, explorer }: &Props) -> Html {
    let ratios = use_memo((explorer.clone(), pair.counts), |(explorer, counts)| explorer.ratios(*counts));
    let name = page.heuristic.title();
    let line = |name: String, look, value: fn(&(u64, Time, Time)) -> &Time| Series {
        name,
        look,
        points: ratios.iter().map(|r| (r.0 as f64, value(r).to_f64())).collect(),
        joined: true,
    };
    let series =
        vec![line(format!("{name} ÷ optimum"), 0, |r| &r.1), line("1 + L·d ÷ optimum".into(), 1, |r| &r.2)];
    let summary = ratios
        .last()
        .map(|(n, ratio, _)| {
            format!(
                "With the counts in their present proportion, the ratio is {} at n = {}.",
                ratio.rounded(4),
                grouped(n)
            )
        })
        .unwrap_or_default();
    let moral = if page.heuristic == Algorithm::Greedy {
        "Greedy has no such guarantee as BSA’s."
    } else {
        "The loss is bounded and the optimum grows, so the ratio tends to 1."
    };
    let axes = [Axis { title: "tasks, n", logarithmic: true }, Axis { title: "ratio", logarithmic: false }];
    html! {
        <Plot title="As n grows" summary={summary.clone()} {axes} {series} aspect={1.03} magnification={page.magnification()}>
            <p>{format!("{summary} {moral}")}</p>
        </Plot>
    }
}

#[component]
pub(crate) fn Explore(page: &Page) -> Html {
    let gaps = page.pair().map(|pair| pair.with_counts([0, 0]));
    let explorer = use_memo((gaps, page.heuristic, page.options), |(gaps, heuristic, options)| {
        let gaps = gaps
            .as_ref()
            .ok_or_else(|| "needs two families whose operations are all equally long".to_owned())?;
        Explorer::new(gaps, *heuristic, *options).map(Rc::new).map_err(|error| error.cause().to_owned())
    });
    let props = match &*explorer {
        Ok(explorer) => Props {
            page: page.clone(),
            pair: page.pair().unwrap_or_default(),
            explorer: Same(explorer.clone()),
        },
        Err(cause) => {
            return html! {
                <div class="refusal">
                    <p>{format!("The explorer {cause}.")}</p>
                    {button("Explore Figure 5’s gaps", page.on(|state, _| state.set_instance(Pair::default().built())))}
                </div>
            };
        }
    };
    html! {
        <>
            <div class="row bench-tools">
                {choose("Heuristic", &HEURISTICS, page.heuristic, |heuristic| heuristic.title().into(), page.on(|state, picked| state.heuristic = picked))}
                if page.heuristic == Algorithm::Greedy {
                    {greedy_options(page)}
                    <span class="muted">{format!("Counts up to {GREEDY_RANGE}, as greedy must run on each")}</span>
                } else {
                    {choose("Range", &RANGES, page.range, |range| format!("Counts up to {range}"), page.on(|state, range| state.range = range))}
                }
                {toggle("Find the worst", page.worst, page.on(|state, _| state.worst ^= true))}
            </div>
            <div class="columns three"><CountsMap ..props.clone() /><FractionsMap ..props.clone() /><Ratio ..props /></div>
        </>
    }
}
