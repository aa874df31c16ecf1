import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Logger } from '../../log.js';
import type { Problem } from '../../problem.js';
import { HOUR } from '../../time.js';
import { badReply } from './faults.js';
import { askOnce, type Access } from './request.js';

/** TMDB allows about 40 requests a second. */
const GAP = 50;
const RETRY_DELAYS = [250, 1000];
const LONGEST_WAIT = 10_000;
const REST = 60_000;
const REST_AFTER_WRONG_KEY = 15 * 60_000;

/** Asks TMDB with one key: politely, once for each thing, and not at all while it is failing. */
export class TmdbClient {
  /** TMDB's terms allow six months at most. */
  private readonly cache = new LRUCache<string, { reply: unknown }>({
    ttl: 6 * HOUR,
    ttlAutopurge: true,
    max: 2000,
    maxSize: 4_000_000,
    sizeCalculation: (entry) => JSON.stringify(entry).length,
  });
  private nextTurn = 0;
  private heldUntil = 0;
  private outage: { problem: Problem; until: number } | undefined;

  constructor(
    readonly access: Access,
    private readonly log?: Logger,
  ) {}

  /** Undefined for something that TMDB does not have. */
  async get<Reply>(
    route: string,
    query: Record<string, string>,
    schema: z.ZodType<Reply>,
    signal?: AbortSignal,
  ): Promise<Reply | undefined> {
    const path = `${route}?${new URLSearchParams(query).toString()}`;
    const cached = this.cache.get(path);
    if (cached) return cached.reply as Reply | undefined;

    const parsed = schema.optional().safeParse(await this.ask(path, signal));
    if (!parsed.success) throw badReply('it has an unexpected shape');
    this.cache.set(path, { reply: parsed.data });
    return parsed.data;
  }

  /** Throws a Problem unless TMDB accepts the key. */
  async testKey(): Promise<void> {
    const accepted = await this.get('authentication', {}, z.object({ success: z.literal(true) }));
    if (!accepted) throw badReply('it is HTTP 404');
  }

  private async ask(path: string, signal?: AbortSignal): Promise<unknown> {
    for (let attempt = 0; ; attempt++) {
      await this.takeTurn(signal);
      const outcome = await askOnce(this.access, path, signal);
      if ('json' in outcome) return outcome.json;

      const { problem, mayPass } = outcome;
      const asked = (problem.retryAfterSeconds ?? 0) * 1000;
      const delay = RETRY_DELAYS[attempt];
      if (!mayPass || delay === undefined || asked > LONGEST_WAIT) throw this.rest(problem, asked);
      this.heldUntil = Math.max(this.heldUntil, performance.now() + Math.max(asked, delay));
    }
  }

  /** Looks again after each wait, as another request may have been told to hold off meanwhile. */
  private async takeTurn(signal?: AbortSignal): Promise<void> {
    for (;;) {
      const now = performance.now();
      if (this.outage && now < this.outage.until) throw this.outage.problem;
      const wait = Math.max(this.nextTurn, this.heldUntil) - now;
      if (wait <= 0) {
        this.nextTurn = now + GAP;
        return;
      }
      await sleep(wait, undefined, { signal });
    }
  }

  private rest(problem: Problem, asked: number): Problem {
    const length = Math.max(asked, problem.code === 'wrong-key' ? REST_AFTER_WRONG_KEY : REST);
    this.outage = { problem, until: performance.now() + length };
    this.log?.warn(`${problem.message} It is left alone for ${Math.ceil(length / 60_000)} min.`);
    return problem;
  }
}
