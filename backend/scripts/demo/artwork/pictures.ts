import { readFile } from 'node:fs/promises';
import { drawText, renderLettered } from '../../../test/stand-ins/rendering.js';
import type { DemoTitle } from '../titles.js';
import { chanceFor, choose, paint } from './paint.js';
import { sceneFor } from './scenes.js';

const POSTER = { width: 400, height: 600 };
const BACKDROP = { width: 1120, height: 630 };
const LINE = /\S.{0,13}(?=\s|$)|\S+/g;

const TYPEFACES = [
  { font: 'Serif', capitals: true, colour: 'white', size: 35 },
  { font: 'Serif', capitals: false, colour: '0xffe9c4', size: 42 },
  { font: 'Sans', capitals: true, colour: 'white', size: 35 },
  { font: 'Sans', capitals: true, colour: '0xfff3d6', size: 34 },
  { font: 'Sans', capitals: false, colour: 'white', size: 38 },
];

/** A JPEG: the title's scene, with its name and year lettered over the dark foreground. */
export function makePoster({ title, year }: DemoTitle): Promise<Buffer> {
  const { font, capitals, colour, size } = choose(TYPEFACES, chanceFor(title)('typeface'));
  const lines = (capitals ? title.toUpperCase() : title).match(LINE) ?? [];
  const centred = (text: string, points: number, rise: number) =>
    drawText(
      text,
      `font=${font}:fontsize=${points}:fontcolor=${colour}:x=(w-tw)/2:y=h-${rise}-ascent`,
    );
  return picture(title, POSTER, [
    ...lines.map((line, index) =>
      centred(line, size, 72 + (lines.length - 1 - index) * (size + 6)),
    ),
    centred([...String(year)].join(' '), 15, 34),
  ]);
}

/** The poster's scene, wide and without words. */
export function makeBackdrop({ title }: DemoTitle): Promise<Buffer> {
  return picture(title, BACKDROP, []);
}

async function picture(seed: string, { width, height }: typeof POSTER, lettering: string[]) {
  const args = (filters: string[]) => [
    ...['-f', 'rawvideo', '-pix_fmt', 'rgb24', '-s', `${width}x${height}`, '-i', 'pipe:0'],
    ...['-vf', [...filters, 'format=yuvj444p'].join(','), '-q:v', '3', '-frames:v', '1'],
  ];
  const pixels = paint(sceneFor(chanceFor(seed)), width, height);
  return readFile(await renderLettered(args, lettering, 'jpg', pixels));
}
