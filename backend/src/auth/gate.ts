import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Settings } from '../config/settings.js';
import { isAmong } from '../http/addresses.js';
import { Problem } from '../problem.js';
import type { Admin } from './admin.js';
import { isSameOrigin } from './same-origin.js';
import type { AuthStatus } from './schemas.js';
import { sessionTokens, setSessionCookie } from './session-cookie.js';
import type { Sessions } from './sessions.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Needs no sign-in. Every route without this is closed. */
    open?: boolean;
    /** Takes the API key as a bearer token too, which is how Prometheus sends one. */
    bearer?: boolean;
  }
}

export type Identity = Pick<AuthStatus, 'username'> & { method: NonNullable<AuthStatus['method']> };

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Decides who a request is from, and whether it may pass. */
export class Gate {
  constructor(
    private readonly settings: Settings,
    private readonly admin: Admin,
    private readonly sessions: Sessions,
  ) {}

  async admit(request: FastifyRequest): Promise<void> {
    // A key earns no exception here: a proxy may add one to every request, forged ones too.
    const acts = !SAFE_METHODS.has(request.method) || request.headers.upgrade !== undefined;
    if (acts && !isSameOrigin(request.headers, request.arrival.hosts)) {
      const message = 'This request came from another site’s page, and was refused.';
      throw new Problem('forbidden', message, { code: 'cross-site' });
    }
    if (request.routeOptions.config.open || request.is404) return;
    if (await this.identify(request)) return;
    const wrongKey = request.headers['x-api-key'] !== undefined;
    const message = wrongKey ? 'The API key is wrong.' : 'Sign in, or send the X-Api-Key header.';
    throw new Problem('unauthorised', message);
  }

  async identify(request: FastifyRequest): Promise<Identity | undefined> {
    const { username, authDisabled, authProxies, authHeader } = this.settings.current;
    if (authDisabled) return { method: 'disabled', username: null };

    const bearer = request.routeOptions.config.bearer ? request.headers.authorization : undefined;
    const key = request.headers['x-api-key'] ?? /^Bearer +(\S+)$/i.exec(bearer ?? '')?.[1];
    if (typeof key === 'string' && this.admin.isApiKey(key)) return { method: 'api-key', username };

    const named = request.headers[authHeader.toLowerCase()];
    if (named && typeof named === 'string' && isAmong(authProxies, request.arrival.peer)) {
      return { method: 'proxy', username: named };
    }

    return (await this.sessionOf(request)) ? { method: 'session', username } : undefined;
  }

  /** A cookie is bound to its prefix, so a browser that is about to move needs one for the new. */
  async carrySessionTo(prefix: string, reply: FastifyReply): Promise<void> {
    const token = await this.sessionOf(reply.request);
    if (token) setSessionCookie(reply, token, prefix);
  }

  private async sessionOf(request: FastifyRequest): Promise<string | undefined> {
    for (const token of sessionTokens(request)) if (await this.sessions.isOpen(token)) return token;
    return undefined;
  }
}
