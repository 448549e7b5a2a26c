alert_dismiss = Fermer
alert_in_link = Dans le lien, { $key } : { $cause }
alert_long_link = Le lien dépasse la limite de 1 Mio.
alert_cut_link = Ce lien a été tronqué : il ne montre peut-être pas tout ce qui était prévu.
alert_damaged_homework = Ce lien est endommagé : il a été tronqué ou modifié en route. Ses tâches ne sont peut-être pas celles du devoir.
alert_control_is_gone = Les tâches ont changé entre-temps : cette action est restée sans effet.

storage_full = Le stockage de ce navigateur est plein.
storage_refused = Ce navigateur ne conserve rien ici.
storage_work =
    { $is_in_tab ->
        [yes] Votre essai et l’aide utilisée ne sont conservés que jusqu’à la fermeture de cet onglet. Copiez le lien pour reprendre plus tard.
       *[no] Votre essai et l’aide utilisée ne figurent que dans le lien de la page. Copiez-le pour reprendre plus tard.
    }
storage_draft =
    { $is_in_tab ->
        [yes] Vos dernières modifications ne sont conservées que jusqu’à la fermeture de cet onglet : enregistrez la leçon avant de partir.
       *[no] Recharger la page effacerait vos dernières modifications : enregistrez la leçon avant de partir.
    }
storage_hand_ins = Recharger la page effacerait les derniers rendus : enregistrez les résultats avant de partir.

file_unreadable = le navigateur n’a pas pu le lire ; est-ce un dossier ?
file_refused = le navigateur a refusé de créer ce fichier

copy_link_copied = Lien copié.
copy_link = Lien
copy_instead = Copier plutôt
copy_clipboard_closed = Le navigateur bloque ici le presse-papiers. Copiez le lien depuis ce champ.
copy_text_instead = Si vous n’avez pas reçu { $file }, la page qui contient celle-ci bloque les téléchargements. Copiez plutôt son texte.
copy_picture_instead = Si vous n’avez pas reçu { $file }, la page qui contient celle-ci bloque les téléchargements. Copiez plutôt l’image par un clic droit ou un appui long.
copy_button = Copier
copy_close = Fermer
copy_done = Copié.
copy_by_hand = Le texte est sélectionné : copiez-le au clavier ou par le menu.
