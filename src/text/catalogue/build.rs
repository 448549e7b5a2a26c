//! The build script's part of the catalogue. It checks the Fluent files, and writes two files for
//! the crate to include:
//!
//! - `en.ftl`: all the messages, without their comments.
//! - `signatures.rs`: a struct for each message, with a field for each argument. `t!` constructs
//!   it, so the compiler reports a missing message, a wrong argument and an unused message.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use fluent_syntax::ast::{
    Entry, Expression, InlineExpression, Message, Pattern, PatternElement, Variant, VariantKey,
};
use fluent_syntax::{parser, serializer};

const FOLDER: &str = "static/locales/en";
/// The words of the loading screen, which `scripts/loader.mjs` checks and writes into the page.
const LOADING_FILE: &str = "loading.ftl";
const PLURAL_CATEGORIES: [&str; 5] = ["zero", "one", "two", "few", "many"];

/// The arguments that a message uses, or what is wrong with it.
type Arguments<'a> = Result<BTreeSet<&'a str>, String>;

pub fn generate() {
    let mut messages = String::new();
    let mut signatures = String::new();
    for file in fluent_files() {
        let report = |fault: String| println!("cargo::error={}: {fault}", file.display());
        let source = fs::read_to_string(&file).expect("a Fluent file is UTF-8");
        let resource = parser::parse_runtime(source.as_str()).unwrap_or_else(|(rest, errors)| {
            for error in errors {
                let line = source[..error.pos.start].matches('\n').count() + 1;
                report(format!("line {line}: {error}"));
            }
            rest
        });
        for entry in &resource.body {
            match entry {
                Entry::Message(message) => match signature(message) {
                    Ok(signature) => signatures += &signature,
                    Err(fault) => report(format!("{}: {fault}", message.id.name)),
                },
                Entry::Term(term) => report(format!("-{}: terms are not used", term.id.name)),
                _ => {}
            }
        }
        messages += &serializer::serialize(&resource);
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo sets it"));
    fs::write(out.join("en.ftl"), messages).expect("OUT_DIR is writable");
    fs::write(out.join("signatures.rs"), signatures).expect("OUT_DIR is writable");
}

fn fluent_files() -> BTreeSet<PathBuf> {
    let entries = fs::read_dir(Path::new(FOLDER)).expect("the English catalogue exists");
    entries
        .map(|entry| entry.expect("the folder can be listed").path())
        .filter(|path| path.extension().is_some_and(|ending| ending == "ftl"))
        .filter(|path| !path.ends_with(LOADING_FILE))
        .collect()
}

fn signature(message: &Message<&str>) -> Result<String, String> {
    let pattern = message.value.as_ref().ok_or("it has no text")?;
    let mut signature = format!("pub(crate) struct {} {{", message.id.name);
    for argument in in_pattern(pattern)? {
        // The compiler does not ask that a field of this type is read.
        let _ = write!(signature, " pub {argument}: std::marker::PhantomData<()>,");
    }
    Ok(signature + " }\n")
}

fn in_pattern<'a>(pattern: &Pattern<&'a str>) -> Arguments<'a> {
    let mut arguments = BTreeSet::new();
    for element in &pattern.elements {
        if let PatternElement::Placeable { expression } = element {
            arguments.extend(in_expression(expression)?);
        }
    }
    Ok(arguments)
}

fn in_expression<'a>(expression: &Expression<&'a str>) -> Arguments<'a> {
    let (selector, variants) = match expression {
        Expression::Inline(inline) => return in_inline(inline),
        Expression::Select { selector, variants } => (selector, variants),
    };
    if let InlineExpression::VariableReference { id } = selector
        && variants.iter().any(is_for_a_number)
    {
        return Err(format!("a plural is chosen by NUMBER(${})", id.name));
    }
    let mut arguments = in_inline(selector)?;
    for variant in variants {
        arguments.extend(in_pattern(&variant.value)?);
    }
    Ok(arguments)
}

fn is_for_a_number(variant: &Variant<&str>) -> bool {
    match variant.key {
        VariantKey::Identifier { name } => PLURAL_CATEGORIES.contains(&name),
        VariantKey::NumberLiteral { .. } => true,
    }
}

fn in_inline<'a>(inline: &InlineExpression<&'a str>) -> Arguments<'a> {
    use InlineExpression::*;
    match inline {
        StringLiteral { .. } | NumberLiteral { .. } => Ok(BTreeSet::new()),
        VariableReference { id } => Ok(BTreeSet::from([id.name])),
        Placeable { expression } => in_expression(expression),
        FunctionReference { id, arguments } => match (id.name, &arguments.positional[..]) {
            ("NUMBER", [value]) | ("FORM", [value, StringLiteral { .. }]) => in_inline(value),
            _ => Err("the functions are NUMBER($count) and FORM($name, \"form\")".into()),
        },
        MessageReference { id, .. } | TermReference { id, .. } => Err(format!(
            "a message is whole, and may not include {}; an argument is written ${0}",
            id.name
        )),
    }
}
