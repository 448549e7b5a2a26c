## Try it: the timeline and its tools

try_timeline = Your schedule
try_keys = ← → move the task, Enter jumps to the next free place, and Delete takes it off.
try_too_many_tasks = Placing by hand takes 1 to { $most } tasks, and this instance has { $count }.
try_start_puzzles = Start the puzzles
try_figure_5 = Try Figure 5
try_start_empty = Start empty
try_start_from = Start from { FORM($who, "inside") }
try_undo = Undo
try_hint = Hint
try_follow_hint = Do it
try_move_task = Move a task
try_task_to_move = Task to move
try_task = Task { $number }
try_task_at = Task { $number } at { $start }
try_nudge_earlier = Nudge earlier
try_nudge_later = Nudge later
try_next_free_place = Next free place
try_take_off = Take off
try_zoom = Zoom
try_zoom_out = Zoom out
try_zoom_in = Zoom in
# A task on the timeline. $single: it has one operation and no gap.
try_task_name =
    { $single ->
        [yes] Task { $number }, one operation
       *[no] Task { $number }, gap { $gap }
    }
try_task_name_in_family =
    { $single ->
        [yes] Task { $number }, { $family }, one operation
       *[no] Task { $number }, { $family }, gap { $gap }
    }
try_task_place =
    { $collides ->
        [yes] starts at { $start }, overlaps another task
       *[no] starts at { $start }
    }
try_task_not_placed = not placed
# A task's name and its place, from the messages above.
try_task_tooltip = { $task }: { $place }
# Marks on the timeline.
try_mark_optimum = optimum
try_mark_best_found = best found

## The verdict is a headline, and a sentence under it. $who is a heuristic, which takes the time
## $target. $own is the student's makespan, with its unit.

try_collision = Tasks { $first } and { $second } overlap
try_collision_detail = Both need the machine at time { $at }.
try_unfinished =
    { NUMBER($count) ->
        [one] { $count } task to place
       *[other] { $count } tasks to place
    }
try_unfinished_detail =
    { $aim ->
        [beat] Drag each pale task along its lane, and beat { FORM($who, "inside") }’s makespan of { $target }.
        [match] Drag each pale task along its lane, and match { FORM($who, "inside") }’s makespan of { $target }.
       *[hidden] Drag each pale task along its lane, and finish as early as you can.
    }
try_optimal = You have reached the optimum, { $own }
try_optimal_detail =
    { $beaten ->
        [yes] No schedule is shorter, and you have beaten { FORM($who, "inside") }’s { $target }.
       *[no] No schedule is shorter.
    }
try_beaten = You have beaten { FORM($who, "inside") }’s { $target } with { $own }
try_beaten_detail =
    { $outlook ->
        [possible] A makespan of { $best } is possible.
        [unknown] No better schedule is known, though the optimum may be as low as { $bound }.
       *[hidden] A shorter schedule may exist.
    }
try_feasible = Feasible, with a makespan of { $own }
try_feasible_detail =
    { $outlook ->
        [possible] { FORM($who, "subject") } takes { $target }, and { $best } is possible.
        [unknown] { FORM($who, "subject") } takes { $target }. No better schedule is known, though the optimum may be as low as { $bound }.
       *[hidden] { FORM($who, "subject") } takes { $target }, and a shorter schedule may exist.
    }
try_from_first_start = Yours counts from its first start.

## The result of an attempt that is handed in. $proved: the best schedule is proved optimal.

try_result_collisions =
    { NUMBER($count) ->
        [one] Not feasible, with { $count } overlap.
       *[other] Not feasible, with { $count } overlaps.
    }
try_result_unfinished =
    { NUMBER($count) ->
        [one] Unfinished, with { $count } task not placed.
       *[other] Unfinished, with { $count } tasks not placed.
    }
