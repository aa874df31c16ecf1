/** Where a key has a meaning of its own. Radio buttons are left to the page that holds them. */
const USES_KEYS =
  'input:not([type=radio]), textarea, select, video, [contenteditable], [role=slider], ' +
  '[role=menu], [role=listbox], [role=dialog], [role=alertdialog], dialog';

/** Whether a key press is free to be a shortcut of the page. */
export function isPageKey(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  return !(event.target instanceof Element && event.target.closest(USES_KEYS));
}
