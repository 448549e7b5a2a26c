// The loading screen: its progress, and a message if the browser is too old, or the app cannot start or crashes.
// It keeps to ES5, so that any browser can run it. The words are in index.html.
/* exported showProgress, showLoadingInLanguage */

/** The versions, and the features that set them, are listed in docs/hosting.md. */
function isRecentBrowser() {
  return (
    typeof CSS === "object" &&
    matchMedia("(width >= 0px)").matches &&
    CSS.supports("selector(:has(p))") &&
    CSS.supports("grid-template-rows", "subgrid")
  );
}

/** The app may still start, as most of it works in a browser that is only a little too old. */
function warnOfOldBrowser() {
  var warning = document.getElementById("old-browser");
  if (warning) warning.hidden = false;
}

/**
 * The scripts of scripts/loader.mjs and scripts/single-file.mjs call it.
 * @param {number} share of the WebAssembly that has arrived, from 0 to 1
 */
function showProgress(share) {
  var bar = document.getElementById("progress");
  if (bar) bar.setAttribute("value", String(share));
}

/** The languages that the reader may want, in the app's order: the link's, the menu's, the browser's. */
function wantedLanguages() {
  var tags = [(/[#&]lang=([\w-]+)/i.exec(location.hash) || [])[1]];
  try {
    tags.push(localStorage.getItem("coupled-tasks.language") || "");
  } catch (refusal) {
    void refusal;
  }
  return tags.concat(navigator.languages || []).filter(Boolean);
}

/** Swaps the English screen for one of the templates that scripts/loader.mjs adds. */
function showLoadingInLanguage() {
  var tags = wantedLanguages();
  for (var i = 0; i < tags.length; i++) {
    var tag = tags[i].toLowerCase();
    var template =
      document.getElementById("loading-" + tag) || document.getElementById("loading-" + tag.split("-")[0]);
    if (tag.split("-")[0] === "en") return;
    if (!(template instanceof HTMLTemplateElement)) continue;
    var parts = template.content.children;
    while (parts.length > 0) {
      var english = document.getElementById(parts[0].id);
      if (!english) return;
      document.body.replaceChild(parts[0], english);
    }
    document.documentElement.lang = template.id.slice("loading-".length);
    return;
  }
}

/** Once the app has started, the placeholder is gone and this does nothing. */
function showLoadingFailure() {
  var placeholder = document.getElementById("loading");
  if (!placeholder) {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", showLoadingFailure);
    return;
  }
  placeholder.setAttribute("role", "alert");
  var isOnDisk = location.protocol === "file:" && typeof WebAssembly === "object";
  placeholder.textContent = placeholder.getAttribute(isOnDisk ? "data-failed-on-disk" : "data-failed");
}

/**
 * After a trap in the WebAssembly, the page would look alive and answer nothing.
 * @param {unknown} error
 */
function warnOfCrash(error) {
  var warning = document.getElementById("crashed");
  var isTrap = typeof WebAssembly === "object" && error instanceof WebAssembly.RuntimeError;
  if (warning && isTrap && !document.getElementById("loading")) warning.hidden = false;
}

addEventListener("error", function (event) {
  warnOfCrash(event.error);
});
addEventListener("unhandledrejection", function (event) {
  warnOfCrash(event.reason);
});
addEventListener("error", showLoadingFailure, true);
addEventListener("unhandledrejection", showLoadingFailure, true);
if (!isRecentBrowser()) addEventListener("DOMContentLoaded", warnOfOldBrowser);
