import { expect, it, onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../../test/files.js';
import { Settings } from '../../config/settings.js';
import { quietUntil, watchQuietHours } from './quiet-hours.js';

const settingsWith = (QUIET_HOURS: string) =>
  new Settings(tempFolder(), { QUIET_HOURS, TZ: 'Europe/Berlin' });

it.each([
  ['18:00-23:00', '17:59', null],
  ['18:00-23:00', '18:00', '23:00'],
  ['18:00-23:00', '23:00', null],
  ['22 – 6.30', '00:10', '06:30'],
  ['22 – 6.30', '12:00', null],
  ['18:00-24:00', '23:59', '00:00'],
  ['Off', '12:00', null],
])('with %s, at %s in the server’s zone they end at %s', (hours, time, end) => {
  const now = Date.parse(`2030-07-01T${time}+02:00`);
  expect(quietUntil(settingsWith(hours).current, now)).toBe(end);
});

it.each(['evenings', '18:00', '25:00-3:00', '18:60-19:00', '8-8'])('refuses %s', (hours) => {
  expect(() => settingsWith(hours)).toThrow(/QUIET_HOURS.*such as 18:00-23:00/);
});

it('says once that they have ended', () => {
  vi.useFakeTimers({ now: Date.parse('2030-07-01T22:50+02:00') });
  onTestFinished(() => void vi.useRealTimers());
  const onChange = vi.fn();
  watchQuietHours(settingsWith('18:00-23:00'), onChange);
  vi.advanceTimersByTime(9 * 60_000);
  expect(onChange).not.toHaveBeenCalled();
  vi.advanceTimersByTime(9 * 60_000);
  expect(onChange).toHaveBeenCalledOnce();
});
