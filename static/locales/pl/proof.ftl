proof_why_optimal = Dlaczego to optimum?
proof_why_bound = Skąd to ograniczenie?
proof_back = Wróć do porównania
proof_headline = Nie da się skończyć przed chwilą { $bound }
proof_must_work =
    Czas pracy maszyny to { NUMBER($idle) ->
        [0] { $work }.
       *[other] { $work }, a konieczny przestój to { $idle }.
    }
proof_idles_no_more =
    { FORM($who, "subject") } nie { FORM($who, "number") ->
        [plural] mają
       *[other] ma
    } więcej przestoju.
proof_idles_more =
    { FORM($who, "subject") } { FORM($who, "number") ->
        [plural] mają
       *[other] ma
    } przestój dłuższy o { $more }.
proof_sum = Dolne ograniczenie, składnik po składniku
proof_work_title = Praca
proof_work =
    Maszyna wykonuje { $operations } { NUMBER($operations) ->
        [one] operację
        [few] operacje
       *[many] operacji
    }, każdą o długości { $length }.
proof_gaps_title = Przerwy
proof_one_gap =
    Weźmy przerwę jednego zadania (w ramce). Wiąże ona najwyżej { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }.
proof_gaps =
    Każde uszeregowanie ma { $gaps } { NUMBER($gaps) ->
        [one] przerwę
        [few] rozłączne przerwy
       *[many] rozłącznych przerw
    } (w ramkach). Każda wiąże najwyżej { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }.
proof_slots_title = Puste sloty
proof_no_slots =
    To miejsce dokładnie na { $tasks } { NUMBER($tasks) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }.
proof_slots =
    To miejsce na { $room } { NUMBER($room) ->
        [one] zadanie
        [few] zadania
       *[many] zadań
    }. Mamy tylko { $tasks }, więc miejsce na { $slots } { NUMBER($slots) ->
        [one] operację
        [few] operacje
       *[many] operacji
    } zostaje puste.
proof_fractions_title = Ułamki
proof_fractions = W końcówce przerwy o długości { $fraction } nie mieści się żadna operacja, więc każda z tych przerw dodaje tyle przestoju.
proof_long_gaps_title = Długie przerwy
proof_gaps_above_title = Przerwy ponad { $gap }
proof_long_gaps =
    Przy { $tasks } { NUMBER($tasks) ->
        [one] krótkim zadaniu
       *[other] krótkich zadaniach
    } { NUMBER($paying) ->
        [0] żadna z tych przerw nie musi mieć dodatkowego przestoju { $extra }.
       *[other] w { $paying } z tych przerw musi wystąpić dodatkowy przestój { $extra }.
    }
proof_gaps_above =
    Przy { $tasks } { NUMBER($tasks) ->
        [one] zadaniu
       *[other] zadaniach
    } o przerwie najwyżej { $gap } { NUMBER($paying) ->
        [0] żadna z tych przerw nie musi mieć dodatkowego przestoju { $extra }.
       *[other] w { $paying } z tych przerw musi wystąpić dodatkowy przestój { $extra }.
    }
proof_tight_title = Ciasne sloty
proof_tight = Pusty slot jest o { $lack } za krótki, by pomieścić dwie nadwyżki.
proof_by_pauses =
    Najtańsze wyjście to { $pauses } { NUMBER($pauses) ->
        [one] pauza (zacieniowana)
        [few] pauzy (zacieniowane)
       *[many] pauz (zacieniowanych)
    }.
proof_by_blocks =
    Najtańsze wyjście to jeszcze { $blocks } { NUMBER($blocks) ->
        [one] blok
        [few] bloki
       *[many] bloków
    } z długą przerwą.
proof_by_pauses_and_blocks =
    Najtańsze wyjście to { $pauses } { NUMBER($pauses) ->
        [one] pauza (zacieniowana)
        [few] pauzy (zacieniowane)
       *[many] pauz (zacieniowanych)
    } i jeszcze { $blocks } { NUMBER($blocks) ->
        [one] blok
        [few] bloki
       *[many] bloków
    } z długą przerwą.
proof_search_title = Przeszukiwanie
proof_search = Przeszukiwanie wykluczyło wszystkie uszeregowania krótsze niż { $bound }.
proof_bound_title = Ograniczenie
proof_bound =
    Żadne uszeregowanie nie jest krótsze, { NUMBER($above) ->
        [0] a pokazane osiąga to ograniczenie.
       *[other] więc to przekracza optimum najwyżej o { $above }.
    }
