## Labels in a Gantt chart. They have little room, and the chart drops one that does not fit.

chart_machine = machine
chart_machine_below = machine ↓
chart_tasks = tasks
chart_time = time
chart_time_in = time ({ $unit })
chart_rows = Top row: the machine. Below: each task.
chart_block = block
chart_complete_block = complete block
chart_incomplete_block = incomplete block
chart_incomplete_block_short = incomplete
chart_blocks =
    { NUMBER($count) ->
        [one] { $count } block
       *[other] { $count } blocks
    }
chart_complete_blocks =
    { NUMBER($count) ->
        [one] { $count } complete block
       *[other] { $count } complete blocks
    }
chart_crowded =
    { NUMBER($count) ->
        [one] { $count } task: zoom in
       *[other] { $count } tasks: zoom in
    }
chart_not_drawn =
    { NUMBER($count) ->
        [one] { $count } task not drawn
       *[other] { $count } tasks not drawn
    }
chart_span = { $start } to { $end }
chart_from = from { $start }
chart_gap = gap { $gap }
chart_overlap = overlap
chart_idle = idle
# $time is a length of time, or one with a count: 0.5 × 3.
chart_idle_for = idle { $time }
# Two schedules end at the same time.
chart_tie = a tie
chart_lost_in_all = +{ $time } in all
chart_lost_further = +{ $time } more
# A makespan to aim at, and whose it is.
chart_milestone = { $name } { $time }

## The layout in rounds. A round runs from the start of one block to the start of the next.

chart_round_lasts = lasts { $time }
# $block is one of the names of a block above.
chart_round_from = from { $start } · { $block }
chart_more_rounds_follow = … more rounds follow

## The key under a chart.

chart_key_gap = gap
chart_key_long_gap = long gap { $gap }
chart_key_short_gap = short gap { $gap }
chart_key_one_operation = one operation
chart_key_family = { $name }, { $kind }
chart_key_many_families = one of { $count } families
chart_key_time_lost = time lost


## What a chart tells a pointer, the keyboard and a screen reader.

chart_role = Gantt chart
chart_keys = Up and down arrows go from task to task; Enter marks one in every chart; left and right pan; plus and minus zoom; 0 fits.
chart_summary =
    { NUMBER($tasks) ->
        [one] { $title }: { $tasks } task scheduled in { $makespan }, with the machine idle for { $idle }.
       *[other] { $title }: { $tasks } tasks scheduled in { $makespan }, with the machine idle for { $idle }.
    }
chart_single_task = Task { $number } ({ $family }): one operation, { $start } to { $end }
# $window is one of the three messages that follow.
chart_task = Task { $number } ({ $family }): a { $a_start } to { $a_end }, b { $b_start } to { $b_end }; { $window }, idle { $idle }
chart_window =
    { NUMBER($count) ->
        [one] window with { $count } other operation
       *[other] window with { $count } other operations
    }
chart_complete_window =
    { NUMBER($count) ->
        [one] complete window with { $count } other operation
       *[other] complete window with { $count } other operations
    }
chart_incomplete_window =
    { NUMBER($count) ->
        [one] incomplete window with { $count } other operation
       *[other] incomplete window with { $count } other operations
    }
chart_break_repeats =
    { NUMBER($count) ->
        [one] The part from { $first } to { $start } comes { $count } more time, until { $end }.
       *[other] The part from { $first } to { $start } comes { $count } more times, until { $end }.
    }
chart_break_cuts =
    { NUMBER($count) ->
        [one] Not drawn: { $count } task, from { $start } to { $end }.
       *[other] Not drawn: { $count } tasks, from { $start } to { $end }.
    }
chart_click_to_unfold = Click to unfold.

## The tools under a chart.

chart_layout = Layout
chart_timeline = Timeline
chart_rounds = Rounds
chart_in_words = In words
chart_minimap = The whole schedule: click or drag to move the view
chart_zoom = Zoom
chart_zoom_in = Zoom in
chart_zoom_out = Zoom out
chart_fit = Fit
chart_the_end = The end
chart_fold = Fold
chart_unfold = Unfold
