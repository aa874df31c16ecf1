import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { LEVELS, logEntrySchema } from './entry.js';
import type { LogFiles } from './log-files.js';
import { readLog } from './read-log.js';

const querystring = z.object({
  jobId: z.string().trim().max(200).optional(),
  level: z
    .string()
    .trim()
    .toLowerCase()
    .pipe(z.enum(LEVELS))
    .optional()
    .describe(`This level and above: ${LEVELS.join(', ')}`),
  q: z.string().trim().max(200).optional().describe('Text in the line, in any case'),
  limit: z.coerce.number().int().min(1).max(1000).default(200),
  cursor: z
    .string()
    .regex(/^\d{1,15}-\d{1,15}$/, 'Use the "next" of an earlier reply.')
    .transform((id) => {
      const [file = 0, offset = 0] = id.split('-').map(Number);
      return { file, offset };
    })
    .optional(),
});

export const logRoutes: FastifyPluginAsyncZod<{ logFiles: LogFiles }> = async (
  api,
  { logFiles },
) => {
  api.get(
    '/logs',
    {
      schema: {
        tags: ['System'],
        summary: 'Read the log, newest first',
        querystring,
        response: {
          200: z.object({ items: z.array(logEntrySchema), next: z.string().nullable() }),
        },
      },
    },
    (request) => readLog(logFiles, request.query),
  );
};
