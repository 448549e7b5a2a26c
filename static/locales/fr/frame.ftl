app_title = Tâches couplées
app_source = D’après W. Wojciechowicz et M. Gabay, Scheduling High Multiplicity Coupled Tasks, Foundations of Computing and Decision Sciences 45(1), 2020.
app_working = Calcul des ordonnancements…

header_views = Vues
header_invitation = Vous débutez ?
header_lesson = Leçon
header_menu = Menu
header_copy_link = Copier le lien
header_projector = Mode projecteur
header_dark_theme = Thème sombre
header_about = À propos

view_compare = Comparer
view_steps = Pas à pas
view_try_it = Essayer
view_worst_cases = Pires cas
view_experiment = Expérience
view_teachers = Enseignants
