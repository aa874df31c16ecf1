#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../config/installation.js';
import { errorText } from './error-text.js';
import { keepHeapSmall } from './heap.js';
import { addTasksCommand } from './tasks/command.js';

const program = new Command('teasarr')
  .description('Gives every film and series in a home library the right trailer.')
  .version(version)
  .showHelpAfterError('Run `teasarr --help` to see what it takes.');

// Each command is loaded only when it runs, so that none pays for another's libraries.
program
  .command('serve')
  .description('run the server (the default)')
  .action(async () => {
    keepHeapSmall();
    await (await import('./serve.js')).serve();
  });

program
  .command('fetch')
  .description('fill folder libraries with trailers once, then exit')
  .argument('<dir...>', 'library folders')
  .option('--series', 'the folders hold series, not films')
  .option('--language <codes>', 'preferred languages in order, such as de,en')
  .option('--dry-run', 'list what is missing, and download nothing')
  .option('--json', 'print the result as JSON')
  .action(async (folders, options) => (await import('./fetch.js')).fetchTrailers(folders, options));

program
  .command('worker')
  .description('take downloads from QUEUE_URL, and hand the files to SERVER_URL')
  .action(async () => (await import('./worker.js')).work());

program
  .command('pick')
  .description('rank the candidates of each case, and say why')
  .argument('[file]', 'cases as JSON lines; standard input if left out')
  .action(async (file) => (await import('./pick.js')).pick(file));

program
  .command('reset-password')
  .description('set a new random password, and print it')
  .option('--username <name>', 'change the user name too')
  .option('--stdin', 'read the password from standard input instead')
  .action(async (options) => (await import('./reset-password.js')).resetPassword(options));

program
  .command('doctor')
  .description('check the tools, connections and folders; exit with 1 on a fault')
  .option('--json', 'print the result as JSON')
  .action(async (options) => (await import('./doctor.js')).doctor(options));

program
  .command('backup')
  .description('save the database and .env as one file, and print its path')
  .action(async () => (await import('./backup.js')).backUp());

program
  .command('restore')
  .description('put a backup in place of the database and .env')
  .argument('<file>', 'a .backup file')
  .action(async (file) => (await import('./restore.js')).restore(file));

program
  .command('import-trailarr')
  .description('bring over what a Trailarr data folder holds')
  .argument('<dir>', 'the folder with trailarr.db')
  .option('--dry-run', 'report, and change nothing')
  .option('--json', 'print the report as JSON')
  .action(async (folder, options) =>
    (await import('./import-trailarr.js')).importFromTrailarr(folder, options),
  );

addTasksCommand(program);

// A reader such as `head` may leave early.
process.stdout.on('error', () => undefined);

try {
  const args = process.argv.slice(2);
  await program.parseAsync(args.length > 0 ? args : ['serve'], { from: 'user' });
} catch (error) {
  const text = errorText(error);
  console.error(text === undefined ? error : `teasarr: ${text}`);
  process.exitCode = 1;
}
