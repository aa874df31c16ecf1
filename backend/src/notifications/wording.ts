import type { Notice } from './schemas.js';

export type Severity = 'info' | 'success' | 'warning' | 'failure';

/** In the order in which a batch lists them, so that bad news is the last to be cut. */
const KINDS: Record<Notice['event'], { one: string; many: string; severity: Severity }> = {
  failed: { one: 'Download failed', many: 'failed', severity: 'failure' },
  'site-blocked': { one: 'Downloads paused', many: 'paused', severity: 'warning' },
  health: { one: 'Health changed', many: 'changed in health', severity: 'warning' },
  review: { one: 'Needs review', many: 'to review', severity: 'info' },
  downloaded: { one: 'Trailer downloaded', many: 'downloaded', severity: 'success' },
  test: { one: 'Test', many: 'tests', severity: 'info' },
};

const LONGEST_LINE = 300;
const ROOM_FOR_THE_REST = 20;

export interface Wording {
  /** Teasarr's own words alone. */
  title: string;
  body: string;
  severity: Severity;
}

/** One message for a batch. The limit is in bytes, which are never fewer than characters. */
export function word(notices: Notice[], limit: number, escape = (text: string) => text): Wording {
  const groups = Object.entries(KINDS)
    .map(([event, kind]) => ({ ...kind, items: notices.filter((each) => each.event === event) }))
    .filter(({ items }) => items.length > 0);
  const all = groups.flatMap(({ one, items }) =>
    items.map(
      ({ subject, message }) => `${groups.length > 1 ? `${one} · ` : ''}${subject}: ${message}`,
    ),
  );

  const lines: string[] = [];
  let room = limit - ROOM_FOR_THE_REST;
  for (const line of all) {
    const shown = escape(inert(line));
    room -= Buffer.byteLength(shown) + 1;
    if (room < 0) break;
    lines.push(shown);
  }
  if (lines.length < all.length) lines.push(`… and ${all.length - lines.length} more`);

  const counts = groups.map(({ one, many, items }) =>
    notices.length === 1 ? one : `${items.length} ${many}`,
  );
  return {
    title: `Teasarr: ${counts.join(', ')}`,
    body: lines.join('\n'),
    severity: groups[0]?.severity ?? 'info',
  };
}

/** One short line. Chat apps find mentions and links in plain text; a zero-width space stops that. */
function inert(text: string): string {
  const letters = [...text.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ')];
  const cut = letters.slice(0, LONGEST_LINE).join('') + (letters.length > LONGEST_LINE ? '…' : '');
  return cut.replace(/@|<|:(?=\/\/)|\](?=\()/g, '$&\u200b');
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\*_~`|<>[\]#-]/g, '\\$&');
}

const LOOK_ALIKES: Record<string, string> = {
  '*': '∗',
  _: '＿',
  '~': '∼',
  '`': 'ˋ',
  '|': '∣',
  '<': '‹',
  '>': '›',
};

/** For Apprise, whose targets each have their own markup and their own way to escape it. */
export function replaceMarkup(text: string): string {
  return text.replace(/[*_~`|<>]/g, (sign) => LOOK_ALIKES[sign] ?? sign);
}
