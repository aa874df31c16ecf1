import { sql } from 'kysely';
import { foldText } from '../naming/fold.js';
import type { Columns, Values } from './columns/columns.js';
import type { SortValue } from './columns/sorted-column.js';
import { toSortKey } from './merge.js';

export const searchText = sql<string>`searchText`;

const ARTICLES = ['', 'the ', 'a ', 'an '];
const RELEVANCE = { exact: 0, start: 1, wordStarts: 2, within: 3 };

/** What a person typed, held against every title. */
export class Search {
  private constructor(
    private readonly texts: Values<string>,
    private readonly words: string[],
  ) {}

  /** Undefined if nothing was typed. */
  static async for(columns: Columns, typed = ''): Promise<Search | undefined> {
    if (!typed.trim()) return undefined;
    const folded = foldText(typed);
    // A search for nothing but punctuation means just that.
    if (!folded) return new Search(await columns.of(sql<string>`title`), [typed.trim()]);
    return new Search(await columns.of(searchText), folded.split(' '));
  }

  /** Whether a title holds every word. */
  test(): (id: number) => boolean {
    const found = this.gradeAll(() => 1, 0);
    return (id) => found[id] === 1;
  }

  /** How close a title is, 0 being the closest. */
  relevance(sortTitles: Values<SortValue>): (id: number) => number {
    const phrase = this.words.join(' ');
    const sortKey = toSortKey(phrase);
    const starts = ARTICLES.map((article) => article + phrase);
    const afterSpaces = this.words.map((word) => ` ${word}`);
    const startsWords = (text: string) =>
      this.words.every((word, at) => text.startsWith(word) || text.includes(afterSpaces[at] ?? ''));

    const grades = this.gradeAll((text, id) => {
      if (!startsWords(text)) return RELEVANCE.within;
      if (!starts.some((start) => text.startsWith(start))) return RELEVANCE.wordStarts;
      return sortTitles[id] === sortKey ? RELEVANCE.exact : RELEVANCE.start;
    }, RELEVANCE.within);
    return (id) => grades[id] ?? RELEVANCE.within;
  }

  /** In the order of the ids, as the texts lie in memory: any other takes several times as long. */
  private gradeAll(grade: (text: string, id: number) => number, unmatched: number): Uint8Array {
    const { texts, words } = this;
    const grades = new Uint8Array(texts.length).fill(unmatched);
    for (let id = 0; id < texts.length; id++) {
      const text = texts[id];
      if (text !== undefined && holdsAll(text, words)) grades[id] = grade(text, id);
    }
    return grades;
  }
}

function holdsAll(text: string, words: string[]): boolean {
  for (const word of words) if (!text.includes(word)) return false;
  return true;
}
