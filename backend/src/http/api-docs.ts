import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { version } from '../config/installation.js';

export const API_PREFIX = '/api/v1';
const DOCS = `${API_PREFIX}/docs`;

/** The OpenAPI document, made from the routes' schemas, and a page to browse it. */
export async function addApiDocs(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Teasarr', version, description: 'Errors are RFC 9457 problem documents.' },
      components: {
        securitySchemes: { apiKey: { type: 'apiKey', in: 'header', name: 'X-Api-Key' } },
      },
      security: [{ apiKey: [] }],
    },
    transform: jsonSchemaTransform,
    transformObject: jsonSchemaTransformObject,
  });
  const documentAt = (prefix: string) => ({ ...app.swagger(), servers: [{ url: prefix || '/' }] });

  app.get(`${API_PREFIX}/openapi.json`, { schema: { hide: true } }, ({ arrival }) =>
    documentAt(arrival.prefix),
  );

  await app.register(swaggerUi, {
    routePrefix: DOCS,
    theme: { title: 'Teasarr API' },
    // The default layout adds a bar with Fastify's logo.
    uiConfig: { layout: 'BaseLayout' },
    transformSpecification: (_, request) => documentAt(request.arrival.prefix),
    uiHooks: {
      // Only with the closing slash does the page name its files relatively, within any prefix.
      onRequest({ url, arrival }, reply, done) {
        const isPage = /\/docs(\/static\/index\.html\/?)?(\?|$)/.test(url);
        if (isPage) void reply.redirect(`${arrival.prefix}${DOCS}/`);
        else done();
      },
    },
  });
}
