import { createHash } from 'node:crypto';

export type Colour = [red: number, green: number, blue: number];
/** A steady number from 0 to 1 for each name. */
export type Chance = (name: string) => number;
/**
 * The colour at each point, a column at a time. Lengths are in picture heights, x from the middle
 * and y from the top, so that one scene fills both a poster and a backdrop.
 */
export type Scene = (x: number) => (y: number) => Colour;

export const BLACK: Colour = [6, 7, 12];
export const WHITE: Colour = [255, 250, 240];

export function chanceFor(seed: string): Chance {
  return (name) => createHash('md5').update(`${seed} ${name}`).digest().readUInt16BE() / 0x10000;
}

export function choose<T>(options: readonly T[], chance: number): T {
  return options[Math.floor(chance * options.length)] as T;
}

/** Rows of RGB bytes. The foot is darkened, to carry lettering. */
export function paint(scene: Scene, width: number, height: number): Buffer {
  const pixels = Buffer.alloc(width * height * 3);
  for (let x = 0; x < width; x++) {
    const column = scene((x - width / 2) / height);
    for (let y = 0; y < height; y++) {
      const at = (y * width + x) * 3;
      const colour = mix(column(y / height), BLACK, (y / height - 0.64) * 2.4);
      pixels[at] = colour[0];
      pixels[at + 1] = colour[1];
      pixels[at + 2] = colour[2];
    }
  }
  return pixels;
}

/** How much of a pixel lies within a shape, given its distance from the outline, negative inside. */
export function within(distance: number): number {
  return 0.5 - distance * 550;
}

export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The brightness of a night sky at a point: mostly 0. */
export function starlight(x: number, y: number): number {
  const noise = Math.abs(
    Math.sin(Math.floor(x * 400) * 12.99 + Math.floor(y * 400) * 78.23) * 43758,
  );
  return Math.max(0, (noise % 1) - 0.996) * 220;
}

export function mix(from: Colour, to: Colour, amount: number): Colour {
  if (amount <= 0) return from;
  if (amount >= 1) return to;
  return [
    from[0] + (to[0] - from[0]) * amount,
    from[1] + (to[1] - from[1]) * amount,
    from[2] + (to[2] - from[2]) * amount,
  ];
}

export function hsl(hue: number, saturation: number, lightness: number): Colour {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number) => {
    const sector = (offset + hue / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return [channel(0), channel(8), channel(4)];
}
