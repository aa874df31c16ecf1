import { z } from 'zod';

const OFF = /^(off|none|0)$/i;
const SPAN = /^(\d\d?)(?:[:.]([0-5]\d))?\s*(?:[-–—]|to)\s*(\d\d?)(?:[:.]([0-5]\d))?$/i;
const RATE = /^(\d+(?:[.,]\d+)?)\s*([kmgKMG])(?:i?B)?(?:\/s)?$/;

/** `18:00-23:00` for any usual spelling of it, and `` for none. */
export const quietHoursSchema = z.string().transform((text, context) => {
  if (OFF.test(text)) return '';
  const [, ...parts] = SPAN.exec(text) ?? [];
  const [start, end] = [clockTime(parts[0], parts[1]), clockTime(parts[2], parts[3])];
  if (start && end && start !== end) return `${start}-${end}`;
  context.addIssue('must be two different times of day, such as 18:00-23:00');
  return z.NEVER;
});

/** Bytes a second as yt-dlp reads them, such as `1.5M`, and `` for no limit. */
export const rateLimitSchema = z.string().transform((text, context) => {
  if (OFF.test(text)) return '';
  const [, digits = '', unit] = RATE.exec(text) ?? [];
  const amount = Number(digits.replace(',', '.'));
  if (unit) return amount > 0 ? `${amount}${unit.toUpperCase()}` : '';
  context.addIssue('must be bytes a second with K, M or G, such as 500K or 2M');
  return z.NEVER;
});

function clockTime(hour: string | undefined, minute = '00'): string | undefined {
  const time = `${hour?.padStart(2, '0')}:${minute}`;
  if (time === '24:00') return '00:00';
  return hour && Number(hour) < 24 ? time : undefined;
}
