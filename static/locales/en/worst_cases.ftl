### Worst cases. A sentence calls a case the worst only among the instances that were covered.
###
### $who is the heuristic, and $whose its possessive, from worst_possessive.
### $measure is the key "loss" (its makespan minus the optimum) or "ratio"
### (its makespan over the optimum). $gaps lists the gaps, as in "4 and 4.5".

## Tools

worst_heuristic = Heuristic
worst_measure = Measure
worst_measure_loss = Loss
worst_measure_ratio = Ratio
worst_range = Range
worst_range_option = Counts up to { $range }
worst_range_fixed = Counts up to { $range }, as it must run on each
worst_across = Count across
worst_across_option = { $count_name } across
worst_up = Count up
worst_up_option = { $count_name } up
worst_find = Find the worst
worst_vary_gaps = Vary the gaps too
worst_see_it = See it
worst_explore_figure_5 = Explore Figure 5’s gaps
worst_needs_one_floor = { $who } needs all gaps to share a floor.

## What a refusal is about

worst_part_map = The map of worst cases
worst_part_gaps = The map of gaps
worst_part_plot = The plot
worst_part_search = The search

## Values

worst_possessive =
    { FORM($who, "number") ->
        [plural] { $who }’
       *[other] { $who }’s
    }
worst_value_range = { $least } to { $most }
worst_percent = { $percent }%
# $others is one gap, or several with commas between them.
worst_gaps_list = { $others } and { $last }
worst_case_with_gaps = { $counts } with gaps { $gaps }

## The headline

worst_working = Working out the map…
worst_headline_all_counts =
    { $measure ->
        [ratio] { $whose } worst ratio is { $amount }
       *[loss] { $whose } worst loss is { $amount }
    }
worst_headline_up_to_tasks =
    { $measure ->
        [ratio]
            { NUMBER($tasks) ->
                [one] { $whose } worst ratio up to { $tasks } task is { $amount }
               *[other] { $whose } worst ratio up to { $tasks } tasks is { $amount }
            }
       *[loss]
            { NUMBER($tasks) ->
                [one] { $whose } worst loss up to { $tasks } task is { $amount }
               *[other] { $whose } worst loss up to { $tasks } tasks is { $amount }
            }
    }
worst_headline_map =
    { $measure ->
        [ratio] { $whose } worst ratio on this map is { $amount }
       *[loss] { $whose } worst loss on this map is { $amount }
    }
worst_headline_found =
    { $measure ->
        [ratio] { $whose } worst ratio found on this map is { $amount }
       *[loss] { $whose } worst loss found on this map is { $amount }
    }

## What the headline means. $scope is "all" (any counts), "size" (up to the headline's number of
## tasks), "map" (the counts $across and $up, up to $range) or "held" (a map, with the other
## counts as in $held). $later is a time or a percentage.

worst_meaning_optimal =
    { $scope ->
        [all] With gaps { $gaps }, the schedule is optimal, whatever the counts.
        [size] With gaps { $gaps }, the schedule is optimal, within that size.
        [held] With gaps { $gaps }, the schedule is optimal, for { $across } and { $up } up to { $range } and { $held }.
       *[map] With gaps { $gaps }, the schedule is optimal, for { $across } and { $up } up to { $range }.
    }
worst_meaning_at_most =
    { $scope ->
        [all] With gaps { $gaps }, the schedule ends at most { $later } later than the optimum, whatever the counts.
        [size] With gaps { $gaps }, the schedule ends at most { $later } later than the optimum, within that size.
        [held] With gaps { $gaps }, the schedule ends at most { $later } later than the optimum, for { $across } and { $up } up to { $range } and { $held }.
       *[map] With gaps { $gaps }, the schedule ends at most { $later } later than the optimum, for { $across } and { $up } up to { $range }.
    }
worst_meaning_none_found =
    { $scope ->
        [held] With gaps { $gaps }, no shorter schedule has been found for { $across } and { $up } up to { $range } and { $held }.
       *[map] With gaps { $gaps }, no shorter schedule has been found for { $across } and { $up } up to { $range }.
    }
worst_meaning_at_least =
    { $scope ->
        [held] With gaps { $gaps }, the schedule can end { $later } later than the optimum, and perhaps more, for { $across } and { $up } up to { $range } and { $held }.
       *[map] With gaps { $gaps }, the schedule can end { $later } later than the optimum, and perhaps more, for { $across } and { $up } up to { $range }.
    }
# Stands for $later where it is under 0.01%.
worst_slightly = slightly

## The worst case's counts, which are buttons between the first two messages.

# $names is "(n1, n2)".
worst_at = At { $names } =
worst_makespans = the makespan is { $makespan } where { $best } will do.
worst_is_figure_5 = These are the counts of the paper’s Figure 5.
worst_loss_is_milder =
    { $is_figure_5 ->
        [yes] Figure 5 at { $counts } loses more, { $loss }, but of a longer schedule: its ratio is only { $ratio }.
       *[no] The instance { $counts } loses more, { $loss }, but of a longer schedule: its ratio is only { $ratio }.
    }

