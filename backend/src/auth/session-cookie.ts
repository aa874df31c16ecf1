import type { FastifyReply, FastifyRequest } from 'fastify';
import { SESSION_SECONDS } from './sessions.js';

const NAME = 'teasarr_session';
const VALUES = new RegExp(`(?:^|;)\\s*${NAME}=([\\w-]+)`, 'g');
const MAX_TOKENS = 5;

/** A browser that has used both the root and the prefix sends one cookie for each. */
export function sessionTokens(request: FastifyRequest): string[] {
  const found = [...(request.headers.cookie ?? '').matchAll(VALUES)];
  return found.slice(0, MAX_TOKENS).flatMap(([, token]) => token ?? []);
}

export function setSessionCookie(
  reply: FastifyReply,
  token: string,
  prefix = reply.request.arrival.prefix,
): void {
  const { secure } = reply.request.arrival;
  reply.setCookie(NAME, token, { ...attributes(prefix, secure), maxAge: SESSION_SECONDS });
}

export function clearSessionCookies(reply: FastifyReply, urlBase: string): void {
  const { prefix, secure } = reply.request.arrival;
  for (const path of new Set([prefix, urlBase, ''])) {
    reply.clearCookie(NAME, attributes(path, secure));
  }
}

function attributes(prefix: string, secure: boolean) {
  return { path: prefix || '/', httpOnly: true, sameSite: 'lax', secure } as const;
}
