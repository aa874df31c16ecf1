import type { Settings } from '../../config/settings.js';
import { runTool } from '../../system/run-tool.js';
import type { Tools } from '../../system/tools.js';
import type { VideoCodec } from './containers.js';
import { hardwareEncoders, SOFTWARE, type Encoder } from './encoder-table.js';
import { trialArgs } from './ffmpeg-args.js';
import { causeOf } from './ffmpeg.js';

export interface Choice {
  hardware?: Encoder;
  software?: Encoder;
  /** Why hardware is not used. */
  note: string | null;
}

type Trial = Omit<Choice, 'software'>;

const timeout = 30_000;

/**
 * Finds encoders when they are first needed. ffmpeg lists those that it was built with, whatever
 * the machine has, so only a test encode shows that a hardware one works.
 */
export class Encoders {
  /** What is known holds for one ffmpeg, and FFMPEG_PATH may change. */
  private known?: { ffmpeg: string; listed: Set<string> };
  private readonly trials = new Map<VideoCodec, Promise<Trial>>();

  constructor(private readonly parts: { settings: Settings; tools: Tools }) {}

  async for(codec: VideoCodec): Promise<Choice> {
    const listed = await this.listed();
    const isListed = ({ name }: Encoder): boolean => listed.has(name);
    const software = SOFTWARE[codec].find(isListed);
    if (!this.parts.settings.current.hardwareEncoding)
      return { software, note: 'Hardware encoding is turned off.' };

    const trial = this.trials.get(codec) ?? this.tryEach(hardwareEncoders(codec).filter(isListed));
    this.trials.set(codec, trial);
    return { software, ...(await trial) };
  }

  /** Stops using a codec's hardware encoder until the next start. */
  retire(codec: VideoCodec, note: string): void {
    this.trials.set(codec, Promise.resolve({ note }));
  }

  private async listed(): Promise<Set<string>> {
    const { ffmpeg } = this;
    if (this.known?.ffmpeg === ffmpeg) return this.known.listed;
    const { ok, stdout } = await runTool(ffmpeg, ['-hide_banner', '-encoders'], { timeout });
    const listed = new Set(stdout.match(/(?<=^ V\S{5} )\S+/gm));
    if (this.known?.ffmpeg !== ffmpeg) this.trials.clear();
    if (ok) this.known = { ffmpeg, listed };
    return listed;
  }

  private async tryEach(encoders: Encoder[]): Promise<Trial> {
    const failures: string[] = [];
    for (const encoder of encoders) {
      const result = await runTool(this.ffmpeg, trialArgs(encoder), { timeout });
      if (result.ok) return { hardware: encoder, note: null };
      failures.push(`${encoder.name}: ${causeOf(result)}`);
    }
    if (failures.length === 0) return { note: 'This ffmpeg has no hardware encoder for it.' };
    return { note: `No hardware encoder passed the test (${failures.join('; ')}).` };
  }

  private get ffmpeg(): string {
    return this.parts.tools.program('ffmpeg');
  }
}
