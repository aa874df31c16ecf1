import { join } from 'node:path';
import { execa } from 'execa';
import { definitions } from '../../src/config/definitions.js';
import { appFolder } from '../../src/config/installation.js';
import { FIELDS } from '../../src/library/filters/fields.js';
import { operatorsOf } from '../../src/library/filters/operators.js';

/** Every setting, command, flag and filter rule, as a line each. */
export async function publicNames(): Promise<string[]> {
  const settings = Object.values(definitions).map(({ variable }) => variable);
  const rules = [...FIELDS].flatMap(([field, { type }]) =>
    [...operatorsOf(type).keys()].map((operator) => `filter ${field} ${operator}`),
  );
  return [...settings, ...(await commandLines([])), ...rules];
}

async function commandLines(command: string[]): Promise<string[]> {
  const cli = join(appFolder, 'backend/dist/cli/main.js');
  const { stdout } = await execa(process.execPath, [cli, ...command, '--help']);
  const [own, listed = ''] = stdout.split('\nCommands:\n');
  const name = ['teasarr', ...command].join(' ');
  const lines = [
    name,
    ...own.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)!.map((flag) => `${name} ${flag}`),
  ];
  for (const child of listed.match(/(?<=^ {2})(?!help)[a-z][\w-]*/gm) ?? []) {
    lines.push(...(await commandLines([...command, child])));
  }
  return lines;
}
