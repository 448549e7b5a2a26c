//! What the name of a column, or a JSON key, means.

use super::units::unit::Unit;
use super::words::is_among;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    A,
    Gap,
    B,
    Count,
    /// The paper's p: both operations.
    P,
    /// What each family is called. No column's name alone gives this role, nor the next.
    Name,
    /// When each task starts.
    Start,
    /// Known to have no bearing on the durations and counts, such as a note or a row number.
    Label,
    Unknown,
}

impl Role {
    /// Whether it is a duration or the count.
    pub(crate) fn is_read(self) -> bool {
        matches!(self, Role::A | Role::Gap | Role::B | Role::Count | Role::P)
    }

    pub(crate) fn is_ignored(self) -> bool {
        matches!(self, Role::Label | Role::Unknown)
    }

    pub(crate) fn is_duration(self) -> bool {
        matches!(self, Role::A | Role::Gap | Role::B | Role::P)
    }

    /// What the documentation calls such a column.
    pub(super) fn own_name(self) -> Option<&'static str> {
        match self {
            Role::A => Some("a"),
            Role::Gap => Some("gap"),
            Role::B => Some("b"),
            Role::Count => Some("count"),
            Role::Name => Some("name"),
            Role::Start => Some("start"),
            Role::P | Role::Label | Role::Unknown => None,
        }
    }

    fn names(self) -> &'static str {
        match self {
            Role::A => "a aj ai first",
            Role::Gap => "gap gaps l lj li delay lag wait waiting",
            Role::B => "b bj bi second",
            Role::Count => "count counts n tasks jobs multiplicity quantity qty copies",
            Role::P => "p",
            Role::Label => {
                "id i j no nr index row unnamed 0 name label task job family type note notes comment \
                 description year date weight priority due deadline algorithm start starts end \
                 completion"
            }
            Role::Name | Role::Start | Role::Unknown => "",
        }
    }

    /// How names start that suggest the role. They only fill in a guess for the user to confirm.
    fn stems(self) -> &'static str {
        match self {
            Role::A => "setup prep rüst vorber auftragen przygot prép подгот",
            Role::Gap => {
                "pause idle dry warte lücke einwirk trock przerw oczek attente délai espera attesa \
                 пауз ожид 待 间隔"
            }
            Role::B => "finish nachb fertig abschl zakoń wykoń finition acabado заверш",
            Role::Count => {
                "amount pieces nb anzahl menge stück ilo liczba sztuk quant cantidad nombre aantal \
                 antal počet кол 数 個"
            }
            Role::Label => {
                "lp lfd pos nº № nummer numer numéro número item seq cost price preis cena prix"
            }
            Role::P | Role::Name | Role::Start | Role::Unknown => "",
        }
    }
}

/// The columns of a table that does not name them.
pub(super) const ORDER: [&str; 4] = ["a", "gap", "b", "count"];

const ROLES: [Role; 6] = [
    Role::A,
    Role::Gap,
    Role::B,
    Role::Count,
    Role::P,
    Role::Label,
];

/// The rest of a longer name says no more.
const MOST_WORDS: usize = 12;

/// The units that may stand in a name without brackets: `gap_s`.
const UNITS: &str =
    "µs μs us ms msec milliseconds s sec secs seconds min mins minutes h hr hrs hours d days";

/// Words that leave a name's meaning as it is: `length of operation a`, `L_j`, `number of tasks`.
const FILLERS: &str = "length duration time operation op exact number num of in i j";

pub(super) fn words(name: &str) -> impl Iterator<Item = String> {
    name.split(|c: char| {
        c.is_ascii() && !c.is_ascii_alphanumeric() || c.is_whitespace() || "（）".contains(c)
    })
    .filter(|word| !word.is_empty())
    .take(MOST_WORDS)
    .map(str::to_ascii_lowercase)
}

fn role_of_word(word: &str) -> Option<Role> {
    ROLES.into_iter().find(|role| is_among(word, role.names()))
}

