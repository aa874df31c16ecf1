import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { checkSchema } from './checks/check.js';
import { runChecks } from './checks/run-checks.js';
import { renderDiagnostics, type DiagnosticParts } from './diagnostics.js';
import { renderMetrics } from './metrics.js';

const tags = ['System'];

export const operationsRoutes: FastifyPluginAsyncZod<DiagnosticParts> = async (api, parts) => {
  api.get(
    '/system/checks',
    {
      schema: { tags, summary: 'Run every health check', response: { 200: z.array(checkSchema) } },
    },
    () => runChecks(parts),
  );

  api.get(
    '/system/diagnostics',
    { schema: { tags, summary: 'Download a report without secrets' } },
    async (_, reply) => {
      const report = await renderDiagnostics(parts);
      reply.header('content-disposition', 'attachment; filename="teasarr-diagnostics.json"');
      return reply.type('application/json').send(report);
    },
  );

  api.get(
    '/metrics',
    {
      config: { bearer: true },
      schema: { tags, summary: 'Metrics for Prometheus; takes the API key as a bearer token too' },
    },
    async (_, reply) =>
      reply.type('text/plain; version=0.0.4; charset=utf-8').send(await renderMetrics(parts)),
  );
};
