//! The formulas of Wojciechowicz and Gabay (2020), as printed and as corrected.

use super::expression::Expression::{self, Constant, Variable};
use crate::model::{Instance, Time};
use crate::solve::{Algorithm, solve};
use crate::study::pair::Pair;

/// A place in the paper. Links number them in this order, so a new one goes last.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    OneGap,
    BlockLength,
    HiddenTasks,
    LowerBound,
    LastBlock,
    RestatedBound,
    WorstBsa,
    WorstOptimum,
    WorstLoss,
    OrmanPotts,
    IdleTime,
    Table1,
}

/// One reading of a place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Side {
    /// `None` where it is a procedure or a figure.
    pub formula: Option<Expression>,
    pub value: Time,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Evaluation {
    /// The instance that the values are for. Some places take other counts than the user's.
    pub pair: Pair,
    pub printed: Side,
    /// `None` where the paper is right as printed.
    pub corrected: Option<Side>,
    /// The pair's optimal makespan.
    pub optimum: Time,
}

/// The size and the mean that Table 1 misprints.
const MISPRINTED_SIZE: u64 = 18;
const MISPRINTED_HUNDREDTHS: i64 = 3892;

impl Place {
    pub const ALL: [Place; 12] = [
        Place::OneGap,
        Place::BlockLength,
        Place::HiddenTasks,
        Place::LowerBound,
        Place::LastBlock,
        Place::RestatedBound,
        Place::WorstBsa,
        Place::WorstOptimum,
        Place::WorstLoss,
        Place::OrmanPotts,
        Place::IdleTime,
        Place::Table1,
    ];

    /// Its position in [`Place::ALL`].
    pub fn index(self) -> usize {
        self as usize
    }

    /// An instance on which the printed form and the corrected one differ.
    pub fn witness(self) -> Option<Pair> {
        let (long_gap, counts) = match self {
            Place::BlockLength | Place::IdleTime | Place::Table1 => return None,
            Place::OneGap => (45, [5, 0]),
            Place::HiddenTasks => (45, [5, 7]),
            Place::LowerBound => (45, [4, 1]),
            Place::LastBlock => (45, [1, 1]),
            Place::RestatedBound => (45, [0, 16]),
            Place::WorstBsa | Place::WorstOptimum => (45, [4, 12]),
            Place::WorstLoss => (48, [4, 12]),
            Place::OrmanPotts => (45, [1, 5]),
        };
        Some(Pair::tenths([40, long_gap], counts))
    }

    /// `None` unless the instance has tasks, in two families whose gaps share a floor L ≥ 1.
    pub fn evaluate(self, instance: &Instance) -> Option<Evaluation> {
        if self == Place::Table1 {
            return table_1();
        }
        let pair = self.instance_for(in_papers_terms(instance)?);
        let optimum = makespan(&pair, Algorithm::Optimal)?;
        let symbols = Symbols::of(&pair);
        let (printed, corrected) = match self {
            Place::OneGap => symbols.one_gap(),
            Place::BlockLength => (symbols.block_length().into(), None),
            Place::HiddenTasks => symbols.hidden_tasks(),
            Place::LowerBound | Place::RestatedBound => symbols.lower_bound(self),
            Place::LastBlock => symbols.last_block(),
            Place::WorstBsa => symbols.worst_case(symbols.l2()),
            Place::WorstOptimum => symbols.worst_case(symbols.l1()),
            Place::WorstLoss => {
                let loss = makespan(&pair, Algorithm::Bsa)? - &optimum;
                (symbols.worst_loss().into(), Some(loss.into()))
            }
            Place::OrmanPotts => (
                makespan(&pair, Algorithm::Bsa)?.into(),
                Some(makespan(&pair, Algorithm::OrmanPotts)?.into()),
            ),
            Place::IdleTime => {
                let end = Variable(r"C_{\max}", makespan(&pair, Algorithm::OrmanPotts)?);
                ((end - Constant(2) * symbols.n()).into(), None)
            }
            Place::Table1 => return table_1(),
        };
        Some(Evaluation {
            pair,
            printed,
            corrected,
            optimum,
        })
    }

