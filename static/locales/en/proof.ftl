### "Why is this optimal?": the lower bound, term by term, and what it rests on.

proof_why_optimal = Why is this optimal?
proof_why_bound = Why this bound?
proof_back = Back to the comparison

## The argument in brief

proof_headline = No schedule ends before { $bound }
proof_must_work =
    { NUMBER($idle) ->
        [0] The machine must work for { $work }.
       *[other] The machine must work for { $work } and idle for { $idle }.
    }
proof_idles_no_more =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } idle no more.
       *[other] { FORM($who, "subject") } idles no more.
    }
proof_idles_more =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } idle { $more } more.
       *[other] { FORM($who, "subject") } idles { $more } more.
    }

## The sum. Each line has a title and a sentence.

proof_sum = The lower bound, term by term
proof_work_title = Work
# $operations is at least 2.
proof_work = The machine runs { $operations } operations, each of length { $length }.
proof_gaps_title = Gaps
proof_one_gap =
    { NUMBER($tasks) ->
        [one] Take one task’s gap (outlined). It involves at most { $tasks } task.
       *[other] Take one task’s gap (outlined). It involves at most { $tasks } tasks.
    }
# $gaps is at least 2.
proof_gaps =
    { NUMBER($tasks) ->
        [one] Any schedule has { $gaps } gaps that do not overlap (outlined). Each involves at most { $tasks } task.
       *[other] Any schedule has { $gaps } gaps that do not overlap (outlined). Each involves at most { $tasks } tasks.
    }
proof_slots_title = Idle slots
proof_no_slots =
    { NUMBER($tasks) ->
        [one] That is room for exactly the { $tasks } task.
       *[other] That is room for exactly the { $tasks } tasks.
    }
# $room is at least 2.
proof_slots =
    { NUMBER($slots) ->
        [one] That is room for { $room } tasks. With only { $tasks }, the room for { $slots } operation stays empty.
       *[other] That is room for { $room } tasks. With only { $tasks }, the room for { $slots } operations stays empty.
    }
proof_fractions_title = Fractions
proof_fractions = No operation fits the last { $fraction } of a gap, so each of these gaps idles that long too.
proof_long_gaps_title = Long gaps
proof_gaps_above_title = Gaps above { $gap }
# $paying is how many of the outlined gaps idle for $extra.
proof_long_gaps =
    { NUMBER($paying) ->
        [0]
            { NUMBER($tasks) ->
                [one] With { $tasks } short task, none of these gaps has to idle for the extra { $extra }.
               *[other] With { $tasks } short tasks, none of these gaps has to idle for the extra { $extra }.
            }
       *[other]
            { NUMBER($tasks) ->
                [one] With only { $tasks } short task, { $paying } of these gaps must idle for an extra { $extra }.
               *[other] With only { $tasks } short tasks, { $paying } of these gaps must idle for an extra { $extra }.
            }
    }
proof_gaps_above =
    { NUMBER($paying) ->
        [0]
            { NUMBER($tasks) ->
                [one] With { $tasks } task of gap { $gap } or less, none of these gaps has to idle for the extra { $extra }.
               *[other] With { $tasks } tasks of gap { $gap } or less, none of these gaps has to idle for the extra { $extra }.
            }
       *[other]
            { NUMBER($tasks) ->
                [one] With only { $tasks } task of gap { $gap } or less, { $paying } of these gaps must idle for an extra { $extra }.
               *[other] With only { $tasks } tasks of gap { $gap } or less, { $paying } of these gaps must idle for an extra { $extra }.
            }
    }
proof_tight_title = Tight slots
proof_tight = An idle slot is { $lack } too short to absorb two extras.
proof_by_pauses =
    { NUMBER($pauses) ->
        [one] The cheapest way out is { $pauses } pause (shaded).
       *[other] The cheapest way out is { $pauses } pauses (shaded).
    }
proof_by_blocks =
    { NUMBER($blocks) ->
        [one] The cheapest way out is { $blocks } more block with the long gap.
       *[other] The cheapest way out is { $blocks } more blocks with the long gap.
    }
