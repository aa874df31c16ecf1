// What a pool's thread or process runs. JavaScript, so that it starts from source and from dist.
import { inspect } from 'node:util';
import { parentPort, Worker } from 'node:worker_threads';
import { callExport } from './exports.js';

/** @import { Progress } from '../job.js' */
/** @import { Logger } from '../logger.js' */
/** @import { Level, Order, Report, SentError } from './messages.js' */

const PROGRESS_GAP = 20;

/** @type {AbortController | undefined} */
let running;

(parentPort ?? process).on('message', (/** @type {string} */ text) => {
  const order = /** @type {Order} */ (JSON.parse(text));
  if (order.kind === 'run') return void run(order);
  running?.abort(Object.assign(new Error(order.message), { name: 'AbortError', why: order.why }));
});

if (!parentPort) {
  // A terminal and systemd signal the whole group, and the pool decides how its jobs end.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => undefined);
  process.on('uncaughtException', (error) => send({ kind: 'crashed', error: toSent(error) }));
  new Worker(new URL('./lifeline.js', import.meta.url)).unref();
}

/** @param {Extract<Order, { kind: 'run' }>} order */
async function run({ handler, args, facts }) {
  const controller = (running = new AbortController());
  /** What a handler says after it has ended would be taken for the next job's. */
  const report = (/** @type {Report} */ message) => void (running === controller && send(message));
  const { progress, flush } = throttle((progress) => report({ kind: 'progress', progress }));
  const context = { ...facts, signal: controller.signal, progress, logger: logTo(report, {}) };
  try {
    const result = await callExport(handler, args, context).finally(flush);
    try {
      send({ kind: 'returned', result });
    } catch (error) {
      const message = `The result cannot be stored as JSON: ${toSent(error).message}`;
      send({ kind: 'threw', error: { name: 'Error', message, final: true } });
    }
  } catch (error) {
    send({ kind: 'threw', error: toSent(error) });
  }
  running = undefined;
}

/** @param {Report} report */
function send(report) {
  const text = JSON.stringify(report);
  if (parentPort) parentPort.postMessage(text);
  else process.send?.(text);
}

/**
 * Goes by the clock, because timers do not fire in a busy loop.
 * @param {(progress: Progress) => void} report
 */
function throttle(report) {
  /** @type {Progress | undefined} */
  let held;
  let sentAt = -Infinity;
  const flush = () => {
    if (!held) return;
    const latest = held;
    held = undefined;
    sentAt = performance.now();
    report(latest);
  };
  const progress = (/** @type {Progress} */ latest) => {
    const timed = held !== undefined;
    held = { ...latest };
    if (performance.now() - sentAt >= PROGRESS_GAP) flush();
    else if (!timed) setTimeout(flush, PROGRESS_GAP);
  };
  return { progress, flush };
}

/**
 * @param {(report: Report) => void} report
 * @param {object} bindings
 * @returns {Logger}
 */
function logTo(report, bindings) {
  /** @type {(level: Level) => (first: object | string, message?: string) => void} */
  const at = (level) => (first, message) => {
    if (typeof first === 'string') return at(level)({}, first);
    if (first instanceof Error) return at(level)({ err: first }, message ?? first.message);
    const entries = Object.entries({ ...bindings, ...first });
    const fields = Object.fromEntries(entries.map(([key, value]) => [key, toField(value)]));
    report({ kind: 'log', level, fields, message });
  };
  return {
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    child: (more) => logTo(report, { ...bindings, ...more }),
  };
}

/**
 * A log line never fails its job, whatever it holds.
 * @param {unknown} value
 */
function toField(value) {
  if (value instanceof Error) return toSent(value);
  try {
    JSON.stringify(value);
    return value;
  } catch {
    return inspect(value);
  }
}

/**
 * @param {unknown} error
 * @returns {SentError}
 */
function toSent(error) {
  if (!(error instanceof Error)) {
    return { name: 'Error', message: typeof error === 'string' ? error : inspect(error) };
  }
  const { name, message, stack } = error;
  const until = name === 'WaitUntilError' ? Object(error).until : undefined;
  return { name, message, stack, until, final: name === 'DoNotRetryError' || undefined };
}
