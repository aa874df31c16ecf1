import { z } from 'zod';

/** Pieces of request and reply schemas that many features' routes share. */
export const idSchema = z.coerce.number('An id is a whole number.').int().positive();
export const idParams = z.object({ id: idSchema });
export const jobAccepted = z.object({ jobId: z.string() });
export const noContent = z.null().describe('Done');
