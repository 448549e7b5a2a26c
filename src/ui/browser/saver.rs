//! Saves files, and offers another way where the page is embedded.
//!
//! A sandboxed frame drops a download without a word, and cannot tell that it has. So in any frame the file's
//! content is also put on the page, to be copied.

use std::rc::Rc;

use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{document, is_embedded};
use crate::error::Result;
use crate::formats::link::reach::is_too_long;
use crate::text::t;
use crate::text::teachers::homework::too_long_to_mail;
use crate::ui::browser;
use crate::ui::runtime::page::Page;
use crate::ui::widgets::button;

#[derive(PartialEq)]
enum Content {
    Text(String),
    /// Its address.
    Image(String),
    Link(String),
}

#[derive(PartialEq)]
struct Saved {
    name: AttrValue,
    content: Content,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Saver {
    offered: UseStateHandle<Option<Rc<Saved>>>,
}

#[hook]
pub(crate) fn use_saver() -> Saver {
    Saver {
        offered: use_state(|| None),
    }
}

impl Saver {
    pub fn text(&self, name: &str, text: String, media_type: &str) -> Result<()> {
        browser::download(name, &text, media_type)?;
        self.offer(name, Content::Text(text));
        Ok(())
    }

    /// Copies an address, or offers it in a field where the clipboard is closed: in a frame of
    /// another site the address bar is the host's.
    pub fn copy_link(&self, page: &Page, address: String) {
        let page = page.clone();
        let offered = self.offered.setter();
        spawn_local(async move {
            if browser::copy(&address).await.is_ok() {
                let mut notice = t!(copy_link_copied).to_owned();
                if is_too_long(&address) {
                    notice = format!("{notice} {}", too_long_to_mail(&address));
                }
                return page.notify(notice);
            }
            offered.set(Some(Rc::new(Saved {
                name: t!(copy_link).into(),
                content: Content::Link(address),
            })));
        });
    }

    pub fn image(&self, name: &str, url: String) -> Result<()> {
        browser::download_url(name, &url).map_err(|_| browser::refused(name))?;
        self.offer(name, Content::Image(url));
        Ok(())
    }

    fn offer(&self, name: &str, content: Content) {
        if is_embedded() {
            self.offered.set(Some(Rc::new(Saved {
                name: name.to_owned().into(),
                content,
            })));
        }
    }

    /// The offer, while there is one.
    pub fn panel(&self) -> Html {
        let Some(saved) = Option::clone(&self.offered) else {
            return Html::default();
        };
        let offered = self.offered.setter();
        let onclose = Callback::from(move |()| offered.set(None));
        html! { <Offer key={saved.name.as_str()} saved={saved.clone()} {onclose} /> }
    }
}

/// The older way to copy, which a frame may use without its host's leave.
fn copy_selection() -> std::result::Result<bool, JsValue> {
    let command: Function = Reflect::get(&document(), &"execCommand".into())?.dyn_into()?;
    Ok(command.call1(&document(), &"copy".into())?.is_truthy())
}

#[derive(PartialEq, Properties)]
struct OfferProps {
    saved: Rc<Saved>,
    onclose: Callback<()>,
}

#[component]
fn Offer(OfferProps { saved, onclose }: &OfferProps) -> Html {
    let area = use_node_ref();
    let outcome = use_state(|| "");
    let copy = {
        let area = area.clone();
        let outcome = outcome.setter();
        Callback::from(move |_| {
            if let Some(area) = area.cast::<HtmlTextAreaElement>() {
                area.select();
            }
            outcome.set(match copy_selection() {
                Ok(true) => t!(copy_done),
                _ => t!(copy_by_hand),
            });
        })
    };
    let onkeydown = {
        let onclose = onclose.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                event.prevent_default();
                onclose.emit(());
            }
        }
    };
    let message = match saved.content {
        Content::Text(_) => t!(copy_text_instead, file = saved.name.as_str()),
        Content::Image(_) => {
            t!(copy_picture_instead, file = saved.name.as_str())
        }
        Content::Link(_) => t!(copy_clipboard_closed).to_owned(),
    };
    html! {
        <section class="card offer" aria-label={t!(copy_instead)} {onkeydown}>
            <p role="alert">{ message }</p>
            { match &saved.content {
                Content::Text(text) | Content::Link(text) => html! {
                    <textarea ref={area} readonly=true rows="4" translate="no" aria-label={&saved.name} value={text.clone()} />
                },
                Content::Image(url) => html! { <img src={url.clone()} alt={&saved.name} /> },
            } }
            <div class="row">
                if !matches!(saved.content, Content::Image(_)) { { button(t!(copy_button), copy) } }
                { button(t!(copy_close), onclose.reform(|_| ())) }
                <span role="status">{ *outcome }</span>
            </div>
        </section>
    }
}
