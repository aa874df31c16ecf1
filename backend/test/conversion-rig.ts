import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { execa } from 'execa';
import { Settings } from '../src/config/settings.js';
import { Converter } from '../src/downloads/convert/converter.js';
import type { DownloadProgress } from '../src/downloads/progress.js';
import { createLogger } from '../src/log.js';
import {
  CONVERSION_DEFAULTS,
  type ConversionSettings,
} from '../src/profiles/conversion-schemas.js';
import { Tools } from '../src/system/tools.js';
import { tempFolder } from './files.js';
import { render } from './stand-ins/rendering.js';

const CODECS = { mp4: ['libx264', 'aac'], webm: ['libvpx-vp9', 'libopus'] } as const;

/** A tiny real video, from two ffmpeg filter graphs. */
export function clip({
  seconds = 1.2,
  picture = 'testsrc2=s=128x72:r=5',
  sound = 'sine',
  ext = 'mp4' as keyof typeof CODECS,
} = {}) {
  const inputs = [picture, sound].flatMap((graph) => ['-f', 'lavfi', '-i', graph]);
  const [video, audio] = CODECS[ext];
  return render([...inputs, '-c:v', video, '-c:a', audio, '-t', String(seconds)], ext);
}

/** The real converter, handed files as if yt-dlp had just merged them. */
export function startConverter(environment = {}) {
  const settings = new Settings(tempFolder(), { HARDWARE_ENCODING: 'false', ...environment });
  const log = createLogger('silent', process.stderr);
  const converter = new Converter({ settings, log, tools: new Tools(settings) });
  const reports: DownloadProgress[] = [];

  function convert(source: string, profile: Partial<ConversionSettings>, subtitles = {}) {
    const facts = { id: 'a', url: 'https://videos.example/a', title: 'Salt Road' };
    const fetch = async (_: unknown, folder: string) => {
      const file = join(folder, `fetched${extname(source)}`);
      await copyFile(source, file);
      for (const [language, text] of Object.entries<string>(subtitles))
        await writeFile(join(folder, `fetched.${language}.vtt`), text);
      return { file };
    };
    return converter.prepare(
      { facts, info: '', streamSizes: [null, null] },
      {
        ytdlp: { fetch },
        profile: { ...CONVERSION_DEFAULTS, ...profile },
        step: {
          signal: new AbortController().signal,
          workFolder: tempFolder(),
          report: (progress) => reports.push(progress),
        },
      },
    );
  }
  return { converter, convert, reports };
}

/** An FFMPEG_PATH that notes each command line and runs some shell before the real ffmpeg. */
export async function wrapFfmpeg(shell = '') {
  const path = join(tempFolder(), 'ffmpeg');
  const script = `#!/bin/sh\necho "$*" >> "$0.log"\n${shell}\nexec ffmpeg "$@"\n`;
  await writeFile(path, script, { mode: 0o755 });
  const calls = async (containing: string) =>
    (await readFile(`${path}.log`, 'utf8').catch(() => ''))
      .split('\n')
      .filter((line) => line && line.includes(containing));
  return { path, calls };
}

interface Description {
  format: { format_name: string; duration: string; tags: Record<string, string> };
  streams: { codec_name: string; codec_tag_string: string; tags?: Record<string, string> }[];
}

export async function describeFile(file: string): Promise<Description> {
  const args = ['-v', 'error', '-of', 'json', '-show_format', '-show_streams', file];
  return JSON.parse((await execa('ffprobe', args)).stdout) as Description;
}

export const CUE = 'WEBVTT\n\n00:00.000 --> 00:01.000\nGrüße\n';
