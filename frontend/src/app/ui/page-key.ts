const DIALOGS = 'dialog, [role=dialog], [role=alertdialog], [role=menu]';
/** Where a key has a meaning of its own. Radio buttons are left to the page that holds them. */
const USES_KEYS =
  'input:not([type=radio]), textarea, select, video, [contenteditable], [role=slider], [role=listbox]';

export function comesFrom({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

/** Whether a key press has been dealt with, or belongs to a dialog or a menu. */
export function isTaken(event: KeyboardEvent): boolean {
  return event.defaultPrevented || comesFrom(event, DIALOGS);
}

/** Whether a key press is free to be a shortcut of the page. */
export function isPageKey(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  return !isTaken(event) && !comesFrom(event, USES_KEYS);
}
