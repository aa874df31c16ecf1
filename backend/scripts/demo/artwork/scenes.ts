import { landscape } from './landscape.js';
import { BLACK, choose, hsl, length, mix, starlight, WHITE, within } from './paint.js';
import type { Chance, Scene } from './paint.js';

const SCENES = [landscape, landscape, landscape, landscape, planet, doorway, vertigo, sailing];

export function sceneFor(chance: Chance): Scene {
  return choose(SCENES, chance('scene'))(chance);
}

function planet(chance: Chance): Scene {
  const hue = chance('hue') * 360;
  const [space, nebula] = [hsl(hue + 180, 0.6, 0.05), hsl(hue + 160, 0.6, 0.26)];
  const [band, cloud] = [hsl(hue, 0.7, 0.5), hsl(hue + 35, 0.85, 0.76)];
  const [radius, tilt] = [0.15 + chance('size') * 0.07, (chance('tilt') - 0.5) * 0.9];
  return (x) => (y) => {
    const [down, across] = [y - 0.37 + x * tilt, x - (y - 0.37) * tilt];
    const fromSurface = length(x, y - 0.37) - radius;
    const sky = mix(space, nebula, Math.exp(-fromSurface * 4));
    const surface = mix(band, cloud, 0.5 + Math.sin(down * 60 + Math.sin(down * 23) * 3) / 3);
    const lit = mix(surface, space, (length(x + radius / 2, y - 0.27) / radius - 0.5) * 0.85);
    const globe = mix(mix(sky, WHITE, starlight(x, y)), lit, within(fromSurface));
    if (down < 0 && fromSurface < 0) return globe;
    const orbit = length(across, down * 4.5) / radius;
    const ring = Math.min(1, (0.32 - Math.abs(orbit - 1.65)) * 25);
    return mix(globe, cloud, ring * (0.65 + Math.sin(orbit * 30) / 6));
  };
}

function doorway(chance: Chance): Scene {
  const hue = choose([0, 25, 170, 200, 320], chance('hue'));
  const [wall, glow] = [hsl(hue, 0.6, 0.07), hsl(hue, 0.85, 0.42)];
  const light = hsl(hue + 30, 1, 0.8);
  const [floor, half, slant] = [0.58, 0.09 + chance('width') / 25, chance('slant') - 0.5];
  return (x) => (y) => {
    const room = mix(wall, glow, Math.exp(-length(x, y - 0.42) * 5) * 1.3);
    const out = y - floor;
    if (out > 0) {
      const fromBeam = Math.abs(x - out * slant * 2) - half - out * 1.3;
      return mix(mix(room, BLACK, 0.5), mix(light, glow, out * 7), within(fromBeam));
    }
    const door = within(length(x, Math.min(0, y - 0.26)) - half);
    return mix(mix(room, light, door), BLACK, within(figure(x, y, floor, 0.23)));
  };
}

function vertigo(chance: Chance): Scene {
  const hue = chance('hue') * 360;
  const [inner, outer] = [hsl(hue + 50, 0.95, 0.8), hsl(hue, 0.75, 0.36)];
  const distance = choose(
    [length, (x: number, y: number) => (Math.abs(x) + Math.abs(y)) * 0.75],
    chance('shape'),
  );
  const hill = hsl(hue, 0.6, 0.08);
  return (x) => (y) => {
    const rings = distance(x, y - 0.42) * 16;
    const step = Math.floor(rings) + Math.min(1, (rings % 1) * 30);
    const sky = mix(mix(inner, outer, (step - 2) / 5), hill, (step - 7) / 10);
    return mix(sky, hill, within(Math.min(0.6 + x * x * 0.5 - y, figure(x, y, 0.605, 0.2))));
  };
}

function sailing(chance: Chance): Scene {
  const hue = 170 + chance('hue') * 60;
  const [high, low, deep] = [hsl(hue, 0.45, 0.6), hsl(40, 0.8, 0.88), hsl(hue + 10, 0.65, 0.2)];
  const sun = hsl(5 + chance('sun') * 30, 0.9, 0.58);
  const [horizon, boat] = [0.52, (chance('boat') - 0.5) / 4];
  const above = (x: number, y: number) => {
    const sky = mix(mix(high, low, y / horizon), sun, within(length(x, y - 0.38) - 0.17));
    const [along, up] = [x - boat, horizon - y];
    const sails = Math.max(
      Math.abs(along) * (along < 0 ? 2 : 3.2) + up - 0.17,
      0.026 - up,
      0.002 - Math.abs(along),
    );
    const hull = Math.max(Math.abs(along) - 0.055 - up, up - 0.018);
    return mix(sky, deep, within(Math.min(sails, hull)));
  };
  return (x) => (y) => {
    const depth = y - horizon;
    if (depth < 0) return above(x, y);
    const ripple = Math.sin(Math.sqrt(depth) * 170) * depth * 0.14;
    return mix(above(x + ripple, horizon - depth * 1.4), deep, 0.4 + depth * 2);
  };
}

/** The distance from someone in a long coat, who stands on `ground` in the middle. */
function figure(x: number, y: number, ground: number, height: number): number {
  const [side, up] = [Math.abs(x) / height, (ground - y) / height];
  const head = length(side, (up - 0.92) * 0.85) - 0.062;
  const coat = Math.max(length(side, Math.max(0, up - 0.73)) - 0.165 + up * 0.06, 0.27 - up);
  const legs = Math.max(Math.abs(side - 0.055) - 0.03 - up * 0.04, up - 0.3, -up);
  return Math.min(head, coat, legs) * height;
}
