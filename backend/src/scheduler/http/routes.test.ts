import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import * as zod from 'fastify-type-provider-zod';
import { expect, it, onTestFinished } from 'vitest';
import { open, untilAborted } from '../testing/rig.js';
import { schedulerRoutes } from './index.js';

async function serve() {
  const rig = open();
  rig.scheduler.define('sync', (args, context) => {
    context.progress({ percent: 0 / 0, stage: 'reading', titles: 3 });
    return untilAborted(args, context);
  });
  await rig.scheduler.schedule({ id: 'sync', handler: 'sync', schedule: { every: '1h' } });
  await rig.scheduler.start();
  const app = Fastify();
  onTestFinished(() => app.close());
  app.setValidatorCompiler(zod.validatorCompiler).setSerializerCompiler(zod.serializerCompiler);
  await app.register(swagger, {
    openapi: {},
    transform: zod.jsonSchemaTransform,
    transformObject: zod.jsonSchemaTransformObject,
  });
  await app.register(schedulerRoutes, { scheduler: rig.scheduler });
  return { ...rig, app, get: async (url: string) => (await app.inject(url)).json() };
}

it('runs a task, shows its job and cancels it', async () => {
  const { app, get, next } = await serve();
  expect(await get('/tasks')).toEqual([await get('/tasks/sync')]);
  expect((await get('/tasks/sync')).nextRunAt).toBe('2030-01-01T01:00:00.000Z');

  const [reply] = await Promise.all([app.inject().post('/tasks/sync/run'), next('job:progress')]);
  expect([reply.statusCode, reply.json()]).toEqual([202, { jobId: '1' }]);
  const job = await get('/jobs/1');
  expect(job.progress).toEqual({ stage: 'reading', titles: 3 });
  for (const query of ['status=queued,+Running', 'status=queued&status=running', 'taskId=sync']) {
    expect(await get(`/jobs?${query}`)).toEqual({ items: [job], total: 1 });
  }
  expect((await get('/jobs?status=failed')).total).toBe(0);
  expect((await app.inject().post('/jobs/1/cancel')).json().status).toBe('cancelled');
});

it.each(['status=asleep', 'limit=-1', 'offset=x'])('refuses %s', async (query) => {
  const { app } = await serve();
  expect((await app.inject(`/jobs?${query}`)).statusCode).toBe(400);
});

it('describes itself in OpenAPI', async () => {
  const { app } = await serve();
  await app.ready();
  expect(app.swagger()).toMatchObject({
    paths: { '/jobs/{id}': { get: { tags: ['Jobs'] } } },
    components: { schemas: { Job: { type: 'object' }, Task: { type: 'object' } } },
  });
});
