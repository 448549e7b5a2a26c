//! Arithmetic expressions that can be both evaluated and typeset, so that a formula on the page and
//! the value beside it cannot disagree.

use std::ops::{Add, Div, Mul, Sub};
use std::rc::Rc;

use crate::model::Time;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expression {
    Constant(u64),
    /// A symbol in TeX, and its value.
    Variable(&'static str, Time),
    Unary(Function, Rc<Expression>),
    Binary(Operator, Rc<Expression>, Rc<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Function {
    Floor,
    Ceiling,
    /// The greater of the value and 0.
    PositivePart,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Operator {
    Plus,
    Minus,
    Times,
    Over,
    Modulo,
}

impl Expression {
    /// No divisor may be 0.
    pub fn value(&self) -> Time {
        match self {
            Expression::Constant(value) => Time::from(*value),
            Expression::Variable(_, value) => value.clone(),
            Expression::Unary(Function::Floor, x) => x.value().floor(),
            Expression::Unary(Function::Ceiling, x) => x.value().ceil(),
            Expression::Unary(Function::PositivePart, x) => x.value().max(Time::ZERO),
            Expression::Binary(operator, x, y) => {
                let (x, y) = (x.value(), y.value());
                match operator {
                    Operator::Plus => x + y,
                    Operator::Minus => x - y,
                    Operator::Times => x * y,
                    Operator::Over => x / y,
                    Operator::Modulo => &x - (&x / &y).floor() * y,
                }
            }
        }
    }

    pub fn floor(self) -> Expression {
        Expression::Unary(Function::Floor, self.into())
    }

    pub fn ceiling(self) -> Expression {
        Expression::Unary(Function::Ceiling, self.into())
    }

    pub fn positive_part(self) -> Expression {
        Expression::Unary(Function::PositivePart, self.into())
    }

    pub fn modulo(self, divisor: Expression) -> Expression {
        Expression::Binary(Operator::Modulo, self.into(), divisor.into())
    }
}

impl From<u64> for Expression {
    fn from(value: u64) -> Expression {
        Expression::Constant(value)
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $operator:ident),*) => {$(
        impl<T: Into<Expression>> $name<T> for Expression {
            type Output = Expression;
            fn $method(self, other: T) -> Expression {
                Expression::Binary(Operator::$operator, self.into(), Rc::new(other.into()))
            }
        }
    )*};
}

operators!(Add add Plus, Sub sub Minus, Mul mul Times, Div div Over);
