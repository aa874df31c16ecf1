import type { Place } from '../shell/places';

function fold(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');
}

/** 0 for the very name, 1 for its start, 2 when each word starts one of its words, else 3. */
function distance(name: string, text: string): number {
  const [full, asked] = [fold(name), fold(text)];
  const spellings = [full, full.replace(/^(the|an?) /, '')];
  if (asked === '') return 3;
  if (spellings.includes(asked)) return 0;
  if (spellings.some((spelling) => spelling.startsWith(asked))) return 1;
  return asked.split(' ').every((word) => ` ${full}`.includes(` ${word}`)) ? 2 : 3;
}

export function matchingPlaces(places: Place[], text: string): Place[] {
  return places
    .filter(({ label, about = '' }) => distance(`${label} ${about}`, text) < 3)
    .sort((a, b) => distance(a.label, text) - distance(b.label, text));
}

/** Whether enough of a page's name has been typed to put it above the titles. */
export function namesPlace({ label }: Place, text: string): boolean {
  return text.length >= 3 && distance(label, text) < 2;
}
