instance_duration = { $time }{ "\u00A0" }{ $unit }
instance_value = { $symbol } = { $value }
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

needs_two_operations = chaque tâche doit avoir deux opérations
needs_equal_operations = toutes les opérations doivent avoir la même durée, or elles durent { $first } et { $other }
needs_shared_floor = tous les délais doivent avoir la même partie entière, or { $first } et { $other } donnent L = { $first_floor } et L = { $other_floor }
needs_two_families = il faut exactement deux familles, dont toutes les opérations ont la même durée
needs_two_to_six_families = il faut de deux à six familles, dont toutes les opérations ont la même durée
