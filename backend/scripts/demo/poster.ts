import { readFile } from 'node:fs/promises';
import { drawText, renderLettered } from '../../test/stand-ins/rendering.js';
import { HEIGHT, paintScenery, WIDTH } from './scenery.js';
import type { DemoTitle } from './titles.js';

const LINE = /\S.{0,13}(?=\s|$)|\S+/g;
const LINE_HEIGHT = 42;
const LAST_LINE_Y = HEIGHT - 72;

/** A JPEG poster: a landscape, with the title and year lettered over its dark foreground. */
export async function makePoster({ title, year }: DemoTitle): Promise<Buffer> {
  const lines = title.toUpperCase().match(LINE) ?? [];
  const font = year % 2 ? 'Serif' : 'Sans';
  const centred = (text: string, size: number, baseline: number, colour: string) =>
    drawText(
      text,
      `font=${font}:fontsize=${size}:fontcolor=${colour}:x=(w-tw)/2:y=${baseline}-ascent`,
    );
  const lettering = [
    ...lines.map((line, index) =>
      centred(line, 36, LAST_LINE_Y - (lines.length - 1 - index) * LINE_HEIGHT, 'white'),
    ),
    centred([...String(year)].join(' '), 17, HEIGHT - 34, 'white@0.7'),
  ];
  const args = (filters: string[]) => [
    ...['-f', 'rawvideo', '-pix_fmt', 'rgb24', '-s', `${WIDTH}x${HEIGHT}`, '-i', 'pipe:0'],
    ...['-vf', [...filters, 'format=yuvj444p'].join(','), '-q:v', '3', '-frames:v', '1'],
  ];
  return readFile(await renderLettered(args, lettering, 'jpg', paintScenery(title)));
}
