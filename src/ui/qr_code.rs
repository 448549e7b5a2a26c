//! An address as a QR code that fills the screen.

use yew::prelude::*;

use super::browser::history::address;
use super::modal::Modal;
use super::widgets::button;
use crate::chart::qr_code::qr_code;
use crate::formats::link::reach::{is_too_long, local};
use crate::state::State;
use crate::text::t;
use crate::text::teachers::homework::{only_here, too_long};

/// The present view, as a phone should show it.
pub(crate) fn view_as_code(state: &State, onclose: Callback<()>) -> Html {
    let mut state = state.clone();
    state.projector = false;
    html! { <QrCode address={address(&state.to_link())} {onclose} /> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct QrCodeProps {
    pub address: AttrValue,
    pub onclose: Callback<()>,
}

#[component]
pub(crate) fn QrCode(QrCodeProps { address, onclose }: &QrCodeProps) -> Html {
    let is_wanted_anyway = use_state(|| false);
    let local = local(address).filter(|_| !*is_wanted_anyway);
    let code = (!is_too_long(address)).then(|| qr_code(address)).flatten();
    let class = classes!((code.is_some() && local.is_none()).then_some("full"));
    let content = match (code, local) {
        (None, _) => html! { <><p>{ too_long(address) }</p><p>{ t!(qr_instead) }</p></> },
        (Some(_), Some(local)) => {
            let show = Callback::from(move |_| is_wanted_anyway.set(true));
            html! { <><p>{ only_here(local) }</p><p>{ button(t!(qr_show_anyway), show) }</p></> }
        }
        (Some(code), None) => html! {
            <svg class="homework-code" role="img" aria-label={t!(qr_picture)} viewBox={format!("0 0 {0} {0}", code.side)}>
                <path d={format!("M0 0h{0}v{0}H0z", code.side)} fill="#fff" />
                <path d={code.path} fill="#000" />
            </svg>
        },
    };
    html! { <Modal title={t!(qr_title)} {class} {onclose}>{ content }</Modal> }
}
