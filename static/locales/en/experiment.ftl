## The Experiment view. A size is one number of tasks, n. $percent is a number, without its sign.

experiment_name = The experiment
experiment_starting = Rerunning the paper’s experiment…
experiment_bsa_optimal = BSA is optimal with these gaps
experiment_bsa_optimal_covered = That holds for every number of tasks from 2 to { $last }, and every mix of the two gaps.
experiment_bsa_above = BSA averages up to { $percent }% above the optimum
experiment_bsa_above_covered = That is at n = { $n } tasks, the worst of every n from 2 to { $last }. Each mean makespan is over all mixes of the two gaps.
# Under the headline of an exported plot.
experiment_subject = L1 = { $short }, L2 = { $long }, p = { $p }

## What the paper's sizes hide. $past is 20, $block the tasks in a block; $peak and $later are percentages.

experiment_sampling_optimal = Past n = { $past }, BSA is optimal at every size, and not only at those that the paper reports.
experiment_sampling_full = Past n = { $past }, the paper reports only sizes that fill their blocks of { $block } or lack one task, and there BSA is optimal. That does not make it exact for large n.
experiment_sampling_some = Past n = { $past }, the paper reports only a few sizes, at which BSA averages up to { $percent }% above the optimum.
experiment_sampling_peak = Over all those sizes and the ones between, it averages up to { $peak }% above, at n = { $n }.
experiment_sampling_peaks = It averages { $peak }% above the optimum at n = { $n }, and still { $later }% at n = { $later_n }.

## $who is greedy, or a heuristic that the user has registered. $last is a percentage.

experiment_heuristic_pending = { $who } is still to be run.
experiment_heuristic_optimal =
    { NUMBER($sizes) ->
        [one] { $who } is optimal at the { $sizes } size run.
       *[other] { $who } is optimal at the { $sizes } sizes run.
    }
experiment_heuristic_worst_last = { $who } averages up to { $percent }% above the optimum, at n = { $n }, the largest size run so far.
experiment_heuristic_above = { $who } averages up to { $percent }% above the optimum, at n = { $n }, and { $last }% at n = { $last_n }.

## Full search checks the formula for the optimum. $rows and $count are rows of Table 1.

experiment_search_pending =
    { NUMBER($rows) ->
        [one] The optimum comes from a formula. Full search is still to check it in { $rows } row.
       *[other] The optimum comes from a formula. Full search is still to check it in { $rows } rows.
    }
experiment_search_confirms_none =
    { NUMBER($rows) ->
        [one] Full search confirms the optimum in 0 of { $rows } row.
       *[other] Full search confirms the optimum in 0 of { $rows } rows.
    }
# $search and $formula are milliseconds.
experiment_search_confirms =
    { NUMBER($rows) ->
        [one] Full search confirms the optimum in { $count } of { $rows } row, averaging up to { $search } ms an instance against the formula’s { $formula } ms.
       *[other] Full search confirms the optimum in { $count } of { $rows } rows, averaging up to { $search } ms an instance against the formula’s { $formula } ms.
    }
experiment_search_contradicts = It contradicts the formula in { $count }.
experiment_search_unproved = It leaves { $count } unproved, having reached its limit of states.
experiment_search_remaining = It has { $count } still to check.

## The means that the paper prints, against ours.

# $differences and $misprints are the two counted labels below.
experiment_agreement =
    { $is_finished ->
        [yes] Of the paper’s { $means } means, ours equal { $equal } and differ from { $chance } only by chance, leaving { $differences } and { $misprints }.
       *[no] Of the paper’s { $means } means checked so far, ours equal { $equal } and differ from { $chance } only by chance, leaving { $differences } and { $misprints }.
    }
experiment_differences =
    { NUMBER($count) ->
        [one] { $count } real difference
       *[other] { $count } real differences
    }
experiment_misprints =
    { NUMBER($count) ->
        [one] { $count } misprint
       *[other] { $count } misprints
    }

