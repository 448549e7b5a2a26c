problem_picture = Une tâche : l’opération a, un délai exact, puis l’opération b
problem_gap = délai
problem_task = Une tâche, c’est deux opérations séparées par un délai exact.
problem_machine = Une machine exécute une opération à la fois, et peut traiter d’autres tâches pendant un délai.
problem_machine_short = Une seule machine fait tout.
problem_aim = But : finir au plus tôt.

controls_region = Instance
controls_examples = Exemples
controls_edit_tasks = Modifier
controls_times_in = Temps en { $unit }.
controls_fold = Masquer les curseurs
controls_unfold = Afficher les curseurs
controls_folded = { $instance }
controls_source = D’après Wojciechowicz et Gabay, 2020
controls_short_gap = Délai court
controls_long_gap = Délai long
controls_family = Famille { $family }
controls_gap = délai
controls_count = tâches
controls_exact_value = { $symbol }, valeur exacte
controls_remove_family = Retirer L{ $family } et n{ $family }
controls_operation = p = { $p }
controls_unlocked = délais libres
controls_operation_unlocked = p = { $p }, délais libres
controls_back_to_sliders = Retour aux curseurs
controls_back_resizes = Toutes les opérations dureront { $p }.
controls_back_drops = Seules les { $kept } premières familles seront gardées.
controls_back_adds = Une famille de 0 tâche sera ajoutée.
controls_back_resizes_and_drops = Toutes les opérations dureront { $p }, et seules les { $kept } premières familles seront gardées.
controls_back_resizes_and_adds = Toutes les opérations dureront { $p }, et une famille de 0 tâche sera ajoutée.
controls_moved_along =
    { $is_unit ->
        [yes] L{ $family } a suivi : l’article suppose la même partie entière pour les deux délais, ici L = { $floor }.
       *[no] L{ $family } a suivi : l’article suppose la même partie entière de délai ÷ p pour les deux délais, ici L = { $floor }.
    }
controls_others_moved_along =
    { $is_unit ->
        [yes] Les autres délais ont suivi : l’article suppose la même partie entière pour tous, ici L = { $floor }.
       *[no] Les autres délais ont suivi : l’article suppose la même partie entière de délai ÷ p pour tous, ici L = { $floor }.
    }
controls_floors_differ =
    { $is_unit ->
        [yes] La partie entière vaut { $first } pour L1 et { $other } pour L{ $family }, ce qui sort des hypothèses de l’article.
       *[no] La partie entière de délai ÷ p vaut { $first } pour L1 et { $other } pour L{ $family }, ce qui sort des hypothèses de l’article.
    }

field_problem = { $field } : { $cause }
field_several_cells = ce champ attend un seul nombre, et non plusieurs cellules ; pour ouvrir un tableau, collez-le hors des champs
field_row_lacks_b = Après un délai, b doit être strictement positif. Pour une tâche à une seule opération, mettez les deux à 0.

editor_operation = durée de a et de b
editor_unlock = Libérer les délais
editor_table = Familles
editor_family = famille
editor_name = nom
editor_gap = délai
editor_count = effectif
editor_name_of = nom de la famille { $family }
editor_a_of = a de la famille { $family }
editor_gap_of = délai de la famille { $family }
editor_b_of = b de la famille { $family }
editor_count_of = effectif de la famille { $family }
editor_remove = Retirer la famille { $family }
editor_add = Ajouter une famille
editor_previous = Précédent
editor_next = Suivant
editor_rows = { $first }–{ $last } sur { $total }
editor_title = titre
editor_unit = unité de temps

example_group_paper = Tirés de l’article
example_figure_5 = Figure 5 : pire cas
example_figure_2 = Figure 2 : un bloc complet
example_figure_4 = Figure 4 : derniers blocs
example_smaller_loss = L2 = 4,8 : BSA perd moins de L·d
example_ten_million = Dix millions de tâches
example_three_families = Trois familles
example_group_practice = Tirés de la pratique
example_radar = Radar à quatre portées
example_radar_title = Radar
example_radar_near = Proche
example_radar_middle = Moyen
example_radar_far = Lointain
example_radar_horizon = Horizon
example_paint = Peinture, trois types de pièces
example_paint_title = Atelier de peinture
example_paint_doors = Portes
example_paint_panels = Panneaux
example_paint_frames = Cadres
example_appointments = Rendez-vous : 30 + 60 + 20
example_appointments_title = Rendez-vous
example_appointments_treatment = Soin
example_milliseconds = ms
example_minutes = min
example_group_floor = Pour le L des curseurs
example_figure_5_for = Figure 5, L = { $floor }
