lesson_section = Lekcja
lesson_back = Wstecz
lesson_next = Dalej
lesson_finish = Zakończ
lesson_leave = Opuść lekcję (Esc)
lesson_place = { $number } z { $count }
lesson_go_to_step = Przejdź do kroku
lesson_step_in_list = { $number }. { $heading }
lesson_prediction = Twoja odpowiedź
lesson_show_answer = Pokaż odpowiedź
lesson_forward_key = Page Down
lesson_right = Dobrze.
lesson_wrong = Niezupełnie.
lesson_page_language = pl
lesson_strayed = Wykresy pokazują teraz Twoją instancję, a nie tę z tekstu.
lesson_restore = Przywróć liczby z tego kroku
lesson_schedule = Uszeregowanie
lesson_show_everything = Pokaż wszystko
lesson_paper = Lekcja: Artykuł
lesson_tools = Własna lekcja
lesson_how_to_write = Ustaw widok, dodaj go jako krok i wpisz tu jego tekst w Markdownie. Gdy szkic już istnieje, z menu można dodać dowolny widok. Szkic zostaje w tej przeglądarce, ale potrzebną lekcję zapisz: Safari może go usunąć po tygodniu, a ramka w innej witrynie ma osobny szkic.
lesson_view_to_add = Widok do dodania
lesson_add_view = Dodaj ten widok do lekcji
lesson_added = Dodano jako krok { $number }. Jego tekst wpisz w widoku „Dla prowadzących”.
lesson_open = Otwórz lekcję…
lesson_load_example = Wczytaj przykład
lesson_copy_built_in = Skopiuj gotową lekcję
lesson_edit_played = Edytuj odtworzoną lekcję
lesson_restore_draft = Przywróć poprzedni szkic
lesson_earlier_drafts = Przywróć wcześniejszy szkic
lesson_earlier_draft =
    { $title } ({ $steps } { NUMBER($steps) ->
        [one] krok
        [few] kroki
       *[many] kroków
    })
lesson_source = Lekcja w Markdownie
lesson_play = Odtwórz lekcję
lesson_copy_link = Kopiuj link do lekcji
lesson_save = Zapisz lekcję
lesson_new_title = Moja lekcja
lesson_new_step = Krok { $number }
lesson_summary =
    { $steps } { NUMBER($steps) ->
        [one] krok
        [few] kroki
       *[many] kroków
    }, { $questions } { NUMBER($questions) ->
        [one] pytanie
        [few] pytania
       *[many] pytań
    }.
lesson_mistake_in_text = Błąd w tekście: { $cause }.
lesson_mistake_at = Błąd: { $error }.
