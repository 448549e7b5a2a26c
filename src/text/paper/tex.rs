//! An expression in TeX, with its symbols or with their values.

use crate::model::Time;
use crate::study::paper::expression::{Expression, Function, Operator};
use crate::text::number;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Spelling {
    Symbols,
    Values,
}

/// The terms of a sum, each with its sign, so that a long formula can wrap between them.
pub(crate) fn terms(expression: &Expression, spelling: Spelling) -> Vec<String> {
    let Expression::Binary(operator @ (Operator::Plus | Operator::Minus), x, y) = expression else {
        return vec![write(expression, spelling)];
    };
    let sign = if *operator == Operator::Plus {
        '+'
    } else {
        '-'
    };
    let mut terms = terms(x, spelling);
    // The empty group makes TeX space the sign as one between two terms.
    terms.push(format!("{{}} {sign} {}", operand(y, spelling)));
    terms
}

pub(crate) fn write(expression: &Expression, spelling: Spelling) -> String {
    match expression {
        Expression::Constant(value) => value.to_string(),
        Expression::Variable(symbol, _) if spelling == Spelling::Symbols => symbol.to_string(),
        Expression::Variable(_, value) => time(value),
        Expression::Unary(function, x) => {
            let x = write(x, spelling);
            match function {
                Function::Floor => format!(r"\left\lfloor {x} \right\rfloor"),
                Function::Ceiling => format!(r"\left\lceil {x} \right\rceil"),
                Function::PositivePart => format!("({x})^+"),
            }
        }
        Expression::Binary(operator, x, y) => match operator {
            Operator::Plus => format!("{} + {}", write(x, spelling), operand(y, spelling)),
            Operator::Minus => format!("{} - {}", write(x, spelling), operand(y, spelling)),
            Operator::Over => format!(r"\frac{{{}}}{{{}}}", write(x, spelling), write(y, spelling)),
            Operator::Modulo => format!(r"{} \bmod {}", operand(x, spelling), operand(y, spelling)),
            Operator::Times => {
                let (x, y) = (operand(x, spelling), operand(y, spelling));
                let needs_sign = spelling == Spelling::Values;
                format!("{x}{}{y}", if needs_sign { r" \cdot " } else { " " })
            }
        },
    }
}

/// A sum is put in brackets.
fn operand(expression: &Expression, spelling: Spelling) -> String {
    let text = write(expression, spelling);
    match expression {
        Expression::Binary(Operator::Plus | Operator::Minus, ..) => format!("({text})"),
        _ => text,
    }
}

pub(crate) fn time(value: &Time) -> String {
    let shown = number::time(value);
    if shown.contains(['/', '≈']) {
        format!(r"\frac{{{}}}{{{}}}", value.numerator(), value.denominator())
    } else {
        shown.replace(',', "{,}").replace('\u{a0}', r"\,")
    }
}
