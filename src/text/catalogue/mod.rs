//! The catalogue: every word of the page, from the Fluent files in `static/locales/`.

mod argument;
mod language;
mod pseudo;
#[cfg(test)]
mod tests;

use std::cell::{Cell, OnceCell, RefCell};
use std::fmt;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use rustc_hash::FxHashMap;

pub(crate) use self::argument::Argument;
pub(crate) use self::language::Language;

/// The browser language that asks for the pseudo-locale, by a common convention.
pub(crate) const PSEUDO_LOCALE: &str = "en-XA";

#[allow(non_camel_case_types)]
pub(crate) mod signatures {
    include!(concat!(env!("OUT_DIR"), "/signatures.rs"));
}

/// A message: `t!(id)` is a `&'static str`, and `t!(id, argument = value, …)` is a `String`.
/// As in a struct, `argument` alone stands for `argument = argument`.
macro_rules! t {
    (@value $argument:ident) => {
        $argument
    };
    (@value $argument:ident $value:expr) => {
        $value
    };
    ($id:ident) => {
        $crate::text::name!($id).text()
    };
    ($id:ident, $($argument:ident $(= $value:expr)?),+ $(,)?) => {{
        let _ = $crate::text::catalogue::signatures::$id {
            $($argument: std::marker::PhantomData),+
        };
        $crate::text::catalogue::format(
            stringify!($id),
            &[$((stringify!($argument), $crate::text::Argument::from($crate::text::t!(@value $argument $($value)?)))),+],
        )
    }};
}

/// A message without arguments, as a [`Name`]. It can stand in a constant.
macro_rules! name {
    ($id:ident) => {{
        let _ = $crate::text::catalogue::signatures::$id {};
        $crate::text::Name::Message(stringify!($id))
    }};
}

pub(crate) use {name, t};

/// What a sentence calls something, such as an algorithm. The attributes of its message are its
/// grammatical forms and properties, which another message reads with `FORM($who, "attribute")`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Name {
    Message(&'static str),
    /// The user's own name for it, which is the same in every form.
    Given(&'static str),
}

impl Name {
    pub fn text(self) -> &'static str {
        self.text_in(SHOWN.get())
    }

    pub fn text_in(self, language: Language) -> &'static str {
        match self {
            Name::Message(id) => with_message(language, id, |catalogue| catalogue.fixed_text(id)),
            Name::Given(text) => text,
        }
    }

    /// An attribute of its message, or else its text.
    fn form(self, attribute: &str) -> String {
        let form = match self {
            Name::Message(id) => with_message(SHOWN.get(), id, |catalogue| {
                catalogue.attribute(id, attribute)
            }),
            Name::Given(_) => None,
        };
        form.unwrap_or_else(|| self.text().to_owned())
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.text())
    }
}

thread_local! {
    static SHOWN: Cell<Language> = const { Cell::new(Language::ENGLISH) };
    static IS_PSEUDO: Cell<bool> = const { Cell::new(false) };
    /// One for each language, parsed when it is first needed.
    static CATALOGUES: Vec<OnceCell<Catalogue>> = Language::all().iter().map(|_| OnceCell::new()).collect();
}

/// Sets the language of all messages and numbers from now on.
pub(crate) fn show_in(language: Language) {
    SHOWN.set(language);
}

/// It must be called before the first message is read.
pub(crate) fn use_pseudo_locale() {
    IS_PSEUDO.set(true);
}

fn with_catalogue<T>(language: Language, read: impl FnOnce(&Catalogue) -> T) -> T {
    let parse = || Catalogue::new(language.tag(), language.messages(), IS_PSEUDO.get());
    CATALOGUES.with(|all| read(all[language.index()].get_or_init(parse)))
}

/// Reads the catalogue of a language, or the English one if that lacks the message.
fn with_message<T>(language: Language, id: &str, read: impl FnOnce(&Catalogue) -> T) -> T {
    let is_translated = with_catalogue(language, |catalogue| catalogue.bundle.has_message(id));
    with_catalogue(
        if is_translated {
            language
        } else {
            Language::ENGLISH
        },
        read,
    )
}

/// Use [`t!`], which has the compiler check the message and its arguments.
pub(crate) fn format(id: &str, arguments: &[(&'static str, Argument)]) -> String {
    with_message(SHOWN.get(), id, |catalogue| catalogue.format(id, arguments))
}

struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// The messages without arguments. Each is formatted once, and kept until the page closes.
    fixed_texts: RefCell<FxHashMap<&'static str, &'static str>>,
}

impl Catalogue {
    fn new(tag: &str, source: &str, is_pseudo: bool) -> Catalogue {
        let resource = FluentResource::try_new(source.to_owned()).ok();
        let language = tag.parse().expect("a folder is named by a language tag");
        let mut bundle = FluentBundle::new(vec![language]);
        // Only text that runs right to left is isolated, by `words::quoted`.
        bundle.set_use_isolating(false);
        if is_pseudo {
            bundle.set_transform(Some(pseudo::accented));
        }
        bundle.add_resource_overriding(resource.expect("the build script has parsed it"));
        let added = bundle
            .add_function("NUMBER", |values, _| argument::plural_operand(values))
            .and_then(|()| bundle.add_function("FORM", |values, _| argument::form(values)));
        assert!(added.is_ok(), "no message has a function's name");
        Catalogue {
            bundle,
            fixed_texts: RefCell::default(),
        }
    }

    fn format(&self, id: &str, arguments: &[(&'static str, Argument)]) -> String {
        let mut values = FluentArgs::with_capacity(arguments.len());
        for (name, argument) in arguments {
            values.set(*name, FluentValue::from(argument));
        }
        let pattern = self.bundle.get_message(id).and_then(|it| it.value());
        let pattern = pattern.expect("the compiler has checked the message's name");
        let mut errors = Vec::new();
        let text = self
            .bundle
            .format_pattern(pattern, Some(&values), &mut errors);
        debug_assert!(errors.is_empty(), "{id}: {errors:?}");
        text.into_owned()
    }

    fn fixed_text(&self, id: &'static str) -> &'static str {
        let mut texts = self.fixed_texts.borrow_mut();
        texts
            .entry(id)
            .or_insert_with(|| self.format(id, &[]).leak())
    }

    fn attribute(&self, id: &str, attribute: &str) -> Option<String> {
        let pattern = self.bundle.get_message(id)?.get_attribute(attribute)?;
        let text = self
            .bundle
            .format_pattern(pattern.value(), None, &mut Vec::new());
        Some(text.into_owned())
    }
}
