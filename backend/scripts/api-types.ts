/** Writes the UI's API types from the OpenAPI document. With `--check`, fails if they are stale. */
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import openapiTS, { astToString, type OpenAPI3 } from 'openapi-typescript';
import { format, resolveConfig } from 'prettier';
import { appFolder } from '../src/config/installation.js';
import { Settings } from '../src/config/settings.js';
import { createLogger } from '../src/log.js';
import { buildServer } from '../src/server.js';

const target = join(appFolder, 'frontend/src/app/api/schema.generated.ts');
const header = '// Written by `npm run api-types` from the OpenAPI document. Do not edit.\n\n';

const dataFolder = await mkdtemp(join(tmpdir(), 'teasarr-api-'));
const server = await buildServer(new Settings(dataFolder, {}), createLogger('silent'));
await server.http.ready();
const document = server.http.swagger() as OpenAPI3;
await server.stop();
await rm(dataFolder, { recursive: true });

const types = header + astToString(await openapiTS(document, { defaultNonNullable: false }));
const text = await format(types, { ...(await resolveConfig(target)), filepath: target });

if (!process.argv.includes('--check')) {
  await writeFile(target, text);
} else if ((await readFile(target, 'utf8')) !== text) {
  console.error('The UI’s API types are stale. Run `npm run api-types`.');
  process.exitCode = 1;
}
