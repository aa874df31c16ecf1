import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '../../files/decode.js';
import type { TitleName } from '../../naming/title-name.js';
import { codeOf } from '../../problem.js';
import type { FoundTitle } from './layout.js';
import { MAX_NFO_SIZE, parseNfo, type NfoFacts } from './nfo.js';

/** With these the NFO will be no more readable next time, so the name has to do. */
const LASTING_FAULTS = new Set(['ENOENT', 'EACCES', 'EPERM']);

/** What is known of a title: its NFO files first, then the names of its folder and file. */
export async function readFacts(
  folder: string,
  { names, nfoFiles }: FoundTitle,
): Promise<NfoFacts & { title: string }> {
  const named = <Key extends keyof TitleName>(key: Key) =>
    names.find((name) => name[key] !== null)?.[key] ?? undefined;
  let fromNfo: NfoFacts = {};
  for (const file of new Set(nfoFiles)) {
    fromNfo = { ...(await readNfo(join(folder, file))), ...fromNfo };
  }
  return {
    title: names[0].title,
    year: named('year'),
    tmdbId: named('tmdbId'),
    tvdbId: named('tvdbId'),
    imdbId: named('imdbId'),
    ...fromNfo,
  };
}

async function readNfo(path: string): Promise<NfoFacts> {
  try {
    if ((await stat(path)).size > MAX_NFO_SIZE) return {};
    return parseNfo(decodeText(await readFile(path)));
  } catch (error) {
    if (LASTING_FAULTS.has(codeOf(error) ?? '')) return {};
    throw error;
  }
}
