import type { WizardStep } from '../api/types';

/** The server knows nothing of the last step: the guide has ended by then. */
export type Step = WizardStep | 'arrival';

export const STEPS: Record<Step, { label: string; heading: string }> = {
  connect: { label: 'Connect', heading: 'Where is your library?' },
  paths: { label: 'Folders', heading: 'Can Teasarr see your folders?' },
  language: { label: 'Language', heading: 'Which languages do you want?' },
  tmdb: { label: 'TMDB', heading: 'Do you have a TMDB key?' },
  preview: { label: 'Preview', heading: 'Here is what would be fetched' },
  arrival: { label: 'Trailer', heading: 'Your first trailer' },
};

export const STEP_ORDER = Object.keys(STEPS) as Step[];
