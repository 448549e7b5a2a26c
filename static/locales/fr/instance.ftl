instance_duration = { $time }{ "\u00A0" }{ $unit }
instance_family = famille { $number }
instance_titled = { $title } : { $families }
instance_with_unit = { $description } ; temps en { $unit }
instance_many_families =
    { NUMBER($tasks) ->
        [one] { $tasks } tâche en { $families } familles
       *[other] { $tasks } tâches en { $families } familles
    }
instance_single_operations = { $count } × { $name }(une opération de { $a })
instance_coupled_tasks = { $count } × { $name }(a { $a } ; délai { $gap } ; b { $b })

instance_does_not_apply = { $who } : { $cause }.
instance_cannot_run = { $who } : exécution impossible ({ $cause }).
