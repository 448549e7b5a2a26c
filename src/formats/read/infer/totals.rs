//! Rows that sum up other rows. They are found by their numbers, so the language does not matter.
//!
//! A task may equal a sum by chance, so the less a row's name tells, the more of its numbers must agree.

use super::caption::{Caption, caption, is_certain};
use super::remark::Remark;
use crate::formats::read::precision::distance;
use crate::formats::read::sheet::Form;
use crate::formats::read::values::{A, B, COUNT, GAP, Values};
use crate::formats::read::words::has_word;
use crate::model::Time;

const STATISTICS: &str = "average avg mean median min max minimum maximum mittelwert mittel durchschnitt \
                          moyenne media média promedio średnia среднее 平均 ø ⌀ ∅";

/// Averages and the like stand among so many last rows.
const LAST_ROWS: usize = 8;

/// Sums with longer denominators are not kept, as each would cost more than the last.
const MAX_DENOMINATOR_BITS: u64 = 40;

/// A row's a, gap, b and count, where it has them.
type Numbers<'a> = [Option<&'a Time>; 4];

/// Sums down the columns.
#[derive(Clone, Default)]
struct ColumnSums {
    rows: usize,
    plain: [Time; 4],
    /// Each value times its row's count.
    weighted: [Time; 4],
}

/// How well a row agrees with the sums.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Agreement {
    /// Whether all its numbers agree, and not all are 0.
    is_whole: bool,
    columns: usize,
    rows: usize,
}

impl ColumnSums {
    fn add(&mut self, numbers: &Numbers) {
        self.rows += 1;
        for (slot, value) in numbers.iter().enumerate() {
            let Some(value) = *value else { continue };
            accumulate(&mut self.plain[slot], value);
            if let Some(count) = numbers[COUNT] {
                accumulate(&mut self.weighted[slot], &(value * count));
            }
        }
    }

    fn compare(&self, numbers: &Numbers) -> Agreement {
        let mut columns = 0;
        let mut differs = false;
        for (at, value) in numbers.iter().copied().enumerate() {
            match value {
                None => {}
                Some(value) if value.is_zero() => differs |= !self.plain[at].is_zero(),
                Some(value) if *value == self.plain[at] || *value == self.weighted[at] => {
                    columns += 1;
                }
                Some(_) => differs = true,
            }
        }
        Agreement {
            is_whole: columns > 0 && !differs,
            columns,
            rows: self.rows,
        }
    }
}

fn accumulate(sum: &mut Time, value: &Time) {
    *sum += value;
    if sum.bits() > MAX_DENOMINATOR_BITS {
        *sum = Time::ZERO;
    }
}

fn numbers<'a>(values: &'a Values, row: usize) -> Numbers<'a> {
    let mut numbers = [A, GAP, B, COUNT].map(|slot| values.number(row, slot));
    if values.columns.a == values.columns.b {
        numbers[B] = None;
    }
    numbers
}

fn caption_of(values: &Values, at: usize) -> Caption {
    let row = values.rows[at];
    let neighbour = values.rows.get(if at == 0 { 1 } else { at - 1 });
    caption(row, neighbour.unwrap_or(&row), &values.columns.in_order())
}

/// For each of the values' rows, the remark if it may sum up others.
pub(super) fn find(values: &Values) -> Vec<Option<Remark>> {
    let certain = values
        .rows
        .iter()
        .map(|row| is_certain(row, values.sheet).then_some(Remark::Totals));
    let mut remarks: Vec<_> = certain.collect();
    if !matches!(values.sheet.form, Form::Export | Form::Assignments) {
        find_sums(values, &mut remarks);
        find_statistics(values, &mut remarks);
    }
    remarks
}

