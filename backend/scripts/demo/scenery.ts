import { createHash } from 'node:crypto';

export const WIDTH = 400;
export const HEIGHT = 600;

type Colour = [red: number, green: number, blue: number];
/** A steady number from 0 to 1 for each name. */
type Chance = (name: string) => number;
/** The height of a layer's top edge at x. Both run from 0 to 1, from the top left. */
type Outline = (x: number, depth: number, chance: Chance) => number;

const LAYERS = 4;
const wave = (x: number, cycles: number, phase: number) =>
  Math.sin((x * cycles + phase) * 2 * Math.PI);
const zigzag = (x: number, cycles: number, phase: number) => Math.asin(wave(x, cycles, phase));

const OUTLINES: Outline[] = [
  function mountains(x, depth, chance) {
    const phase = chance(`ridge ${depth}`);
    const peaks = 0.03 * zigzag(x, 1 + depth * 0.3, phase) + 0.009 * zigzag(x, 4.3, phase * 7);
    return 0.47 + depth * 0.075 + peaks + 0.002 * zigzag(x, 13, phase);
  },
  function dunes(x, depth, chance) {
    return 0.5 + depth * 0.065 + 0.035 * wave(x, 0.55 + depth * 0.1, chance(`dune ${depth}`));
  },
  function city(x, depth, chance) {
    return (
      0.36 + depth * 0.09 + 0.17 * chance(`tower ${depth} ${Math.floor(x * (19 - depth * 3))}`)
    );
  },
  function sea(x, depth, chance) {
    const swell = Math.abs(wave(x, 4 - depth * 0.8, chance(`swell ${depth}`)));
    return 0.52 + depth * 0.05 + depth * 0.008 * swell;
  },
  function forest(x, depth, chance) {
    const phase = chance(`wood ${depth}`);
    return (
      0.49 + depth * 0.07 + 0.03 * wave(x, 0.7, phase) + 0.013 * zigzag(x, 24 - depth * 4, phase)
    );
  },
];

/** A landscape at dusk as rows of RGB bytes. The same seed always gives the same picture. */
export function paintScenery(seed: string): Buffer {
  const chance: Chance = (name) =>
    createHash('md5').update(`${seed} ${name}`).digest().readUInt16BE() / 0x10000;
  // From teal round to orange: a green sky does not look like dusk.
  const hue = 135 + chance('hue') * 225;
  const [zenith, horizon] = [hsl(hue, 0.6, 0.16), hsl(hue + 55, 0.85, 0.64)];
  const [sunlight, shadow] = [hsl(hue + 75, 0.95, 0.9), hsl(hue, 0.55, 0.07)];
  const haze = hsl(hue + 25, 0.5, 0.42);
  const sun = {
    x: WIDTH * (0.25 + chance('sun x') / 2),
    y: HEIGHT * (0.22 + chance('sun y') / 5),
    radius: 35 + chance('sun size') * 70,
  };
  const outline = OUTLINES[Math.floor(chance('outline') * OUTLINES.length)] as Outline;

  const pixels = Buffer.alloc(WIDTH * HEIGHT * 3);
  for (let x = 0; x < WIDTH; x++) {
    const layers = Array.from({ length: LAYERS }, (_, depth) => ({
      top: outline(x / WIDTH, depth, chance) * HEIGHT,
      colour: mix(haze, shadow, depth / (LAYERS - 1)),
    }));
    for (let y = 0; y < HEIGHT; y++) {
      const fromSun = Math.sqrt((x - sun.x) ** 2 + (y - sun.y) ** 2) - sun.radius;
      const light = Math.max(-fromSun, 0.35 * Math.exp(-fromSun / 60));
      let colour = mix(mix(zenith, horizon, y / (HEIGHT * 0.58)), sunlight, light);
      for (const layer of layers)
        if (y > layer.top) colour = mix(colour, layer.colour, y - layer.top);
      const at = (y * WIDTH + x) * 3;
      [pixels[at], pixels[at + 1], pixels[at + 2]] = colour;
    }
  }
  return pixels;
}

function mix(from: Colour, to: Colour, amount: number): Colour {
  const part = Math.min(1, Math.max(0, amount));
  return [
    from[0] + (to[0] - from[0]) * part,
    from[1] + (to[1] - from[1]) * part,
    from[2] + (to[2] - from[2]) * part,
  ];
}

function hsl(hue: number, saturation: number, lightness: number): Colour {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (offset: number) => {
    const sector = (offset + hue / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return [channel(0), channel(8), channel(4)];
}
