import { dataDiskFull, isOutOfSpace } from '../../files/storage-problem.js';
import { VideoError } from '../../picking/video-source.js';
import { runTool, type RunResult } from '../../system/run-tool.js';
import { HOUR } from '../../time.js';
import type { DownloadProgress, Step } from '../progress.js';

export interface Pass {
  args: string[];
  /** How much video it goes through. */
  seconds: number;
  message: string;
}

/** Runs one pass at low priority, reports its progress, and returns its log. */
export async function runFfmpeg(ffmpeg: string, pass: Pass, step: Step): Promise<string> {
  const { args, seconds, message } = pass;
  const readProgress = progressReader(seconds);
  step.report({ stage: 'converting', percent: 0, message });
  const result = await runTool(ffmpeg, ['-nostats', '-progress', 'pipe:1', ...args], {
    signal: step.signal,
    timeout: 4 * HOUR,
    lowPriority: true,
    onLine(line) {
      const progress = readProgress(line);
      if (progress) step.report({ ...progress, message });
    },
  });
  if (result.ok) return result.stderr;
  // Neither another video nor another encoder would do better.
  if (isOutOfSpace(result.stderr)) throw dataDiskFull();
  throw new VideoError(`ffmpeg could not convert it: ${causeOf(result)}.`);
}

/** ffmpeg gives the cause first, and then all that failed because of it. */
export function causeOf({ timedOut, stderr }: RunResult): string {
  if (timedOut) return 'it took too long';
  const lines = stderr.split('\n').filter((line) => line.trim() && !line.startsWith('Svt[info]'));
  // An analysis logs at length, starting with a description of its input.
  const line = stderr.includes('Input #0') ? lines.at(-1) : lines[0];
  return line?.replace(/^\[.*? @ \w+\] |\.?\s*$/g, '').slice(0, 200) ?? 'it gave no reason';
}

/** ffmpeg writes a block of `name=value` lines, which ends with `progress`. */
export function progressReader(seconds: number): (line: string) => DownloadProgress | undefined {
  const block = new Map<string, number>();
  return (line) => {
    const [name = '', value = ''] = line.split('=');
    block.set(name, parseFloat(value));
    if (name !== 'progress') return undefined;
    const done = Math.min(seconds, Math.max(0, (block.get('out_time_us') || 0) / 1e6));
    const speed = Math.max(0, block.get('speed') ?? 0) || undefined;
    return {
      stage: 'converting',
      percent: Math.round((100 * done) / seconds),
      speed,
      secondsLeft: speed && Math.round((seconds - done) / speed),
    };
  };
}