fn find_sums(values: &Values, remarks: &mut [Option<Remark>]) {
    let has_numbers = |&row: &usize| numbers(values, row) != [None; 4];
    let Some(last) = (0..remarks.len()).rfind(has_numbers) else {
        return;
    };
    let mut all = ColumnSums::default();
    // From the first subtotal on: all rows but subtotals, and the rows since the latest.
    let mut parts: Vec<ColumnSums> = Vec::new();
    for (at, remark) in remarks.iter_mut().enumerate() {
        let numbers = numbers(values, at);
        let agreements = parts.iter().map(|part| part.compare(&numbers));
        let agreement = agreements.fold(all.compare(&numbers), Agreement::max);
        let mut is_subtotal = false;
        if agreement.columns > 0 && remark.is_none() {
            let caption = caption_of(values, at);
            is_subtotal = agreement.is_whole
                && agreement.rows >= 2
                && matches!(caption, Caption::Other | Caption::Absent);
            if is_total(caption, agreement, at == last, &values.sheet.form) {
                *remark = Some(Remark::Totals);
            } else if is_subtotal && caption == Caption::Other && agreement.columns >= 2 {
                *remark = Some(Remark::Statistic);
            }
        }
        if is_subtotal || remark.is_some() {
            parts = vec![parts.first().unwrap_or(&all).clone(), ColumnSums::default()];
        } else {
            parts.iter_mut().for_each(|part| part.add(&numbers));
        }
        if *remark != Some(Remark::Totals) {
            all.add(&numbers);
        }
    }
    // Totals may head the table.
    if last > 0 && remarks[0].is_none() && remarks[last].is_none() {
        let first = numbers(values, 0);
        let mut own = ColumnSums::default();
        own.add(&first);
        let less =
            |all: &[Time; 4], own: &[Time; 4]| std::array::from_fn(|slot| &all[slot] - &own[slot]);
        let below = ColumnSums {
            rows: all.rows - 1,
            plain: less(&all.plain, &own.plain),
            weighted: less(&all.weighted, &own.weighted),
        };
        let is_first = is_total(
            caption_of(values, 0),
            below.compare(&first),
            false,
            &values.sheet.form,
        );
        remarks[0] = is_first.then_some(Remark::Totals);
    }
}

fn is_total(caption: Caption, agreement: Agreement, is_last: bool, form: &Form) -> bool {
    let Agreement {
        is_whole,
        columns,
        rows,
    } = agreement;
    match caption {
        Caption::Word => is_whole || columns > 0 && rows >= 2,
        Caption::Blank => is_whole && (is_last || rows >= 2),
        Caption::InSeries => false,
        Caption::Other if is_last => is_whole && rows >= 2,
        Caption::Other => is_whole && rows >= 3 && columns >= 3,
        Caption::Absent => {
            let fewest_rows = if matches!(form, Form::Bare) { 3 } else { 2 };
            is_last && is_whole && rows >= fewest_rows && rows * columns >= 4
        }
    }
}

/// Marks last rows that are called an average or the like and lie within the others' range, or are their mean.
/// The mean must be exact, unless the row lacks the name that the others have.
fn find_statistics(values: &Values, remarks: &mut [Option<Remark>]) {
    let tail = remarks.len().saturating_sub(LAST_ROWS);
    let stands_out = |at: usize| {
        matches!(
            caption_of(values, at),
            Caption::Other | Caption::Word | Caption::Blank
        )
    };
    if !(tail..remarks.len()).any(stands_out) {
        return;
    }
    let mut sums = ColumnSums::default();
    let mut ranges: [Option<[&Time; 2]>; COUNT] = [None; COUNT];
    for (at, remark) in remarks.iter_mut().enumerate() {
        let numbers = numbers(values, at);
        if at >= tail && sums.rows > 0 && remark.is_none() && stands_out(at) {
            let is_blank = caption_of(values, at) == Caption::Blank;
            let (tolerance, fewest_varying) = if is_blank {
                (Time::ratio(1, 2), 1)
            } else {
                (Time::ZERO, 2)
            };
            let mut is_within = true;
            let mut is_mean = true;
            let mut varying = 0;
            for slot in [A, GAP, B] {
                if let Some((value, [least, most])) = numbers[slot].zip(ranges[slot]) {
                    is_within &= (least..=most).contains(&value);
                    is_mean &=
                        distance(value, &(&sums.plain[slot] / sums.rows as u64)) <= tolerance;
                    varying += usize::from(least != most);
                }
            }
            let mut texts = values.rows[at].filled().take(2);
            let is_called_so =
                texts.any(|text| !text.contains(char::is_numeric) && has_word(text, STATISTICS));
            if is_called_so && is_within || is_mean && varying >= fewest_varying {
                *remark = Some(Remark::Statistic);
            }
        }
        if remark.is_none() {
            sums.add(&[numbers[A], numbers[GAP], numbers[B], None]);
            for (range, value) in ranges.iter_mut().zip(numbers) {
                if let Some(value) = value {
                    let [least, most] = range.unwrap_or([value; 2]);
                    *range = Some([least.min(value), most.max(value)]);
                }
            }
        }
    }
}
