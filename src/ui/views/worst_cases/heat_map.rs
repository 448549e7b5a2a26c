//! A heat map whose cells can be chosen by pointer or arrow keys.

use wasm_bindgen::{Clamped, JsValue};
use web_sys::{HtmlCanvasElement, ImageData};
use yew::prelude::*;

use crate::chart::heat_map::{Cell, HeatLayout, Raster, Shade, Shading};
use crate::chart::scene::{Room, Scene, length};
use crate::study::worst_cases::Measure;
use crate::study::worst_cases::map::{Map, Summary};
use crate::text::t;
use crate::ui::browser::context_2d;
use crate::ui::browser::hooks::{plain_key, point_in};
use crate::ui::same::Same;
use crate::ui::widgets::picture;

#[derive(Clone, PartialEq)]
pub(super) struct HeatMap {
    pub label: AttrValue,
    pub shading: Same<Shading>,
    /// Draws the axes and marks.
    pub overlay: Callback<HeatLayout, Scene>,
    /// What the palest and the strongest colour stand for.
    pub scale: [String; 2],
    pub current: Cell,
    pub onpick: Callback<Cell>,
}

impl HeatMap {
    /// Everything but the cells.
    fn marks(&self, layout: &HeatLayout) -> Scene {
        let mut scene = self.overlay.emit(layout.clone());
        layout.key(&mut scene, &self.scale);
        layout.mark_current(&mut scene, self.current);
        scene
    }

    /// For an export, in which the cells are shapes.
    pub fn drawing(&self) -> Callback<Room, Scene> {
        let map = self.clone();
        Callback::from(move |room| {
            let layout = HeatLayout::new(map.shading.side, room);
            let mut scene = map.marks(&layout);
            map.shading.draw(&mut scene, &layout);
            scene
        })
    }

    /// For the screen, on which the cells are a canvas.
    pub fn showing(self) -> Callback<Room, Html> {
        Callback::from(move |room| html! { <Picker map={self.clone()} {room} /> })
    }
}

/// Shades each cell by its share of the map's greatest excess.
pub(super) fn shading(map: &Map, measure: Measure, summary: &Summary) -> Shading {
    let greatest = summary.greatest.to_f64().max(f64::MIN_POSITIVE);
    Shading::new(map.side, &|cell| {
        let Some(outcome) = map.outcome(cell) else {
            return Shade::Pending;
        };
        let level = outcome.excess(measure).to_f64() / greatest;
        if outcome.is_proved() {
            Shade::Known(level)
        } else {
            Shade::AtLeast(level)
        }
    })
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

#[derive(PartialEq, Properties)]
struct PickerProps {
    map: HeatMap,
    room: Room,
}

#[component]
fn Picker(PickerProps { map, room }: &PickerProps) -> Html {
    let node = use_node_ref();
    let canvas = use_node_ref();
    use_effect_with(
        (canvas.clone(), map.shading.clone()),
        |(canvas, shading)| {
            if let Some(canvas) = canvas.cast() {
                // Without a canvas, the axes, marks and text still stand.
                let _ = paint(&canvas, &shading.raster());
            }
        },
    );
    let grid = HeatLayout::new(map.shading.side, *room);
    let scene = map.marks(&grid);
    let width = scene.width;
    let place = format!(
        "left:{:.3}%;top:{:.3}%;width:{:.3}%",
        grid.x.start / scene.width * 100.0,
        grid.y.start / scene.height * 100.0,
        length(&grid.x) / scene.width * 100.0
    );
    let onclick = {
        let node = node.clone();
        let onpick = map.onpick.clone();
        move |event: MouseEvent| {
            if let Some(cell) = grid.cell_at(point_in(&node, &event, width)) {
                onpick.emit(cell);
            }
        }
    };
    let onkeydown = {
        let onpick = map.onpick.clone();
        let [column, row] = map.current;
        let last = map.shading.side - 1;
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
    html! {
        <div
            class="heat"
            style={format!("width:{:.3}%", width / room.width * 100.0)}
            ref={node}
            tabindex="0"
            role="application"
            aria-roledescription={t!(worst_map_role)}
            aria-label={&map.label}
            {onclick}
            {onkeydown}
        >
            <canvas ref={canvas} style={place} />
            <div>{ picture(&scene) }</div>
        </div>
    }
}
