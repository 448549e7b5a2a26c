//! A heat map whose cells can be chosen by pointer or arrow keys.

use wasm_bindgen::{Clamped, JsValue};
use web_sys::{HtmlCanvasElement, ImageData};
use yew::prelude::*;

use crate::chart::heat_map::{Cell, HEAT, HeatLayout, Raster, Shade};
use crate::chart::scene::{Scene, length};
use crate::study::worst_cases::Measure;
use crate::study::worst_cases::map::{Map, Summary};
use crate::text::t;
use crate::ui::browser::context_2d;
use crate::ui::browser::hooks::{plain_key, point_in, use_width};
use crate::ui::same::Same;
use crate::ui::widgets::picture;

#[derive(PartialEq, Properties)]
pub(crate) struct HeatMapProps {
    pub label: AttrValue,
    pub side: u64,
    pub raster: Same<Raster>,
    /// Draws the axes and marks.
    pub overlay: Callback<HeatLayout, Scene>,
    /// What the palest and the strongest colour stand for.
    pub scale: [String; 2],
    pub current: Cell,
    pub onpick: Callback<Cell>,
    pub magnification: f64,
}

/// Shades each cell by its share of the map's greatest excess.
pub(super) fn shade(map: &Map, measure: Measure, summary: &Summary) -> impl Fn(Cell) -> Shade {
    let greatest = summary.greatest.to_f64().max(f64::MIN_POSITIVE);
    move |cell| {
        let Some(outcome) = map.outcome(cell) else {
            return Shade::Pending;
        };
        let level = outcome.excess(measure).to_f64() / greatest;
        if outcome.is_proved() {
            Shade::Known(level)
        } else {
            Shade::AtLeast(level)
        }
    }
}

fn paint(canvas: &HtmlCanvasElement, raster: &Raster) -> Result<(), JsValue> {
    let Raster { side, ref pixels } = *raster;
    canvas.set_width(side);
    canvas.set_height(side);
    context_2d(canvas)?.put_image_data(
        &ImageData::new_with_u8_clamped_array(Clamped(pixels), side)?,
        0.0,
        0.0,
    )
}

#[component]
pub(crate) fn HeatMap(props: &HeatMapProps) -> Html {
    let node = use_node_ref();
    let canvas = use_node_ref();
    let width = use_width(&node) / props.magnification;
    use_effect_with(
        (canvas.clone(), props.raster.clone()),
        |(canvas, raster)| {
            if let Some(canvas) = canvas.cast() {
                // Without a canvas, the axes, marks and text still stand.
                let _ = paint(&canvas, raster);
            }
        },
    );
    let grid = HeatLayout::new(props.side, width);
    let mut scene = props.overlay.emit(grid.clone());
    grid.mark_current(&mut scene, props.current);
    let place = format!(
        "left:{:.3}%;top:{:.3}%;width:{:.3}%",
        grid.x.start / scene.width * 100.0,
        grid.y.start / scene.height * 100.0,
        length(&grid.x) / scene.width * 100.0
    );
    let onclick = {
        let node = node.clone();
        let onpick = props.onpick.clone();
        move |event: MouseEvent| {
            if let Some(cell) = grid.cell_at(point_in(&node, &event, width)) {
                onpick.emit(cell);
            }
        }
    };
    let onkeydown = {
        let onpick = props.onpick.clone();
        let [column, row] = props.current;
        let last = props.side - 1;
        move |event: KeyboardEvent| {
            let (dx, dy) = match plain_key(&event).as_str() {
                "ArrowLeft" => (-1, 0),
                "ArrowRight" => (1, 0),
                "ArrowDown" => (0, -1),
                "ArrowUp" => (0, 1),
                _ => return,
            };
            event.prevent_default();
            onpick.emit([
                column.saturating_add_signed(dx).min(last),
                row.saturating_add_signed(dy).min(last),
            ]);
        }
    };
    let [red, green, blue] = HEAT;
    html! {
        <>
            <div
                class="heat"
                ref={node}
                tabindex="0"
                role="application"
                aria-roledescription={t!(worst_map_role)}
                aria-label={&props.label}
                {onclick}
                {onkeydown}
            >
                <canvas ref={canvas} style={place} />
                <div>{ picture(&scene) }</div>
            </div>
            <p class="row scale">
                { &props.scale[0] }
                <i style={format!("--heat:rgb({red} {green} {blue})")} />
                { &props.scale[1] }
            </p>
        </>
    }
}
