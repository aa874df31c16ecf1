import type { FastifyInstance } from 'fastify';
import { codeOf, messageOf, Problem } from '../problem.js';

const REMEDIES: Record<string, string> = {
  EADDRINUSE: 'Another program has that port, perhaps another Teasarr. Stop it, or set APP_PORT.',
  EACCES: 'This user may not use that port. Set APP_PORT to one above 1023.',
  EADDRNOTAVAIL: 'This machine has no such address. Correct APP_HOST.',
  ENOTFOUND: 'This machine has no such address. Correct APP_HOST.',
  EAI_AGAIN: 'This machine has no such address. Correct APP_HOST.',
};

export async function listen(
  http: FastifyInstance,
  { host, port }: { host: string; port: number },
): Promise<void> {
  await http.ready();
  try {
    await http.listen({ host: host || '0.0.0.0', port });
  } catch (cause) {
    const remedy = REMEDIES[codeOf(cause) ?? ''] ?? messageOf(cause);
    const where = host ? `${host}, port ${port}` : `port ${port}`;
    throw new Problem('unavailable', `Cannot listen on ${where}. ${remedy}`, { cause });
  }
}
