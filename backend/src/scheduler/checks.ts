import { InvalidOptionError, messageOf } from './errors.js';

export const INT32 = 2 ** 31 - 1;

export function checkInteger(value: number, option: string, least = -INT32): number {
  if (Number.isInteger(value) && value >= least && value <= INT32) return value;
  throw new InvalidOptionError(
    `"${option}" must be a whole number from ${least} to ${INT32}, not ${value}.`,
  );
}

/** Names and keys are indexed, which limits their length on some SQL servers. */
export function checkName(value: string, option: string): string {
  if (typeof value === 'string' && value.trim() !== '' && value.length <= 255) {
    if (!value.includes('\0')) return value;
  }
  throw new InvalidOptionError(`"${option}" must be text of 1 to 255 characters.`);
}

/** A misspelt option would otherwise be ignored without a word. `what` is such as "a task". */
export function checkOptions(options: object, known: readonly string[], what: string): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new InvalidOptionError(`The options of ${what} must be an object.`);
  }
  for (const name in options) {
    if (known.includes(name)) continue;
    throw new InvalidOptionError(`"${name}" is not an option of ${what}. Use ${known.join(', ')}.`);
  }
}

export function checkChoice<Value>(value: Value, option: string, choices: readonly Value[]): Value {
  if (choices.includes(value)) return value;
  throw new InvalidOptionError(
    `"${option}" must be one of ${choices.join(', ')}, not "${String(value)}".`,
  );
}

export function checkTimeZone(timeZone: string): string {
  try {
    new Intl.DateTimeFormat('en', { timeZone: timeZone.trim() });
    return timeZone.trim();
  } catch (cause) {
    throw new InvalidOptionError(
      `"${timeZone}" is not a time zone. Use a name such as Europe/London.`,
      { cause },
    );
  }
}

/** JSON text, or null for `undefined`. */
export function checkJson(value: unknown, what: string): string | null {
  try {
    return JSON.stringify(value) ?? null;
  } catch (cause) {
    throw new InvalidOptionError(`The ${what} cannot be stored as JSON: ${messageOf(cause)}`, {
      cause,
    });
  }
}
