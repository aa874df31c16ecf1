import { z } from 'zod';
import { request, type Reply } from '../outside/request.js';
import { messageOf } from '../problem.js';
import { hideSecrets } from '../system/redact.js';
import { postFor } from './requests.js';
import type { ChannelSettings, Notice } from './schemas.js';
import { secretsOf } from './secrets.js';

export interface Failure {
  /** Holds no secret. */
  message: string;
  /** The same request may work later. */
  passing: boolean;
  retryAfterSeconds?: number;
}

const detailsSchema = z.object({
  retry_after: z.number().optional(),
  parameters: z.object({ retry_after: z.number().optional() }).optional(),
  description: z.string().optional(),
  errorDescription: z.string().optional(),
  message: z.string().optional(),
  error: z.string().optional(),
});

/** Posts one message, once. Undefined means that it was taken. */
export async function send(
  channel: ChannelSettings,
  notices: Notice[],
  signal?: AbortSignal,
): Promise<Failure | undefined> {
  const { url, headers, body } = postFor(channel, notices);
  const hide = (text: string): string => hideSecrets(text, secretsOf(channel)).slice(0, 400);
  try {
    const reply = await request(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
      // An Apprise server answers only when all its targets have.
      timeout: 30_000,
      maxBytes: 64 * 1024,
      insecure: !channel.verifyTls,
      signal,
    });
    const failure = await judge(channel.type, reply);
    return failure && { ...failure, message: hide(failure.message) };
  } catch (error) {
    signal?.throwIfAborted();
    return { message: hide(messageOf(error)), passing: true };
  }
}

async function judge(type: ChannelSettings['type'], reply: Reply): Promise<Failure | undefined> {
  const { status } = reply;
  const lasting = (message: string): Failure => ({ message, passing: false });
  const details = detailsSchema.safeParse(await reply.json().catch(() => ({}))).data ?? {};

  if (type === 'apprise' && status === 204) {
    return lasting('Apprise found no configuration, and sent nothing. Check the key or the URLs.');
  }
  // Its other targets have the message, and would get it again with each retry.
  if (type === 'apprise' && status === 424) {
    return lasting('Apprise could not reach at least one of its targets. Look in its log.');
  }
  if (reply.ok) {
    const isPage =
      type !== 'webhook' &&
      type !== 'apprise' &&
      reply.headers.get('content-type')?.includes('html');
    return isPage ? lasting('A web page answered, not the service. Check the address.') : undefined;
  }

  const said = details.description ?? details.errorDescription ?? details.message ?? details.error;
  const passing = status === 408 || status === 429 || status >= 500;
  return {
    message: `The service answered ${status}. ${passing ? 'It may work later.' : remedyFor(status)}${said ? ` It said: ${said}` : ''}`,
    passing,
    retryAfterSeconds:
      details.retry_after ?? details.parameters?.retry_after ?? reply.retryAfterSeconds,
  };
}

function remedyFor(status: number): string {
  if (status < 400) return 'Redirects are not followed: give the final address.';
  return status === 401 || status === 403
    ? 'Check the token.'
    : 'Check the address and the settings.';
}
