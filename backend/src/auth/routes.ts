import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Settings } from '../config/settings.js';
import { apiKeySchema } from '../config/values.js';
import { doesThis, done } from '../http/shapes.js';
import type { Admin } from './admin.js';
import type { Gate, Identity } from './gate.js';
import { authStatusSchema, credentialsChangeSchema, loginSchema, setupSchema } from './schemas.js';
import type { AuthStatus } from './schemas.js';
import { clearSessionCookies, sessionTokens, setSessionCookie } from './session-cookie.js';
import type { Sessions } from './sessions.js';

interface Parts {
  settings: Settings;
  admin: Admin;
  sessions: Sessions;
  gate: Gate;
}

const config = { open: true };
const tags = ['Sign-in'];
const givesStatus = { tags, response: { 200: authStatusSchema } };

export const authRoutes: FastifyPluginAsyncZod<Parts> = async (api, parts) => {
  const { settings, admin, sessions, gate } = parts;

  function statusOf(request: FastifyRequest, identity: Identity | undefined): AuthStatus {
    const setupRequired = !admin.exists && !identity;
    return {
      setupRequired,
      setupCodeRequired: setupRequired && !request.arrival.isOnPrivateNetwork,
      signedIn: identity !== undefined,
      username: identity?.username ?? null,
      method: identity?.method ?? null,
    };
  }

  async function signIn(reply: FastifyReply): Promise<AuthStatus> {
    setSessionCookie(reply, await sessions.open());
    return statusOf(reply.request, { method: 'session', username: settings.current.username });
  }

  api.get(
    '/auth/status',
    { config, schema: { ...givesStatus, summary: 'Who is signed in' } },
    async (request) => statusOf(request, await gate.identify(request)),
  );

  api.post(
    '/auth/setup',
    { config, schema: { ...givesStatus, summary: 'Create the admin', body: setupSchema } },
    async ({ body, arrival }, reply) => {
      await admin.create(body, arrival);
      return signIn(reply);
    },
  );

  api.post(
    '/auth/login',
    { config, schema: { ...givesStatus, summary: 'Sign in', body: loginSchema } },
    async ({ body, arrival }, reply) => {
      await admin.verify(body, arrival);
      return signIn(reply);
    },
  );

  api.post(
    '/auth/logout',
    { config, schema: { tags, ...doesThis('Sign out') } },
    async (request, reply) => {
      for (const token of sessionTokens(request)) await sessions.close(token);
      clearSessionCookies(reply, settings.current.urlBase);
      return done(reply);
    },
  );

  api.put(
    '/auth/credentials',
    {
      schema: {
        ...givesStatus,
        summary: 'Change the user name and password; every other session ends',
        body: credentialsChangeSchema,
      },
    },
    async ({ body, arrival }, reply) => {
      await admin.change(body, arrival);
      return signIn(reply);
    },
  );

  api.put(
    '/auth/api-key',
    {
      schema: {
        tags,
        ...doesThis('Replace the API key with one of your making; no reply ever holds it'),
        body: z.object({ apiKey: apiKeySchema }),
      },
    },
    async ({ body }, reply) => {
      admin.setApiKey(body.apiKey);
      return done(reply);
    },
  );
};
