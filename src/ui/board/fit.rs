//! Measures the room that the window leaves for a board.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::ui::browser::hooks::use_window_event;
use crate::ui::browser::{document, window};

/// A board of fewer pixels has no room beside its charts, and leaves its tools to scroll into view.
pub(super) const NARROW: f64 = 600.0;
/// The least height of a chart.
const LOWEST: f64 = 84.0;
/// A chart's type is drawn for a root font of this size.
const USUAL_REM: f64 = 16.0;
/// A narrow board leaves its key to scroll into view too, until its charts have this height together.
const BEFORE_THE_KEY: f64 = 270.0;
/// The height of a chart on a page that scrolls anyway.
const SCROLLING: f64 = 170.0;

/// A redraw can bring a scrollbar, and so change what was measured, for ever. The number is even,
/// so that a layout which alternates between two sizes ends as it began, and wakes no observer.
const MOST_REDRAWS: u32 = 8;

/// The width of A4 or Letter within its margins, and the height of a chart there.
const PAPER_WIDTH: f64 = 700.0;
const PRINTED: f64 = 200.0;

/// In CSS pixels.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Fit {
    pub width: f64,
    window_height: f64,
    /// The size of the root font.
    rem: f64,
    /// The height that the charts may take together.
    free: f64,
    /// The height of a panel under the board that is to be in view with it.
    below: f64,
    is_printed: bool,
}

impl Fit {
    fn of(board: &Element) -> Option<Fit> {
        let bottom = |element: &Element| element.get_bounding_client_rect().bottom();
        let root = document().document_element()?;
        let width = f64::from(board.client_width()).max(120.0);
        let window_height = f64::from(root.client_height());
        let mut free = window_height - (bottom(board) - root.get_bounding_client_rect().top());
        let charts = board.query_selector_all(".chart, .refusal").ok()?;
        let heights = (0..charts.length())
            .filter_map(|i| charts.get(i))
            .map(|chart| {
                chart
                    .unchecked_into::<Element>()
                    .get_bounding_client_rect()
                    .height()
            });
        let are_side_by_side = board.query_selector(".wrapped").ok()?.is_some();
        free += if are_side_by_side {
            heights.fold(0.0, f64::max)
        } else {
            heights.sum()
        };
        let footer = bottom(&document().body()?.into()) - bottom(&board.closest("main").ok()??);
        free -= footer.max(4.0);
        // A lesson's step is to be seen whole.
        if width < NARROW && board.closest(".view-lesson").ok()?.is_none() {
            let [with_key, without_key] = [".toolbar", ".foot"].map(|selector| {
                let part = board.query_selector(selector).ok().flatten();
                free + part.map_or(0.0, |part| {
                    bottom(board) - part.get_bounding_client_rect().top()
                })
            });
            free = with_key.max(without_key.min(BEFORE_THE_KEY));
        }
        let panel = board
            .next_element_sibling()
            .filter(|next| next.class_list().contains("with-board"));
        let below = panel
            .filter(|_| width >= NARROW)
            .map_or(0.0, |panel| bottom(&panel) - bottom(board));
        let rem = board.query_selector(".rem").ok()??;
        Some(Fit {
            width,
            window_height,
            rem: rem.get_bounding_client_rect().width(),
            free: (free - below).floor(),
            below: below.round(),
            is_printed: false,
        })
    }

    /// Paper is narrower than most windows. A picture that was only shrunk to it would have tiny type.
    fn for_paper(self) -> Fit {
        Fit {
            width: PAPER_WIDTH,
            is_printed: true,
            ..self
        }
    }

    /// The most that the charts may stretch to, in CSS. Those for paper fill whatever width it has.
    pub fn widest(&self) -> String {
        if self.is_printed {
            "100%".to_owned()
        } else {
            format!("{}px", self.width + 0.5)
        }
    }

    /// Until then the sizes are a guess.
    pub fn is_measured(&self) -> bool {
        self.window_height > 0.0
    }

    /// Rounding alone must not cause a redraw, which would round differently again.
    fn is_like(&self, other: &Fit) -> bool {
        self.width == other.width
            && self.rem == other.rem
            && self.window_height == other.window_height
            && (self.free - other.free).abs() <= 1.0
    }

    /// The height of each chart. It never leaps as the room changes.
    pub fn chart_height(&self, charts: usize) -> f64 {
        if self.is_printed {
            return PRINTED;
        }
        let share = ((self.free - 1.0) / charts.max(1) as f64).floor();
        if share >= LOWEST {
            share
        } else if self.below > 0.0 {
            LOWEST
        } else {
            (LOWEST + (LOWEST - share)).min(SCROLLING)
        }
    }

    /// How much a large window enlarges type and lines. A chart on its own has room for more.
    /// It is at least `wanted`, and follows a larger root font, unless the charts are squeezed by a panel.
    pub fn magnification(&self, charts: usize, wanted: f64) -> f64 {
        let wanted = wanted.max(self.rem / USUAL_REM);
        let height = self.window_height - self.below;
        let fitting = if charts > 1 {
            (self.width / 1150.0).min(height / 800.0)
        } else {
            (self.width / 950.0).min(height / 600.0)
        };
        let affordable = if self.below > 0.0 {
            (self.chart_height(charts) / LOWEST).max(1.0)
        } else {
            wanted
        };
        fitting.max(wanted.min(affordable))
    }
}

/// Whether the page is being laid out for print.
#[hook]
fn use_printing() -> bool {
    let is_printing = use_state_eq(|| false);
    let set = |value| {
        let setter = is_printing.setter();
        move |_: &Event| setter.set(value)
    };
    use_window_event("beforeprint", set(true));
    use_window_event("afterprint", set(false));
    *is_printing
}

/// Measures after every render, and whenever the window or anything on the page changes size.
#[hook]
pub(super) fn use_fit(board: &NodeRef) -> Fit {
    let latest = use_mut_ref(|| Fit {
        width: 320.0,
        window_height: 0.0,
        rem: USUAL_REM,
        free: 0.0,
        below: 0.0,
        is_printed: false,
    });
    let redraws_in_a_row = use_mut_ref(|| 0);
    let is_printing = use_printing();
    let redraw = use_force_update();
    let measure = {
        let board = board.clone();
        let latest = latest.clone();
        move || {
            let fit = board.cast::<Element>().and_then(|board| Fit::of(&board));
            let redraws = redraws_in_a_row.replace(0);
            let changed = fit.filter(|fit| !fit.is_like(&latest.borrow()));
            if let Some(fit) = changed.filter(|_| redraws < MOST_REDRAWS) {
                latest.replace(fit);
                redraws_in_a_row.replace(redraws + 1);
                redraw.force_update();
            }
        }
    };
    use_effect({
        let measure = measure.clone();
        move || {
            if !is_printing {
                measure()
            }
        }
    });
    use_window_event("resize", {
        let measure = measure.clone();
        move |_: &Event| measure()
    });
    let board = board.clone();
    use_effect_with((), move |()| {
        // Measuring in the next frame keeps the redraw out of the observer's own loop.
        let measure = Closure::<dyn Fn()>::new(measure).into_js_value();
        let resized = Closure::<dyn Fn()>::new(move || {
            let _ = window().request_animation_frame(measure.unchecked_ref());
        });
        let observer = ResizeObserver::new(resized.into_js_value().unchecked_ref())
            .expect("the browser has ResizeObserver");
        for element in [document().body().map(Element::from), board.cast()]
            .iter()
            .flatten()
        {
            observer.observe(element);
        }
        move || observer.disconnect()
    });
    let fit = *latest.borrow();
    if is_printing { fit.for_paper() } else { fit }
}
