import { messageOf, Problem } from '../../problem.js';
import { printable } from '../printable.js';
import { add } from './add.js';
import { list, pause, remove, resume } from './control.js';
import type { Action, Flags } from './flags.js';
import { closePlaces, openPlaces, type Places } from './places.js';
import { run } from './run.js';
import { start } from './start.js';

type Perform = (places: Places, flags: Flags, argument: string) => Promise<void>;

const actions: Record<Action, Perform> = { start, add, list, run, pause, resume, remove };

export async function perform(action: Action, argument: string, flags: Flags): Promise<void> {
  process.on('exit', reportEarlyExit);
  try {
    const places = await openPlaces(action, flags);
    await actions[action](places, flags, argument).finally(() => closePlaces(places));
  } catch (error) {
    // Most of what can fail here is the user's own code or database, so none earns a stack.
    const message = messageOf(error);
    console.error(`teasarr: ${error instanceof Problem ? message : printable(message)}`);
    process.exitCode = 1;
  }
  // A user's module may have left a timer or a connection open.
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write('', resolve));
  }
  process.off('exit', reportEarlyExit).exit();
}

/** Or a script that ends with `process.exit(0)` would pass for a command that did its work. */
function reportEarlyExit(): void {
  console.error(
    'teasarr: A module ended the process. Jobs that may do so need --executor process.',
  );
  process.exitCode ||= 1;
}
