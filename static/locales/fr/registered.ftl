registered_unknown = L’heuristique « { $name } » n’est pas enregistrée sur cette page. Elle s’affichera dès qu’elle le sera.
registered_unknown_in_link = { $cause }. Si c’est une de vos heuristiques, elle s’affichera dès que vous l’aurez enregistrée.
registered_fails = { $who } échoue.
registered_smallest_failure = La plus petite instance où un échec a été observé est { $instance } : { $cause }.
registered_load_failure = Charger cette instance
