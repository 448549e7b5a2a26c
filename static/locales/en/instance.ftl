## Short phrases about instances and tasks, which many views use.

instance_duration = { $time }{ "\u00A0" }{ $unit }
# $symbol is L1, n1, p and so on.
instance_value = { $symbol } = { $value }
instance_family = family { $number }
# $families is one of the descriptions below.
instance_titled = { $title }: { $families }
instance_with_unit = { $description }; times in { $unit }
instance_many_families =
    { NUMBER($tasks) ->
        [one] { $tasks } task in { $families } families
       *[other] { $tasks } tasks in { $families } families
    }
# $name is empty, or the family's name and a space.
instance_single_operations = { $count } × { $name }(one operation of { $a })
instance_coupled_tasks = { $count } × { $name }(a { $a }, gap { $gap }, b { $b })

## $who is an algorithm or a view.

instance_does_not_apply = { $who } { $cause }.
instance_cannot_run = { $who } cannot run: { $cause }.

# Causes for instance_does_not_apply. Any other comes from the solvers, in English.
needs_two_operations = needs every task to have two operations
needs_equal_operations = needs all operations to be equally long, but they take { $first } and { $other }
needs_shared_floor = needs all gaps to share a floor, but gaps { $first } and { $other } have L = { $first_floor } and L = { $other_floor }
needs_two_families = needs exactly two families, whose operations are all equally long
needs_two_to_six_families = needs two to six families whose operations are all equally long
