// Runs before the first paint, so that a page never flashes in the wrong theme.
"use strict";
document.documentElement.classList.add("js");
try {
  const chosen = localStorage.getItem("fitbook-theme");
  if (chosen === "dark" || chosen === "light") document.documentElement.dataset.theme = chosen;
} catch {
  // Storage may be forbidden; the system's theme then applies.
}
