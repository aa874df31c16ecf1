import type { Definition } from '../definition.js';
import { InvalidOptionError } from '../errors.js';
import type { Executor, JobContext } from '../executors/executor.js';
import { builtInExecutors, ProcessPoolExecutor, ThreadPoolExecutor } from '../executors/index.js';
import type { SchedulerOptions } from '../options.js';

/** The executors that this scheduler knows by name, or has been handed. */
export class Executors {
  private readonly named: Map<string, Executor>;
  private readonly used = new Set<Executor>();

  constructor(private readonly options: Pick<SchedulerOptions, 'executors' | 'resolveModule'>) {
    this.named = new Map(Object.entries({ ...builtInExecutors(), ...options.executors }));
  }

  /** The definition's executor, if it exists and can run the handler. */
  require({ name, handler, executor: wanted }: Definition): Executor {
    const executor = typeof wanted === 'string' ? this.named.get(wanted) : wanted;
    if (typeof executor?.run !== 'function') {
      const known = [...this.named.keys()].join(', ');
      throw new InvalidOptionError(`"${String(wanted)}" is not an executor. Use ${known}.`);
    }
    const pooled =
      executor instanceof ThreadPoolExecutor || executor instanceof ProcessPoolExecutor;
    if (pooled && typeof handler === 'function') {
      throw new InvalidOptionError(
        `A function cannot be sent to a thread or a process. Give "${name}" as { module, export }.`,
      );
    }
    return executor;
  }

  run(definition: Definition, args: unknown, context: JobContext): Promise<unknown> {
    const executor = this.require(definition);
    this.used.add(executor);
    const { handler } = definition;
    const moved = typeof handler === 'function' ? undefined : this.options.resolveModule?.(handler);
    return executor.run(moved ?? handler, args, context);
  }

  async close(): Promise<void> {
    const all = new Set([...this.named.values(), ...this.used]);
    await Promise.all([...all].map((executor) => executor.close?.()));
  }
}
