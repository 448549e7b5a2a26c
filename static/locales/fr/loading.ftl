loading_description = Comparez le Block Schedule Algorithm au véritable optimum, pour un nombre quelconque de tâches couplées.
loading_progress = Chargement…
loading_needs_script = Cette page nécessite JavaScript et WebAssembly.
loading_old_browser = Ce navigateur est trop ancien : la page risque de mal s’afficher ou de ne pas démarrer. Il faut au moins Safari 16.4 (iOS 16.4), Chrome ou Edge 117, ou Firefox 121.
loading_failed = La page n’a pas pu charger son WebAssembly. Rechargez-la, ou essayez un navigateur récent où WebAssembly est activé.
loading_failed_on_disk = La page n’a pas pu charger son WebAssembly. Depuis un disque, ouvrez coupled-tasks.html dans un navigateur récent.
loading_crashed = La page a cessé de fonctionner. Rechargez-la pour continuer.
