import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { formatSize } from '../files/size.js';
import { Problem, type ProblemKind } from '../problem.js';
import { SchedulerError } from '../scheduler/index.js';

export const MAX_FAULTS = 20;
export const faultsSchema = z.array(z.object({ field: z.string(), message: z.string() }));

/** @public Its id puts it in the OpenAPI document, though nothing imports it. */
export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string().describe('The cause, and what to do about it'),
    code: z.string().describe('A stable name for the cause'),
    errors: faultsSchema.optional(),
  })
  .meta({ id: 'Problem', description: 'Every error is such a document (RFC 9457).' });

type Description = Omit<z.infer<typeof problemSchema>, 'type' | 'title'>;

const STATUSES: Record<ProblemKind, number> = {
  invalid: 400,
  unauthorised: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  throttled: 429,
  unavailable: 503,
};

/** The one place where an error becomes an HTTP reply. */
export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const description = describe(error, request);
  if (description.status === 500) {
    request.log.error({ err: error }, `${request.method} ${request.routeOptions.url} failed`);
  }
  if (error instanceof Problem && error.retryAfterSeconds) {
    reply.header('retry-after', error.retryAfterSeconds);
  }
  void reply
    .code(description.status)
    .header('cache-control', 'no-store')
    .type('application/problem+json')
    .send(
      JSON.stringify({
        type: 'about:blank',
        title: STATUS_CODES[description.status],
        ...description,
      }),
    );
}

function describe(error: Error, request: FastifyRequest): Description {
  const detail = error.message;
  if (error instanceof Problem) {
    return { status: STATUSES[error.kind], code: error.code, detail, errors: error.faults };
  }
  if (error instanceof SchedulerError) {
    return { status: STATUSES[error.code], code: error.code, detail };
  }
  if (hasZodFastifySchemaValidationErrors(error)) {
    const errors = error.validation
      .slice(0, MAX_FAULTS)
      .map(({ instancePath, message = 'Not valid' }) => ({
        field: instancePath.slice(1).replaceAll('/', '.'),
        message,
      }));
    const list = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message));
    return { status: 400, code: 'invalid', detail: list.join('; '), errors };
  }
  // Fastify's own refusals, such as broken JSON or a body that is too large.
  const { statusCode = 500 } = error as FastifyError;
  if (statusCode === 413) {
    const limit = formatSize(request.routeOptions.bodyLimit);
    return { status: 413, code: 'too-large', detail: `This request can hold at most ${limit}.` };
  }
  if (statusCode === 429) return { status: 429, code: 'throttled', detail };
  if (statusCode === 415) return { status: 415, code: 'invalid', detail: 'Send application/json.' };
  if (statusCode < 500) return { status: statusCode, code: 'invalid', detail };
  return { status: 500, code: 'internal', detail: 'Teasarr hit a fault of its own. See its log.' };
}