## The tools

experiment_gaps = Gaps
experiment_gaps_paper = The paper’s gaps: 4 and 4.5
experiment_gaps_own = My gaps
experiment_progress = Experiment
experiment_done = Done: { $sizes } sizes, computed in this browser.
experiment_paused = Paused.
experiment_computing = Computing…
experiment_run_again = Run again
experiment_resume = Resume
experiment_pause = Pause
experiment_csv = Results (CSV)

## The plots

experiment_plot_pending = Still to be computed.
experiment_plot_blocks = The block algorithms, at every n
experiment_plot_others = Greedy, at the paper’s sizes
experiment_paper_sizes = BSA at the paper’s sizes
# $optimum, $bsa and $greedy are mean makespans.
experiment_figure_6_pattern = The makespan grows with n. At n = { $n } its mean is { $optimum } for the optimum, { $bsa } for BSA and { $greedy } for greedy.
# Here they are milliseconds.
experiment_figure_7_pattern = At n = { $n }, an instance takes BSA { $bsa } ms, the optimum’s formula { $optimum } ms and greedy { $greedy } ms.
# $fewest and $most are states, and $quick and $slow milliseconds.
experiment_figure_8_pattern = The mean number of states ranges from { $fewest }, in { $quick } ms, to { $most }, in { $slow } ms.
experiment_figures = Figures 6 to 8: makespan and time
experiment_figure_6 = Figure 6: makespan
experiment_figure_7 = Figure 7: time
experiment_figure_8 = Figure 8: search time against states
experiment_figure_8_key = One point for each n; 0 states count as 1
experiment_axis_tasks = tasks, n
experiment_axis_percent = mean makespan above the optimum, %
experiment_axis_makespan = mean makespan
experiment_axis_seconds = seconds an instance
experiment_axis_states = mean states expanded

## The tables

experiment_table_1 = Table 1
experiment_table_1_title = Table 1: mean makespan
experiment_table_2 = Table 2
experiment_table_2_title = Table 2: seconds an instance
experiment_method = Each row is the mean over n1 = 1 to n − 1, and greedy’s also over { $shuffles } shuffles. The optimum comes from a formula. Full search checks it up to n = { $searched }, which is as far as the paper searched.
experiment_gbsa_compared = The paper’s GBSA is compared with “BSA + last blocks”, not with “BSA”, as it too mixes the leftover tasks.
experiment_timing = Ours are measured in this browser, as the quickest of several timed laps; a long search is timed once. The paper’s are from Java on a 2.6 GHz Core i5.
experiment_cell_unproved = unproved
experiment_cell_failed = failed
# The paper has no value here.
experiment_cell_not_available = NA
experiment_paper_gbsa = Paper’s GBSA
experiment_paper_op = Paper’s Orman–Potts
experiment_paper_ga = Paper’s greedy
experiment_paper_fsa = Paper’s optimum
experiment_paper_gbsa_meaning = BSA with the leftover tasks mixed in the last blocks
experiment_paper_op_meaning = its column OP: Orman and Potts’ blocks, cut from the sorted tasks
experiment_paper_ga_meaning = its column GA: each task where it first fits
experiment_paper_fsa_meaning = its column FSA: found by full search

## The marks beside the paper's values. $count values have the mark.

experiment_no_mark = no mark
experiment_mark_rounded = rounding
experiment_mark_chance = randomness
experiment_mark_different = a real difference
experiment_mark_misprint = a misprint
experiment_mark_rounded_meaning = rounding ({ $count }): the same as our exact mean, to the paper’s two decimals
experiment_mark_chance_meaning = randomness ({ $count }): the paper shuffled differently; within three standard errors of ours
experiment_mark_different_meaning = a real difference ({ $count }): the paper’s GBSA mixes its leftovers by a rule that it does not give
experiment_mark_misprint_meaning = a misprint ({ $count }): every makespan is a multiple of 0.5, and no n − 1 of those have this mean
