// A second process for the stores' tests. Its clock moves when its parent says, and it answers
// with what it has run since.
import { ManualClock, openStore, Scheduler } from '../index.js';

const [url = '', start = ''] = process.argv.slice(2);
const clock = new ManualClock(start);
const scheduler = new Scheduler({ store: await openStore(url), clock, concurrency: 2 });
const ran: string[] = [];

scheduler.define('note', (text: string) => void ran.push(text));
scheduler.define('hang', () => new Promise(() => process.send?.(['hanging'])));
await scheduler.schedule({
  id: 'tick',
  handler: () => void ran.push(`tick ${(clock.now() - Date.parse(start)) / 1000}`),
  schedule: { every: '1s' },
});

process.on('disconnect', () => process.exit());
process.on('message', async (time: number) => {
  clock.advance(time);
  await scheduler.start();
  await scheduler.idle();
  process.send?.(ran.splice(0));
});
process.send?.([]);
