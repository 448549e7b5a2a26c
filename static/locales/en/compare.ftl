## Compare's headline. $who is the algorithm that finishes later, and $best the other one.
## The page shows the words between <loss> and </loss> in the colour of lost time.

compare_nothing = Nothing to compare
compare_nothing_reason = Choose another algorithm below.
compare_no_tasks = No tasks yet
compare_no_tasks_reason = Raise a count to schedule some.
compare_alone =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } take { $makespan }
       *[other] { FORM($who, "subject") } takes { $makespan }
    }
compare_alone_reason = The machine works for { $work } and idles for { $idle }.
compare_optimal =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } are optimal here
       *[other] { FORM($who, "subject") } is optimal here
    }
compare_tie =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } tie with { FORM($best, "inside") }
       *[other] { FORM($who, "subject") } ties with { FORM($best, "inside") }
    }
compare_later =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } finish <loss>{ $loss } later</loss> than { FORM($best, "inside") }
       *[other] { FORM($who, "subject") } finishes <loss>{ $loss } later</loss> than { FORM($best, "inside") }
    }
# The optimum is not known exactly, in this message and the next.
compare_later_by_range =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } finish <loss>{ $least } to { $most } later</loss> than the optimum
       *[other] { FORM($who, "subject") } finishes <loss>{ $least } to { $most } later</loss> than the optimum
    }
compare_later_at_most =
    { FORM($who, "number") ->
        [plural] { FORM($who, "subject") } finish at most { $most } later than the optimum
       *[other] { FORM($who, "subject") } finishes at most { $most } later than the optimum
    }

## The reason under the headline. In those about gaps, $best is the optimum or the best found.
## A block "pays" a gap if that is the longest gap in it, which sets the block's length.

compare_single_gap = With a single gap, plain blocks cannot be beaten.
compare_hidden_waits =
    { $is_proved ->
        [yes] Its long gaps make the machine wait. The optimum hides those waits in time that is idle anyway.
       *[no] Its long gaps make the machine wait. The best found hides those waits in its idle time.
    }
compare_none_pays = No block pays the long gap.
compare_all_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } block pays the long gap, and no schedule does better.
       *[other] { $paying } blocks pay the long gap, and no schedule does better.
    }
compare_none_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } block pays the long gap, { $extra } extra; { FORM($best, "inside") } pays it in none.
       *[other] { $paying } blocks pay the long gap, { $extra } extra each; { FORM($best, "inside") } pays it in none.
    }
compare_fewer_must_pay =
    { NUMBER($paying) ->
        [one] { $paying } block pays the long gap, { $extra } extra; { FORM($best, "inside") } pays it in only{ "\u00A0" }{ $needed }.
       *[other] { $paying } blocks pay the long gap, { $extra } extra each; { FORM($best, "inside") } pays it in only{ "\u00A0" }{ $needed }.
    }
compare_best_pays_as_much =
    { NUMBER($paying) ->
        [one] { $paying } block pays for a gap above { $shortest }, { $paid } extra in all; { FORM($best, "inside") } pays as much.
       *[other] { $paying } blocks pay for a gap above { $shortest }, { $paid } extra in all; { FORM($best, "inside") } pays as much.
    }
compare_best_pays_nothing =
    { NUMBER($paying) ->
        [one] { $paying } block pays for a gap above { $shortest }, { $paid } extra in all; { FORM($best, "inside") } pays nothing.
       *[other] { $paying } blocks pay for a gap above { $shortest }, { $paid } extra in all; { FORM($best, "inside") } pays nothing.
    }
compare_best_pays_less =
    { NUMBER($paying) ->
        [one] { $paying } block pays for a gap above { $shortest }, { $paid } extra in all; { FORM($best, "inside") } pays only{ "\u00A0" }{ $needed }.
       *[other] { $paying } blocks pay for a gap above { $shortest }, { $paid } extra in all; { FORM($best, "inside") } pays only{ "\u00A0" }{ $needed }.
    }
compare_both_take = Both take { $makespan }.
compare_best_never_idles =
    { FORM($who, "number") ->
        [plural] They leave the machine idle for { $idle }; { FORM($best, "inside") } not at all.
       *[other] It leaves the machine idle for { $idle }; { FORM($best, "inside") } not at all.
    }
