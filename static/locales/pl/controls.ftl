problem_picture = Jedno zadanie: operacja a, ściśle określona przerwa, potem operacja b
problem_gap = przerwa
problem_task = Zadanie to dwie operacje i ściśle określona przerwa.
problem_machine = Maszyna wykonuje jedną operację naraz, a w przerwie może zająć się innymi zadaniami.
problem_machine_short = Wszystko robi jedna maszyna.
problem_aim = Cel: skończyć jak najwcześniej.
controls_region = Instancja
controls_examples = Przykłady
controls_edit_tasks = Edytuj zadania
controls_times_in = Jednostka czasu: { $unit }.
controls_fold = Zwiń suwaki
controls_unfold = Pokaż suwaki
controls_folded = { $instance }
controls_source = Według Wojciechowicza i Gabaya, 2020
controls_short_gap = Krótka przerwa
controls_long_gap = Długa przerwa
controls_family = Rodzina { $family }
controls_gap = przerwa
controls_count = zadania
controls_exact_value = { $symbol }, dokładna wartość
controls_remove_family = Usuń L{ $family } i n{ $family }
controls_operation = p = { $p }
controls_unlocked = odblokowane
controls_operation_unlocked = p = { $p }, odblokowane
controls_back_to_sliders = Wróć do suwaków
controls_back_resizes = Każda operacja będzie miała długość { $p }.
controls_back_drops = Liczba rodzin spadnie do { $kept }; zostaną pierwsze z listy.
controls_back_adds = Dojdzie rodzina licząca 0 zadań.
controls_back_resizes_and_drops = Każda operacja będzie miała długość { $p }, a liczba rodzin spadnie do { $kept }; zostaną pierwsze z listy.
controls_back_resizes_and_adds = Każda operacja będzie miała długość { $p } i dojdzie rodzina licząca 0 zadań.
controls_moved_along =
    Przesunięto też L{ $family }: w artykule obie { $is_unit ->
        [yes] przerwy
       *[no] przerwy, podzielone przez p,
    } mają tę samą część całkowitą, tu L = { $floor }.
controls_others_moved_along =
    Przesunięto też pozostałe przerwy: w artykule { $is_unit ->
        [yes] wszystkie
       *[no] wszystkie, podzielone przez p,
    } mają tę samą część całkowitą, tu L = { $floor }.
controls_floors_differ =
    Część { $is_unit ->
        [yes] całkowita
       *[no] całkowita przerwy podzielonej przez p
    } wynosi { $first } dla L1 i { $other } dla L{ $family }, co wykracza poza założenia artykułu.
field_problem = { $field }: { $cause }
field_several_cells = przyjmuje jedną liczbę, a to kilka komórek; aby otworzyć tabelę, wklej ją poza polami
field_row_lacks_b = Po przerwie b musi być większe od 0. Dla zadania z jedną operacją wpisz 0 w obu polach.
editor_operation = długość a i b
editor_unlock = Odblokuj przerwy
editor_table = Rodziny
editor_family = rodzina
editor_name = nazwa
editor_gap = przerwa
editor_count = liczność
editor_name_of = nazwa rodziny { $family }
editor_a_of = a rodziny { $family }
editor_gap_of = przerwa rodziny { $family }
editor_b_of = b rodziny { $family }
editor_count_of = liczność rodziny { $family }
editor_remove = Usuń rodzinę { $family }
editor_add = Dodaj rodzinę
editor_previous = Wstecz
editor_next = Dalej
editor_rows = { $first }–{ $last } z { $total }
editor_title = tytuł
editor_unit = jednostka czasu
example_group_paper = Z artykułu
example_figure_5 = Rys. 5: maks. strata
example_figure_2 = Rys. 2: pełny blok
example_figure_4 = Rys. 4: ostatnie bloki
example_smaller_loss = L2 = 4,8: BSA traci mniej niż L·d
example_ten_million = Dziesięć milionów zadań
example_three_families = Trzy rodziny
example_group_practice = Z praktyki
example_radar = Radar, cztery odległości
example_radar_title = Radar
example_radar_near = Bliskie
example_radar_middle = Średnie
example_radar_far = Dalekie
example_radar_horizon = Horyzont
example_paint = Lakiernia, trzy rodzaje części
example_paint_title = Lakiernia
example_paint_doors = Drzwi
example_paint_panels = Panele
example_paint_frames = Ramy
example_appointments = Wizyty: 30 + 60 + 20
example_appointments_title = Wizyty
example_appointments_treatment = Zabieg
example_milliseconds = ms
example_minutes = min
example_group_floor = Dla L ustawionego suwakami
example_figure_5_for = Rys. 5, L = { $floor }
