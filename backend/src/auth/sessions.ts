import { createHmac, hash, randomBytes } from 'node:crypto';
import type { Settings } from '../config/settings.js';
import type { Database } from '../db/tables.js';

export const SESSION_SECONDS = 30 * 24 * 60 * 60;

/** Signed-in browsers. Only hashes are stored, so a copy of the database opens no session. */
export class Sessions {
  constructor(
    private readonly db: Database,
    private readonly settings: Settings,
  ) {}

  async open(): Promise<string> {
    const token = randomBytes(32).toString('base64url');
    await this.db.deleteFrom('sessions').where('expiresAt', '<=', Date.now()).execute();
    await this.db
      .insertInto('sessions')
      .values({ ...this.hashes(token), expiresAt: Date.now() + SESSION_SECONDS * 1000 })
      .execute();
    return token;
  }

  /** A session ends when the password changes, however that was done. */
  async isOpen(token: string): Promise<boolean> {
    const row = await this.db
      .selectFrom('sessions')
      .select('expiresAt')
      .where((where) => where.and(this.hashes(token)))
      .executeTakeFirst();
    return row !== undefined && row.expiresAt > Date.now();
  }

  async close(token: string): Promise<void> {
    const { tokenHash } = this.hashes(token);
    await this.db.deleteFrom('sessions').where('tokenHash', '=', tokenHash).execute();
  }

  private hashes(token: string): { tokenHash: string; credentialsHash: string } {
    const { username, password } = this.settings.current;
    return {
      tokenHash: hash('sha256', token),
      // Keyed by the token, so that it gives no handle on a password kept as plain text.
      credentialsHash: createHmac('sha256', token).update(`${username}\n${password}`).digest('hex'),
    };
  }
}
