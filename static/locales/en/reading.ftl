## A schedule in words. These sentences follow chart_summary, which gives the idle time in all.

reading_lost =
    { NUMBER($waits) ->
        [one] Of that, { $lost } is lost in one wait: the extra part of a long gap, too short for any operation.
       *[other] Of that, { $lost } is lost in { $waits } waits: each is the extra part of a long gap, too short for any operation.
    }
reading_lost_unmarked = Of that, { $lost } is lost: the shorter schedule does without it.
reading_hole = The last block has too few tasks, and idles for { $idle } in one stretch.
reading_rest_unavoidable = The idle time that is not lost is unavoidable.
reading_all_unavoidable = No schedule idles less.
reading_hides_waits = It spreads the idle slots of one block over several, so that waits of long gaps fall inside them: those waits are hidden, and cost nothing more.

## The families. $first and $last are tasks' numbers.

reading_family =
    { NUMBER($count) ->
        [one] Task { $first } ({ $family }): a takes { $a }, the gap { $gap }, and b { $b }.
       *[other] Tasks { $first } to { $last } ({ $family }): a takes { $a }, the gap { $gap }, and b { $b }.
    }
reading_single_family =
    { NUMBER($count) ->
        [one] Task { $first } ({ $family }): one operation of { $a }.
       *[other] Tasks { $first } to { $last } ({ $family }): one operation of { $a }.
    }

## A line of the list: its heading, and then what the machine does, joined by reading_separator.

reading_block = Block { $number }, { $start } to { $end }:
reading_unnumbered_block = Block, { $start } to { $end }:
reading_stretch = From { $start } to { $end }:
reading_separator = ;{ " " }
reading_a =
    { NUMBER($count) ->
        [one] a of task { $first }
        [2] a of tasks { $first } and { $last }
       *[other] a of tasks { $first } to { $last }
    }
reading_b =
    { NUMBER($count) ->
        [one] b of task { $first }
        [2] b of tasks { $first } and { $last }
       *[other] b of tasks { $first } to { $last }
    }
reading_only =
    { NUMBER($count) ->
        [one] task { $first }
        [2] tasks { $first } and { $last }
       *[other] tasks { $first } to { $last }
    }
reading_idle = idle { $time }
reading_idle_lost = idle { $time }, lost
reading_idle_unavoidable = idle { $time }, unavoidable
reading_idle_hides = idle { $time }, unavoidable, with a wait hidden in it
reading_too_many = too many operations to list

## A repeat is listed once. $count is two or more.

reading_repeat = From { $start } to { $end } this comes { $count } times, each time with the next tasks:
reading_more = List more, from { $start }
