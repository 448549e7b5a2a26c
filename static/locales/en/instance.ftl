## Short phrases about instances and tasks, which many views use.

instance_duration = { $time }{ "\u00A0" }{ $unit }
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

## $who is an algorithm or a view. $cause comes from the solvers, in English.

instance_does_not_apply = { $who } { $cause }.
instance_cannot_run = { $who } cannot run: { $cause }.
