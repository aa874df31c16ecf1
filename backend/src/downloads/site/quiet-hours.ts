import type { SettingValues } from '../../config/definitions.js';
import type { Settings } from '../../config/settings.js';

export type Hours = Pick<SettingValues, 'quietHours' | 'timeZone'>;

/** When the quiet hours end, as `23:00`, or null outside them. */
export function quietUntil({ quietHours, timeZone }: Hours, now = Date.now()): string | null {
  const [start, end] = quietHours.split('-');
  if (!start || !end) return null;
  const time = clockTime(now, timeZone);
  const isQuiet = start < end ? time >= start && time < end : time >= start || time < end;
  return isQuiet ? end : null;
}

/** As `23:00`. An empty zone is the machine's. */
export function clockTime(instant: number, timeZone: string): string {
  return new Date(instant).toLocaleTimeString('en-GB', {
    timeZone: timeZone || undefined,
    timeStyle: 'short',
    hourCycle: 'h23',
  });
}

/** Calls back as quiet hours begin and end. Looking at the clock is proof against its changes. */
export function watchQuietHours(settings: Settings, onChange: () => void): () => void {
  let last = quietUntil(settings.current);
  const look = (): boolean => last !== (last = quietUntil(settings.current));
  settings.onChange(look);
  const timer = setInterval(() => look() && onChange(), 20_000).unref();
  return () => clearInterval(timer);
}
