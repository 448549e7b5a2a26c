registered_unknown = Heurystyka „{ $name }” nie jest zarejestrowana na tej stronie. Pojawi się po rejestracji.
registered_unknown_in_link = { $cause }. Jeśli to Twoja heurystyka, pojawi się, gdy ją zarejestrujesz.
registered_fails = { $who } nie działa poprawnie.
registered_smallest_failure = Najmniejsza znaleziona instancja z błędem to { $instance }: { $cause }.
registered_load_failure = Wczytaj tę instancję
