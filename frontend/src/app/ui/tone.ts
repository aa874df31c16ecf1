/** The values of `data-tone`, which sets the `--tone` colour for an element. */
export type Tone = 'good' | 'info' | 'warning' | 'danger' | 'muted';
