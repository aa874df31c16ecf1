import { DAY } from '../../time.js';

/** What yt-dlp needs to get on with YouTube. Its versions are dates, so they compare as text. */

export interface Runtimes {
  node: string;
  deno: string | null;
}

/** yt-dlp itself warns at this age. */
const MAX_AGE_DAYS = 90;
export const FIRST_WITH_RUNTIMES = '2025.11.12';
const FIRST_TO_NEED_NODE_22 = '2026.06.09';

export function releaseDate(version: string): Date | undefined {
  const day = /^\d{4}\.\d\d\.\d\d/.exec(version)?.[0].replaceAll('.', '-');
  return day && !Number.isNaN(Date.parse(day)) ? new Date(day) : undefined;
}

export function ageInDays(version: string, now: number): number | null {
  const released = releaseDate(version);
  return released ? Math.max(0, Math.floor((now - released.getTime()) / DAY)) : null;
}

export function ageAdvice(version: string, now: number): string | null {
  const days = ageInDays(version, now) ?? 0;
  if (days <= MAX_AGE_DAYS) return null;
  return `yt-dlp ${version} is ${days.toLocaleString('en')} days old, and YouTube may turn it away.`;
}

/** The runtime that this yt-dlp would use. If it is missing or uses none, what a current one would. */
export function runtimeFor(
  version: string | null,
  { node, deno }: Runtimes,
): { name: string | null; problem: string | null } {
  if (deno && isAtLeast(deno, '2.3')) return { name: `Deno ${deno}`, problem: null };
  const takesNode20 = version && version >= FIRST_WITH_RUNTIMES && version < FIRST_TO_NEED_NODE_22;
  const needed = takesNode20 ? '20' : '22';
  if (isAtLeast(node, needed)) return { name: `Node ${node}`, problem: null };
  const found = deno ? `Node ${node} and Deno ${deno} are` : `Node ${node} is`;
  const remedy = 'Install Deno 2.3 or later, or run Teasarr on Node 22 or later.';
  return {
    name: null,
    problem: `yt-dlp lacks a JavaScript runtime for YouTube: ${found} too old. ${remedy}`,
  };
}

function isAtLeast(version: string, least: string): boolean {
  return version.localeCompare(least, 'en', { numeric: true }) >= 0;
}
