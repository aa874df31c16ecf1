export interface Size {
  width: number;
  height: number;
}

/** Sites round frame sizes up, to 854x480 or 1920x1088. */
const ROUNDING = 1.02;

/** A resolution names a 16:9 frame, either way up, so that 1920x800 counts as 1080p. */
export function largestFrame(resolution: number): { long: number; short: number } {
  const short = resolution * ROUNDING;
  return { long: Math.floor((short * 16) / 9), short: Math.floor(short) };
}

/** The size to shrink a picture to, or undefined if it fits. Resolution 0 has no limit. */
export function shrunkSize({ width, height }: Size, resolution: number): Size | undefined {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  const largest = largestFrame(resolution);
  if (!resolution || (short <= largest.short && long <= largest.long)) return undefined;
  const scale = Math.min(resolution / short, (resolution * 16) / 9 / long);
  const even = (side: number): number => 2 * Math.round((side * scale) / 2);
  return { width: even(width), height: even(height) };
}
