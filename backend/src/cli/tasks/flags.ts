export type Action = 'start' | 'add' | 'list' | 'run' | 'pause' | 'resume' | 'remove';

export interface Flags {
  store?: string[];
  executor?: string[];
  timezone?: string;
  bootstrap?: string;
  json?: boolean;

  module?: string;
  config?: string;
  standalone?: boolean;
  watch?: boolean;
  watchInterval?: string;

  id?: string;
  name?: string;
  cron?: string;
  interval?: string;
  at?: string;
  args?: string;
  kwargs?: string;
  timeout?: string;
  retries?: string;
}

/** Splits `alias=value`. A URL's own `=` comes after a colon, which no alias has. */
export function splitAlias(text: string): [alias: string | undefined, value: string] {
  const [, alias, value] = /^\s*([\w.-]+)\s*=(.*)$/s.exec(text) ?? [];
  return [alias, (value ?? text).trim()];
}
