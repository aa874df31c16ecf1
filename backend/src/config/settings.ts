import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { ZodError } from 'zod';
import { Problem, type FieldFault } from '../problem.js';
import { definitions, settingNames, type SettingName, type SettingValues } from './definitions.js';
import { readEnvFile, updateEnvFile, type Variables } from './env-file.js';

export type SettingChanges = { [Name in SettingName]?: string | number | boolean | undefined };

/** The settings in force: the environment, then `<data folder>/.env`, then the defaults. */
export class Settings {
  readonly file: string;
  private values: SettingValues;
  private readonly listeners: (() => void)[] = [];

  constructor(
    readonly dataFolder: string,
    private readonly environment: NodeJS.ProcessEnv,
  ) {
    this.file = join(dataFolder, '.env');
    this.values = this.read();
  }

  get current(): SettingValues {
    return this.values;
  }

  isLocked(name: SettingName): boolean {
    const value = this.environment[definitions[name].variable];
    // An empty URL_BASE counts, so that the environment can undo a base that locked someone out.
    return name === 'urlBase' ? value !== undefined : Boolean(value?.trim());
  }

  /** Saves to `.env` and applies at once. Nothing is saved unless every change is valid. */
  update(changes: SettingChanges): void {
    const variables: Variables = {};
    for (const name of settingNames) {
      if (changes[name] === undefined) continue;
      const { variable } = definitions[name];
      const value = parse(name, String(changes[name]));
      if (value === this.values[name]) continue;
      if (this.isLocked(name)) {
        const message = `${variable} is set in the environment, which wins. Change it there.`;
        throw new Problem('conflict', message, { code: 'setting-locked', field: name });
      }
      variables[variable] = String(value);
    }
    if (Object.keys(variables).length === 0) return;
    // A fault elsewhere in a hand-edited file must stop this before the file is rewritten.
    this.read(variables);
    updateEnvFile(this.file, variables);
    this.reload();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Follows edits to `.env`. A faulty edit is reported, and the last good values stay. */
  watch(onFault: (error: unknown) => void): () => void {
    let seen: string | undefined;
    // Polled, because change notices do not cross Docker Desktop's mounts or network shares.
    const timer = setInterval(() => {
      const stamp = stampOf(this.file);
      if (stamp === seen) return;
      seen = stamp;
      try {
        this.reload();
      } catch (error) {
        onFault(error);
      }
    }, 1000).unref();
    return () => clearInterval(timer);
  }

  private reload(): void {
    const before = this.values;
    this.values = this.read();
    if (settingNames.every((name) => before[name] === this.values[name])) return;
    for (const listener of this.listeners) listener();
  }

  private read(pending: Variables = {}): SettingValues {
    const saved = { ...readEnvFile(this.file), ...pending };
    const entries = settingNames.map((name) => {
      const { variable } = definitions[name];
      return this.isLocked(name)
        ? [name, parse(name, this.environment[variable], ' in the environment')]
        : [name, parse(name, saved[variable], ` in ${this.file}`)];
    });
    return Object.fromEntries(entries) as SettingValues;
  }
}

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(file);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return 'unreadable';
  }
}

/** What is wrong with each of these values, worded to stand beside its field. */
export function settingFaults(changes: SettingChanges): FieldFault[] {
  return settingNames.flatMap((name) => {
    if (changes[name] === undefined) return [];
    const { error } = interpret(name, String(changes[name]));
    return error ? faultOf(name, error) : [];
  });
}

function parse(name: SettingName, text: string | undefined, where = ''): unknown {
  const definition = definitions[name];
  const { data, error } = interpret(name, text);
  if (!error) return data;
  const found = 'secret' in definition ? '' : `, but is ${JSON.stringify(text)}`;
  const message = `${definition.variable}${where} ${error.issues[0]?.message}${found}.`;
  // A fault in the file or the environment is none of what was typed.
  const faults = where ? [{ field: name, message }] : [faultOf(name, error)];
  throw new Problem('invalid', message, { field: name, faults });
}

function interpret(name: SettingName, text: string | undefined) {
  return definitions[name].schema.safeParse(text?.trim() || undefined);
}

function faultOf(name: SettingName, error: ZodError): FieldFault {
  return { field: name, message: `This ${error.issues[0]?.message}.` };
}
