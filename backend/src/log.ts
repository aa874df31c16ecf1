import { pino, type DestinationStream, type Logger } from 'pino';
import pretty from 'pino-pretty';
import { Problem } from './problem.js';

export type { Logger };

export function createLogger(level: string, destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      base: null,
      redact: ['apiKey', 'password', '*.apiKey', '*.password'],
      serializers: { err: describeError },
    },
    destination ??
      pretty({ sync: true, singleLine: true, translateTime: 'SYS:yyyy-mm-dd HH:MM:ss' }),
  );
}

/** Only a fault in Teasarr itself earns a stack. Other fields are left out: they may hold keys. */
function describeError(error: unknown): string {
  if (error instanceof Problem) return error.message;
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}
