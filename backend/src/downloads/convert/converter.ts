import { mkdtemp, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Settings } from '../../config/settings.js';
import type { Logger } from '../../log.js';
import { VideoError } from '../../picking/video-source.js';
import { Problem } from '../../problem.js';
import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import type { Tools } from '../../system/tools.js';
import type { Step } from '../progress.js';
import type { Video } from '../site/ytdlp-output.js';
import type { Ytdlp } from '../site/ytdlp.js';
import { analysisArgs, readFindings, type Findings } from './analysis.js';
import { CONTAINERS, type VideoCodec } from './containers.js';
import { changesStreams, planConversion } from './convert-plan.js';
import { encodeLimit, type EncodeLimit } from './encode-limit.js';
import type { Encoder } from './encoder-table.js';
import { Encoders } from './encoders.js';
import { conversionArgs, type Conversion } from './ffmpeg-args.js';
import { runFfmpeg } from './ffmpeg.js';
import { probe, verifyFetched, verifyLength, type Probe } from './probe.js';
import type { EncoderState } from './schemas.js';
import { findSubtitles } from './subtitles.js';
import { tagsOf } from './tags.js';

/** A verified file in the work folder, ready for the library. */
export interface Prepared {
  file: string;
  probe: Probe;
}

interface Context {
  ytdlp: Pick<Ytdlp, 'fetch'>;
  profile: ConversionSettings;
  step: Step;
}

/** Turns a video on a site into a file that fits a profile. */
export interface Preparer {
  prepare(video: Video, context: Context): Promise<Prepared>;
}

/** Prepares videos on this machine. */
export class Converter implements Preparer {
  private readonly available: Encoders;
  private readonly limit: EncodeLimit;

  constructor(private readonly parts: { settings: Settings; tools: Tools; log: Logger }) {
    this.available = new Encoders(parts);
    this.limit = encodeLimit(parts.settings.current.encodeConcurrency);
  }

  /** Fetches a video, converts what does not fit, and verifies the result. */
  async prepare(video: Video, context: Context): Promise<Prepared> {
    const folder = await mkdtemp(join(context.step.workFolder, 'video-'));
    try {
      const { file, cutTo } = await context.ytdlp.fetch(video, folder);
      const source = await this.probe(file, context.step);
      verifyFetched(source, video.facts.duration, cutTo);
      return await this.fit({ file, probe: source }, video, context);
    } catch (error) {
      await rm(folder, { recursive: true, force: true });
      throw error;
    }
  }

  /** The encoder that each codec would get. The first call runs the test encodes. */
  async encoders(): Promise<EncoderState[]> {
    const states: EncoderState[] = [];
    for (const codec of CONTAINERS.mkv.video) {
      const { hardware, software, note } = await this.available.for(codec);
      const encoder = (hardware ?? software)?.name;
      states.push({
        ...{ codec, encoder: encoder ?? 'none', hardware: Boolean(hardware) },
        note: encoder ? note : noEncoder(codec),
      });
    }
    return states;
  }

  private async fit(fetched: Prepared, video: Video, context: Context): Promise<Prepared> {
    const { profile, step } = context;
    const { container, subtitleLanguages, embedMetadata } = profile;
    const folder = dirname(fetched.file);
    const plan = planConversion(fetched.probe, profile, await this.analyse(fetched, context));
    const subtitles = await findSubtitles(this.ffmpeg, folder, subtitleLanguages, step.signal);
    if (subtitles.length < subtitleLanguages.length)
      this.parts.log.info(`Not every subtitle language could be had for “${video.facts.title}”.`);

    // What yt-dlp merged has just been through ffmpeg, and an MP4 has its index first.
    const isMerged = video.streamSizes.length > 1 && fetched.file.endsWith(`.${container}`);
    if (isMerged && !changesStreams(plan) && subtitles.length === 0 && !embedMetadata)
      return fetched;

    const conversion = {
      ...{ input: fetched.file, output: join(folder, `converted.${container}`), plan, subtitles },
      tags: embedMetadata ? tagsOf(video.facts) : {},
    };
    const codec = plan.video?.codec;
    if (codec) return this.limit(step, () => this.encode(codec, conversion, step));
    if (plan.audio) return this.limit(step, () => this.write(conversion, step));
    return this.write(conversion, step);
  }

  private async analyse(fetched: Prepared, { profile, step }: Context): Promise<Findings> {
    const measures = analysisArgs(profile);
    if (!measures) return {};
    const args = ['-hide_banner', '-i', `file:${fetched.file}`, ...measures];
    const pass = { args, seconds: fetched.probe.duration, message: 'Measuring' };
    const log = await this.limit(step, () => runFfmpeg(this.ffmpeg, pass, step));
    return readFindings(log, fetched.probe);
  }

  private async encode(codec: VideoCodec, conversion: Conversion, step: Step): Promise<Prepared> {
    const { hardware, software } = await this.available.for(codec);
    const first = hardware ?? software;
    if (!first) throw new Problem('unavailable', noEncoder(codec));
    try {
      return await this.write(conversion, step, first);
    } catch (error) {
      if (!hardware || !software || !(error instanceof VideoError)) throw error;
      const prepared = await this.write(conversion, step, software);
      // Only now is it clear that the fault was the encoder's, and not the video's.
      const note = `${hardware.name} failed, so software is used until a restart. ${error.message}`;
      this.available.retire(codec, note);
      this.parts.log.warn(note);
      return prepared;
    }
  }

  private async write(conversion: Conversion, step: Step, encoder?: Encoder): Promise<Prepared> {
    const { output, plan } = conversion;
    const encoding = encoder?.name ?? plan.audio?.codec;
    const message = encoding ? `Encoding with ${encoding}` : 'Copying the streams';
    const args = conversionArgs(conversion, encoder);
    await runFfmpeg(this.ffmpeg, { args, seconds: plan.seconds, message }, step);
    const result = await this.probe(output, step);
    verifyLength(result, plan.seconds);
    return { file: output, probe: result };
  }

  private probe(file: string, step: Step): Promise<Probe> {
    step.report({ stage: 'verifying' });
    return probe(this.parts.tools.program('ffprobe'), file, step.signal);
  }

  private get ffmpeg(): string {
    return this.parts.tools.program('ffmpeg');
  }
}

function noEncoder(codec: VideoCodec): string {
  return `This ffmpeg cannot encode ${codec}. Install a fuller build, or choose another codec.`;
}