## Find the worst. $steps is the number of values that each gap takes.

worst_found_label = Worst case found
worst_search_waits = The search starts once the map is filled in…
worst_found_so_far =
    { $measure ->
        [ratio] So far the worst ratio found is { $value }.
       *[loss] So far the worst loss found is { $value }.
    }
worst_found_all_counts =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Over all counts the worst ratio is { $value }.
               *[loss] Over all counts the worst loss is { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Over all { $families } counts the worst ratio is { $value }.
               *[loss] Over all { $families } counts the worst loss is { $value }.
            }
    }
worst_found_all_counts_and_gaps =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Over all counts and { $steps } values of each gap the worst ratio is { $value }.
               *[loss] Over all counts and { $steps } values of each gap the worst loss is { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Over all { $families } counts and { $steps } values of each gap the worst ratio is { $value }.
               *[loss] Over all { $families } counts and { $steps } values of each gap the worst loss is { $value }.
            }
    }
worst_found_up_to_tasks =
    { NUMBER($tasks) ->
        [one]
            { $measure ->
                [ratio] Over the counts, up to { $tasks } task, the worst ratio is { $value }.
               *[loss] Over the counts, up to { $tasks } task, the worst loss is { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Over the counts, up to { $tasks } tasks, the worst ratio is { $value }.
               *[loss] Over the counts, up to { $tasks } tasks, the worst loss is { $value }.
            }
    }
worst_found_up_to_tasks_and_gaps =
    { NUMBER($tasks) ->
        [one]
            { $measure ->
                [ratio] Over the counts and { $steps } values of each gap, up to { $tasks } task, the worst ratio is { $value }.
               *[loss] Over the counts and { $steps } values of each gap, up to { $tasks } task, the worst loss is { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Over the counts and { $steps } values of each gap, up to { $tasks } tasks, the worst ratio is { $value }.
               *[loss] Over the counts and { $steps } values of each gap, up to { $tasks } tasks, the worst loss is { $value }.
            }
    }
worst_found_on_map =
    { $is_proved ->
        [yes]
            { $measure ->
                [ratio] Over both counts up to { $range } the worst ratio is { $value }.
               *[loss] Over both counts up to { $range } the worst loss is { $value }.
            }
       *[no]
            { $measure ->
                [ratio] Over both counts up to { $range } the worst ratio found is { $value }.
               *[loss] Over both counts up to { $range } the worst loss found is { $value }.
            }
    }
worst_found_in_sample =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Varying all counts, the worst ratio found is { $value }.
               *[loss] Varying all counts, the worst loss found is { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Varying all { $families } counts, the worst ratio found is { $value }.
               *[loss] Varying all { $families } counts, the worst loss found is { $value }.
            }
    }
worst_found_in_sample_and_gaps =
    { NUMBER($families) ->
        [2]
            { $measure ->
                [ratio] Varying all counts and { $steps } values of each gap, the worst ratio found is { $value }.
               *[loss] Varying all counts and { $steps } values of each gap, the worst loss found is { $value }.
            }
       *[other]
            { $measure ->
                [ratio] Varying all { $families } counts and { $steps } values of each gap, the worst ratio found is { $value }.
               *[loss] Varying all { $families } counts and { $steps } values of each gap, the worst loss found is { $value }.
            }
    }
worst_gap_steps = Each gap keeps its floor and goes in steps of { $step }; your own gaps count too.
worst_local_search =
    { NUMBER($trials) ->
        [one] A local search made { $trials } trial, stepping counts up to { $range }; a worse case may exist.
       *[other] A local search made { $trials } trials, stepping counts up to { $range }; a worse case may exist.
    }
worst_meets_bound =
    { NUMBER($floor) ->
        [one] BSA’s proved bound, { $floor } operation in a gap times the gaps’ spread of { $spread }, is { $bound }, so no counts do worse.
       *[other] BSA’s proved bound, { $floor } operations in a gap times the gaps’ spread of { $spread }, is { $bound }, so no counts do worse.
    }
worst_searching = Searching…
worst_shrinking = Looking for a smaller instance that is as bad…
# $before is at least 2.
worst_shrunk = It was shrunk from { $before } tasks to { $after }.
worst_is_smallest =
    { NUMBER($tasks) ->
        [one] No instance with these gaps and fewer than { $tasks } task is as bad.
       *[other] No instance with these gaps and fewer than { $tasks } tasks is as bad.
    }
worst_may_be_smaller = A smaller instance may be as bad.

## The map over two counts. $cell is its counts, as in "n1 = 4, n2 = 12".

worst_counts_title =
    { $measure ->
        [ratio] { $whose } ratio by counts
       *[loss] { $whose } loss by counts
    }
worst_map_role = heat map
worst_map_label = { $title }; the greatest is { $greatest }. Arrow keys move from cell to cell.
worst_map_figure_5 = Figure 5
worst_cell_loss = { $cell }: { $whose } loss is { $value }.
worst_cell_ratio = { $cell }: { $whose } ratio is { $value }.
worst_cell_pending = { $cell }: not worked out yet.
worst_cell_outside = { $cell }: lies outside the map.
worst_pattern_share =
    { $is_proved ->
        [yes]
            { FORM($who, "number") ->
                [plural] { $who } end later than the optimum in { $losing } of these { $cells } instances.
               *[other] { $who } ends later than the optimum in { $losing } of these { $cells } instances.
            }
       *[no]
            { FORM($who, "number") ->
                [plural] { $who } end later than the optimum in at least { $losing } of these { $cells } instances.
               *[other] { $who } ends later than the optimum in at least { $losing } of these { $cells } instances.
            }
    }
worst_pattern_repeats =
    { NUMBER($period) ->
        [one] From counts of { $from } on, the loss is always the same.
       *[other] From counts of { $from } on, the loss repeats every { $period } tasks.
    }
worst_map_holds = The map holds { $held }, as on the sliders.
worst_dots =
    { NUMBER($instances) ->
        [one]
            { $measure ->
                [ratio] On this map the worst ratio is { $value }, at { $instances } instance, dotted.
               *[loss] On this map the worst loss is { $value }, at { $instances } instance, dotted.
            }
       *[other]
            { $measure ->
                [ratio] On this map the worst ratio is { $value }, at { $instances } instances, dotted.
               *[loss] On this map the worst loss is { $value }, at { $instances } instances, dotted.
            }
    }
worst_dots_found =
    { NUMBER($instances) ->
        [one]
            { $measure ->
                [ratio] On this map the worst ratio found is { $value }, at { $instances } instance, dotted.
               *[loss] On this map the worst loss found is { $value }, at { $instances } instance, dotted.
            }
       *[other]
            { $measure ->
                [ratio] On this map the worst ratio found is { $value }, at { $instances } instances, dotted.
               *[loss] On this map the worst loss found is { $value }, at { $instances } instances, dotted.
            }
    }
worst_hatched =
    { NUMBER($cells) ->
        [one]
            { $measure ->
                [ratio] Hatched: { $cells } cell where the optimum is not proved, so the ratio may be greater.
               *[loss] Hatched: { $cells } cell where the optimum is not proved, so the loss may be greater.
            }
       *[other]
            { $measure ->
                [ratio] Hatched: { $cells } cells where the optimum is not proved, so the ratio may be greater.
               *[loss] Hatched: { $cells } cells where the optimum is not proved, so the loss may be greater.
            }
    }
worst_filling = Filling in…
worst_still_working = Still working…
# $order is greedy's order, as a link writes it.
worst_greedy_options = order { $order }, seed { $seed }

## The map over two gaps

worst_gaps_title =
    { $measure ->
        [ratio] { $whose } ratio by gaps
       *[loss] { $whose } loss by gaps
    }
worst_gaps_title_all_counts =
    { $measure ->
        [ratio] { $whose } worst ratio by gaps
       *[loss] { $whose } worst loss by gaps
    }
worst_gaps_one_instance = Each cell is one instance, with n1 = { $n1 } and n2 = { $n2 }.
worst_gaps_small_instances = Each cell is the worst of the smaller instances; larger ones may be worse.
worst_gaps_all_counts = Each cell is the worst over all counts.
worst_gaps_bound =
    { NUMBER($floor) ->
        [one] With room for L = { $floor } operation and gaps d = { $spread } apart, BSA loses at most L·d = { $bound }.
       *[other] With room for L = { $floor } operations and gaps d = { $spread } apart, BSA loses at most L·d = { $bound }.
    }
# $limit is (L + 1)·p, and $yours the longer gap plus d.
worst_gaps_lines = It reaches that only where the longer gap plus d is at most { $limit }, between the dashed lines; yours make { $yours }.
# $value is a loss or a ratio, and $first and $second are gaps.
worst_gaps_peak =
    { $measure ->
        [ratio] The map peaks at a ratio of { $value }, with gaps { $first } and { $second }.
       *[loss] The map peaks at a loss of { $value }, with gaps { $first } and { $second }.
    }
worst_gaps_no_loss = No cell shows a loss.
worst_gaps_equal = Equal gaps lose nothing.

## As n grows

worst_growth_title = As n grows
worst_growth_x = tasks, n
worst_growth_y = ratio
worst_growth_series = { $who } ÷ optimum
worst_growth_guarantee = if it lost the most
worst_growth_ratio =
    { $is_equal ->
        [yes] With n1 : n2 held equal, the ratio is { $ratio } at n = { $n }.
       *[no] With n1 : n2 held as it is, the ratio is { $ratio } at n = { $n }.
    }
worst_growth_peak = It is highest at n = { $n }, with { $ratio }.
worst_growth_bounded = The loss is bounded and the optimum grows, so the ratio tends to 1.
worst_growth_unbounded = No bound on its loss is known here.