    /// Equation 1 is for one gap, and Section 2.1 for the counts of its worst case.
    fn instance_for(self, pair: Pair) -> Pair {
        match self {
            Place::OneGap => pair.with_counts([pair.counts.iter().sum(), 0]),
            Place::WorstBsa | Place::WorstOptimum | Place::WorstLoss => {
                pair.with_counts(Pair::figure_5(floor(&pair)).counts)
            }
            _ => pair,
        }
    }
}

fn floor(pair: &Pair) -> u64 {
    pair.gaps[0].floor_within(u64::MAX)
}

/// The instance with p as its unit of time, and the shorter gap first.
fn in_papers_terms(instance: &Instance) -> Option<Pair> {
    let Pair {
        gaps,
        mut counts,
        p,
    } = Pair::of(instance)?;
    let mut gaps = gaps.map(|gap| gap / &p);
    if gaps[0] > gaps[1] {
        gaps.reverse();
        counts.reverse();
    }
    let applies = gaps[0].floor() == gaps[1].floor() && gaps[0] >= Time::ONE && counts != [0, 0];
    let p = Time::ONE;
    applies.then_some(Pair { gaps, counts, p })
}

/// For two gaps with one floor, no algorithm searches.
pub(super) fn makespan(pair: &Pair, algorithm: Algorithm) -> Option<Time> {
    let solution = solve(&pair.instance().ok()?, algorithm, || true).ok()?;
    Some(solution.makespan().clone())
}

/// The mean optimum over n1 = 1 to n − 1, as the paper takes it.
fn table_1() -> Option<Evaluation> {
    let pair = Pair::default();
    let mut total = Time::ZERO;
    for n1 in 1..MISPRINTED_SIZE {
        total += makespan(
            &pair.with_counts([n1, MISPRINTED_SIZE - n1]),
            Algorithm::Optimal,
        )?;
    }
    let optimum = total / (MISPRINTED_SIZE - 1);
    Some(Evaluation {
        pair,
        printed: Time::ratio(MISPRINTED_HUNDREDTHS, 100).into(),
        corrected: Some(optimum.clone().into()),
        optimum,
    })
}

impl From<Expression> for Side {
    fn from(formula: Expression) -> Side {
        Side {
            value: formula.value(),
            formula: Some(formula),
        }
    }
}

impl From<Time> for Side {
    fn from(value: Time) -> Side {
        Side {
            formula: None,
            value,
        }
    }
}

/// The paper's symbols, with one instance's values.
pub(crate) struct Symbols<'a> {
    pair: &'a Pair,
    l: u64,
    n: u64,
    /// The tasks that the last block lacks.
    m: u64,
}

/// The printed side, and the corrected one.
type Sides = (Side, Option<Side>);

fn sides(printed: Expression, corrected: Expression) -> Sides {
    (printed.into(), Some(corrected.into()))
}

