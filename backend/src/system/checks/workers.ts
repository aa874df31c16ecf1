import { StoredValue } from '../../db/state.js';
import type { Database } from '../../db/tables.js';
import type { WorkersView, WorkerView } from '../../workers/schemas.js';
import { causeAndRemedy, verdicts, type Check } from './check.js';

/** What the server last knew, for `doctor`. `at` is null once the server has stopped. */
type WorkerRecord = WorkersView & { at: number | null };

/** A running server renews the record at each change, and otherwise this often. */
export const WORKER_RECORD_GAP = 5 * 60_000;

export const NO_WORKER =
  'No worker is ready, so downloads wait. Start `teasarr worker`, or remove QUEUE_URL and restart.';

export const workerRecord = (db: Database) => new StoredValue<WorkerRecord>(db, 'workers');

export async function workerChecks(db: Database): Promise<Check[]> {
  const { ok, warning, fault } = verdicts('workers', 'Workers');
  const record = await workerRecord(db).read();
  if (!record?.at || Date.now() - record.at > 2 * WORKER_RECORD_GAP) {
    const message = 'No server is running with QUEUE_URL, so nothing is known of them.';
    return [warning(message, 'Start or restart Teasarr.')];
  }
  const { queueProblem, items } = record;
  const each = items.map(workerCheck);
  if (queueProblem) return [fault(...causeAndRemedy(queueProblem, 'Check QUEUE_URL.')), ...each];
  const ready = items.filter(({ state, problem }) => state === 'present' && !problem).length;
  if (ready === 0) return [warning(...causeAndRemedy(NO_WORKER, 'Start one.')), ...each];
  return [ok(`The queue works, and ${ready} ${ready === 1 ? 'is' : 'are'} ready.`), ...each];
}

function workerCheck(worker: WorkerView, index: number, all: WorkerView[]): Check {
  const { name, state, problem, versions, activities, lastSeenAt } = worker;
  // By name, so that a restart is no news. Workers on one machine have the same name.
  const namesakes = all.slice(0, index).filter((other) => other.name === name).length;
  const { ok, warning } = verdicts(`worker:${name}:${namesakes + 1}`, `Worker ${name}`);
  if (state === 'stopped') return ok(`It was stopped, and last seen at ${lastSeenAt}.`);
  if (problem) return warning(...causeAndRemedy(problem, 'See its log.'));
  if (state === 'silent')
    return warning(`It has been silent since ${lastSeenAt}.`, 'Check its machine and its log.');
  const doing = activities.map(({ title }) => `“${title}”`).join(', ');
  const runs = `Teasarr ${versions.teasarr}, yt-dlp ${versions.ytdlp}, ffmpeg ${versions.ffmpeg}`;
  return ok(`${doing ? `Working on ${doing}` : 'Idle'}. ${runs}.`);
}