try_result_optimal = Feasible in { $own }, which is the optimum.
try_result_beside_heuristic = Feasible in { $own }, where { FORM($who, "inside") } takes { $target }.
try_result_as_good = Feasible in { $own }, which is as good as the best found.
try_result_better = Feasible in { $own }, which is better than the best found, { $best }.
try_result_above =
    { $proved ->
        [yes] Feasible in { $own }, which is { $excess } above the optimum, { $best }.
       *[no] Feasible in { $own }, which is { $excess } above the best found, { $best }.
    }

## Where the time goes. $who is the optimum or the best found. $extras is a list of try_extra.

try_work_alone = The work alone takes { $work }. The more of it fits into the gaps, the sooner it ends.
try_room =
    { NUMBER($count) ->
        [one] Each gap has room for { $count } other operation.
       *[other] Each gap has room for { $count } other operations.
    }
try_longest_gap_pays = Tasks that start back to back pay for their longest gap: compared with gap { $shortest }, { $extras }.
try_extra = gap { $gap } adds { $extra }
try_extra_of_longest = gap { $gap } adds { $extra }, and the others less
try_split = Of your { $own }, { $work } is work and { $idle } is idle time.
try_split_beside_best = Of your { $own }, { $work } is work and { $idle } is idle time; { FORM($who, "inside") } idles for { $its_idle }.
try_split_unavoidable = Of your { $own }, { $work } is work, and { $idle } is unavoidable idle time.
try_rest_waiting = The other { $rest } is idle time between tasks; { FORM($who, "inside") } spends { $its_rest } on that.
try_rest_waiting_and_gaps = The other { $rest } is idle time between tasks and in longer gaps ({ $extras }); { FORM($who, "inside") } spends { $its_rest } on that.

## Hints. $task, $host and $other are the numbers of tasks. $neighbour says what the b meets: the a,
## the b or the only operation of task $other, or of a task that is not placed yet.

try_hint_free = Start task { $task } at { $start }: the machine is free from there, and nothing is gained by waiting.
try_hint_opens =
    { $shortest ->
        [yes] Start task { $task } at { $start }: the machine is free, and its gap of { $gap }, the shortest left, has room for the next tasks.
       *[no] Start task { $task } at { $start }: the machine is free, and its gap of { $gap } has room for the next tasks.
    }
try_hint_fills = Start task { $task } at { $start }: it fills task { $host }’s gap with no idle time.
try_hint_fills_b_at = Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b at { $time }, which the other tasks can leave free.
try_hint_fills_b_after =
    { $neighbour ->
        [a] Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b right after task { $other }’s a.
        [b] Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b right after task { $other }’s b.
        [only] Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b right after task { $other }.
        [later_a] Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b right after a later task’s a.
        [later_b] Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b right after a later task’s b.
       *[later_only] Start task { $task } at { $start }: its a fills task { $host }’s gap with no idle time, and its own gap of { $gap } puts its b right after a later task.
    }
try_hint_waits = Start task { $task } at { $start }: the other tasks fit around it there, even though it waits { $wait }.
try_hint_waits_for =
    { $neighbour ->
        [a] Start task { $task } at { $start }: at { $time } its gap of { $gap } would run its b into task { $other }’s a, so it waits { $wait }.
        [b] Start task { $task } at { $start }: at { $time } its gap of { $gap } would run its b into task { $other }’s b, so it waits { $wait }.
        [only] Start task { $task } at { $start }: at { $time } its gap of { $gap } would run its b into task { $other }, so it waits { $wait }.
        [later_a] Start task { $task } at { $start }: at { $time } its gap of { $gap } would run its b into a later task’s a, so it waits { $wait }.
        [later_b] Start task { $task } at { $start }: at { $time } its gap of { $gap } would run its b into a later task’s b, so it waits { $wait }.
       *[later_only] Start task { $task } at { $start }: at { $time } its gap of { $gap } would run its b into a later task, so it waits { $wait }.
    }
