import { execa } from 'execa';
import { expect, it } from 'vitest';
import { soakCommand } from './command.js';

it('fills a library through every kind of fault', { timeout: 900_000 }, async ({ signal }) => {
  // This seed takes the share away in mid-copy, and fills the database just before a record.
  const { command, env } = soakCommand(['--seed', '16', '--titles', '9']);
  const [program, ...args] = command;
  const { all, exitCode } = await execa(program, args, {
    ...{ env, cancelSignal: signal },
    ...{ all: true, reject: false },
  });
  expect(exitCode, all).toBe(0);
  expect(all).toContain('Each check failed once the result was spoiled for it.');
});
