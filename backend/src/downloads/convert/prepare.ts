import { mkdtemp, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { VideoError } from '../../picking/video-source.js';
import type { Profile } from '../../profiles/repository.js';
import { runTool } from '../../system/run-tool.js';
import type { Tools } from '../../system/tools.js';
import { planConversion } from './convert-plan.js';
import { probe, verifyLength, type Probe } from './probe.js';
import type { Step } from '../progress.js';
import type { Video } from '../site/ytdlp-output.js';
import type { Ytdlp } from '../site/ytdlp.js';

/** A verified file in the work folder, ready for the library. */
export interface Prepared {
  file: string;
  probe: Probe;
}

interface Context {
  ytdlp: Ytdlp;
  tools: Tools;
  profile: Profile;
  step: Step;
}

/** Fetches a video, converts it if it does not fit the profile, and verifies the result. */
export async function prepare(video: Video, context: Context): Promise<Prepared> {
  const { ytdlp, tools, profile, step } = context;
  const verify = async (file: string, length: number | null | undefined): Promise<Probe> => {
    step.report({ stage: 'verifying' });
    const result = await probe(tools.program('ffprobe'), file, step.signal);
    verifyLength(result, length);
    return result;
  };

  const folder = await mkdtemp(join(step.workFolder, 'video-'));
  try {
    const fetched = await ytdlp.fetch(video, folder);
    const source = await verify(fetched, video.facts.duration);
    const plan = planConversion(source, profile);
    // An MP4 that yt-dlp merged has just been through ffmpeg, and has its index first.
    const merged = video.streamSizes.length > 1 && fetched.endsWith('.mp4');
    if (merged && !plan.encodes) return { file: fetched, probe: source };

    const file = await convert(fetched, plan.args, source.duration, context);
    return { file, probe: await verify(file, source.duration) };
  } catch (error) {
    await rm(folder, { recursive: true, force: true });
    throw error;
  }
}

async function convert(
  input: string,
  options: string[],
  seconds: number,
  { tools, step }: Context,
): Promise<string> {
  const output = join(dirname(input), 'converted.mp4');
  const args = ['-v', 'error', '-progress', 'pipe:1', '-i', input, ...options, output];
  step.report({ stage: 'converting', percent: 0 });
  const result = await runTool(tools.program('ffmpeg'), args, {
    signal: step.signal,
    timeout: 2 * 60 * 60_000,
    onLine(line) {
      const microseconds = /^out_time_us=(\d+)/.exec(line)?.[1];
      if (!microseconds) return;
      const percent = Math.min(100, Math.round(Number(microseconds) / 10_000 / seconds));
      step.report({ stage: 'converting', percent });
    },
  });
  if (result.ok) return output;
  const cause = result.timedOut ? 'it took too long' : result.stderr.split('\n').at(-1);
  throw new VideoError(`ffmpeg could not convert it: ${cause}.`);
}
