## Show me: its controls.

play_open = Show me
play_pause = Pause
play_resume = Play
play_again = Again
play_previous = Previous beat
play_next = Next beat
play_close = Close the play
play_scrubber = Beat
play_position = { $beat } of { $beats }
# The scrubber's value, for a screen reader.
play_scrubber_value = { $beat } of { $beats }: { $headline }

## The headings of the schedules on the way.

play_title_copy = A copy of { FORM($who, "inside") }, to improve
# What the text alternative of a chart calls either of them.
play_title_in_words = The schedule at this step
play_title_step = A shorter schedule

## The captions: a headline, and the sentences that may follow it. Keep one word for one thing.
##   wait       the idle time that a long gap has and a short gap has not
##   idle slot  idle time as long as one operation
##   hole       the idle slots of the last block, together
##   pause      further idle time between two blocks
## A short task is one with a short gap. $who is the algorithm that finishes later, and $best the other one.
## $exact is "no" while the optimum is not known.

play_waits =
    { $exact ->
        [yes] { FORM($who, "subject") } ends <loss>{ $loss } too late</loss>: long gaps make it wait
       *[no] { FORM($who, "subject") } ends <loss>at least { $loss } too late</loss>: long gaps make it wait
    }
play_waits_cause = A block is a task and those that start in its gap. A long gap is { $short } + { $extra }, and no operation fits in the extra { $extra }, so here every block with a long task waits.
play_waits_marked = The waiting that can be saved is marked with +.

play_hole = The hole is idle time that no schedule avoids
play_hole_cause =
    { NUMBER($blocks) ->
        [one] A gap has room for only so many operations, so a block holds at most { $block_size } tasks. Here there are only { $tasks }.
       *[other] A gap has room for only so many operations, so a block holds at most { $block_size } tasks, and { $tasks } tasks need { $blocks } blocks.
    }
play_hole_missing =
    { NUMBER($missing) ->
        [one] So { $missing } task is missing (dotted). It would have put one operation in a gap, so it leaves one idle slot.
       *[other] So { $missing } tasks are missing (dotted). Each would have put one operation in a gap, so each leaves one idle slot.
    }
play_hole_is_part = The hole is part of the { $unavoidable } of unavoidable idle time.

# $tasks is the number of tasks in the last block.
play_swap =
    { NUMBER($tasks) ->
        [one] Swap a short task into the last block
       *[other] Swap short tasks into the last block
    }
play_swap_effect = With no long task in it, the last block no longer waits.
# The same move where there are three gaps or more.
play_swap_shortest = Give the last block the shortest tasks
play_swap_shortest_effect = A block waits for the longest gap in it, so the last block now waits less.

play_lend =
    { NUMBER($slots) ->
        [one] Lend one idle slot to an earlier block
       *[other] Lend { $slots } idle slots to earlier blocks
    }
# The same, after an earlier move has lent some.
play_lend_more =
    { NUMBER($slots) ->
        [one] Lend one more idle slot to an earlier block
       *[other] Lend { $slots } more idle slots to earlier blocks
    }
play_lend_holder =
    { NUMBER($slots) ->
        [one] A short task holds the slot in its gap.
       *[other] In each of those blocks, a short task’s gap holds the lent idle time.
    }
# The same sentence where there are three gaps or more.
play_lend_shorter_holder =
    { NUMBER($slots) ->
        [one] That block opens with its shortest tasks, whose gaps hold the slot.
       *[other] Each such block opens with its shortest tasks, whose gaps hold the lent idle time.
    }
# Where the slot lies in two parts.
play_lend_split_holder = A short task has the slot in its gap, in two parts that add up to one operation.
play_lend_hides = A long gap’s extra { $extra } now falls inside a slot, which is idle anyway, so that wait is gone.
play_lend_pause = One slot is too small to hide the long gaps’ extra on both its sides, so the machine must make a pause of { $pause }.

play_rearrange = Rearrange the tasks
play_rearrange_source = This is { FORM($best, "inside") }, which the solver reached in another way.
play_saves = The schedule ends { $time } earlier, at { $end }.

play_stop_slots = The gain stops at { $gain }: no slot is left to lend
play_stop_slots_cause = An idle slot can hide the wait of only one block, and every slot of the hole now has a block to itself.
play_stop_waits = The gain stops at { $gain }: no wait is left to hide
play_stop_short = The gain stops at { $gain }: no short task is left to spare
play_stop_short_cause = To hide the wait of one more block would take more short tasks than there are.
play_stop_pauses = The gain stops at { $gain }: more pauses would not pay
play_stop_pauses_cause = To hide the wait of one more block would take pauses that cost at least as much as they save.
play_stop_proved = The gain stops at { $gain }
play_stop_no_waits_left = Every wait is gone: only work and unavoidable idle time remain, so no schedule ends before { $end }.
play_stop_waits_left = The waits that remain cannot be avoided: no schedule ends before { $end }.
play_stop_not_proved = The gain found is { $gain }, and may not be all
play_stop_not_proved_cause = This is the best schedule found. It is not proved optimal: another might end up to { $open } earlier.

## Two schedules with no known steps between them.

play_apart =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } finish <loss>{ $loss } later</loss> than { FORM($best, "inside") }
       *[other] { FORM($who, "subject") } finishes <loss>{ $loss } later</loss> than { FORM($best, "inside") }
    }
play_apart_cause = Both schedules do the same { $work } of work, so the difference is idle time.
play_slide = The same tasks, in other places
play_slide_effect = The tasks slide from the longer schedule to the shorter, in which the machine is idle for { $loss } less. It ends at { $end }.

play_tie = Both schedules end at { $end }
play_tie_effect = Neither gains anything on the other.
play_tie_optimal = No schedule ends earlier.
play_tie_beaten = The optimum ends earlier: choose it for one of the charts to see how.

## The labels in the picture.

play_mark_long_gap = gap { $short } + { $extra }
play_mark_short_gap = gap { $gap }
play_mark_hole = hole
play_mark_hole_slots =
    { NUMBER($missing) ->
        [one] hole: { $missing } slot
       *[other] hole: { $missing } slots
    }
play_mark_missing =
    { NUMBER($blocks) ->
        [one] { $tasks } + { $missing } missing = { $blocks } block of { $block_size }
       *[other] { $tasks } tasks + { $missing } missing = { $blocks } blocks of { $block_size }
    }
play_mark_idle_slots =
    { NUMBER($slots) ->
        [one] { $slots } idle slot in all
       *[other] { $slots } idle slots in all
    }
play_mark_slots =
    { NUMBER($slots) ->
        [one] { $slots } slot
       *[other] { $slots } slots
    }
play_mark_pause = pause { $length }
play_mark_saved = { $time } saved
play_mark_lent =
    { NUMBER($slots) ->
        [one] { $slots } slot lent: { $time } earlier
       *[other] { $slots } slots lent: { $time } earlier
    }
play_mark_lent_more = { $slots } more lent: { $time } earlier
play_mark_saved_in_all = { $time } saved in all
