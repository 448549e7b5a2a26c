## Step through: the controls and the chart's heading

steps_algorithm = Algorithm
steps_playback = Playback
steps_previous = Previous step
steps_next = Next step
steps_play = Play
steps_pause = Pause
steps_play_key = Space
steps_speed = Speed
steps_slow = Slow
steps_normal = Normal speed
steps_fast = Fast
steps_fastest = Fastest
steps_slider = Step
steps_position = Step { $step } of { $steps }
steps_first_attempt = First attempt at the optimum
# It follows the algorithm's name, until the last step.
steps_so_far = so far
# The subject of a sentence that says why it cannot be done.
steps_of_optimum = Stepping through the optimum
steps_show_greedy = Show greedy instead

## The tasks still waiting

steps_backlog = Tasks still waiting
steps_waiting = Waiting
steps_all_families = All families
steps_leftovers = Leftovers
steps_pile =
    { NUMBER($tasks) ->
        [one] { $name }: { $tasks } task
       *[other] { $name }: { $tasks } tasks
    }

## BSA's pseudocode. K, L, C, h, i, nᵢ and num are variables, and are not translated.

steps_code = Pseudocode
steps_code_each_family = for each family i, shortest gap first:
steps_code_complete_blocks = add h complete blocks to C
steps_code_each_leftover = for each family i with nᵢ > 0:
steps_code_if_full = if num ≥ K:
steps_code_leftover_block = add a block of K;  num ← num − K
steps_code_if_left = if num > 0:
steps_code_last_block = add a last block of num tasks
steps_code_return = return C

## A headline for each step. $family is a family's name.

steps_title_bsa_start = Find the size of a complete block
steps_title_no_block = Pass over { $family }
steps_title_complete_blocks = Fill complete blocks with { $family }
steps_title_leftovers = Collect the leftovers of { $family }
steps_title_leftover_block = Fill a block with leftovers
steps_title_last_block = Put the rest in a last block
steps_title_greedy_start = Line up the tasks
steps_title_placed = Place task { $task }
steps_title_plan = Count the idle slots
steps_title_round = Lay out round { $round }
steps_title_blocks = Add blocks, one after another
steps_title_done = The schedule ends at { $makespan }

## A sentence for each step. $family is a family's name, $k the number of tasks in a complete block,
## $added the time that the step adds, and $left a number of tasks.

steps_bsa_start =
    { NUMBER($room) ->
        [0] A gap has room for 0 operations, so a complete block holds K = 1 task.
        [one] A gap has room for { $room } operation, so a complete block holds K = { $k } tasks.
       *[other] A gap has room for { $room } operations, so a complete block holds K = { $k } tasks.
    }
steps_no_block =
    { NUMBER($left) ->
        [one] With only { $left } task, { $family } cannot fill a block of { $k }, so it leaves them for later.
       *[other] With only { $left } tasks, { $family } cannot fill a block of { $k }, so it leaves them for later.
    }
steps_complete_blocks =
    { NUMBER($tasks) ->
        [one] The { $tasks } task of { $family } makes 1 complete block, adding { $added } and leaving { $left }.
       *[other]
            { NUMBER($blocks) ->
                [one] The { $tasks } tasks of { $family } make { $blocks } complete block, adding { $added } and leaving { $left }.
               *[other] The { $tasks } tasks of { $family } make { $blocks } complete blocks, adding { $added } and leaving { $left }.
            }
    }
steps_leftovers_gain =
    { NUMBER($left) ->
        [one] The leftovers gain { $left } task of { $family }, which makes { $waiting } waiting.
       *[other] The leftovers gain { $left } tasks of { $family }, which makes { $waiting } waiting.
    }
steps_leftover_block = The first { $k } leftovers make a complete block whose longest gap is { $gap }, adding { $added } and leaving { $left }.
steps_last_block =
    { NUMBER($tasks) ->
        [one] One more block takes the last { $tasks } task; its longest gap is { $gap }, so it adds { $added }.
       *[other] One more block takes the last { $tasks } tasks; its longest gap is { $gap }, so it adds { $added }.
    }
steps_greedy_start =
    { NUMBER($tasks) ->
        [one] Greedy lines up its { $tasks } task, and will put each at the earliest time at which it fits.
       *[other] Greedy lines up its { $tasks } tasks, and will put each at the earliest time at which it fits.
    }
steps_placed = Next in line is task { $task }, of { $family }. It first fits at time { $start }; the schedule now ends at { $makespan }.
steps_room =
    { NUMBER($slots) ->
        [one]
            { NUMBER($blocks) ->
                [one]
                    { NUMBER($tasks) ->
                        [one] Putting { $tasks } task in { $blocks } block of up to { $k } leaves { $slots } idle slot.
                       *[other] Putting { $tasks } tasks in { $blocks } block of up to { $k } leaves { $slots } idle slot.
                    }
               *[other] Putting { $tasks } tasks in { $blocks } blocks of up to { $k } leaves { $slots } idle slot.
            }
       *[other]
            { NUMBER($blocks) ->
                [one]
                    { NUMBER($tasks) ->
                        [one] Putting { $tasks } task in { $blocks } block of up to { $k } leaves { $slots } idle slots.
                       *[other] Putting { $tasks } tasks in { $blocks } block of up to { $k } leaves { $slots } idle slots.
                    }
               *[other] Putting { $tasks } tasks in { $blocks } blocks of up to { $k } leaves { $slots } idle slots.
            }
    }
# It follows steps_room: "them" are the idle slots.
steps_plan =
    { NUMBER($rounds) ->
        [0] The optimum just puts one block after another.
        [1] The optimum spends them in one block, called a round.
       *[other] The optimum spreads them over { $rounds } interlocking blocks, called rounds.
    }
steps_unproved_plan =
    { NUMBER($rounds) ->
        [0] The best plan tried just puts one block after another.
        [1] The best plan tried spends them in one block, called a round.
       *[other] The best plan tried spreads them over { $rounds } interlocking blocks, called rounds.
    }
steps_round =
    { NUMBER($slots) ->
        [one] Round { $round } spends { $slots } idle slot, which is { $idle } of idle time.
       *[other] Round { $round } spends { $slots } idle slots, which is { $idle } of idle time.
    }
# These follow steps_round: "it" is the round.
steps_round_fractions = The fractions in the gaps add { $idle } to that.
steps_round_filled_later = The other { $idle } of idle time is room that the next round fills.
steps_round_length =
    { NUMBER($tasks) ->
        [one] The round’s length is set by { $tasks } task of gap { $gap }.
       *[other] The round’s length is set by { $tasks } tasks of gap { $gap }.
    }
steps_round_others =
    { NUMBER($tasks) ->
        [one] It fits in { $tasks } other task.
       *[other] It fits in { $tasks } other tasks.
    }
steps_round_pause = That costs a short pause.
steps_blocks =
    { NUMBER($blocks) ->
        [one]
            { NUMBER($tasks) ->
                [one] It adds { $blocks } block of { $tasks } task with longest gap { $gap }, lasting { $added }.
               *[other] It adds { $blocks } block of { $tasks } tasks with longest gap { $gap }, lasting { $added }.
            }
       *[other]
            { NUMBER($tasks) ->
                [one] It adds { $blocks } blocks of { $tasks } task with longest gap { $gap }, lasting { $added }.
               *[other] It adds { $blocks } blocks of { $tasks } tasks with longest gap { $gap }, lasting { $added }.
            }
    }
steps_done = Every task is placed: the makespan is { $makespan }, of which { $idle } is idle.
steps_unproved = That is not proved optimal; Compare searches further.