proof_ruled_out =
    Po zbadaniu { $states } { NUMBER($states) ->
        [one] stanu
       *[other] stanów
    } przeszukiwanie wykluczyło wszystkie uszeregowania krótsze niż { $makespan }.
proof_meets_bound = Uszeregowanie osiąga dolne ograniczenie { $bound }.
proof_open = Nie dowiedziono, że jest optymalne: optimum leży między { $bound } a { $makespan }.
proof_pairs_title = Pary zadań
proof_longest_tasks =
    { NUMBER($tasks) ->
        [one] Samo najdłuższe zadanie trwa { $bound }.
       *[other] Weźmy { $tasks } { NUMBER($tasks) ->
                [few] najdłuższe zadania
               *[many] najdłuższych zadań
            }. W każdej parze któreś zaczyna się po operacji a drugiego i któreś kończy się przed operacją b drugiego. Dodajmy te opóźnienia do długości zadań i weźmy średnią: żadne uszeregowanie nie skończy się przed chwilą { $bound }.
    }
proof_shared_idle_time = Operacje nie mogą dokładnie wypełnić przerw. Przerwy mogą mieć wspólną chwilę przestoju tylko wtedy, gdy zawierają nawzajem swoje operacje, a mieszczą ich niewiele. Oprócz pracy trwającej { $work } maszyna ma więc przestój co najmniej { $idle }.
proof_theorems_do_not_apply = Twierdzenia wymagają operacji równej długości i przerw o tej samej części całkowitej, więc nie mają tu zastosowania.
proof_theorems_apply_to_halves = Zadanie z jedną operacją traktujemy jak dwie operacje bez przerwy, więc twierdzenia mają zastosowanie.
proof_rests_on_theorem =
    { $is_optimal ->
        [yes] Wynik
       *[no] Ograniczenie
    } opiera się na twierdzeniu { $theorem }, którego dowód sprawdzono w systemie Lean.
proof_rests_on_relaxation =
    { $is_optimal ->
        [yes] Wynik
       *[no] Ograniczenie
    } opiera się na przeszukiwaniu, które korzysta z ograniczenia dowiedzionego w systemie Lean, ale pozostałe reguły odcinania tylko przetestowano.
proof_rests_on_cycles =
    { $is_optimal ->
        [yes] Wynik opiera się na ukończonym
       *[no] Ograniczenie opiera się na
    } przeszukiwaniu powtarzalnych wzorców.
proof_rests_on_search =
    { $is_optimal ->
        [yes] Wynik opiera się na ukończonym przeszukiwaniu wszystkich uszeregowań.
       *[no] Ograniczenie opiera się na przeszukiwaniu, które wykluczyło wszystkie krótsze uszeregowania.
    }
proof_rests_on_counting =
    { $is_optimal ->
        [yes] Wynik
       *[no] Ograniczenie
    } opiera się na rozumowaniu kombinatorycznym, które tylko przetestowano.
proof_rests_on_long_run =
    { $is_optimal ->
        [yes] Wynik
       *[no] Ograniczenie
    } opiera się na wzorze dla jednakowych zadań, którego dowód przetestowano, ale nie sprawdzono w systemie Lean.
proof_code_is_tested = Nasz kod jest przetestowany, ale nie zweryfikowany formalnie.
proof_confirm = Potwierdź przeglądem zupełnym
proof_not_confirmed = Jeszcze nie potwierdzono; dotąd najlepsze: { $makespan }
proof_confirmed =
    Przegląd zupełny potwierdza { $makespan } po zbadaniu { $states } { NUMBER($states) ->
        [one] stanu
       *[other] stanów
    }
proof_contradicted =
    Przegląd zupełny znajduje jednak { $makespan } po zbadaniu { $states } { NUMBER($states) ->
        [one] stanu
       *[other] stanów
    }
proof_read = Przeczytaj dowód
proof_dialog = Twierdzenia
proof_provenance = Te dowody napisał model AI i nie sprawdził ich żaden człowiek. Lean 4 weryfikuje każdy krok, więc wystarczy ocenić, czy twierdzenia mówią to, co trzeba. Dowody w Leanie są w kodzie źródłowym.
proof_part = Część
proof_part_words = Słownie
proof_part_statements = Twierdzenia (Lean)