try_hint_removes_one = Task { $task } comes off to make room.
# $others is a list of numbers, such as "2, 3".
try_hint_removes_several = Tasks { $others } and { $last } come off to make room.

## Puzzles

puzzle_list = Puzzles
puzzle_none = No puzzle
puzzle_entry =
    { $solved ->
        [yes] ✓ { $number }. { $title }
       *[no] { $number }. { $title }
    }
puzzle_start = Start with the first puzzle
puzzle_go_on = Go on with puzzle { $number }
puzzle_next = Next puzzle
puzzle_was_last = That was the last puzzle.
puzzle_goal = Goal: finish by { $makespan }.
puzzle_1 = One gap
puzzle_1_clue = The machine is free during a gap, so other tasks can start there.
puzzle_2 = Two gaps, one block
puzzle_2_clue = Which should start first, a short gap or a long one?
puzzle_3 = Like with like
puzzle_3_clue = A block pays for its longest gap, so choose who shares one.
puzzle_4 = Hide the long gap
puzzle_4_clue = Full blocks are not always best. Idle time that you cannot avoid can be put to use.
puzzle_5 = Figure 4: last blocks
puzzle_5_clue = Let one short task open the schedule, and the other close it.
puzzle_6 = Three gaps
puzzle_6_clue = Three tasks follow one another, with the others in their gaps. Give those three the shortest gaps.
puzzle_7 = Figure 5: the worst case
puzzle_7_clue = Every schedule idles for 4, and there are four short tasks.
puzzle_8 = A gap too long to hide
puzzle_8_clue = An idle time of 1 is now too small to hide the extra 0.8 twice. A pause may pay.

## Exercises

exercise_section = Puzzles and exercises
exercise_untitled = Exercise
exercise_aim = Place the tasks on one machine so that the last one ends as early as possible. A task is an operation a, an exact gap, and then an operation b. Other tasks may use the machine during a gap.
exercise_name_field = Your name or student ID
exercise_name_draws_numbers = Your name decides your numbers, so type it as your teacher knows it. Capitals and spaces do not matter.
exercise_name_is_handed_in = It goes into the link that you hand in.
exercise_start = Start
exercise_task = { $title }: find the shortest schedule.
exercise_task_for = { $title }, for { $student }: find the shortest schedule.
exercise_help_is_recorded = Any help that you take is recorded.
# $who is the optimum or the best found.
exercise_best = { FORM($who, "subject") } is { $makespan }.
exercise_show_optimum = Show the optimum
exercise_see_chart = See its chart
exercise_change_name = Change name
exercise_leave = Leave the exercise
exercise_back = Back to the exercise
exercise_back_to_marks = Back to the marks
exercise_work_is_kept = Your work is kept. Back returns to it.
exercise_instance_is_fixed = This is an exercise, so its tasks stay as they are. To do something else, press “Leave the exercise” in Try it.
exercise_is_damaged = The link to this exercise is not whole, so there is nothing to work on. Ask for it again.
exercise_view_is_hidden = This is an exercise, and this view would give its answer away.
exercise_hand_in = Hand in
exercise_how_to_hand_in = Send this link to your teacher. It holds your attempt as it is now. The page itself sends nothing.
exercise_link_to_hand_in = Link to hand in
exercise_copy_from_field = The browser keeps its clipboard closed here: copy from the field.
# $result is a whole sentence.
exercise_handed_in = Handed in: { $result }
exercise_handed_in_by = Handed in by { $student }: { $result }

## The help that a student took is a list, such as "2 hints and a look at the optimum". It is the
## object of exercise_help_recorded, and stands in the teacher's marks.

exercise_help_recorded = The link records { $help }.
exercise_help_none = no help
exercise_help_hints =
    { NUMBER($count) ->
        [one] { $count } hint
       *[other] { $count } hints
    }
exercise_help_start = a start from { FORM($who, "inside") }
exercise_help_look = a look at the optimum
exercise_help_list = { $others } and { $last }
