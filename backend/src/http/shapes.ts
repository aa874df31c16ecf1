import { z } from 'zod';

/** Pieces of request and reply schemas that many features' routes share. */
export const idSchema = z.coerce.number('An id is a whole number.').int().positive();
export const idParams = z.object({ id: idSchema });
const jobAccepted = z.object({ jobId: z.string() });
const noContent = z.null().describe('Done');

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(0).max(200).default(50),
  offset: z.coerce.number().int().min(0).default(0),
});

export function pageOf<Item extends z.ZodType>(item: Item) {
  return z.object({ items: z.array(item), total: z.int() });
}

/** For a route that answers through `done`. */
export function doesThis(summary: string) {
  return { summary, response: { 204: noContent } };
}

export async function done(reply: Coded<204>, work?: Promise<unknown>): Promise<null> {
  await work;
  reply.code(204);
  return null;
}

/** For a route that answers through `queued`. */
export function accepts(summary: string) {
  return { summary, response: { 202: jobAccepted } };
}

export async function queued(
  reply: Coded<202>,
  job: Promise<{ id: string }>,
): Promise<{ jobId: string }> {
  const { id } = await job;
  reply.code(202);
  return { jobId: id };
}

interface Coded<Status> {
  code(status: Status): unknown;
}
