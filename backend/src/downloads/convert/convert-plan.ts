import type { ConversionSettings } from '../../profiles/conversion-schemas.js';
import type { Findings } from './analysis.js';
import { CONTAINERS, type AudioCodec, type Container, type VideoCodec } from './containers.js';
import { shrunkSize } from './frame.js';
import type { Probe } from './probe.js';

export interface Encode<Codec> {
  codec: Codec;
  filters: string[];
}

export interface ConvertPlan {
  container: Container;
  /** A stream without an encode is copied. */
  video?: Encode<VideoCodec>;
  audio?: Encode<AudioCodec>;
  /** Apple's players take H.265 in an MP4 only under the tag `hvc1`. */
  needsAppleTag: boolean;
  /** The result's length. */
  seconds: number;
  isCut: boolean;
}

/** What has to happen to each stream. Only one that does not fit is encoded. */
export function planConversion(
  source: Probe,
  profile: ConversionSettings,
  findings: Findings = {},
): ConvertPlan {
  const { container } = profile;
  const held = CONTAINERS[container];
  const sourceCodec = source.videoCodec === 'hevc' ? 'h265' : source.videoCodec;
  const videoCodec = target(profile.videoCodec, sourceCodec, held.video);
  const audioCodec = target(profile.audioCodec, source.audioCodec, held.audio);
  const picture = pictureFilters(source, profile, findings);
  const sound = soundFilters(profile, findings);

  // Few players decode H.264 with more bits or colour samples than this.
  const isExotic = profile.videoCodec === 'h264' && source.pixelFormat !== 'yuv420p';
  const copyVideo = videoCodec === sourceCodec && picture.length === 0 && !isExotic;
  const copyAudio = audioCodec === source.audioCodec && sound.length === 0;
  return {
    container,
    video: copyVideo ? undefined : { codec: videoCodec, filters: picture },
    audio: copyAudio ? undefined : { codec: audioCodec, filters: sound },
    needsAppleTag: container === 'mp4' && videoCodec === 'h265',
    seconds: findings.endAt ?? source.duration,
    isCut: findings.endAt !== undefined,
  };
}

export function changesStreams({ video, audio, isCut, needsAppleTag }: ConvertPlan): boolean {
  return Boolean(video ?? audio) || isCut || needsAppleTag;
}

function target<Codec extends string>(
  wanted: Codec | 'keep',
  source: string,
  held: readonly [Codec, ...Codec[]],
): Codec {
  return wanted === 'keep' ? (held.find((codec) => codec === source) ?? held[0]) : wanted;
}

function pictureFilters(source: Probe, profile: ConversionSettings, { crop }: Findings): string[] {
  const size = shrunkSize(crop ?? source, profile.maxResolution);
  return [
    ...(crop ? [`crop=${crop.width}:${crop.height}:${crop.x}:${crop.y}`] : []),
    ...(size ? [`scale=${size.width}:${size.height}`] : []),
  ];
}

function soundFilters({ volume }: ConversionSettings, { gain }: Findings): string[] {
  return [
    ...(gain ? [`volume=${gain.toFixed(1)}dB`] : []),
    ...(volume === 100 ? [] : [`volume=${volume / 100}`]),
    ...(volume > 100 ? ['alimiter=level=false'] : []),
  ];
}
