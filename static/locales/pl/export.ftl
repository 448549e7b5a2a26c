export_title = Eksport
export_preview = Obraz w postaci, w jakiej zostanie zapisany
export_size = Rozmiar
export_size_wide_slide = Slajd 16:9
export_size_slide = Slajd 4:3
export_size_page = Strona
export_size_column = Kolumna
export_measures = { $width } × { $height } cm, żaden napis nie jest mniejszy niż 7 pt.
export_too_tall = Obraz jest za wysoki na ten rozmiar. Pomiń podpis lub wykres albo wybierz inny rozmiar.
export_nothing_chosen = Wybierz co najmniej jeden wykres.
export_no_picture = Na ekranie nie ma wykresu do zapisania.
export_content = Uwzględnij
export_caption = Podpis
export_picture = Zapisz obraz
export_picture_as = Obraz ({ $format })
export_print = Drukuj
export_print_may_be_blocked = Jeśli okno drukowania się nie otwiera, blokuje je strona nadrzędna. Wyeksportuj wtedy obraz.
export_too_many_shapes =
    Obraz ma { $count } { NUMBER($count) ->
        [one] kształt
        [few] kształty
       *[many] kształtów
    }, a limit dla TikZ to { $limit }. Powiększ widok lub zapisz jako SVG.
export_too_many_pixels = Obraz przekracza limit 16 milionów pikseli dla PNG. Pokaż mniej rund lub zapisz jako SVG.
export_data = Zapisz dane
export_decimal_commas = Przecinki dziesiętne w CSV
export_schedules_csv = Uszeregowania (CSV)
export_schedules_json = Uszeregowania (JSON)
export_minizinc = Model MiniZinc
export_map_csv = Mapa (CSV)
export_too_many_to_list = Za dużo zadań, by je wypisać: powyżej { $most } plik zawiera tylko instancję i długości uszeregowań.
plot_enlarge = Powiększ
plot_enlarge_named = Powiększ: { $title }
