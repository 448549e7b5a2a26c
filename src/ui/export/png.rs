//! A scene as a PNG.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use crate::chart::scene::typeface::{self, FALLBACKS, FAMILY};
use crate::chart::scene::{Anchor, Extent, Label, SUBSCRIPT_DROP, SUBSCRIPT_SCALE, Scene, svg};
use crate::error::{Error, Result};
use crate::text::t;
use crate::ui::browser;

/// 450 dots to the inch on paper, and more than a projector has across a slide.
const SCALE: f64 = 4.0;
/// Safari on a phone draws no canvas of more pixels than this.
const MAX_PIXELS: f64 = 16_000_000.0;

/// A `data:` address. A very tall picture gets a lower resolution.
pub(super) async fn address(scene: Scene) -> Result<String> {
    let scale = (MAX_PIXELS / (scene.width * scene.height))
        .sqrt()
        .floor()
        .min(SCALE);
    if scale < 2.0 {
        return Err(Error::limit(t!(export_too_many_pixels)));
    }
    draw(scene, scale)
        .await
        .map_err(|_| browser::refused("PNG"))
}

/// The canvas sets the text itself, as Safari may draw an SVG before the font inside it has loaded.
async fn draw(mut scene: Scene, scale: f64) -> std::result::Result<String, JsValue> {
    let labels = std::mem::take(&mut scene.labels);
    let shapes = HtmlImageElement::new()?;
    shapes.set_src(&browser::text_url(
        &svg::document(&scene, ""),
        "image/svg+xml",
    )?);
    JsFuture::from(shapes.decode()).await?;

    let canvas: HtmlCanvasElement = browser::document()
        .create_element("canvas")?
        .unchecked_into();
    let [width, height] = [scene.width, scene.height].map(|pixels| (pixels * scale).floor());
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context = browser::context_2d(&canvas)?;
    context.draw_image_with_html_image_element_and_dw_and_dh(&shapes, 0.0, 0.0, width, height)?;
    context.scale(scale, scale)?;
    for label in &labels {
        write(&context, label)?;
    }
    canvas.to_data_url()
}

fn write(context: &CanvasRenderingContext2d, label: &Label) -> std::result::Result<(), JsValue> {
    let weight = typeface::face(label.bold).weight;
    let set_size =
        |size: f64| context.set_font(&format!("{weight} {size}px {FAMILY}, {FALLBACKS}"));
    context.set_fill_style_str(&format!("#{:06x}", label.color.rgb()));
    set_size(label.size);
    let (x, baseline) = label.base();
    if label.subscript.is_empty() {
        context.set_text_align(match label.anchor {
            Anchor::Start => "left",
            Anchor::Middle => "center",
            Anchor::End => "right",
        });
        return context.fill_text(&label.text, x, baseline);
    }
    let Extent { start, end } = label.extent();
    context.set_text_align("left");
    context.fill_text(&label.text, start, baseline)?;
    set_size(label.size * SUBSCRIPT_SCALE);
    context.set_text_align("right");
    context.fill_text(&label.subscript, end, baseline + SUBSCRIPT_DROP)
}
