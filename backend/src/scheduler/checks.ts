import { InvalidOptionError, messageOf } from './errors.js';

const INT32 = 2 ** 31 - 1;

export function checkInteger(value: number, option: string, least = -INT32): number {
  if (Number.isInteger(value) && value >= least && value <= INT32) return value;
  throw new InvalidOptionError(
    `"${option}" must be a whole number from ${least} to ${INT32}, not ${value}.`,
  );
}

/** Names and keys are indexed, which limits their length on some SQL servers. */
export function checkName(value: string, option: string): string {
  if (typeof value === 'string' && value.trim() !== '' && value.length <= 255) return value;
  throw new InvalidOptionError(`"${option}" must be text of 1 to 255 characters.`);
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
