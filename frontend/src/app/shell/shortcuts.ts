import { comesFrom, isTaken } from '../ui/page-key';

export type Overlay = 'search' | 'keys';

const FIELDS =
  'input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [contenteditable], [role=combobox]';

/** What a key opens from anywhere, if anything. */
export function overlayFor(event: KeyboardEvent): Overlay | undefined {
  if (isTaken(event)) return undefined;
  // Windows reports AltGr as Ctrl with Alt, and some layouts need it for these signs.
  if (event.metaKey || (event.ctrlKey && !event.altKey))
    return event.key.toLowerCase() === 'k' && !event.shiftKey ? 'search' : undefined;
  if (comesFrom(event, FIELDS)) return undefined;
  if (event.key === '/') return 'search';
  return event.key === '?' ? 'keys' : undefined;
}