impl<'a> Symbols<'a> {
    pub fn of(pair: &'a Pair) -> Symbols<'a> {
        let (l, n) = (floor(pair), pair.counts.iter().sum::<u64>());
        let m = n.next_multiple_of(l + 1) - n;
        Symbols { pair, l, n, m }
    }

    /// Those that the formulas share.
    pub fn all(&self) -> [Expression; 7] {
        let n1 = Variable("n_1", self.pair.counts[0].into());
        [
            self.l1(),
            self.l2(),
            self.l(),
            n1,
            self.n2(),
            self.n(),
            self.m(),
        ]
    }

    fn l(&self) -> Expression {
        Variable("L", self.l.into())
    }

    fn l1(&self) -> Expression {
        Variable("L_1", self.pair.gaps[0].clone())
    }

    fn l2(&self) -> Expression {
        Variable("L_2", self.pair.gaps[1].clone())
    }

    fn n(&self) -> Expression {
        Variable("n", self.n.into())
    }

    fn n2(&self) -> Expression {
        Variable("n_2", self.pair.counts[1].into())
    }

    fn m(&self) -> Expression {
        Variable("m", self.m.into())
    }

    /// The tasks of a complete block.
    fn k(&self) -> Expression {
        self.l() + 1
    }

    fn blocks(&self) -> Expression {
        (self.n() / self.k()).ceiling()
    }

    fn complete_block(&self, gap: Expression) -> Expression {
        Constant(2) + self.l() + gap
    }

    /// The makespan if every block is as long as one with this gap.
    fn all_blocks(&self, gap: Expression) -> Expression {
        self.blocks() * self.complete_block(gap) - self.m()
    }

    /// The length that the paper gives the last block.
    fn printed_rest(&self) -> Expression {
        self.n().modulo(self.k()) + self.l()
    }

    fn one_gap(&self) -> Sides {
        let lacking = self.k() - self.n().modulo(self.k());
        let printed = self.blocks() * (Constant(2) * self.l() + 2) - lacking;
        sides(printed, self.all_blocks(self.l1()))
    }

    fn block_length(&self) -> Expression {
        let longest = &self.pair.gaps[usize::from(self.pair.counts[1] > 0)];
        self.complete_block(Variable(r"\max L_k", longest.clone()))
    }

    fn printed_hidden(&self) -> Expression {
        self.m() * (self.l() - 1)
    }

    fn hidden_tasks(&self) -> Sides {
        sides(self.printed_hidden(), self.m() * (self.m() - 1))
    }

    /// The printed equations have two cases. This gives the one that applies.
    fn lower_bound(&self, place: Place) -> Sides {
        let extra = self.l2() - self.l1();
        let not_hidden = self.n2() - self.printed_hidden();
        let long_blocks = match place {
            Place::RestatedBound => self.n2() - self.printed_hidden() / self.k(),
            _ => not_hidden.clone() / self.k(),
        };
        let complete = (self.n() / self.k()).floor() * self.complete_block(self.l1());
        let mut printed = complete + self.printed_rest();
        if not_hidden.value() > Time::ZERO {
            printed = printed + extra.clone() * long_blocks.ceiling();
        }
        let long_blocks = (not_hidden.positive_part() / self.k()).ceiling();
        sides(printed, self.all_blocks(self.l1()) + extra * long_blocks)
    }

    /// Line 23 of Algorithm 1, which is skipped if no task is left.
    fn last_block(&self) -> Sides {
        let left = self.n % (self.l + 1);
        if left == 0 {
            return (Time::ZERO.into(), Some(Time::ZERO.into()));
        }
        // The leftovers are sorted by gap, so the last block has a long task if any is left over.
        let has_long_task = !self.pair.counts[1].is_multiple_of(self.l + 1);
        let longest = if has_long_task { self.l2() } else { self.l1() };
        let num = Variable(r"\mathit{num}", left.into());
        // The printed line reads L_i after the loop over i has ended.
        let printed_gap = Variable("L_i", self.l2().value());
        let longest_left = Variable(r"L_{\max}", longest.value());
        sides(num.clone() + printed_gap + 2, num + longest_left + 1)
    }

    fn worst_case(&self, gap: Expression) -> Sides {
        let printed = self.blocks() * self.complete_block(gap.clone()) + self.printed_rest();
        // With L = 1 the worst case has no long task.
        let gap = if self.pair.counts[1] == 0 {
            self.l1()
        } else {
            gap
        };
        sides(printed, self.all_blocks(gap))
    }

    fn worst_loss(&self) -> Expression {
        let l_squared = Variable("L^2", (self.l * self.l).into());
        (self.l2() - self.l1()) * (l_squared / self.k()).ceiling()
    }
}
