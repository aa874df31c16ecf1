import { expect, test } from 'vitest';
import { Track } from './track';

test('a list that fits scrolls pixel for pixel', () => {
  const track = new Track(5_000_000, 900);
  expect([track.height, track.toList(1234), track.toTrack(-80)]).toEqual([5_000_000, 1234, -80]);
});

test('both ends of a list that is too tall for a browser can be reached, and any place between', () => {
  const track = new Track(60_000_000, 900);
  expect(track.height).toBeLessThan(10_000_000);
  expect(track.toList(0)).toBe(0);
  expect(track.toList(track.height - 900)).toBe(60_000_000 - 900);
  for (const depth of [-50, 31_415_926, 59_999_500])
    expect(track.toList(track.toTrack(depth))).toBeCloseTo(depth);
});
