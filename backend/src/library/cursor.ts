import { z } from 'zod';
import { Problem } from '../problem.js';

const positionSchema = z.tuple([z.int(), z.union([z.string(), z.number()]), z.int()]);

/** A title's group, sort value and id. Unlike an offset, it holds while titles arrive. */
export type Position = z.infer<typeof positionSchema>;

export function encodeCursor(position: Position): string {
  return Buffer.from(JSON.stringify(position)).toString('base64url');
}

export function decodeCursor(cursor: string): Position {
  try {
    return positionSchema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    const message = 'The cursor is not valid. Pass `next` from the page before, unchanged.';
    throw new Problem('invalid', message, { field: 'cursor' });
  }
}
