marking_invitation = Collez les courriels de vos étudiants, ou ajoutez les fichiers qui contiennent leurs liens.
marking_kinds = La page lit le zip de Moodle ou de Canvas, le CSV ou le classeur d’un formulaire, les fichiers .eml et tout texte. Tout reste dans cet onglet.
marking_progress = Correction : { $done } sur { $count }…
marking_summary =
    { NUMBER($count) ->
        [one]
            { NUMBER($marked) ->
                [one] { $count } envoi : { $marked } corrigé, { $flagged } à vérifier.
               *[other] { $count } envoi : { $marked } corrigés, { $flagged } à vérifier.
            }
       *[other]
            { NUMBER($marked) ->
                [one] { $count } envois : { $marked } corrigé, { $flagged } à vérifier.
               *[other] { $count } envois : { $marked } corrigés, { $flagged } à vérifier.
            }
    }
marking_searching = La recherche continue pour les optimums donnés par un intervalle…
marking_ranges =
    { NUMBER($count) ->
        [one] Sur { $count } ligne, l’optimum n’est pas prouvé : il est donné par un intervalle.
       *[other] Sur { $count } lignes, l’optimum n’est pas prouvé : il est donné par un intervalle.
    }
marking_recomputed = Chaque résultat est recalculé à partir des débuts contenus dans le lien.
marking_show = Affichage
marking_show_marks = Rendus
marking_show_scores = Notes
marking_show_plot = Bilan anonyme de la classe
marking_save_csv = Tableau (CSV)
marking_page_picker = Page du tableau
marking_page = Page { $page } sur { $count }

marking_sources = Sources
marking_paste_field = Collez les rendus ici
marking_add_files = Ajouter des fichiers…
marking_paste = Texte collé { $number }
marking_source_size =
    { NUMBER($count) ->
        [one] { $count } envoi
       *[other] { $count } envois
    }
marking_remove = Retirer
marking_restore = Rétablir
marking_remove_source = Retirer { $source }
marking_restore_source = Rétablir { $source }
marking_remove_all = Tout retirer
marking_restore_all = Tout rétablir
marking_the_paste = Le texte collé

marking_table = Résultats
marking_only_flagged = Lignes à vérifier seulement
marking_row = Ligne
marking_student = Étudiant
marking_sender = Envoyé par
marking_result = Résultat
marking_makespan = Durée totale
marking_help = Aide
marking_flags = À vérifier
marking_assignment = Devoir
marking_no_name = Sans nom
marking_open_attempt = Ouvrir cet essai
marking_source_line = { $source }, ligne { $line }
marking_bsa_or_greedy = BSA ou le glouton
marking_range = { $least } à { $most }
marking_level = niveau { $number }
marking_puzzle = défi { $number }
marking_help_unknown = non enregistrée : hors exercice

marking_optimal = Optimal
marking_beats = Bat { FORM($who, "inside") }
marking_equals = Égale { FORM($who, "inside") }
marking_longer = Battu par { FORM($who, "inside") }
marking_unfinished = Inachevé
marking_infeasible = Non réalisable
marking_not_marked = Non corrigé

flag_no_link = Aucun lien vers cette page.
flag_damaged = Lien endommagé : redemandez-le.
flag_damaged_because = Lien endommagé ({ $cause }).
flag_no_attempt = Ce n’est pas un rendu : le lien ne contient aucun essai.
flag_not_handed_in = Non rendu : lien vers un travail en cours.
flag_wrong_instance = Ce n’est pas l’instance attribuée à ce nom.
flag_unlike_assignment = Les tâches diffèrent de celles de la plupart des rendus de ce devoir.
flag_same_link = Même lien qu’à la ligne { $row }.
flag_copy = Même lien qu’à la ligne { $row } : cette copie a été envoyée par { $sender }.
flag_also_sent = Même lien qu’à la ligne { $row }, envoyée par { $sender }. Son nom ne dit pas à qui il appartient.
flag_name_of_other = Le lien porte le nom de l’expéditeur de la ligne { $row }, mais il a été envoyé par { $sender }.
flag_same_schedule = Même ordonnancement qu’à la ligne { $row }.
flag_same_schedule_more =
    { NUMBER($more) ->
        [one] Même ordonnancement qu’à la ligne { $row } et à { $more } autre.
       *[other] Même ordonnancement qu’à la ligne { $row } et à { $more } autres.
    }
flag_second_hand_in = Second rendu, après la ligne { $row }.
flag_handed_in_again = Rendu de nouveau à la ligne { $row }.

class_plot_title =
    { NUMBER($optimal) ->
        [one] { $optimal } étudiant sur { $count } a atteint l’optimum
       *[other] { $optimal } étudiants sur { $count } ont atteint l’optimum
    }
class_plot_note = Chaque étudiant compte une fois par devoir, avec son meilleur rendu. Les copies d’un même lien, les liens endommagés et les rendus sur une mauvaise instance sont écartés.
class_plot_tally = { $count } ({ $helped } avec aide)
class_plot_unaided = sans aide enregistrée
class_plot_helped = avec aide

grades_summary =
    { NUMBER($scored) ->
        [one] { $scored } étudiant sur { $count } a une note.
       *[other] { $scored } étudiants sur { $count } ont une note.
    }
grades_invitation = Fixez les points de chaque résultat. Ajoutez ensuite la feuille de notes de Moodle ou de Canvas, et la page la remplit.
grades_points = Points par résultat
grades_points_problem = Les points vont de 0 à 1 000, avec deux décimales au plus.
grades_counted = Rendu retenu
grades_best = Le meilleur rendu compte
grades_last = Le dernier rendu compte
grades_table = Notes
grades_score = Note
grades_rows = Ligne d’origine
grades_in_sheet = Dans la feuille
grades_none_counts = Aucun rendu ne compte
grades_add_sheet = Ajouter la feuille de notes…
grades_other_sheet = Autre feuille…
grades_column = Colonne des notes
grades_choose_column = Choisissez la colonne de la feuille qui recevra les notes.
grades_save_sheet = Enregistrer la feuille remplie
grades_written =
    { NUMBER($count) ->
        [one] { $count } note est reportée dans la feuille.
       *[other] { $count } notes sont reportées dans la feuille.
    }
grades_unplaced =
    { NUMBER($count) ->
        [one] { $count } note ne l’est pas ; voyez la première ligne du tableau.
       *[other] { $count } notes ne le sont pas ; voyez les premières lignes du tableau.
    }
grades_replaced =
    { NUMBER($count) ->
        [one] { $count } ancienne note est remplacée.
       *[other] { $count } anciennes notes sont remplacées.
    }
grades_rest_untouched = Tout le reste de la feuille est inchangé.
grades_above_maximum = Le maximum de la colonne est { $maximum }, et certaines notes le dépassent.
grades_replaces = { $name }, à la place de { $score }
grades_occupied = Non reportée : la cellule contient « { $text } ».
grades_not_found = Non reportée : aucun étudiant de la feuille ne correspond.
grades_ambiguous = Non reportée : plusieurs étudiants de la feuille correspondent.
grades_contradictory = Non reportée : l’expéditeur et le nom dans le lien désignent deux étudiants différents.
grades_shared = Non reportée : une autre ligne correspond ici au même étudiant.
