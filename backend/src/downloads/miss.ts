import type { Picker } from '../picking/picker.js';
import { askForReview, type FailureCause } from './attempts.js';
import { filesIn, wantsPin, type Situation } from './obstacle.js';
import { nounOf } from './slot.js';

type Account = Pick<Picker<never>, 'candidates' | 'passingFailure'>;

/** What it means that picking came to nothing, and how to say so. */
export function explainMiss(
  situation: Situation,
  { candidates, passingFailure }: Account,
): { cause: Exclude<FailureCause, 'storage'>; message: string } {
  const { slot } = situation;
  const failed =
    candidates.findLast(({ error }) => error && error === passingFailure?.message) ??
    candidates.find(({ error }) => error);
  const fault = failed && `“${failed.title}” could not be fetched. ${failed.error}`;
  const [first] = candidates;
  const refusal = `“${first?.title}” was turned down: ${first?.reasons.find(({ rejects }) => rejects)?.text}`;
  if (wantsPin(situation)) return { cause: 'failed', message: fault ?? refusal };
  if (passingFailure) return { cause: 'failed', message: fault ?? passingFailure.message };

  // An extra, or one more trailer, is not worth a person's time.
  const lacksTrailer = slot.kind === 'trailer' && filesIn(situation).length === 0;
  if (lacksTrailer && candidates.some(({ outcome }) => outcome === 'doubtful')) {
    return { cause: 'review', message: askForReview(slot) };
  }
  const noMatch = (message: string) => ({ cause: 'no-match' as const, message });
  if (!first) return noMatch('No videos were found.');
  if (!lacksTrailer) return noMatch(`No further ${nounOf(slot)} was found.`);
  if (candidates.length === 1 && first.outcome !== 'blocked') return noMatch(fault ?? refusal);
  return noMatch(`None of the ${candidates.length} videos found is its ${nounOf(slot)}.`);
}
