## Opening a file

# $columns is “a gap b”, set as code. The reader knows the column “start” only by that English name.
import_invitation = Or bring your own: lines of { $columns }, a table from a spreadsheet, OPL or MiniZinc data, or JSON. With a column “start” it is a schedule. Drop or paste it anywhere.
import_bare_columns = a gap b
import_text_label = Instance as text
import_read_text = Read the text
import_open_file = Open a file…
# These two stand where a file's name would.
import_dropped_text = Dropped text
import_pasted_text = Pasted text
# The reader knows these names of columns only in English, and “L” and “n” for “gap” and “count”.
import_example_header = a  gap  b  count

## The dialog. A table's tasks are on lines, or, where they run across, at positions in each line.

import_question = Is this how to read your table?
import_rounding_question = Round this file’s numbers?
import_reason_no_gap_name = No column is called “gap” or “L”.
import_reason_marked_rows = Check the marked rows.
import_reason_unread_starts = Its starts are left out unless you choose them. Each needs a row of one task.
import_reason_floating_point = Some numbers look like a program’s floating point, such as 0.8999999999999999 for 0.9. Times here are exact, so these do not fit as they stand.
import_reason_unknown_columns = Some of its columns have names that this page does not know.
import_columns_hint = A task is an operation a, a gap, then an operation b. Without a column, a, b or the count is 1.
import_across = Tasks run across, one in each column
import_round = Round numbers with over six decimals, by at most a millionth
# A list of units follows.
import_unit_choice = Durations without a unit are in
# $number is such as 1.440. One of the next two messages follows.
import_mark_choice = The mark in { $number } separates
import_mark_decimals = decimals
import_mark_thousands = thousands
import_column_role = Read { $column } as
import_column_unit = Unit of { $column }
import_no_unit = no unit
import_place =
    { $has_positions ->
        [yes] Position
       *[no] Line
    }
# A field for a number follows.
import_show_from =
    { $has_positions ->
        [yes] Show from position
       *[no] Show from line
    }
import_is_task =
    { $has_positions ->
        [yes] Position { $number } is a task
       *[no] Line { $number } is a task
    }
import_more_rows =
    { NUMBER($count) ->
        [one] … { $count } more row
       *[other] … { $count } more rows
    }
import_remark_totals = Looks like a row of totals.
import_remark_statistic = May be a sum, an average or the like of the rows above.
import_remark_no_numbers = Holds no numbers.
import_remark_one_operation = No gap and no b: a single operation.
import_remark_skipped = A comment or a title, but with numbers.
import_remark_name_with_hash = May be a name, or a comment.
import_row_is_read = Read as a task.
import_row_is_left_out = Tick it if it is a task.
import_choose_gap = Choose the column that holds the gap.
import_repeated_role = Two columns have the same choice.
import_tick_a_row = Tick at least one row.
import_will_open = This opens { $instance }.
import_cancel = Cancel
import_open = Open

## What a column holds

import_role_a = a
import_role_gap = gap
import_role_b = b
import_role_both = a = b
import_role_count = count
import_role_name = name
import_role_start = start
import_role_ignore = ignore

## Units, in a list and after “in”

import_unit_microseconds = microseconds
import_unit_milliseconds = milliseconds
import_unit_seconds = seconds
import_unit_minutes = minutes
import_unit_hours = hours
import_unit_days = days
import_unit_weeks = weeks

## How a file was read

import_opened = Opened { $instance }.
# $start is a time, with its unit.
import_counted_from = Your schedule is counted from its first start, { $start }, which is time 0 here.
import_read_json = Read it as JSON.
import_read_export =
    { NUMBER($count) ->
        [one] Read { $count } row as exported schedules.
       *[other] Read { $count } rows as exported schedules.
    }
# $columns lists what the columns hold. In the next three, $unit is such as “minutes”, and $defaults such as “a = b”.
import_read_table =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] Read { $count } position as { $columns }.
               *[other] Read { $count } positions as { $columns }.
            }
       *[no]
            { NUMBER($count) ->
                [one] Read { $count } row as { $columns }.
               *[other] Read { $count } rows as { $columns }.
            }
    }
import_read_table_in_unit =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] Read { $count } position as { $columns }, in { $unit }.
               *[other] Read { $count } positions as { $columns }, in { $unit }.
            }
       *[no]
            { NUMBER($count) ->
                [one] Read { $count } row as { $columns }, in { $unit }.
               *[other] Read { $count } rows as { $columns }, in { $unit }.
            }
    }
import_read_table_with_defaults =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] Read { $count } position as { $columns }, with { $defaults } = 1.
               *[other] Read { $count } positions as { $columns }, with { $defaults } = 1.
            }
       *[no]
            { NUMBER($count) ->
                [one] Read { $count } row as { $columns }, with { $defaults } = 1.
               *[other] Read { $count } rows as { $columns }, with { $defaults } = 1.
            }
    }
import_read_table_in_unit_with_defaults =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] Read { $count } position as { $columns }, in { $unit }, with { $defaults } = 1.
               *[other] Read { $count } positions as { $columns }, in { $unit }, with { $defaults } = 1.
            }
       *[no]
            { NUMBER($count) ->
                [one] Read { $count } row as { $columns }, in { $unit }, with { $defaults } = 1.
               *[other] Read { $count } rows as { $columns }, in { $unit }, with { $defaults } = 1.
            }
    }
import_decimal_commas = Commas mark decimals.
import_plain_clocks = 1:30 counts as 90.
import_ignored = Ignored { $list }.
import_merged = Merged equal tasks.
import_rounded = Rounded long decimals by at most a millionth.
# $cause is the reader's message, in English.
import_unread_starts = Left out the starts: { $cause }.

## Items of those lists

# What a column holds, and the file's name for it.
import_named_column = { $role } (“{ $name }”)
import_quoted_name = “{ $name }”
import_column = column { $number }
import_line = line { $number }
import_position = position { $number }
import_list = { $others } and { $last }
import_list_with_more = { $first } and { $count } more
