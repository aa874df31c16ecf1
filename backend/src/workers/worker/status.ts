import { createServer, type Server } from 'node:http';
import type { SettingValues } from '../../config/definitions.js';
import type { Logger } from '../../log.js';
import type { Worker } from './worker.js';

/** Answers the image's health check where a server would. */
export function serveStatus(worker: Worker, { host, port }: SettingValues, log: Logger): Server {
  return createServer((_, response) => {
    const { problem } = worker;
    response.writeHead(problem ? 503 : 200, { 'content-type': 'application/json' });
    response.end(JSON.stringify({ status: problem ? 'unhealthy' : 'healthy' }));
  })
    .on('error', ({ message }) => log.warn(`Set APP_PORT for the health check (${message}).`))
    .listen(port, host || '127.0.0.1');
}
