import { Command } from 'commander';
import type { Action, Flags } from './flags.js';

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Describes `teasarr tasks`. The scheduler is loaded only when one of its commands runs. */
export function addTasksCommand(program: Command): void {
  const tasks = program.command('tasks').description('schedule and control jobs of your own');
  tasks.showHelpAfterError('Add --help to see what it takes.');
  const command = (action: Action, description: string): Command =>
    tasks
      .command(action)
      .description(description)
      .option('--store <[alias=]url>', "repeatable; Teasarr's own unless given", repeated)
      .option('--executor <[alias=]kind[:size]>', 'event-loop, thread, process or inline', repeated)
      .option('--timezone <zone>', 'for schedules that name none, such as Europe/London')
      .option('--bootstrap <module:export>', "use your own program's scheduler")
      .action(async function (this: Command) {
        const { perform } = await import('./perform.js');
        await perform(action, this.args[0] ?? '', this.opts<Flags>());
      });

  command('start', 'check and register jobs; with --standalone or --watch, run them too')
    .option('--module <module:export>', 'a list of jobs, or a function that is given the scheduler')
    .option('--config <file>', 'a YAML or JSON job file')
    .option('--standalone', 'keep running until Ctrl+C')
    .option('--watch', 'keep running, and reload the module and the job file when they change')
    .option('--watch-interval <seconds>', 'how often to look for changes', '1');

  command('add', 'add a task, and print its id')
    .argument('<module:export>', 'such as ./jobs.js:tidy')
    .option('--name <name>', "the export's name unless given")
    .option('--id <id>', 'replace the task that has this id, if there is one')
    .option('--cron <pattern>', 'such as "0 2 * * *"')
    .option('--interval <duration>', 'such as 10s, 5m, 2h or 1w')
    .option('--at <time>', 'once, such as 2030-01-31T09:00:00')
    .option('--args <json>', 'an array of arguments')
    .option('--kwargs <json>', 'an object, passed after the arguments')
    .option('--timeout <duration>', 'for each attempt')
    .option('--retries <count>', 'attempts after the first')
    .option('--json', 'print the task as JSON');

  command('list', 'list the tasks').option('--json', 'print them as JSON');

  for (const [action, description] of [
    ['run', 'run a task now, and report how it went'],
    ['pause', 'pause a task'],
    ['resume', 'resume a paused task'],
    ['remove', 'remove a task'],
  ] as const) {
    command(action, description)
      .argument('<task>', 'an id, or a name that only one task has')
      .option('--json', 'print the result as JSON');
  }
}
