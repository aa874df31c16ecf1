import { CONTAINERS, type AudioCodec } from './containers.js';
import type { ConvertPlan, Encode } from './convert-plan.js';
import type { Encoder } from './encoder-table.js';
import { subtitleInput, type Subtitle } from './subtitles.js';

export interface Conversion {
  input: string;
  output: string;
  plan: ConvertPlan;
  subtitles: Subtitle[];
  tags: Record<string, string>;
}

/** 4:2:0 needs even sides. */
const EVEN_SIDES = 'crop=trunc(iw/2)*2:trunc(ih/2)*2';

/** Without an encoder, the picture is copied. */
export function conversionArgs(conversion: Conversion, encoder?: Encoder): string[] {
  const { input, output, plan, subtitles, tags } = conversion;
  const container = CONTAINERS[plan.container];
  return [
    ...['-v', 'error', '-y', ...(encoder?.device ?? []), '-i', `file:${input}`],
    ...subtitles.flatMap(subtitleInput),
    ...['-map', '0:V:0', '-map', '0:a:0'],
    ...(encoder ? pictureArgs(encoder, plan.video?.filters) : ['-c:v', 'copy']),
    ...(plan.needsAppleTag ? ['-tag:v', 'hvc1'] : []),
    ...(plan.audio ? soundArgs(plan.audio) : ['-c:a', 'copy']),
    ...subtitles.flatMap(({ language }, index) => [
      ...['-map', `${index + 1}:s:0`, `-c:s:${index}`, container.subtitles],
      ...[`-metadata:s:s:${index}`, `language=${language}`],
    ]),
    ...Object.entries(tags).flatMap(([name, value]) => ['-metadata', `${name}=${value}`]),
    // Subtitles may run on after the picture.
    ...(plan.isCut || subtitles.length > 0 ? ['-t', plan.seconds.toFixed(3)] : []),
    ...[...container.muxer, `file:${output}`],
  ];
}

/** A few frames through the same options as a real encode. Some cards refuse smaller ones. */
export function trialArgs(encoder: Encoder): string[] {
  const frames = ['-f', 'lavfi', '-i', 'color=size=320x240:rate=25:duration=0.2'];
  const device = encoder.device ?? [];
  return ['-v', 'error', ...device, ...frames, ...pictureArgs(encoder), '-f', 'null', '-'];
}

function pictureArgs({ name, feed, options }: Encoder, filters: string[] = []): string[] {
  return ['-vf', [...filters, EVEN_SIDES, feed].join(), '-c:v', name, ...options];
}

/** Each encoder's own bit rate grows with the number of channels. */
function soundArgs({ codec, filters }: Encode<AudioCodec>): string[] {
  // libopus refuses the "5.1(side)" layout that AC-3 has.
  const layout = codec === 'opus' ? ['aformat=channel_layouts=7.1|5.1|stereo|mono'] : [];
  const chain = [...filters, 'aresample=48000', ...layout].join();
  return ['-af', chain, '-c:a', codec === 'opus' ? 'libopus' : codec];
}
