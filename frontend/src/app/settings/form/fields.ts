import type { SettingsChange } from '../../api/types';

export type Field = { name: keyof SettingsChange; label: string; hint: string } & (
  | { type: 'switch' }
  | { type: 'number'; min: number; max: number }
  | { type: 'text'; placeholder?: string; suggestions?: string[] }
  | { type: 'choice'; options: string[] }
  // Shown only once there is a change for it to confirm.
  | { type: 'password' }
);

/** One card of a page of settings. */
export interface Section {
  heading: string;
  lead?: string;
  fields: Field[];
}
