about_title = O programie Coupled Tasks
about_version = Wersja { $version }, na licencji MIT. Program implementuje wyniki artykułu W. Wojciechowicza i M. Gabaya { $paper } (2020) i wykracza poza nie. To, co poza nie wykracza, nie jest dziełem autorów artykułu.
about_cite = Jak cytować artykuł i program
about_libraries = Biblioteki według licencji
about_translations = Tłumaczenia z angielskiego wykonał model AI i nie sprawdził ich żaden rodzimy użytkownik języka. Przewodnik, dowody oraz komunikaty czytników plików i solwerów są tylko po angielsku.
about_programs = Te same solwery działają w powłoce, jako polecenie coupled-tasks, oraz w programach, przez API w JavaScripcie i bibliotekę w języku Rust. Opisuje je podręcznik projektu.
about_guide = Przewodnik
