import { expect, it } from 'vitest';
import { finishTime } from './finish-time.js';

const HOUR = 3_600_000;

it.each([
  ['no quiet hours', '', '10T20:00', 30, '12T02:00'],
  ['work that ends before them', '22:00-06:00', '10T20:00', 1, '10T21:00'],
  ['work that ends as they begin', '22:00-06:00', '10T20:00', 2, '10T22:00'],
  ['work that runs into them', '22:00-06:00', '10T20:00', 3, '11T07:00'],
  ['a start within them', '22:00-06:00', '10T23:30', 1, '11T07:00'],
  ['several days of work', '22:00-06:00', '10T20:00', 35, '13T07:00'],
  ['quiet hours within one day', '18:00-23:00', '10T17:00', 2, '11T00:00'],
])('finds the end with %s', (_, quietHours, start, hours, end) => {
  const inDelhi = (time: string) => Date.parse(`2030-01-${time}+05:30`);
  const settings = { quietHours, timeZone: 'Asia/Kolkata' };
  expect(finishTime(inDelhi(start), hours * HOUR, settings)).toBe(inDelhi(end));
});
