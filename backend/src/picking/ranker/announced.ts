import { foldText } from '../../naming/fold.js';
import type { PickMedia } from './types.js';

const PLACEHOLDER =
  /^(?:the )?(?:untitled|unnamed|unannounced) .|^(?:untitled|tba|tbd)$|. (?:untitled|working title)\b|^(?:projet|proyecto|progetto|projeto) (?:sans titre|sin titulo|senza titolo|sem titulo)|^unbetitelte/;

/** A search for a title that is only announced finds nothing but inventions. */
export function mayBeSearched({ title, released }: PickMedia): boolean {
  return released !== false && !PLACEHOLDER.test(foldText(title));
}
