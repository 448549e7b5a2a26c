//! A plot or a map under its title, with the sentence that tells its pattern. It can be enlarged
//! to fill the window, and it offers itself for export.

use std::rc::Rc;

use yew::prelude::*;

use crate::chart::figure::Part;
use crate::chart::plot::Plot;
use crate::chart::scene::{Room, Scene};
use crate::text::t;
use crate::ui::browser::hooks::use_room;
use crate::ui::export::use_offer;
use crate::ui::modal::Modal;
use crate::ui::widgets::picture;

/// An enlarged picture is laid out for at least this room, and its type and lines grow with the rest.
const ENLARGED: Room = Room {
    width: 480.0,
    height: 420.0,
};

#[derive(PartialEq, Properties)]
pub(crate) struct PlotCardProps {
    pub title: AttrValue,
    /// Tells the picture's pattern.
    pub sentence: AttrValue,
    pub draw: Callback<Room, Scene>,
    /// What the screen shows, if that is more than the drawn scene.
    #[prop_or_default]
    pub show: Option<Callback<Room, Html>>,
    pub magnification: f64,
    /// They follow the sentence.
    #[prop_or_default]
    pub children: Html,
}

/// For [`PlotCardProps::draw`].
pub(crate) fn drawing(plot: Plot) -> Callback<Room, Scene> {
    Callback::from(move |room| plot.scene(room))
}

#[component]
pub(crate) fn PlotCard(props: &PlotCardProps) -> Html {
    let PlotCardProps {
        title,
        sentence,
        draw,
        ..
    } = props;
    let node = use_node_ref();
    let is_enlarged = use_state_eq(|| false);
    let part = Part::Plot {
        title: title.to_string(),
        note: sentence.to_string(),
        draw: Rc::new({
            let draw = draw.clone();
            move |room| draw.emit(room)
        }),
    };
    use_offer(&node, Some(part));

    let show = props.show.clone().unwrap_or_else(|| {
        let (title, draw) = (title.clone(), draw.clone());
        Callback::from(move |room| html! { <div role="img" aria-label={&title}>{ picture(&draw.emit(room)) }</div> })
    });
    let body = |is_enlarged: bool| {
        html! {
            <>
                <PlotArea show={&show} magnification={props.magnification} {is_enlarged} />
                <div class="plot-words">
                    <p>{ sentence }</p>
                    { props.children.clone() }
                </div>
            </>
        }
    };
    let set_enlarged = |value: bool| {
        let is_enlarged = is_enlarged.setter();
        Callback::from(move |()| is_enlarged.set(value))
    };
    html! {
        <section class="plot-card" ref={node}>
            <div class="plot-title">
                <h3>{ title }</h3>
                <button
                    type="button"
                    class="plain"
                    aria-haspopup="dialog"
                    aria-label={t!(plot_enlarge_named, title = title.as_str())}
                    onclick={set_enlarged(true).reform(|_| ())}
                >
                    { t!(plot_enlarge) }
                </button>
            </div>
            { body(false) }
            if *is_enlarged {
                <Modal {title} class="full plot-enlarged" onclose={set_enlarged(false)}>{ body(true) }</Modal>
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct PlotAreaProps {
    show: Callback<Room, Html>,
    magnification: f64,
    is_enlarged: bool,
}

/// The stylesheet sizes it, and the picture is laid out for that size.
#[component]
fn PlotArea(props: &PlotAreaProps) -> Html {
    let node = use_node_ref();
    let Room { width, height } = use_room(&node);
    let magnification = match props.is_enlarged {
        true => (width / ENLARGED.width)
            .min(height / ENLARGED.height)
            .max(1.0),
        false => props.magnification,
    };
    let room = Room {
        width: width / magnification,
        height: height / magnification,
    };
    html! { <div class="plot-area" ref={node}>{ props.show.emit(room) }</div> }
}
