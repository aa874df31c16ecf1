import { codeOf, messageOf } from '../problem.js';

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'nothing listens on that port',
  ENOTFOUND: 'that host name is not known',
  EAI_AGAIN: 'that host name could not be looked up',
  EHOSTUNREACH: 'there is no route to that host',
  ENETUNREACH: 'there is no route to that host',
  ETIMEDOUT: 'it did not answer in time',
  ECONNRESET: 'it dropped the connection',
  ERR_SSL_WRONG_VERSION_NUMBER: 'it speaks http, not https',
  ERR_SSL_PACKET_LENGTH_TOO_LONG: 'it speaks http, not https',
};

/** Why a request failed, in words. */
export function networkCause(error: unknown): string {
  if (error instanceof Error && error.name === 'TimeoutError') return 'it did not answer in time';
  const code = codeOf(error) ?? '';
  if (code.includes('CERT')) return `its certificate is not trusted (${code})`;
  return CAUSES[code] ?? messageOf(error instanceof Error ? (error.cause ?? error) : error);
}
