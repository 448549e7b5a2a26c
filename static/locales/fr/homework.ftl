teachers_title = Enseignants
teachers_section = Rubrique
teachers_lesson = Écrire une leçon
teachers_homework = Créer un devoir
teachers_marking = Corriger

homework_default_title = Devoir
homework_headline = Un seul lien pour la classe.
homework_how_it_works = Chaque étudiant saisit son nom ou son numéro, ordonnance les tâches à la main sans voir l’optimum, et vous renvoie un lien. La page elle-même n’envoie rien.
homework_tasks = Tâches
homework_own_instance = Mon instance
homework_own_description = La même pour tous, telle que vous l’avez réglée : { $instance }.
homework_level = Niveau { $number }
homework_level_one = De 5 à 8 tâches, deux valeurs de délai, en deux blocs.
homework_level_two = De 7 à 10 tâches, deux valeurs de délai, en trois blocs.
homework_level_three = 9 tâches, trois valeurs de délai, en trois blocs.
homework_level_size = Chaque étudiant reçoit une instance parmi { $count }.
homework_level_note = On peut battre BSA sur chaque instance. Un autre titre donne d’autres nombres à chaque étudiant.
homework_title_field = Titre du devoir
homework_link = Lien pour vos étudiants
homework_open_as_student = Ouvrir comme un étudiant
homework_no_exam_lock = Ce n’est pas un examen verrouillé : un étudiant déterminé peut toujours chercher la réponse ou modifier un lien.
homework_is_opening_example = C’est l’exemple d’accueil de la page : tout le monde voit son optimum dès le premier écran. Déplacez les curseurs, ou choisissez un niveau.
homework_nothing_to_beat =
    { FORM($who, "contracts") ->
        [yes] Sur cette instance, { FORM($who, "inside") } est déjà optimal, à { $makespan } : « Partir { FORM($who, "de") } » la résout, et il n’y a rien à battre.
       *[no] Sur cette instance, { FORM($who, "inside") } est déjà optimal, à { $makespan } : « Partir de { FORM($who, "inside") } » la résout, et il n’y a rien à battre.
    }
homework_none_shorter =
    { FORM($who, "contracts") ->
        [yes] Aucun ordonnancement plus court que celui { FORM($who, "de") } ({ $makespan }) n’a été trouvé : il n’y a peut-être rien à battre.
       *[no] Aucun ordonnancement plus court que celui de { FORM($who, "inside") } ({ $makespan }) n’a été trouvé : il n’y a peut-être rien à battre.
    }
homework_not_proved = L’optimum de cette instance n’est pas prouvé : les rendus sont comparés à la meilleure solution trouvée.

homework_copy = Copier
homework_link_copied = Lien copié.
homework_share = Partager
link_is_file = Cette page est un fichier de votre ordinateur : ses liens ne s’ouvrent pas sur d’autres appareils.
link_is_loopback = Cette page n’est accessible que depuis votre ordinateur : ses liens ne s’ouvrent pas sur d’autres appareils.
link_needs_hosting = Déposez la page sur un serveur web ou sur votre plateforme de cours, ouvrez-la de là, et recréez le lien.
link_too_long = Le lien compte { $length } caractères. Au-delà d’environ { $limit }, les messageries coupent les liens, et un code QR devient trop dense pour être lu.
link_too_long_advice = Collez-le sur la plateforme de cours, ou envoyez-le dans un fichier texte.

qr_menu_item = Afficher en code QR
qr_button = Code QR
qr_title = Scannez pour ouvrir
qr_picture = Le lien sous forme de code QR
qr_show_anyway = Afficher quand même
qr_instead = Copiez le lien dans la page de votre cours, et montrez plutôt celle-ci. Une leçon ou une instance peut aussi être distribuée sous forme de fichier.

worksheet_print = Imprimer une fiche
worksheet_untitled = Tâches couplées
worksheet_name = Nom
worksheet_statement = Chaque tâche comprend une opération a, un délai exact, puis une opération b. Une seule machine exécute toutes les opérations, une à la fois et sans interruption. D’autres tâches peuvent l’utiliser pendant un délai. Placez les tâches de façon à minimiser la durée totale, c’est-à-dire la date de fin de la dernière.
worksheet_instructions = Dessinez chaque tâche sur sa ligne et notez son début. Reportez ses opérations sur la ligne de la machine, sans aucun chevauchement.
worksheet_unit = Les temps sont en { $unit }.
worksheet_task = tâche
worksheet_gap = délai
worksheet_start = début
worksheet_machine = machine
worksheet_makespan = Votre durée totale
worksheet_heuristic = À titre de comparaison, { FORM($who, "inside") } finit à { $makespan }.
worksheet_solution = { $title } : une solution
worksheet_optimum = Cet ordonnancement finit à { $makespan }, ce qui est optimal.
worksheet_best_found = C’est la meilleure solution trouvée, et elle finit à { $makespan }. Aucune ne peut finir avant { $bound }.
