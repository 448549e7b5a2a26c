//! The names of the algorithms, and their options.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Result};

/// A way to schedule an instance. It prints and parses as its name in links and the JavaScript API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The paper's Block Schedule Algorithm, corrected.
    Bsa,
    /// BSA with its leftovers in a staircase, which for two gaps is the best one.
    BsaLastBlocks,
    /// All tasks, shortest gap first, cut into blocks.
    OrmanPotts,
    /// Each task in turn at the earliest time at which it fits.
    Greedy,
    /// Exact search that uses none of the theorems.
    FullSearch,
    /// The best method there is: the theorems where they apply, otherwise repeating patterns and search.
    Optimal,
    /// Each family on its own, in blocks. It takes any instance.
    PlainBlocks,
}

impl Algorithm {
    pub(crate) const ALL: [Algorithm; 7] = [
        Self::Bsa,
        Self::BsaLastBlocks,
        Self::OrmanPotts,
        Self::PlainBlocks,
        Self::Greedy,
        Self::FullSearch,
        Self::Optimal,
    ];

    /// Every algorithm. Later releases may add to the list.
    pub fn all() -> &'static [Algorithm] {
        &Self::ALL
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Bsa => "bsa",
            Self::BsaLastBlocks => "bsa-last-blocks",
            Self::OrmanPotts => "orman-potts",
            Self::PlainBlocks => "plain-blocks",
            Self::Greedy => "greedy",
            Self::FullSearch => "full-search",
            Self::Optimal => "optimal",
        }
    }
}

/// The order in which [`Algorithm::Greedy`] takes the tasks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Order {
    /// Shuffled by the seed.
    #[default]
    Random,
    /// Longest gap first.
    LongestGapFirst,
}

impl Order {
    pub(crate) const ALL: [Order; 2] = [Self::Random, Self::LongestGapFirst];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::LongestGapFirst => "longest-gap-first",
        }
    }
}

/// The choice with the given name, or an error that lists the names.
pub(crate) fn by_name<T: Copy>(
    text: &str,
    choices: &[T],
    name: fn(T) -> &'static str,
) -> Result<T> {
    choices
        .iter()
        .copied()
        .find(|&choice| name(choice).eq_ignore_ascii_case(text.trim()))
        .ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|&choice| name(choice)).collect();
            let shown: String = text.chars().take(40).collect();
            Error::invalid(format!("“{shown}” is not one of {}", names.join(", ")))
        })
}

macro_rules! named {
    ($($type:ty),*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(self.name())
            }
        }

        impl FromStr for $type {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self> {
                by_name(text, &Self::ALL, Self::name)
            }
        }
    )*};
}

named!(Algorithm, Order);

/// Settings for the algorithms that make random choices. Start from [`Options::default`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The same seed gives the same schedule. Default 1.
    pub seed: u64,
    /// Greedy's order.
    pub order: Order,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            seed: 1,
            order: Order::default(),
        }
    }
}
