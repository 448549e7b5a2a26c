// Says so if the app cannot start. Once it has started, the placeholder is gone and this does nothing.
for (const failure of ["error", "unhandledrejection"]) {
  addEventListener(failure, () => showLoadingFailure(), true);
}

function showLoadingFailure() {
  const placeholder = document.getElementById("loading");
  if (!placeholder) {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", showLoadingFailure);
    return;
  }
  placeholder.setAttribute("role", "alert");
  placeholder.textContent =
    location.protocol === "file:" && typeof WebAssembly === "object"
      ? "The page could not load its WebAssembly. From a disk, open coupled-tasks.html in a current browser."
      : "The page could not load its WebAssembly. Reload it, or try a current browser with WebAssembly turned on.";
}
