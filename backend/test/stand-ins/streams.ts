import { createHash } from 'node:crypto';
import { drawText, render, renderLettered } from './rendering.js';
import type { Codec, Format } from './video-formats.js';

const LOOP_SECONDS = 5;

const ENCODERS: Record<Codec, string[]> = {
  h264: '-c:v libx264 -preset superfast -bf 0 -crf 28 -pix_fmt yuv420p'.split(' '),
  vp9: '-c:v libvpx-vp9 -deadline realtime -cpu-used 8 -pix_fmt yuv420p'.split(' '),
  aac: '-c:a aac -aac_coder fast -b:a 16k'.split(' '),
  opus: '-c:a libopus -compression_level 0 -b:a 16k'.split(' '),
};

/**
 * The path of a real stream. Pictures are a short clip repeated without re-encoding, so length
 * costs almost nothing: one flat frame a second or, given a caption, a moving title card.
 */
export async function makeStream(
  { codec, ext, size }: Omit<Format, 'id'>,
  seconds: number,
  caption?: string,
): Promise<string> {
  const length = ['-t', String(seconds)];
  if (!size) return render([...source('anullsrc=r=16000:cl=mono', codec), ...length], ext);

  const dimensions = `${size.width}x${size.height}`;
  const clip = await (caption
    ? titleCard(caption, size, codec, ext)
    : render(source(`color=c=0x26415e:s=${dimensions}:r=1:d=${LOOP_SECONDS}`, codec), ext));
  return render(['-stream_loop', '-1', '-i', clip, '-c', 'copy', ...length], ext);
}

/** The path of a playable file with picture and sound: H.264 and AAC, or VP9 and Opus. */
export async function makeVideoFile(
  ext: 'mp4' | 'webm',
  seconds: number,
  caption?: string,
): Promise<string> {
  const size = { width: 640, height: 360 };
  const [picture, sound] = await Promise.all([
    makeStream({ codec: ext === 'mp4' ? 'h264' : 'vp9', ext, size }, seconds, caption),
    makeStream(ext === 'mp4' ? { codec: 'aac', ext: 'm4a' } : { codec: 'opus', ext }, seconds),
  ]);
  return render(['-i', picture, '-i', sound, '-c', 'copy'], ext);
}

function titleCard(
  caption: string,
  { width, height }: { width: number; height: number },
  codec: Codec,
  ext: string,
): Promise<string> {
  const hue = (createHash('md5').update(caption).digest().readUInt16BE() % 160) - 60;
  const backdrop = [
    `gradients=s=160x90:r=15:d=${LOOP_SECONDS}:c0=0x10143a:c1=0xc2456b:x0=20:y0=0:x1=159:y1=89:speed=0.00001`,
    // One whole swing of hue for each clip, so that it repeats without a jump.
    `hue=h=${hue}+40*sin(2*PI*t/${LOOP_SECONDS})`,
    `scale=${width}:${height}`,
  ];
  const fontSize = Math.round(Math.min(height / 10, (width * 1.5) / caption.length));
  const text = drawText(caption, `fontcolor=white:fontsize=${fontSize}:x=(w-tw)/2:y=(h-th)/2`);
  return renderLettered((lines) => source([...backdrop, ...lines].join(','), codec), [text], ext);
}

function source(graph: string, codec: Codec): string[] {
  return ['-f', 'lavfi', '-i', graph, ...ENCODERS[codec]];
}
