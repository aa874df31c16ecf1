import { stat } from 'node:fs/promises';
import { inBatches } from '../../db/batches.js';
import type { Events } from '../../events.js';
import { fingerprintOf } from '../../files/fingerprint.js';
import { trailerFile } from '../../library/library-file.js';
import { VideoError } from '../../picking/video-source.js';
import type { JobContext } from '../../scheduler/index.js';
import type { Tools } from '../../system/tools.js';
import type { AttemptRepository } from '../attempts.js';
import { probe } from '../convert/probe.js';
import { reachesItsEnd } from './inspection.js';
import type { FileRepository, LocatedFile } from './repository.js';

interface Parts {
  events: Events;
  tools: Tools;
  files: FileRepository;
  attempts: AttemptRepository;
}

/** Probes the files that are new or have changed, and notes their faults. It changes no file. */
export async function checkFiles(
  parts: Parts,
  { signal, progress }: JobContext,
): Promise<{ checked: number; faulty: number }> {
  const { tools, files, events, attempts } = parts;
  await tools.require();
  const ids = await files.visibleIds();
  const tally = { checked: 0, faulty: 0 };
  let seen = 0;

  await inBatches(ids, async (batch) => {
    for (const file of await files.byIds(batch)) {
      progress({ percent: (100 * seen++) / ids.length });
      const look = () => judge(file, tools.program('ffprobe'), signal);
      const first = await look();
      // A share that fails under ffprobe looks just like a broken file, so a fault is confirmed.
      const verdict = first?.fault ? await look() : first;
      if (!verdict) continue;
      const { id, mediaId, profileId } = file.trailer;
      await files.update(id, verdict);
      tally.checked++;
      if (verdict.fault !== null) {
        tally.faulty++;
        if (profileId !== null) await attempts.endWaits({ mediaId, profileId });
      }
      if (verdict.fault ?? file.trailer.fault)
        await events.emit('media:changed', { ids: [mediaId] });
    }
  });
  return tally;
}

/** Undefined for a file that is unchanged, or that cannot be read: unreachable is not corrupt. */
async function judge({ media, trailer }: LocatedFile, ffprobe: string, signal: AbortSignal) {
  const state = await trailerFile(media, trailer)
    .then(async (path) => ({ path, ...(await stat(path)) }))
    .catch(() => undefined);
  const checkedAs = `${state?.size} ${state?.mtimeMs}`;
  if (!state || checkedAs === trailer.checkedAs) return undefined;
  const fingerprint = await fingerprintOf(state.path).catch(() => undefined);
  if (!fingerprint) return undefined;

  const known = { checkedAs, fingerprint, size: state.size };
  try {
    const { duration, width, height, videoCodec, audioCodec } = await probe(
      ffprobe,
      state.path,
      signal,
    );
    const facts = { ...known, duration, width, height, videoCodec, audioCodec };
    if (!(await reachesItsEnd(ffprobe, state.path, duration, signal))) {
      return { ...facts, fault: 'It is cut off before its end.' };
    }
    // Teasarr writes a portrait video only when the user has chosen it.
    const isPortrait = height > width && trailer.origin === 'found';
    return { ...facts, fault: isPortrait ? 'It is a portrait video.' : null };
  } catch (error) {
    if (!(error instanceof VideoError)) throw error;
    return { ...known, fault: 'It is not a playable video with sound.' };
  }
}
