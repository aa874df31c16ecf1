import { z } from 'zod';

export const checkSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    state: z.enum(['ok', 'warning', 'fault']),
    message: z.string(),
    remedy: z.string().nullable().describe('Null when all is well'),
  })
  .meta({ id: 'HealthCheck' });

export type Check = z.infer<typeof checkSchema>;

/** The three verdicts that one check can come to. */
export function verdicts(id: string, name: string) {
  const bad =
    (state: Check['state']) =>
    (message: string, remedy: string): Check => ({ id, name, state, message, remedy });
  return {
    ok: (message: string): Check => ({ id, name, state: 'ok', message, remedy: null }),
    warning: bad('warning'),
    fault: bad('fault'),
  };
}

/** Most problems are worded as a cause and then a remedy. `otherwise` serves those that are not. */
export function causeAndRemedy(problem: string, otherwise: string): [string, string] {
  const [, cause, remedy] = /^(.+?\.) ([A-Z].+)$/s.exec(problem) ?? [];
  return cause && remedy ? [cause, remedy] : [problem, otherwise];
}
