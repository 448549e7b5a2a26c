//! Hooks for events that Yew does not route, and for measuring.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;
use web_sys::{Element, EventTarget, ResizeObserver};
use yew::prelude::*;

use super::{document, window};
use crate::chart::scene::{Point, Room};

/// Listens for the life of the component, with the latest render's handler, which may prevent the default.
#[hook]
fn use_listener<T, E, F>(target: T, name: &'static str, handler: F)
where
    T: FnOnce() -> Option<EventTarget> + 'static,
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    let latest = use_mut_ref(|| None::<Rc<F>>);
    latest.replace(Some(Rc::new(handler)));
    use_effect_with((), move |()| {
        let listener = target().map(|target| {
            EventListener::new_with_options(
                &target,
                name,
                EventListenerOptions::enable_prevent_default(),
                move |event| {
                    let handler = latest.borrow().clone();
                    if let Some(handler) = handler {
                        handler(event.unchecked_ref());
                    }
                },
            )
        });
        move || drop(listener)
    });
}

/// On an element, or else on the window.
#[hook]
pub(crate) fn use_event<E, F>(node: Option<NodeRef>, name: &'static str, handler: F)
where
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    let target = move || node.map_or(Some(window().into()), |node| node.get().map(Into::into));
    use_listener(target, name, handler);
}

#[hook]
pub(crate) fn use_document_event<E, F>(name: &'static str, handler: F)
where
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    use_listener(|| Some(document().into()), name, handler);
}

#[hook]
pub(crate) fn use_window_event<E, F>(name: &'static str, handler: F)
where
    E: JsCast + 'static,
    F: Fn(&E) + 'static,
{
    use_event(None, name, handler);
}

/// An element's width in CSS pixels. The element must exist for the life of the component.
#[hook]
pub(crate) fn use_width(node: &NodeRef) -> f64 {
    use_measure(node, |_| 0.0).width
}

/// As [`use_width`], with its height too.
#[hook]
pub(crate) fn use_room(node: &NodeRef) -> Room {
    use_measure(node, |element| {
        f64::from(element.client_height()).max(120.0)
    })
}

#[hook]
fn use_measure(node: &NodeRef, height_of: fn(&Element) -> f64) -> Room {
    let room = use_state_eq(|| Room {
        width: 320.0,
        height: 240.0,
    });
    let node = node.clone();
    let setter = room.setter();
    use_effect_with((), move |()| {
        let element: Element = node.cast().expect("the measured element is rendered");
        let measure = {
            let element = element.clone();
            move || {
                setter.set(Room {
                    width: f64::from(element.client_width()).max(120.0),
                    height: height_of(&element),
                })
            }
        };
        measure();
        // Measuring in the next frame keeps the redraw out of the observer's own loop.
        let redraw = Closure::<dyn Fn()>::new(measure).into_js_value();
        let callback = Closure::<dyn Fn()>::new(move || {
            let _ = window().request_animation_frame(redraw.unchecked_ref());
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref())
            .expect("the browser has ResizeObserver");
        observer.observe(&element);
        move || {
            observer.disconnect();
            drop(callback);
        }
    });
    *room
}

/// A pointer's position in the pixels of a picture that is `width` wide and fills the element.
pub(crate) fn point_in(node: &NodeRef, event: &MouseEvent, width: f64) -> Point {
    node.cast::<Element>().map_or((0.0, 0.0), |element| {
        let rect = element.get_bounding_client_rect();
        let scale = width / rect.width();
        (
            (f64::from(event.client_x()) - rect.left()) * scale,
            (f64::from(event.client_y()) - rect.top()) * scale,
        )
    })
}

/// The key pressed, unless it is part of one of the browser's shortcuts or already handled.
pub(crate) fn plain_key(event: &KeyboardEvent) -> String {
    if event.ctrl_key() || event.meta_key() || event.alt_key() || event.default_prevented() {
        String::new()
    } else {
        event.key()
    }
}
