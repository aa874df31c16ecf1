import { sql } from 'kysely';
import { foldText } from '../naming/fold.js';
import type { Columns, Values } from './columns/columns.js';
import type { SortValue } from './columns/sorted-column.js';
import { toSortKey } from './merge.js';

export const searchText = sql<string>`searchText`;

const RELEVANCE = { exact: 0, start: 1, wordStarts: 2, within: 3 };

/** What a person typed, held against every title. */
export class Search {
  /** By id, 1 for a title that holds every word. */
  readonly found: Uint8Array;

  private constructor(
    private readonly texts: Values<string>,
    private readonly words: string[],
  ) {
    this.found = new Uint8Array(texts.length);
    // By id, as the texts lie in memory: any other order takes several times as long.
    for (let id = 0; id < texts.length; id++)
      if (holdsAll(texts[id] ?? '', words)) this.found[id] = 1;
  }

  /** Undefined if nothing was typed. */
  static async for(columns: Columns, typed = ''): Promise<Search | undefined> {
    if (!typed.trim()) return undefined;
    const folded = foldText(typed);
    // A search for nothing but punctuation means just that.
    if (!folded) return new Search(await columns.of(sql<string>`title`), [typed.trim()]);
    return new Search(await columns.of(searchText), folded.split(' '));
  }

  /** By id, how close each title is, 0 being the closest. */
  relevance(sortTitles: Values<SortValue>): Uint8Array {
    const { texts, words, found } = this;
    const sortKey = toSortKey(words.join(' '));
    const patterns = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    const start = new RegExp(`^(?:the |an? )?${patterns.join(' ')}`);
    const wordStarts = patterns.map((pattern) => new RegExp(`(?:^| )${pattern}`));

    function gradeOf(text: string, id: number): number {
      for (const wordStart of wordStarts) if (!wordStart.test(text)) return RELEVANCE.within;
      if (!start.test(text)) return RELEVANCE.wordStarts;
      return sortTitles[id] === sortKey ? RELEVANCE.exact : RELEVANCE.start;
    }
    const grades = new Uint8Array(found.length).fill(RELEVANCE.within);
    for (let id = 0; id < found.length; id++)
      if (found[id]) grades[id] = gradeOf(texts[id] ?? '', id);
    return grades;
  }
}

function holdsAll(text: string, words: string[]): boolean {
  for (const word of words) if (!text.includes(word)) return false;
  return true;
}
