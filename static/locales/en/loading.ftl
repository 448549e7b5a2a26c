## What shows before the app has started. scripts/loader.mjs writes these into index.html, so each
## is one line without arguments.

loading_description = See the Block Schedule Algorithm beside the true optimum, for any number of coupled tasks.
loading_progress = Loading…
loading_needs_script = This page needs JavaScript and WebAssembly.
loading_old_browser = This browser is too old for the page, which may look wrong or not start. It needs Safari 16.4 (iOS 16.4), Chrome or Edge 117, Firefox 121, or later.
loading_failed = The page could not load its WebAssembly. Reload it, or try a current browser with WebAssembly turned on.
loading_failed_on_disk = The page could not load its WebAssembly. From a disk, open coupled-tasks.html in a current browser.
loading_crashed = The page has stopped working. Reload it to go on.
