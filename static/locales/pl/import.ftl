import_invitation = Możesz też użyć własnych danych: wierszy { $columns }, tabeli z arkusza, danych OPL lub MiniZinc albo JSON. Dane z kolumną „start” są wczytywane jako uszeregowanie. Upuść je lub wklej gdziekolwiek.
import_bare_columns = a przerwa b
import_text_label = Instancja jako tekst
import_read_text = Wczytaj tekst
import_open_file = Otwórz plik…
import_dropped_text = Upuszczony tekst
import_pasted_text = Wklejony tekst
import_example_header = a  L  b  n
import_question = Czy tak odczytać tabelę?
import_rounding_question = Zaokrąglić liczby z tego pliku?
import_reason_no_gap_name = Żadna kolumna nie nazywa się „gap” ani „L”.
import_reason_marked_rows = Sprawdź oznaczone wiersze.
import_reason_unread_starts = Chwile startu zostaną pominięte, o ile ich nie wybierzesz. Każda wymaga wiersza z jednym zadaniem.
import_reason_floating_point = Niektóre liczby wyglądają na zmiennoprzecinkowe, np. 0,8999999999999999 zamiast 0,9. Czasy są tu dokładne, więc w tej postaci nie pasują.
import_reason_unknown_columns = Strona nie zna nazw niektórych kolumn.
import_columns_hint = Zadanie to operacja a, przerwa i operacja b. Gdy brak kolumny, a, b lub liczność wynosi 1.
import_across = Zadania idą w poziomie, po jednym w kolumnie
import_round = Zaokrąglij liczby mające ponad sześć miejsc po przecinku, najwyżej o jedną milionową
import_unit_choice = Czasy bez jednostki to
import_mark_choice = Znak w liczbie { $number } oddziela
import_mark_decimals = część ułamkową
import_mark_thousands = tysiące
import_column_role = { $column }: odczytaj jako
import_column_unit = { $column }: jednostka
import_no_unit = bez jednostki
import_place =
    { $has_positions ->
        [yes] Pozycja
       *[no] Wiersz
    }
import_show_from =
    Pokaż od { $has_positions ->
        [yes] pozycji
       *[no] wiersza
    }
import_is_task =
    { $has_positions ->
        [yes] Pozycja
       *[no] Wiersz
    } { $number } to zadanie
import_more_rows =
    … jeszcze { $count } { NUMBER($count) ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }
import_remark_totals = Wygląda na wiersz sum.
import_remark_statistic = To może być suma, średnia lub inna statystyka wierszy powyżej.
import_remark_no_numbers = Nie zawiera liczb.
import_remark_one_operation = Bez przerwy i bez b: pojedyncza operacja.
import_remark_skipped = Komentarz lub tytuł, ale z liczbami.
import_remark_name_with_hash = To może być nazwa albo komentarz.
import_row_is_read = Odczytano jako zadanie.
import_row_is_left_out = Zaznacz, jeśli to zadanie.
import_choose_gap = Wybierz kolumnę z przerwą.
import_repeated_role = Dla dwóch kolumn wybrano to samo.
import_tick_a_row = Zaznacz co najmniej jeden wiersz.
import_will_open = Otworzy się: { $instance }.
import_cancel = Anuluj
import_open = Otwórz
import_role_a = a
import_role_gap = przerwa
import_role_b = b
import_role_both = a = b
import_role_count = liczność
import_role_name = nazwa
import_role_start = start
import_role_ignore = pomiń
import_unit_microseconds = mikrosekundy
import_unit_milliseconds = milisekundy
import_unit_seconds = sekundy
import_unit_minutes = minuty
import_unit_hours = godziny
import_unit_days = dni
import_unit_weeks = tygodnie
import_opened = Otwarto: { $instance }.
import_counted_from = Twoje uszeregowanie liczymy od pierwszego startu, { $start }, który jest tu chwilą 0.
import_read_json = Odczytano jako JSON.
import_read_export =
    Odczytano { $count } { NUMBER($count) ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } jako wyeksportowane uszeregowania.
import_read_table =
    Odczytano { $count } { $has_positions ->
        [yes] { NUMBER($count) ->
                [one] pozycję
                [few] pozycje
               *[many] pozycji
            }
       *[no] { NUMBER($count) ->
                [one] wiersz
                [few] wiersze
               *[many] wierszy
            }
    } jako: { $columns }.
import_read_table_in_unit =
    Odczytano { $count } { $has_positions ->
        [yes] { NUMBER($count) ->
                [one] pozycję
                [few] pozycje
               *[many] pozycji
            }
       *[no] { NUMBER($count) ->
                [one] wiersz
                [few] wiersze
               *[many] wierszy
            }
    } jako: { $columns }; jednostka: { $unit }.
import_read_table_with_defaults =
    Odczytano { $count } { $has_positions ->
        [yes] { NUMBER($count) ->
                [one] pozycję
                [few] pozycje
               *[many] pozycji
            }
       *[no] { NUMBER($count) ->
                [one] wiersz
                [few] wiersze
               *[many] wierszy
            }
    } jako: { $columns }; przyjęto { $defaults } = 1.
import_read_table_in_unit_with_defaults =
    Odczytano { $count } { $has_positions ->
        [yes] { NUMBER($count) ->
                [one] pozycję
                [few] pozycje
               *[many] pozycji
            }
       *[no] { NUMBER($count) ->
                [one] wiersz
                [few] wiersze
               *[many] wierszy
            }
    } jako: { $columns }; jednostka: { $unit }; przyjęto { $defaults } = 1.
import_decimal_commas = Przecinki oddzielają część ułamkową.
import_plain_clocks = 1:30 liczy się jako 90.
import_ignored = Pominięto: { $list }.
import_merged = Połączono jednakowe zadania.
import_rounded = Długie ułamki zaokrąglono najwyżej o jedną milionową.
import_unread_starts = Pominięto chwile startu: { $cause }.
import_named_column = { $role } („{ $name }”)
import_quoted_name = „{ $name }”
import_column = kolumna { $number }
import_line = wiersz { $number }
import_position = pozycja { $number }
import_list = { $others } i { $last }
import_list_with_more = { $first } i jeszcze { $count }
