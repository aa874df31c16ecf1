import swagger from '@fastify/swagger';
import Fastify from 'fastify';
import * as zod from 'fastify-type-provider-zod';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ManualClock } from '../index.js';
import { open, START, tempFile, untilAborted } from '../testing/rig.js';
import { schedulerRoutes } from './index.js';

async function serve(now = START) {
  const rig = open({ clock: new ManualClock(new Date(now)) });
  rig.scheduler.define('sync', (args, context) => {
    context.progress({ percent: 0 / 0, stage: 'reading', titles: 3 });
    return untilAborted(args, context);
  });
  await rig.scheduler.schedule({ id: 'sync', handler: 'sync', schedule: { every: '1h' } });
  await rig.scheduler.start();
  const app = Fastify();
  onTestFinished(() => app.close());
  await app.register(swagger, {
    openapi: {},
    transform: zod.jsonSchemaTransform,
    transformObject: zod.jsonSchemaTransformObject,
  });
  const routes: string[] = [];
  app.addHook('onRoute', ({ method, url }) => void routes.push(`${method} ${url}`));
  const stillAllowed = vi.fn(async () => true);
  await app.register(schedulerRoutes, { scheduler: rig.scheduler, stillAllowed });
  const send = async (method, url: string, payload?: object) => {
    const reply = await app.inject({ method, url, payload });
    return { status: reply.statusCode, body: reply.body && reply.json() };
  };
  return {
    ...rig,
    app,
    routes,
    send,
    stillAllowed,
    get: async (url: string) => (await app.inject(url)).json(),
  };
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

it('leaves its host’s JSON schemas working, and gives its own errors a status', async () => {
  const { app, send } = await serve();
  const querystring = { type: 'object', properties: { n: { type: 'integer' } } };
  app.get('/own', { schema: { querystring } }, async ({ query }) => query);
  expect((await send('GET', '/own?n=4')).body).toEqual({ n: 4 });
  expect(await send('GET', '/tasks/nope')).toMatchObject({
    status: 404,
    body: { message: expect.stringContaining('nope') },
  });
  expect((await send('POST', '/scheduler/preview', { cron: 'often' })).status).toBe(400);
  expect((await send('GET', '/scheduler/runs?bucket=1s')).status).toBe(400);
  expect(await send('DELETE', '/tasks/sync')).toMatchObject({
    status: 409,
    body: { message: expect.stringContaining('Pause it') },
  });
});

it('previews, edits, pauses and resumes a schedule', async () => {
  const { send } = await serve();
  const schedule = { cron: '30 9 * * *', timeZone: 'Asia/Tokyo' };
  const { description, nextRuns } = (await send('POST', '/scheduler/preview', schedule)).body;
  expect(nextRuns[0]).toBe('2030-01-01T00:30:00.000Z');
  const edited = { schedule, description, nextRunAt: nextRuns[0] };
  expect((await send('PATCH', '/tasks/sync', { schedule })).body).toMatchObject(edited);
  expect((await send('POST', '/tasks/sync/pause')).body.nextRunAt).toBeNull();
  expect((await send('POST', '/tasks/sync/resume')).body).toMatchObject(edited);
});

it('counts, finds, retries and clears failed jobs', async () => {
  const { scheduler, send, get } = await serve(Date.now());
  const handler = () => Promise.reject(new Error('No Disk'));
  await scheduler.schedule({ id: 'fail', handler, schedule: { every: '1h' } });
  for (let run = 0; run < 6; run++)
    await scheduler.waitForJob((await scheduler.runTask('fail')).id);

  expect((await get('/tasks/fail')).recentJobs.map(({ id }) => id).join('')).toBe('65432');
  expect(await get('/scheduler/status')).toMatchObject({
    running: true,
    deadLetters: 6,
    successRate: 0,
  });
  expect((await get('/scheduler/runs')).reduce((sum, { failed }) => sum + failed, 0)).toBe(6);
  expect((await get('/jobs/history?q=no+disk')).total).toBe(6);
  expect((await get('/jobs/history?q=other')).total).toBe(0);

  scheduler.pauseQueue('default');
  const { id } = (await send('POST', '/jobs/6/retry')).body;
  expect((await send('PATCH', `/jobs/${id}`, { priority: 9 })).body.priority).toBe(9);
  expect((await get('/dead-letters')).total).toBe(5);
  expect((await get('/tasks/fail')).activeJob.id).toBe(id);
  expect((await send('POST', '/tasks/fail/cancel')).body.activeJob).toBeNull();
  expect((await send('DELETE', '/dead-letters')).body).toEqual({ cleared: 5 });
});

it('lets no request add a task or choose what code runs', async () => {
  const { scheduler, send, routes } = await serve();
  const handler = { module: `${tempFile()}.mjs`, export: 'run' };
  await scheduler.schedule({ id: 'own', handler, args: ['safe'], schedule: { every: '1h' } });
  const code = async () =>
    (await scheduler.listTasks()).map((task) => [
      task.id,
      task.handler,
      task.module,
      task.executor,
      task.args,
    ]);
  const before = await code();

  const other = { module: `${tempFile()}.mjs`, export: 'other' };
  const changes = [
    { handler: 'sync' },
    { handler: other },
    { module: other },
    { executor: 'process' },
    { args: ['other'] },
  ];
  for (const change of changes) {
    expect([400, 409]).toContain((await send('PATCH', '/tasks/own', change)).status);
  }
  scheduler.pauseQueue('default');
  for (const route of routes.filter((each) => /^(POST|PUT|PATCH)/.test(each))) {
    const [method, url] = route.split(' ');
    for (const id of ['own', 'new']) {
      for (const change of changes) {
        await send(method, url.replace(':id', id), { schedule: { every: '1h' }, ...change });
      }
    }
  }
  expect(await code()).toEqual(before);
  expect((await scheduler.listJobs()).items).toMatchObject([{ taskId: 'own', args: ['safe'] }]);
});

it('streams events and heartbeats, until the sign-in ends or the server closes', async () => {
  const { app, scheduler, stillAllowed } = await serve();
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const connect = async () => {
    const { body } = await fetch(`${origin}/scheduler/events`);
    const reader = body!.pipeThrough(new TextDecoderStream()).getReader();
    const read = async () => JSON.parse((await reader.read()).value!.slice('data: '.length));
    expect(await read()).toEqual({ type: 'hello' });
    return read;
  };

  const first = await connect();
  await scheduler.pauseTask('sync');
  expect(await first()).toMatchObject({ type: 'task', task: { id: 'sync', paused: true } });
  vi.advanceTimersByTime(20_000);
  expect(await first()).toEqual({ type: 'heartbeat' });
  stillAllowed.mockResolvedValue(false);
  vi.advanceTimersByTime(20_000);
  await expect(first()).rejects.toThrow('terminated');

  const second = await connect();
  await Promise.all([expect(second()).rejects.toThrow('terminated'), app.close()]);
});
