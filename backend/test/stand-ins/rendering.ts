import { createHash, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, rename, rm } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import { extname, join } from 'node:path';
import { execa } from 'execa';

const CACHE = join(tmpdir(), `teasarr-stand-in-media-${userInfo().uid}`);
const underWay = new Map<string, Promise<string>>();

/** The path of what ffmpeg makes from these arguments and input, made once for all processes. */
export async function render(args: string[], ext: string, input?: Buffer): Promise<string> {
  const name = createHash('sha1')
    .update(JSON.stringify(args))
    .update(input ?? '')
    .digest('hex');
  const path = join(CACHE, `${name}.${ext}`);
  if (existsSync(path)) return path;
  const made = underWay.get(path) ?? make(args, path, input).finally(() => underWay.delete(path));
  underWay.set(path, made);
  return made;
}

async function make(args: string[], path: string, input?: Buffer): Promise<string> {
  await mkdir(CACHE, { recursive: true });
  const draft = join(CACHE, `draft-${randomUUID()}${extname(path)}`);
  const ffmpeg = process.env.FFMPEG_PATH || 'ffmpeg';
  try {
    await execa(ffmpeg, ['-nostdin', '-v', 'error', ...args, draft], { input });
    await rename(draft, path);
    return path;
  } finally {
    await rm(draft, { force: true });
  }
}

/** Renders with lettering, or without it where ffmpeg has no font or no drawtext filter. */
export function renderLettered(
  argsWith: (lettering: string[]) => string[],
  lettering: string[],
  ext: string,
  input?: Buffer,
): Promise<string> {
  return render(argsWith(lettering), ext, input).catch(() => render(argsWith([]), ext, input));
}

/** A drawtext filter. The text is escaped twice: as an option's value, then for the graph. */
export function drawText(text: string, options: string): string {
  const escaped = text.replace(/[\\':]/g, '\\$&').replace(/[\\'[\],;]/g, '\\$&');
  return `drawtext=expansion=none:text=${escaped}:${options}`;
}
