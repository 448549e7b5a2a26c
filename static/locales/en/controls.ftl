## The problem, beside a picture of one task. The symbols a, b, p, L1 and n1 are never translated.

problem_picture = One task: operation a, an exact gap, then operation b
problem_gap = gap
problem_task = A task is two operations an exact gap apart.
problem_machine = One machine runs one operation at a time, and can work on other tasks during a gap.
problem_machine_short = One machine runs all tasks.
problem_aim = Aim: finish as early as possible.

## The sliders

controls_region = Instance
controls_examples = Examples
controls_edit_tasks = Edit tasks
controls_times_in = Times in { $unit }.
controls_fold = Fold the sliders away
controls_unfold = Show the sliders
controls_folded = Sliders: { $instance }
controls_source = After Wojciechowicz and Gabay, 2020
# The heading of a family's sliders, where the user has not named it.
controls_short_gap = Short gap
controls_long_gap = Long gap
controls_family = Family { $family }
# What follows a slider's symbol, as in "L1 gap".
controls_gap = gap
controls_count = tasks
# $symbol is L1, n1 and so on.
controls_exact_value = { $symbol }, exact value
controls_remove_family = Remove L{ $family } and n{ $family }
# The settings of Edit tasks that are not at their defaults.
controls_operation = p = { $p }
controls_unlocked = unlocked
controls_operation_unlocked = p = { $p }, unlocked
controls_back_to_sliders = Back to the sliders
# What Back to the sliders would change.
controls_back_resizes = This makes every operation { $p } long.
controls_back_drops = This keeps only the first { $kept } families.
controls_back_adds = This adds a family of 0 tasks.
controls_back_resizes_and_drops = This makes every operation { $p } long and keeps only the first { $kept } families.
controls_back_resizes_and_adds = This makes every operation { $p } long and adds a family of 0 tasks.
# The floor is the whole part of a gap. $is_unit says whether operations have length 1.
controls_moved_along =
    { $is_unit ->
        [yes] L{ $family } moved along: the paper needs both gaps to share a floor, here L = { $floor }.
       *[no] L{ $family } moved along: the paper needs both gaps to share a floor of gap ÷ p, here L = { $floor }.
    }
controls_others_moved_along =
    { $is_unit ->
        [yes] The other gaps moved along: the paper needs all gaps to share a floor, here L = { $floor }.
       *[no] The other gaps moved along: the paper needs all gaps to share a floor of gap ÷ p, here L = { $floor }.
    }
controls_floors_differ =
    { $is_unit ->
        [yes] The floor is { $first } for L1 and { $other } for L{ $family }, which is past the paper’s assumptions.
       *[no] The floor of gap ÷ p is { $first } for L1 and { $other } for L{ $family }, which is past the paper’s assumptions.
    }

## A field for a number

field_problem = { $field }: { $cause }
# A cause for field_problem.
field_several_cells = takes one number, and this is several cells; to open a table, paste it outside the fields
field_row_lacks_b = After a gap, b must be greater than 0. For a task of one operation, make both 0.

## Edit tasks

# It follows the symbol p.
editor_operation = length of a and b
editor_unlock = Unlock gaps
editor_table = Families
editor_family = family
editor_name = name
editor_gap = gap
editor_count = count
editor_name_of = name of family { $family }
editor_a_of = a of family { $family }
editor_gap_of = gap of family { $family }
editor_b_of = b of family { $family }
editor_count_of = count of family { $family }
editor_remove = Remove family { $family }
editor_add = Add a family
editor_previous = Previous
editor_next = Next
editor_rows = { $first }–{ $last } of { $total }
editor_title = title
editor_unit = unit of time

## The examples. An example's title, unit and families' names go into its link.

example_group_paper = From the paper
example_figure_5 = Figure 5: worst case
example_figure_2 = Figure 2: a complete block
example_figure_4 = Figure 4: last blocks
example_smaller_loss = L2 = 4.8: BSA loses less than L·d
example_ten_million = Ten million tasks
example_three_families = Three families
example_group_practice = From practice
example_radar = Radar with four ranges
example_radar_title = Radar
example_radar_near = Near
example_radar_middle = Middle
example_radar_far = Far
example_radar_horizon = Horizon
example_paint = Paint shop, three kinds of part
example_paint_title = Paint shop
example_paint_doors = Doors
example_paint_panels = Panels
example_paint_frames = Frames
example_appointments = Appointments: 30 + 60 + 20
example_appointments_title = Appointments
example_appointments_treatment = Treatment
example_milliseconds = ms
example_minutes = min
example_group_floor = For the L that the sliders set
example_figure_5_for = Figure 5, L = { $floor }
