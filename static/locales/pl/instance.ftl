instance_duration = { $time } { $unit }
instance_value = { $symbol } = { $value }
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

needs_two_operations = każde zadanie musi mieć dwie operacje
needs_equal_operations = wszystkie operacje muszą być równej długości, a trwają { $first } i { $other }
needs_shared_floor = wszystkie przerwy muszą mieć tę samą część całkowitą, a przerwy { $first } i { $other } dają L = { $first_floor } i L = { $other_floor }
needs_two_families = potrzebne są dokładnie dwie rodziny o operacjach równej długości
needs_two_to_six_families = potrzeba od dwóch do sześciu rodzin o operacjach równej długości
