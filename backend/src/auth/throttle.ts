import { Problem } from '../problem.js';

const WINDOW = 5 * 60_000;
const TRIES_PER_CLIENT = 5;
/** Bounds guessing from many addresses at once, and with it the size of the record. */
const TRIES_IN_ALL = 100;

/** Limits guesses at a secret. Right answers do not count. */
export class Throttle {
  private tries: { client: string; at: number }[] = [];

  /** Runs `check`, unless this client has failed too often of late. */
  async attempt(client: string, check: () => boolean | Promise<boolean>): Promise<boolean> {
    const now = Date.now();
    this.tries = this.tries.filter(({ at }) => at > now - WINDOW);
    const own = this.tries.filter((each) => each.client === client);
    const blocking = own.at(-TRIES_PER_CLIENT) ?? this.tries.at(-TRIES_IN_ALL);
    if (blocking) {
      const retryAfterSeconds = Math.ceil((blocking.at + WINDOW - now) / 1000);
      const message = `Too many failed attempts. Try again in ${retryAfterSeconds} seconds.`;
      throw new Problem('throttled', message, { retryAfterSeconds });
    }

    // Counted before the answer is known, so that guesses sent all at once are counted too.
    const thisTry = { client, at: now };
    this.tries.push(thisTry);
    const right = await check();
    if (right) this.tries = this.tries.filter((each) => each !== thisTry);
    return right;
  }
}
