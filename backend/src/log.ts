import pino, { type DestinationStream, type Logger } from 'pino';
import pretty from 'pino-pretty';
import { currentJobId } from './logs/job-context.js';
import { Problem } from './problem.js';

export type { Logger };

export type RootLogger = Logger & {
  /** From now on the stream gets each line too, as JSON, from this logger and its children. */
  copyTo(stream: DestinationStream): void;
};

/** Writes to the console unless given a destination. */
export function createLogger(level: string, destination?: DestinationStream): RootLogger {
  const streams = pino.multistream([]);
  const copyTo = (stream: DestinationStream): void => void streams.add({ level: 'trace', stream });
  copyTo(
    destination ??
      pretty({ sync: true, singleLine: true, translateTime: 'SYS:yyyy-mm-dd HH:MM:ss' }),
  );
  const logger = pino(
    {
      level,
      base: null,
      redact: ['apiKey', 'password', '*.apiKey', '*.password'],
      serializers: { err: describeError },
      mixin: (_fields, _level, writer) =>
        'jobId' in writer.bindings() ? {} : { jobId: currentJobId() },
    },
    streams,
  );
  return Object.assign(logger, { copyTo });
}

/** Only a fault in Teasarr itself earns a stack. Other fields are left out: they may hold keys. */
function describeError(error: unknown): string {
  if (error instanceof Problem) return error.message;
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}
