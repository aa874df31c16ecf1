import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { iso6392 } from 'iso-639-2';
import { runTool } from '../../system/run-tool.js';

export interface Subtitle {
  file: string;
  /** Three letters: an MP4 drops any other label. */
  language: string;
}

/** One readable file for each language that yt-dlp left in the folder, in the order wanted. */
export async function findSubtitles(
  ffmpeg: string,
  folder: string,
  languages: string[],
  signal: AbortSignal,
): Promise<Subtitle[]> {
  if (languages.length === 0) return [];
  const names = await readdir(folder);
  const found = new Map<string, Subtitle>();
  for (const code of languages) {
    const pattern = new RegExp(`\\.${code}(-[A-Z]{2})?\\.(vtt|srt)$`, 'i');
    const plainFirst = names.filter((name) => pattern.test(name)).sort(byLength);
    for (const name of plainFirst) {
      const subtitle = { file: join(folder, name), language: threeLetters(code) };
      if (!(await hasCues(ffmpeg, subtitle, signal))) continue;
      found.set(name, subtitle);
      break;
    }
  }
  return [...found.values()];
}

/** The format is named, or ffmpeg would go by the content, which could be a playlist. */
export function subtitleInput({ file }: Subtitle): string[] {
  return ['-f', file.endsWith('.srt') ? 'srt' : 'webvtt', '-i', `file:${file}`];
}

async function hasCues(ffmpeg: string, subtitle: Subtitle, signal: AbortSignal): Promise<boolean> {
  const args = ['-v', 'error', '-xerror', ...subtitleInput(subtitle), '-f', 'srt', '-'];
  const { ok, stdout } = await runTool(ffmpeg, args, { signal, timeout: 60_000 });
  return ok && stdout.includes('-->');
}

function threeLetters(code: string): string {
  const [language = code] = code.split('-');
  return iso6392.find(({ iso6391 }) => iso6391 === language)?.iso6392B ?? language;
}

function byLength(a: string, b: string): number {
  return a.length - b.length;
}
