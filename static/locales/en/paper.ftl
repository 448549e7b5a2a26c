### The lecture's panels.

panel_close = Back to the charts
panel_load_figure_5 = Load Figure 5

## The paper's formulas. Each has a place in the paper, a subject, and a remark on its correction.
## docs/algorithms.md repeats the English ones, and a test holds the two together.

formulas_open = The paper’s formulas
formulas_choose = Formula
formulas_previous = Previous formula
formulas_next = Next formula
formulas_title = { $place }: { $subject }
formulas_printed = As printed
formulas_corrected = Corrected
formulas_right_as_printed = It is right as printed.
formulas_load_witness = Load an instance where they differ
formulas_see_table = See Table 1
formulas_read_paper = Read the paper
formulas_symbols = m counts the idle slots that no schedule avoids. Times are in units of p.
formulas_courtesy = These are slips of the printed text. The paper’s main result stands: BSA is asymptotically optimal.
formulas_do_not_apply = The paper’s formulas need two families with at least one task, equally long operations, and gaps that share a floor of 1 or more.

formulas_one_gap_place = Equation 1
formulas_one_gap = the makespan for one gap
formulas_one_gap_remark = When the tasks fill their blocks exactly, the printed form subtracts L + 1 too much. The corrected form also allows a gap that is not whole.
formulas_for_one_gap = Here all n tasks are given the gap L1. Their optimum is { $optimum }.

formulas_block_place = Equations 2 and 3
formulas_block = the length of a complete block

formulas_hidden_place = Section 1.3
formulas_hidden = the long tasks that the idle slots can hide
formulas_hidden_remark = With m idle slots, at most m(m − 1) long tasks fit in short blocks. The printed count is generous, so its bound holds but can be loose; Theorem A is tighter.

formulas_bound_place = Equation 4
formulas_bound = a lower bound on the makespan
formulas_bound_remark = When the tasks fill their blocks exactly, the printed form adds L for a last block that is not there, and is no lower bound. Otherwise it counts that block 1 + L1 − L too short.
formulas_for_bound =
    Of the two printed cases, this one applies. { $is_too_high ->
        [yes] The optimum is { $optimum }, so here the printed form is above it.
       *[no] The optimum is { $optimum }.
    }

formulas_last_block_place = Algorithm 1, line 23
formulas_last_block = the length of the last block
formulas_last_block_remark = The printed line makes a block of num tasks 1 too long. It also takes the last family’s gap when none of that family’s tasks is left. Lmax is the longest gap left.
formulas_no_task_left = No task is left for an incomplete block, so the line is skipped.

formulas_restated_place = Equation 5
formulas_restated = the lower bound again
formulas_restated_remark = It restates Equation 4, and a bracket has slipped: n2 should be divided by L + 1 too.

formulas_worst_place = Section 2.1
formulas_worst_bsa = BSA’s makespan in the worst case
formulas_worst_remark = The printed form counts the last block twice: once as a complete block, and once more as what is left.
formulas_worst_optimum = the optimum in the worst case
formulas_worst_optimum_remark = It too counts the last block twice, so the difference of the two is unchanged. A schedule reaches the corrected value only if 2·L2 − L1 ≤ L + 1, or L ≤ 2.
formulas_worst_loss = how much BSA loses in the worst case
formulas_worst_loss_remark = As an upper bound the printed form is right. BSA loses all of it only if 2·L2 − L1 ≤ L + 1, or L = 2; Theorem B gives the exact loss.
formulas_loss_found = BSA’s makespan less the optimum
formulas_for_worst_case = The worst case has n1 = L and n2 = L² − L, here { $n1 } and { $n2 }. Its optimum is { $optimum }.

formulas_orman_potts_place = Section 3.2
formulas_orman_potts = the makespan of Orman–Potts
formulas_orman_potts_remark = The rule that the text describes is BSA itself. The figures of Table 1 fit another rule, which this page uses.
formulas_orman_potts_printed = Complete blocks of each family, then the sorted leftovers
formulas_orman_potts_corrected = All tasks sorted by gap, then cut into blocks

formulas_idle_place = Equation 6
formulas_idle = the idle time of Orman–Potts
formulas_idle_remark = It is right as a time. The paper calls it a number of slots, for which it must be divided by the length of one.

formulas_table_place = Table 1
formulas_table = the mean optimum for 18 tasks
formulas_table_remark = A mean of 17 makespans that are multiples of 0.5 cannot round to 38.92. It is 38.94.
formulas_table_printed = The column FSA, at n = 18
formulas_table_corrected = The mean over n1 = 1 to 17, with gaps 4 and 4.5

## High multiplicity: the size of the input, and of two ways to write a schedule

sizes_headline =
    { NUMBER($tasks) ->
        [one] { $tasks } task is described in { $digits } digits
       *[other] { $tasks } tasks are described in { $digits } digits
    }
sizes_explanation = Ten times the tasks add about one digit a family to the input, and make a list of their starts at least ten times as long.
sizes_input = The input
sizes_compact = A schedule, as patterns that repeat
sizes_compact_note = Each pattern is written once, with its families, its start time and its count. The schedule ends at { $makespan }.
sizes_list = A schedule, as a list of starts
sizes_digits =
    { NUMBER($digits) ->
        [one] { $digits } digit
       *[other] { $digits } digits
    }
sizes_digits_at_least =
    { NUMBER($digits) ->
        [one] at least { $digits } digit
       *[other] at least { $digits } digits
    }
sizes_scale = The bars have a logarithmic scale: each mark is ten times the one before.
sizes_grow = Number of tasks

## The radar

radar_headline = A radar sends a pulse, and must listen when its echo returns
radar_explanation = Operation a sends, and b listens. The gap is the pulse’s flight to its target and back, so it is exact. Meanwhile the radar can serve other pulses.
# $who is an algorithm.
radar_summary =
    { NUMBER($pulses) ->
        [one] { $who }: { $pulses } pulse is sent, and its echo is heard by { $makespan }.
       *[other] { $who }: { $pulses } pulses are sent, and the last echo is heard by { $makespan }.
    }
radar_figure = Radar
radar_play = Play
radar_pause = Pause
radar_time = Time
radar_running = running
radar_target = gap { $gap }
radar_sending = sends
radar_listening = listens
radar_idle = idle
radar_done = done
radar_too_many = The radar is drawn for 1 to { $most } tasks.

## The paper's Figures 6 to 8, drawn from its printed tables

figures_makespans = Figure 6: mean makespan
figures_makespans_source = Drawn from the paper’s Table 1. FSA stops at n = 20.
figures_times = Figure 7: mean time
figures_times_source = Drawn from the paper’s Table 2, on a logarithmic scale. FSA stops at n = 20.
figures_search = Figure 8: the time of full search against its search space
figures_search_source = One point for each n up to 20 in the paper’s Table 2, labelled with n. The count of permutations is ours.
figures_axis_permutations = mean permutations of tasks and idle steps
