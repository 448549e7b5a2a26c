loading_description = Zobacz algorytm blokowy BSA obok prawdziwego optimum, dla dowolnej liczby zadań sprzężonych.
loading_progress = Wczytywanie…
loading_needs_script = Ta strona wymaga JavaScriptu i WebAssembly.
loading_old_browser = Ta przeglądarka jest za stara: strona może źle wyglądać lub się nie uruchomić. Potrzeba co najmniej Safari 16.4 (iOS 16.4), Chrome lub Edge 117 albo Firefoksa 121.
loading_failed = Nie udało się wczytać kodu WebAssembly. Odśwież stronę lub użyj aktualnej przeglądarki z włączonym WebAssembly.
loading_failed_on_disk = Nie udało się wczytać kodu WebAssembly. Z dysku otwórz plik coupled-tasks.html w aktualnej przeglądarce.
loading_crashed = Strona przestała działać. Odśwież ją, aby kontynuować.
