about_title = À propos de Coupled Tasks
about_version = Version { $version }, sous licence MIT. Cet outil met en œuvre l’article de W. Wojciechowicz et M. Gabay, { $paper } (2020), et va au-delà. Ce qui va au-delà n’est pas leur travail.
about_cite = Pour citer l’article et l’outil
about_libraries = Bibliothèques, par licence
about_translations = Les traductions de l’anglais sont dues à un modèle d’IA, et aucun locuteur natif ne les a relues. Le guide, les preuves et les messages des lecteurs de fichiers et des solveurs n’existent qu’en anglais.
about_programs = Les mêmes solveurs s’utilisent dans un terminal, avec la commande coupled-tasks, et dans vos programmes, par une API JavaScript et une bibliothèque Rust. Le manuel du projet les décrit.
about_guide = Guide
