import { choose, hsl, length, mix, starlight, within, type Chance, type Scene } from './paint.js';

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

/** Layers of land under a setting sun, or under the moon and stars. */
export function landscape(chance: Chance): Scene {
  const night = chance('night') < 0.3;
  // From teal round to orange: a green sky does not look like dusk.
  const hue = night ? 180 + chance('hue') * 80 : 160 + chance('hue') * 200;
  const zenith = hsl(hue, 0.6, night ? 0.06 : 0.2);
  const horizon = night ? hsl(hue - 20, 0.6, 0.45) : hsl(hue + 55, 0.9, 0.66);
  const [sunlight, shadow] = [hsl(hue + 75, 0.95, 0.92), hsl(hue, 0.55, 0.07)];
  const haze = hsl(hue + 25, 0.45, night ? 0.25 : 0.42);
  const sun = { x: (chance('sun x') - 0.5) / 3, y: 0.22 + chance('sun y') / 5 };
  const radius = 0.06 + chance('sun size') * (night ? 0.05 : 0.13);
  const outline = choose(OUTLINES, chance('outline'));

  return (x) => {
    const layers = Array.from({ length: LAYERS }, (_, depth) => ({
      top: outline(x * 1.5 + 2, depth, chance),
      colour: mix(haze, shadow, depth / (LAYERS - 1)),
    }));
    return (y) => {
      const fromSun = length(x - sun.x, y - sun.y) - radius;
      const light = Math.max(within(fromSun), 0.35 * Math.exp(-fromSun * 10));
      const sky = mix(zenith, horizon, y / 0.58);
      let colour = mix(sky, sunlight, night ? light + starlight(x, y) : light);
      for (const layer of layers) colour = mix(colour, layer.colour, within(layer.top - y));
      return colour;
    };
  };
}