proof_by_pauses_and_blocks =
    { NUMBER($pauses) ->
        [one]
            { NUMBER($blocks) ->
                [one] The cheapest way out is { $pauses } pause (shaded) and { $blocks } more block with the long gap.
               *[other] The cheapest way out is { $pauses } pause (shaded) and { $blocks } more blocks with the long gap.
            }
       *[other]
            { NUMBER($blocks) ->
                [one] The cheapest way out is { $pauses } pauses (shaded) and { $blocks } more block with the long gap.
               *[other] The cheapest way out is { $pauses } pauses (shaded) and { $blocks } more blocks with the long gap.
            }
    }
proof_search_title = Search
proof_search = A search has ruled out every schedule shorter than { $bound }.
proof_bound_title = Bound
proof_bound =
    { NUMBER($above) ->
        [0] No schedule is shorter, and this one is no longer.
       *[other] No schedule is shorter, so this one is at most { $above } above the optimum.
    }

## Where there is no sum to show

proof_ruled_out =
    { NUMBER($states) ->
        [one] Search has ruled out every schedule shorter than { $makespan }, in { $states } state.
       *[other] Search has ruled out every schedule shorter than { $makespan }, in { $states } states.
    }
proof_meets_bound = The schedule meets a lower bound of { $bound }.
proof_open = It is not proved optimal: the optimum lies between { $bound } and { $makespan }.
proof_pairs_title = Pairs of tasks
proof_longest_tasks =
    { NUMBER($tasks) ->
        [one] The longest task alone takes { $bound }.
       *[other] Take the { $tasks } longest tasks. Of any two, one starts after the other’s a, and one ends before the other’s b. Add these delays to the tasks’ lengths, and take the mean: no schedule ends before { $bound }.
    }
proof_shared_idle_time = Operations cannot fill the gaps exactly. Gaps can share an idle moment only if they hold each other’s operations, and they have room for few. So the machine idles for at least { $idle }, besides its work of { $work }.
proof_theorems_do_not_apply = The theorems need equally long operations and gaps that share a floor, so they do not apply here.
proof_theorems_apply_to_halves = A task of one operation counts as two operations with no gap between them, so the theorems apply.

## What the answer rests on. It claims no more than is checked.

# $theorem is a letter.
proof_rests_on_theorem =
    { $is_optimal ->
        [yes] This rests on Theorem { $theorem }, whose proof is checked in Lean.
       *[no] The bound rests on Theorem { $theorem }, whose proof is checked in Lean.
    }
proof_rests_on_relaxation =
    { $is_optimal ->
        [yes] This rests on a search whose bound is a theorem checked in Lean, but its other ways to prune have only been tested.
       *[no] The bound rests on a search whose bound is a theorem checked in Lean, but its other ways to prune have only been tested.
    }
proof_rests_on_cycles =
    { $is_optimal ->
        [yes] This rests on a finished search over repeating patterns.
       *[no] The bound rests on a search over repeating patterns.
    }
proof_rests_on_search =
    { $is_optimal ->
        [yes] This rests on a finished search over all schedules.
       *[no] The bound rests on a search that has ruled out every shorter schedule.
    }
proof_rests_on_counting =
    { $is_optimal ->
        [yes] This rests on a counting argument that has only been tested.
       *[no] The bound rests on a counting argument that has only been tested.
    }
proof_rests_on_long_run =
    { $is_optimal ->
        [yes] This rests on a formula for identical tasks whose proof is tested, but not checked in Lean.
       *[no] The bound rests on a formula for identical tasks whose proof is tested, but not checked in Lean.
    }
proof_code_is_tested = Our code is tested, not verified.

## The check by full search, which uses none of the theorems

proof_confirm = Confirm by full search
proof_not_confirmed = Not confirmed yet; best so far { $makespan }
proof_confirmed =
    { NUMBER($states) ->
        [one] Full search confirms { $makespan }, in { $states } state
       *[other] Full search confirms { $makespan }, in { $states } states
    }
proof_contradicted =
    { NUMBER($states) ->
        [one] Full search finds instead { $makespan }, in { $states } state
       *[other] Full search finds instead { $makespan }, in { $states } states
    }

## The dialog with the proofs, which are in English

proof_read = Read the proof
proof_dialog = The theorems
proof_provenance = An AI model wrote these proofs, and no person has reviewed them. Lean 4 checks every step, so a reader need judge only whether the statements say the right thing. The Lean proofs are in the source code.
proof_part = Part
proof_part_words = In words
proof_part_statements = Statements in Lean
