import { MultiBar, Presets, type SingleBar } from 'cli-progress';
import type { DownloadResult } from '../downloads/download-job.js';
import type { Job, Scheduler } from '../scheduler/index.js';
import { printable } from './printable.js';

/**
 * Shows a line for each finished title and, on a terminal, bars for the whole run and for each
 * running download. It all goes to standard error. Returns what ends it.
 */
export function showProgress(scheduler: Scheduler, total: number, quiet = false): () => void {
  const { stderr } = process;
  const format = '{bar} {percentage}% {text}';
  const multi =
    stderr.isTTY && total > 0
      ? new MultiBar(
          { format, barsize: 24, autopadding: true, clearOnComplete: true, forceRedraw: true },
          Presets.shades_classic,
        )
      : undefined;
  const overall = multi?.create(total, 0, { text: `0 of ${total} titles` });
  const bars = new Map<string, SingleBar>();
  let done = 0;

  function update({ id, label, progress }: Job): void {
    const bar = bars.get(id) ?? multi?.create(100, 0);
    if (!bar) return;
    bars.set(id, bar);
    const speed = Number(progress?.['bytesPerSecond']);
    const detail = speed ? `, ${(speed / 1e6).toFixed(1)} MB/s` : '';
    bar.update(progress?.percent ?? 0, {
      text: printable(`${label}: ${progress?.stage}${detail}`),
    });
  }

  function finish({ id, label, result, error }: Job): void {
    const bar = bars.get(id);
    if (bar) multi?.remove(bar);
    overall?.update(++done, { text: `${done} of ${total} titles` });
    const { outcome, message } = (result ?? { message: error }) as Partial<DownloadResult>;
    const line = printable(`${label}: ${outcome === 'downloaded' ? 'saved ' : ''}${message}`);
    if (multi) multi.log(`${line}\n`);
    else if (!quiet) stderr.write(`${line}\n`);
  }

  const subscriptions = [
    scheduler.on('job:progress', update),
    scheduler.on('job:completed', finish),
    scheduler.on('job:failed', finish),
  ];
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    multi?.update();
    multi?.stop();
  };
}
