## A heuristic that the user has registered from JavaScript. $cause comes from the API, in English.

registered_unknown = “{ $name }” is not registered on this page. It will show once it is.
registered_unknown_in_link = { $cause }. If it is a heuristic of your own, it shows once you register it.
registered_fails = { $who } fails.
registered_smallest_failure = The smallest instance seen to fail is { $instance }: { $cause }.
registered_load_failure = Load that instance