/// The unit of time in a name such as `gap (min)` or `gap_s`.
pub(super) fn unit(name: &str) -> Option<Unit> {
    if is_start_symbol(name) {
        return None;
    }
    // In `b (second)` there is none.
    let mut others = words(name).filter(|word| role_of_word(word).is_none());
    clock_unit(name).or_else(|| others.find_map(|word| Unit::named(&word)))
}

/// The unit before the colon in a name such as `gap (hh:mm)` or `a (mm:ss)`.
pub(super) fn clock_unit(name: &str) -> Option<Unit> {
    let (before, after) = name.split_once(':')?;
    let (first, second) = (words(before).last()?, words(after).next()?);
    let is_minutes = |word: &str| is_among(word, "m mm min");
    if is_among(&first, "h hh") && is_minutes(&second) {
        Some(Unit::Hours)
    } else {
        (is_minutes(&first) && is_among(&second, "s ss sec")).then_some(Unit::Minutes)
    }
}

/// The unit in a cell that holds nothing else: `min`, `[h]`, `mm:ss`.
pub(super) fn unit_alone(cell: &str) -> Option<Unit> {
    let word = cell.trim_matches(['(', ')', '[', ']']);
    Unit::named(word).or_else(|| clock_unit(word).filter(|_| !word.contains(' ')))
}

/// Whether a sentence gives the columns different units: it names two, or one and the gap.
pub(super) fn gives_different_units(sentence: &str) -> bool {
    let mut units = Vec::new();
    let mut names_the_gap = false;
    for word in sentence.split_whitespace().flat_map(words) {
        names_the_gap |= role_of_word(&word) == Some(Role::Gap);
        // A letter alone is too often something else, as in “Ann's”.
        if word.len() > 1 && is_among(&word, UNITS) || word == "h" {
            units.extend(Unit::named(&word));
        }
    }
    units.dedup();
    units.len() + usize::from(names_the_gap) >= 2
}

/// `S` or `S_j`, as the literature writes a start time.
pub(super) fn is_start_symbol(name: &str) -> bool {
    matches!(name, "S" | "Sj" | "S_j" | "s_j" | "S_i" | "s_i")
}

/// Whether a name such as `Task duration` or `job (min)` may stand over the length of an operation.
pub(super) fn speaks_of_time(name: &str) -> bool {
    let has = |list| words(name).any(|word| is_among(&word, list));
    (has("length duration time operation op") || unit(name).is_some())
        && !has("start end due deadline date")
}

/// What a name that is not known may mean.
pub(super) fn hint(name: &str) -> Role {
    let name = name.to_lowercase();
    let fits = |role: &Role| {
        let mut stems = role.stems().split_whitespace();
        stems.any(|stem| name.starts_with(stem))
    };
    ROLES.into_iter().find(fits).unwrap_or(Role::Unknown)
}

/// Letter case, units and remarks in brackets make no difference.
pub(super) fn role(name: &str) -> Role {
    let name = name.split(['(', '[', '（']).next().unwrap_or(name);
    let mut roles: Vec<Role> = Vec::new();
    let mut is_instant = false;
    let mut has_filler = false;
    for word in words(name) {
        let role = role_of_word(&word);
        is_instant |= matches!(word.as_str(), "start" | "end");
        if is_among(&word, FILLERS) || is_among(&word, UNITS) {
            has_filler |= role.is_none();
        } else {
            roles.push(role.unwrap_or(Role::Unknown));
        }
    }
    match roles[..] {
        [] if has_filler => Role::Unknown,
        [] => Role::Label,
        // `gap L` says one thing twice, whereas `b_start` is no `b`.
        [first, ..] if roles.iter().all(|&role| role == first) => first,
        [Role::Label, Role::Count] => Role::Count,
        [Role::A | Role::B, _] | [_, Role::A | Role::B] if is_instant => Role::Label,
        _ => Role::Unknown,
    }
}
