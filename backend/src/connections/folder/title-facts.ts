import { hash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { version } from '../../config/installation.js';
import { decodeText } from '../../files/decode.js';
import type { TitleName } from '../../naming/title-name.js';
import { codeOf } from '../../problem.js';
import type { FoundTitle } from './layout.js';
import type { NfoFacts } from './nfo.js';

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

/** Changes whenever the facts or the context may have, and opens no file. None without an NFO. */
export async function nfoFingerprint(
  folder: string,
  title: FoundTitle,
  context: object,
): Promise<string | undefined> {
  if (title.nfoFiles.length === 0) return undefined;
  const stamps = await Promise.all(
    title.nfoFiles.map((file) =>
      // The change time also tells of a mended permission, and of a copy that keeps its date.
      stat(join(folder, file)).then((now) => [now.size, now.mtimeMs, now.ctimeMs], codeOf),
    ),
  );
  // Another release may find more in the same files.
  return hash('sha1', JSON.stringify([version, context, title, stamps]), 'base64');
}

async function readNfo(path: string): Promise<NfoFacts> {
  // Most libraries come from Radarr or a media server, and never need the XML parser.
  const { MAX_NFO_SIZE, parseNfo } = await import('./nfo.js');
  try {
    if ((await stat(path)).size > MAX_NFO_SIZE) return {};
    return parseNfo(decodeText(await readFile(path)));
  } catch (error) {
    if (LASTING_FAULTS.has(codeOf(error) ?? '')) return {};
    throw error;
  }
}
