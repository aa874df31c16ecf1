import { hash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { version } from '../../config/installation.js';
import { decodeText } from '../../files/decode.js';
import { formatSize, MEGABYTE } from '../../files/size.js';
import type { TitleName } from '../../naming/title-name.js';
import { codeOf } from '../../problem.js';
import type { FoundTitle } from './layout.js';
import type { NfoFacts } from './nfo.js';

/** An NFO with a large cast is some tens of kilobytes, and the title's own facts come first. */
const MAX_NFO_BYTES = MEGABYTE;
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

/**
 * Looks at a title's NFO files, and opens none. The fingerprint changes whenever the facts or the
 * context may have; there is none without an NFO.
 */
export async function surveyNfos(
  folder: string,
  title: FoundTitle,
  context: object,
): Promise<{ fingerprint?: string; warnings: string[] }> {
  const warnings: string[] = [];
  if (title.nfoFiles.length === 0) return { warnings };
  const stampOf = async (path: string): Promise<number[]> => {
    const { size, mtimeMs, ctimeMs } = await stat(path);
    if (size > MAX_NFO_BYTES) {
      warnings.push(`${path} is over ${formatSize(MAX_NFO_BYTES)}, so only its start was read.`);
    }
    // The change time also tells of a mended permission, and of a copy that keeps its date.
    return [size, mtimeMs, ctimeMs];
  };
  const files = [...new Set(title.nfoFiles)];
  const stamps = await Promise.all(files.map((file) => stampOf(join(folder, file)).catch(codeOf)));
  // Another release may find more in the same files.
  const fingerprint = hash('sha1', JSON.stringify([version, context, title, stamps]), 'base64');
  return { fingerprint, warnings };
}

async function readNfo(path: string): Promise<NfoFacts> {
  // Most libraries come from Radarr or a media server, and never need the XML parser.
  const { parseNfo } = await import('./nfo.js');
  try {
    const isWhole = (await stat(path)).size <= MAX_NFO_BYTES;
    const bytes = isWhole
      ? readFile(path)
      : buffer(createReadStream(path, { end: MAX_NFO_BYTES - 1 }));
    return parseNfo(decodeText(await bytes));
  } catch (error) {
    if (LASTING_FAULTS.has(codeOf(error) ?? '')) return {};
    throw error;
  }
}
