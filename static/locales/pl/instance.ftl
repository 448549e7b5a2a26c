instance_duration = { $time } { $unit }
instance_family = rodzina { $number }
instance_titled = { $title }: { $families }
instance_with_unit = { $description }; jednostka czasu: { $unit }
instance_many_families =
    { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    } w { $families } rodzinach
instance_single_operations = { $count } × { $name }(jedna operacja o długości { $a })
instance_coupled_tasks = { $count } × { $name }(a { $a }; przerwa { $gap }; b { $b })
instance_does_not_apply = { $who }: { $cause }.
instance_cannot_run = { $who } – nie można uruchomić: { $cause }.
