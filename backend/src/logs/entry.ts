import { z } from 'zod';

/** In pino's order, where trace is 10 and fatal is 60. */
export const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;

export const logEntrySchema = z
  .object({
    id: z.string().describe('Where the line is. As a cursor, it gives the lines before'),
    time: z.iso.datetime(),
    level: z.enum(LEVELS),
    message: z.string(),
    jobId: z.string().nullable(),
    fields: z.record(z.string(), z.string()).describe('Whatever else the line holds, as text'),
  })
  .meta({ id: 'LogEntry' });

export type LogEntry = z.infer<typeof logEntrySchema>;

export interface Place {
  file: number;
  /** In bytes, of the line's start. */
  offset: number;
}

export interface LogFilter {
  jobId?: string;
  /** The least severe level to show. */
  level?: LogEntry['level'];
  q?: string;
}

const LONGEST_TEXT = 8000;

const lineSchema = z.looseObject({
  time: z.number().min(0).max(Date.UTC(9999, 0)),
  level: z.number(),
  msg: z.unknown().optional(),
  jobId: z.string().optional(),
});

/** Undefined for what is not a whole line of ours, such as one that a full disk cut short. */
export function toEntry(line: string, { file, offset }: Place): LogEntry | undefined {
  try {
    const { time, level, msg = '', jobId = null, ...rest } = lineSchema.parse(JSON.parse(line));
    return {
      id: `${file}-${offset}`,
      time: new Date(time).toISOString(),
      level: LEVELS[level / 10 - 1] ?? 'info',
      message: asText(msg),
      jobId,
      fields: Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, asText(value)])),
    };
  } catch {
    return undefined;
  }
}

export function matches(entry: LogEntry, { jobId, level = 'trace', q }: LogFilter): boolean {
  if (jobId && entry.jobId !== jobId) return false;
  if (LEVELS.indexOf(entry.level) < LEVELS.indexOf(level)) return false;
  if (!q) return true;
  const texts = [entry.message, ...Object.values(entry.fields)];
  return texts.some((text) => text.toLowerCase().includes(q.toLowerCase()));
}

function asText(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}
