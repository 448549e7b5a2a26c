alert_dismiss = Zamknij
alert_in_link = W linku, { $key }: { $cause }
alert_long_link = Link przekracza limit 1 MiB.
alert_cut_link = Ten link został ucięty, więc może nie pokazywać wszystkiego.
alert_damaged_homework = Ten link jest uszkodzony: po drodze został ucięty lub zmieniony. Zadania mogą się różnić od zadanych.
alert_control_is_gone = Zadania się tymczasem zmieniły, więc nic nie zrobiono.
storage_full = Pamięć tej przeglądarki jest pełna.
storage_refused = Ta przeglądarka niczego tu nie zapisuje.
storage_work =
    { $is_in_tab ->
        [yes] Twoja próba i użyta pomoc są pamiętane tylko do zamknięcia karty. Skopiuj link, aby wrócić do nich później.
       *[no] Twoja próba i użyta pomoc są zapisane tylko w linku strony. Skopiuj go, aby wrócić do nich później.
    }
storage_draft =
    { $is_in_tab ->
        [yes] Ostatnie zmiany są pamiętane tylko do zamknięcia karty
       *[no] Odświeżenie strony usunie ostatnie zmiany
    }, więc przed wyjściem zapisz lekcję.
storage_hand_ins = Odświeżenie strony usunie ostatnie rozwiązania, więc przed wyjściem zapisz oceny.
file_unreadable = przeglądarka nie może go odczytać; czy to folder?
file_refused = przeglądarka odmówiła utworzenia tego pliku
copy_link_copied = Skopiowano link.
copy_link = Link
copy_instead = Skopiuj zamiast tego
copy_clipboard_closed = Przeglądarka nie udostępnia tu schowka. Skopiuj link z tego pola.
copy_text_instead = Jeśli plik { $file } się nie pobrał, strona nadrzędna blokuje pobieranie. Skopiuj wtedy jego treść.
copy_picture_instead = Jeśli plik { $file } się nie pobrał, strona nadrzędna blokuje pobieranie. Aby skopiować obraz, kliknij go prawym przyciskiem lub przytrzymaj.
copy_button = Kopiuj
copy_close = Zamknij
copy_done = Skopiowano.
copy_by_hand = Tekst jest zaznaczony: skopiuj go klawiaturą lub z menu.
