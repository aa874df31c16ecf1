// Runs before the first paint, so that a chosen theme does not flash the system's. The page's
// content security policy allows no inline script.
try {
  const chosen = globalThis.localStorage.getItem('teasarr.theme');
  if (chosen) globalThis.document.documentElement.dataset.theme = chosen;
} catch {
  // Site data is blocked, and the system's theme stays.
}
