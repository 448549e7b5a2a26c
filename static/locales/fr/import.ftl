import_invitation = Ou apportez vos données : des lignes { $columns }, une feuille de calcul, des données OPL ou MiniZinc, ou du JSON. Avec une colonne « start », c’est un ordonnancement. Déposez-les ou collez-les n’importe où.
import_bare_columns = a délai b
import_text_label = Instance en texte
import_read_text = Lire le texte
import_open_file = Ouvrir un fichier…
import_dropped_text = Texte déposé
import_pasted_text = Texte collé
import_example_header = a  L  b  n

import_question = Faut-il lire votre tableau ainsi ?
import_rounding_question = Arrondir les nombres de ce fichier ?
import_reason_no_gap_name = Aucune colonne ne s’appelle « gap » ou « L ».
import_reason_marked_rows = Vérifiez les lignes marquées.
import_reason_unread_starts = Ses débuts sont ignorés, sauf si vous les choisissez. Chacun demande une ligne d’une seule tâche.
import_reason_floating_point = Certains nombres ressemblent aux flottants d’un programme, comme 0,8999999999999999 pour 0,9. Ici les temps sont exacts : ces nombres ne conviennent pas tels quels.
import_reason_unknown_columns = Certaines colonnes portent des noms que cette page ne connaît pas.
import_columns_hint = Une tâche comprend une opération a, un délai, puis une opération b. Faute de colonne, a, b ou l’effectif vaut 1.
import_across = Les tâches sont en colonnes, une par colonne
import_round = Arrondir les nombres de plus de six décimales, d’un millionième au plus
import_unit_choice = Les durées sans unité sont en
import_mark_choice = Dans { $number }, le signe sépare
import_mark_decimals = les décimales
import_mark_thousands = les milliers
import_column_role = Lire { $column } comme
import_column_unit = Unité pour { $column }
import_no_unit = sans unité
import_place =
    { $has_positions ->
        [yes] Position
       *[no] Ligne
    }
import_show_from =
    { $has_positions ->
        [yes] Afficher dès la position
       *[no] Afficher dès la ligne
    }
import_is_task =
    { $has_positions ->
        [yes] La position { $number } est une tâche
       *[no] La ligne { $number } est une tâche
    }
import_more_rows =
    { NUMBER($count) ->
        [one] … { $count } autre ligne
       *[other] … { $count } autres lignes
    }
import_remark_totals = Ressemble à une ligne de totaux.
import_remark_statistic = Peut-être une somme, une moyenne ou un autre calcul sur les lignes précédentes.
import_remark_no_numbers = Ne contient aucun nombre.
import_remark_one_operation = Ni délai ni b : une seule opération.
import_remark_skipped = Un commentaire ou un titre, mais avec des nombres.
import_remark_name_with_hash = Peut-être un nom, ou un commentaire.
import_row_is_read = Lue comme une tâche.
import_row_is_left_out = Cochez-la si c’est une tâche.
import_choose_gap = Choisissez la colonne qui contient le délai.
import_repeated_role = Deux colonnes ont le même rôle.
import_tick_a_row = Cochez au moins une ligne.
import_will_open = Vous allez ouvrir { $instance }.
import_cancel = Annuler
import_open = Ouvrir

import_role_a = a
import_role_gap = délai
import_role_b = b
import_role_both = a = b
import_role_count = effectif
import_role_name = nom
import_role_start = début
import_role_ignore = ignorer

import_unit_microseconds = microsecondes
import_unit_milliseconds = millisecondes
import_unit_seconds = secondes
import_unit_minutes = minutes
import_unit_hours = heures
import_unit_days = jours
import_unit_weeks = semaines

import_opened = Vous avez ouvert { $instance }.
import_counted_from = Votre solution est comptée à partir de son premier début, { $start }, qui devient ici la date 0.
import_read_json = Le contenu a été lu comme du JSON.
import_read_export =
    { NUMBER($count) ->
        [one] { $count } ligne lue comme un export d’ordonnancements.
       *[other] { $count } lignes lues comme un export d’ordonnancements.
    }
import_read_table =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] { $count } position lue comme { $columns }.
               *[other] { $count } positions lues comme { $columns }.
            }
       *[no]
            { NUMBER($count) ->
                [one] { $count } ligne lue comme { $columns }.
               *[other] { $count } lignes lues comme { $columns }.
            }
    }
import_read_table_in_unit =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] { $count } position lue comme { $columns }, en { $unit }.
               *[other] { $count } positions lues comme { $columns }, en { $unit }.
            }
       *[no]
            { NUMBER($count) ->
                [one] { $count } ligne lue comme { $columns }, en { $unit }.
               *[other] { $count } lignes lues comme { $columns }, en { $unit }.
            }
    }
import_read_table_with_defaults =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] { $count } position lue comme { $columns }, avec { $defaults } = 1.
               *[other] { $count } positions lues comme { $columns }, avec { $defaults } = 1.
            }
       *[no]
            { NUMBER($count) ->
                [one] { $count } ligne lue comme { $columns }, avec { $defaults } = 1.
               *[other] { $count } lignes lues comme { $columns }, avec { $defaults } = 1.
            }
    }
import_read_table_in_unit_with_defaults =
    { $has_positions ->
        [yes]
            { NUMBER($count) ->
                [one] { $count } position lue comme { $columns }, en { $unit }, avec { $defaults } = 1.
               *[other] { $count } positions lues comme { $columns }, en { $unit }, avec { $defaults } = 1.
            }
       *[no]
            { NUMBER($count) ->
                [one] { $count } ligne lue comme { $columns }, en { $unit }, avec { $defaults } = 1.
               *[other] { $count } lignes lues comme { $columns }, en { $unit }, avec { $defaults } = 1.
            }
    }
import_decimal_commas = La virgule marque les décimales.
import_plain_clocks = 1:30 compte pour 90.
import_ignored = La lecture a ignoré { $list }.
import_merged = Les tâches identiques ont été regroupées.
import_rounded = Les longues décimales ont été arrondies d’un millionième au plus.
import_unread_starts = Les débuts ont été ignorés : { $cause }.

import_named_column = { $role } (« { $name } »)
import_quoted_name = « { $name } »
import_column = colonne { $number }
import_line = ligne { $number }
import_position = position { $number }
import_list = { $others } et { $last }
import_list_with_more =
    { NUMBER($count) ->
        [one] { $first } et { $count } autre
       *[other] { $first } et { $count } autres
    }
