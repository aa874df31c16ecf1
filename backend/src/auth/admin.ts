import { randomBytes } from 'node:crypto';
import type { Settings } from '../config/settings.js';
import { Problem } from '../problem.js';
import { hashPassword, isSameSecret, verifyPassword } from './password.js';
import { Throttle } from './throttle.js';

interface Credentials {
  username: string;
  password: string;
}

export interface Visitor {
  /** Whom failed attempts are counted against. */
  throttleKey: string;
  isOnPrivateNetwork: boolean;
}

/** The one account, and the API key. Both live in `.env`, and there is no default password. */
export class Admin {
  /** Written to the log, so that only the owner can claim a server that faces the internet. */
  readonly setupCode = randomBytes(5).toString('hex');
  private readonly throttle = new Throttle();

  constructor(private readonly settings: Settings) {}

  get exists(): boolean {
    return this.settings.current.password !== '';
  }

  ensureApiKey(): void {
    if (!this.settings.current.apiKey) this.setApiKey(randomBytes(16).toString('hex'));
  }

  setApiKey(apiKey: string): void {
    this.settings.update({ apiKey });
  }

  isApiKey(key: string): boolean {
    const { apiKey } = this.settings.current;
    return apiKey !== '' && isSameSecret(key, apiKey);
  }

  async create(form: Credentials & { code?: string }, visitor: Visitor): Promise<void> {
    this.refuseIfExists();
    const isCode = (): boolean => isSameSecret(form.code?.toLowerCase() ?? '', this.setupCode);
    if (
      !visitor.isOnPrivateNetwork &&
      !(await this.throttle.attempt(visitor.throttleKey, isCode))
    ) {
      const message = 'From outside your own network, set-up needs the code in Teasarr’s log.';
      throw new Problem('forbidden', message, { code: 'setup-code', field: 'code' });
    }
    const password = await hashPassword(form.password);
    // Someone else may have finished while the password was being hashed.
    this.refuseIfExists();
    this.settings.update({ username: form.username, password });
  }

  async verify({ username, password }: Credentials, visitor: Visitor): Promise<void> {
    const { current } = this.settings;
    const isRight = async (): Promise<boolean> =>
      (await verifyPassword(password, current.password)) &&
      isSameSecret(username.toLowerCase(), current.username.toLowerCase());
    if (await this.throttle.attempt(visitor.throttleKey, isRight)) return;
    throw new Problem('unauthorised', 'The user name or password is wrong.');
  }

  /** For a change that a stolen session or API key must not be enough for. */
  async confirm(password: string, visitor: Visitor): Promise<void> {
    const isRight = () => verifyPassword(password, this.settings.current.password);
    if (!this.exists || (await this.throttle.attempt(visitor.throttleKey, isRight))) return;
    throw new Problem('invalid', 'That is not the current password.', { field: 'currentPassword' });
  }

  async change(form: Credentials & { currentPassword: string }, visitor: Visitor): Promise<void> {
    await this.confirm(form.currentPassword, visitor);
    this.settings.update({ username: form.username, password: await hashPassword(form.password) });
  }

  private refuseIfExists(): void {
    if (this.exists) throw new Problem('conflict', 'The admin already exists. Sign in instead.');
  }
}