compare_best_idles_less =
    { FORM($who, "number") ->
        [plural] They leave the machine idle for { $idle }; { FORM($best, "inside") } only for { $less }.
       *[other] It leaves the machine idle for { $idle }; { FORM($best, "inside") } only for { $less }.
    }

## What the best schedule repeats. $first and $second are compare_pattern messages.

compare_repeats_one = { FORM($best, "subject") } repeats { $first }; on average a task takes { $average }.
compare_repeats_two = { FORM($best, "subject") } repeats { $first }, then { $second }; on average a task takes { $average }.
# $count is three or more.
compare_repeats_many = { FORM($best, "subject") } repeats { $count } patterns; on average a task takes { $average }.
compare_pattern_of_tasks =
    { NUMBER($count) ->
        [one] { $count } task every { $period } (×{ "\u00A0" }{ $repeats })
       *[other] { $count } tasks every { $period } (×{ "\u00A0" }{ $repeats })
    }
compare_pattern_of_family = { $count } of { $family } every { $period } (×{ "\u00A0" }{ $repeats })
compare_pattern_of_families = { $count } of { $family } and { $other_count } of { $other_family } every { $period } (×{ "\u00A0" }{ $repeats })
compare_about = about { $number }

## A chart's heading.

compare_first_algorithm = First chart’s algorithm
compare_second_algorithm = Second chart’s algorithm
compare_bsa_in_full = Block Schedule Algorithm
# The makespan follows it.
compare_ends_at = ends at
compare_makespan_meaning = The makespan: when the last operation ends
compare_why_optimal = Why is this optimal?
compare_why_this_bound = Why this bound?
compare_why_short = Why?
compare_back = Back to the comparison
compare_back_short = Back
compare_badge_optimal = optimal
compare_badge_near = at most { $above } above the optimum
compare_badge_best_found = best found, at most { $above } above the optimum
compare_greedy_order = Greedy’s order
compare_random_order = Random order
compare_longest_gap_first = Longest gap first
compare_reshuffle = Reshuffle
compare_search_effort =
    { NUMBER($states) ->
        [one] bound { $bound } · { $states } state
       *[other] bound { $bound } · { $states } states
    }
compare_search_time = Search time used
compare_stop = Stop
compare_search_longer = Search longer
compare_show_instead = Show { FORM($who, "inside") } instead

## The parts of a makespan: 32 work + 4 unavoidable idle + 2 lost.

# $what is one of the messages that follow.
compare_part = { $time } { $what }
compare_work = work
compare_unavoidable_idle = unavoidable idle
compare_idle = idle
compare_more_idle = more idle
compare_lost = lost

## The tools under the charts.

compare_more_rounds = More rounds

## The user's own schedule, from a file.

compare_own_not_in_link = too long for a link
compare_own_not_feasible = not feasible
compare_own_missing = Your schedule is not in this link, which cannot hold a long one; open its file again.
compare_own_infeasible = Your schedule has tasks that overlap.
compare_own_overlaps = Your schedule is not feasible
compare_own_overlap = Task { $first } ({ $first_family }, starts at { $first_start }) and task { $second } ({ $second_family }, starts at { $second_start }) overlap from { $start } to { $end }.
compare_own_tiny_overlap = That is under a millionth: times here are exact, so round a solver’s starts.
# $count is two or more.
compare_own_more_overlaps = That is the first of { $count } overlaps marked on the chart.
compare_offer =
    { NUMBER($count) ->
        [one] The file holds { $count } schedule. Chart one:
       *[other] The file holds { $count } schedules. Chart one:
    }
compare_offer_unnamed = unnamed
compare_offer_dismiss = Dismiss the file’s schedules

## The scoreboard.

scores_title = Scoreboard
scores_table = Scores
scores_algorithm = Algorithm
scores_makespan = Makespan
scores_idle = Idle
scores_from_optimum = From optimum
scores_from_best_found = From best found
scores_run = Run
scores_theorem_a = Theorem A’s bound
scores_theorem_c = Theorem C’s bound
scores_paper_bound = Paper’s bound (corrected)
