## Glossary: one word for one thing.
##   coupled task: zadanie sprzężone; operation: operacja; gap: przerwa; family: rodzina
##   schedule: uszeregowanie; makespan: długość uszeregowania (długość); feasible: dopuszczalne
##   window: okno; (complete) block: (pełny) blok; round: runda; leftovers: reszta
##   idle time: przestój; (idle) slot: (pusty) slot; hole: luka; wait: oczekiwanie; pause: pauza
##   extra: nadwyżka; lost, loss: strata; ratio: iloraz; floor: część całkowita; count: liczność
##   lower bound: dolne ograniczenie; greedy: algorytm zachłanny; full search: przegląd zupełny
##   high multiplicity: duża krotność; the paper: artykuł; puzzle: zagadka; exercise: ćwiczenie
##   homework: praca domowa; submission: zgłoszenie; hand-in: rozwiązanie
language_name = Polski
language_menu = Język
number_decimal_mark = { "," }
number_thousands_mark = { "\u00A0" }
number_list_mark = { "; " }
