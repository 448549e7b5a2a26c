lesson_section = Leçon
lesson_back = Retour
lesson_next = Suite
lesson_finish = Terminer
lesson_leave = Quitter la leçon (Échap)
lesson_place = { $number } sur { $count }
lesson_go_to_step = Aller à une étape
lesson_step_in_list = { $number }. { $heading }
lesson_prediction = Votre pronostic
lesson_show_answer = Voir la réponse
lesson_forward_key = Page suivante
lesson_right = Exact.
lesson_wrong = Pas tout à fait.
lesson_page_language = fr
lesson_strayed = Les diagrammes montrent maintenant votre instance, et non celle de ce texte.
lesson_restore = Rétablir les valeurs de l’étape
lesson_schedule = L’ordonnancement
lesson_show_everything = Tout afficher
lesson_paper = Leçon : L’article

lesson_tools = Votre leçon
lesson_how_to_write = Préparez une vue, ajoutez-la comme étape, et rédigez son texte ici en Markdown. Dès qu’un brouillon existe, le menu permet d’y ajouter toute vue. Le brouillon reste dans ce navigateur, mais enregistrez toute leçon à laquelle vous tenez : Safari peut l’effacer au bout d’une semaine, et un cadre dans un autre site a son propre brouillon.
lesson_view_to_add = Vue à ajouter
lesson_add_view = Ajouter cette vue à ma leçon
lesson_added = La vue est devenue l’étape { $number }. Rédigez son texte dans « Enseignants ».
lesson_open = Ouvrir une leçon…
lesson_load_example = Charger l’exemple
lesson_copy_built_in = Copier une leçon fournie
lesson_edit_played = Modifier la leçon présentée
lesson_restore_draft = Rétablir l’ancien brouillon
lesson_earlier_drafts = Rétablir un ancien brouillon
lesson_earlier_draft =
    { NUMBER($steps) ->
        [one] { $title } ({ $steps } étape)
       *[other] { $title } ({ $steps } étapes)
    }
lesson_source = Leçon en Markdown
lesson_play = Lancer la leçon
lesson_copy_link = Copier le lien de la leçon
lesson_save = Enregistrer la leçon
lesson_new_title = Ma leçon
lesson_new_step = Étape { $number }
lesson_summary =
    { NUMBER($steps) ->
        [one]
            { NUMBER($questions) ->
                [one] { $steps } étape, { $questions } question.
               *[other] { $steps } étape, { $questions } questions.
            }
       *[other]
            { NUMBER($questions) ->
                [one] { $steps } étapes, { $questions } question.
               *[other] { $steps } étapes, { $questions } questions.
            }
    }
lesson_mistake_in_text = Erreur dans le texte : { $cause }.
lesson_mistake_at = Erreur : { $error }.
