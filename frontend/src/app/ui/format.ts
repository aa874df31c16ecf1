const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

export function formatBytes(bytes: number): string {
  let [size, unit] = [bytes, 0];
  for (; size >= 999.5 && unit < BYTE_UNITS.length - 1; unit++) size /= 1000;
  return `${size.toFixed(unit > 0 && size < 9.95 ? 1 : 0)} ${BYTE_UNITS[unit]}`;
}

/** `45 s`, `2 min 5 s` or `1 h 52 min`. */
export function formatDuration(totalSeconds: number): string {
  const seconds = Math.round(totalSeconds);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const parts = [
    hours && `${hours} h`,
    minutes && `${minutes} min`,
    !hours && seconds % 60 && `${seconds % 60} s`,
  ];
  return parts.filter(Boolean).join(' ') || '0 s';
}

export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString()} ${count === 1 ? one : many}`;
}

/** Joins the facts that are known. */
export function formatFacts(...facts: (string | number | false | null | undefined)[]): string {
  return facts.filter(Boolean).join(' · ');
}

const relative = new Intl.RelativeTimeFormat('en-GB');
const SPANS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function formatRelative(instant: number, now: number): string {
  const distance = instant - now;
  const span = SPANS.find(([, length]) => Math.abs(distance) >= length);
  if (span) return relative.format(Math.round(distance / span[1]), span[0]);
  // The server's clock may run a little ahead of the viewer's.
  return distance > 10_000 ? 'in under a minute' : 'just now';
}

const DAY_AND_TIME = {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
} as const;
const thisYear = new Intl.DateTimeFormat(undefined, DAY_AND_TIME);
const otherYear = new Intl.DateTimeFormat(undefined, { ...DAY_AND_TIME, year: 'numeric' });

/** `Tue 5 Mar, 09:30`, in the viewer's zone and habit. */
export function formatInstant(instant: string): string {
  const date = new Date(instant);
  return (date.getFullYear() === new Date().getFullYear() ? thisYear : otherYear).format(date);
}
