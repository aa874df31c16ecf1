import type { Migration } from 'kysely';
import * as initial from './001-initial.js';

export const migrations: Record<string, Migration> = { '001-initial': initial };
