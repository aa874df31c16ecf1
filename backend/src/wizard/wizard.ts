import { z } from 'zod';
import { StoredValue } from '../db/state.js';
import type { Database } from '../db/tables.js';
import type { Events } from '../events.js';

export const wizardStepSchema = z
  .enum(['connect', 'paths', 'language', 'tmdb', 'preview'])
  .meta({ id: 'WizardStep' });

export type WizardStep = z.infer<typeof wizardStepSchema>;

export const WIZARD_WARNING =
  'Nothing is downloaded until the set-up guide is finished or skipped. Continue it from Home.';

/**
 * Where the set-up guide stands. While it is open nothing is queued unasked. Preview mode would
 * not do for that: the environment may lock it, and it is the user's own choice to keep.
 */
export class Wizard {
  private readonly stored: StoredValue<WizardStep | null>;

  constructor(private readonly parts: { db: Database; events: Events }) {
    this.stored = new StoredValue(parts.db, 'wizard');
  }

  /** Null unless it is open. */
  async step(): Promise<WizardStep | null> {
    return (await this.stored.read()) ?? null;
  }

  async moveTo(step: WizardStep | null): Promise<void> {
    await this.stored.write(step);
    await this.parts.events.emit('system:changed');
  }
}
