import type { VideoCodec } from './containers.js';

export interface Encoder {
  /** ffmpeg's name for it. */
  name: string;
  hardware: boolean;
  /** Options that go before the input. */
  device?: string[];
  /** Filters that hand it frames in the form that it takes. */
  feed: string;
  options: string[];
}

function software(name: string, options: string): Encoder {
  return { name, hardware: false, feed: 'format=yuv420p', options: options.split(' ') };
}

/** In order of preference. libvpx is many times slower without `-cpu-used`. */
export const SOFTWARE: Record<VideoCodec, Encoder[]> = {
  h264: [software('libx264', '-preset veryfast -crf 21')],
  h265: [software('libx265', '-preset veryfast -crf 24 -x265-params log-level=error')],
  vp8: [software('libvpx', '-deadline good -cpu-used 4 -crf 10 -b:v 8M')],
  vp9: [software('libvpx-vp9', '-deadline good -cpu-used 5 -row-mt 1 -crf 31 -b:v 0')],
  av1: [
    software('libsvtav1', '-preset 9 -crf 32'),
    software('libaom-av1', '-cpu-used 8 -row-mt 1 -crf 32 -b:v 0'),
  ],
};

const FAMILIES = [
  { family: 'nvenc', options: '-rc vbr -cq 23 -b:v 0' },
  { family: 'qsv', options: '-preset fast -global_quality 23' },
  {
    family: 'vaapi',
    options: '-global_quality 23',
    device: ['-init_hw_device', 'vaapi=va', '-filter_hw_device', 'va'],
    feed: 'format=nv12,hwupload',
  },
  { family: 'videotoolbox', options: '-q:v 65' },
  { family: 'amf', options: '-quality balanced -rc cqp -qp_i 22 -qp_p 24' },
];

/** Every name that could exist. Decoding stays in software, where any source and filter works. */
export function hardwareEncoders(codec: VideoCodec): Encoder[] {
  return FAMILIES.map(({ family, options, device, feed = 'format=nv12' }) => ({
    name: `${codec === 'h265' ? 'hevc' : codec}_${family}`,
    ...{ hardware: true, device, feed, options: options.split(' ') },
  }));
}
