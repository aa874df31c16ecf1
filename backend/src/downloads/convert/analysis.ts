import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import type { Size } from './frame.js';
import type { Probe } from './probe.js';

/** What a look through the whole file says should change. */
export interface Findings {
  /** In seconds. */
  endAt?: number;
  crop?: Size & { x: number; y: number };
  /** In decibels. */
  gain?: number;
}

const TARGET_LUFS = -16;
const HIGHEST_PEAK = -1.5;
/** What EBU R 128 reports when it hears nothing. */
const SILENT_LUFS = -70;

/** Output options for one pass that measures all that the profile asks about, if it asks. */
export function analysisArgs(profile: ConversionSettings): string[] | undefined {
  const sound = [
    ...(profile.trimSilence ? ['silencedetect=noise=-50dB:duration=2'] : []),
    ...(profile.normaliseLoudness ? ['ebur128=peak=true:framelog=verbose'] : []),
  ];
  const args = [
    ...(sound.length > 0 ? ['-map', '0:a:0', '-af', sound.join()] : []),
    // Never reset, its last answer covers every frame: a dark scene cannot cause a crop.
    ...(profile.cropBlackBars ? ['-map', '0:V:0', '-vf', 'fps=4,cropdetect=round=2:reset=0'] : []),
  ];
  return args.length > 0 ? [...args, '-f', 'null', '-'] : undefined;
}

export function readFindings(log: string, source: Probe): Findings {
  return { endAt: silentTail(log, source), crop: picture(log, source), gain: gain(log) };
}

/** Only a silence that lasts to the very end is cut, and never most of the video. */
function silentTail(log: string, { duration }: Probe): number | undefined {
  const start = Number(last(log, /^\[silencedetect.*silence_start: (\S+)/gm));
  const end = Number(last(log, /^\[silencedetect.*silence_end: (\S+)/gm));
  const soundFollows = end > start && end < duration - 0.2;
  return !soundFollows && start >= duration / 2 && start + 1 < duration ? start + 1 : undefined;
}

function picture(log: string, source: Probe): Findings['crop'] {
  const found = last(log, /^\[Parsed_cropdetect.* crop=(\S+)/gm);
  const [width = 0, height = 0, x = 0, y = 0] = found?.split(':').map(Number) ?? [];
  const kept = Math.min(width / source.width, height / source.height);
  // A sliver is not worth an encode, and less than half is a logo on black.
  return kept >= 0.5 && kept < 0.97 ? { width, height, x, y } : undefined;
}

/** One gain for the whole file keeps a trailer's quiet and loud parts as they were mixed. */
function gain(log: string): number | undefined {
  const loudness = Number(last(log, /^ +I: +(\S+) LUFS/gm));
  const peak = Number(last(log, /^ +Peak: +(\S+) dBFS/gm));
  const change = Math.min(TARGET_LUFS - loudness, HIGHEST_PEAK - peak);
  return loudness > SILENT_LUFS && Math.abs(change) >= 1 ? change : undefined;
}

function last(log: string, pattern: RegExp): string | undefined {
  return [...log.matchAll(pattern)].at(-1)?.[1];
}
