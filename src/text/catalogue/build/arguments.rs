//! Finds the arguments that a message uses, and checks how it uses them.

use std::collections::BTreeSet;

use fluent_syntax::ast::{
    Expression, InlineExpression, Message, Pattern, PatternElement, Variant, VariantKey,
};

const PLURAL_CATEGORIES: [&str; 5] = ["zero", "one", "two", "few", "many"];

/// The arguments, or what is wrong with the message.
type Arguments<'a> = Result<BTreeSet<&'a str>, String>;

pub fn of<'a>(message: &Message<&'a str>) -> Arguments<'a> {
    for attribute in &message.attributes {
        if !in_pattern(&attribute.value)?.is_empty() {
            return Err(format!(".{} may not use an argument", attribute.id.name));
        }
    }
    in_pattern(message.value.as_ref().ok_or("it has no text")?)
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
