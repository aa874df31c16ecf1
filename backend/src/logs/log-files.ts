import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { toEntry, type LogEntry, type Place } from './entry.js';

interface Options {
  maxBytes?: number;
  maxFiles?: number;
  /** Told when writing starts to fail, and not again until it has worked in between. */
  onTrouble(message: string): void;
}

interface OpenFile extends Place {
  descriptor: number;
}

/**
 * A pino destination of bounded size that never throws. Files are numbered upwards and never
 * renamed, so a line keeps its place, and a reader's cursor holds across a rotation.
 */
export class LogFiles {
  private readonly followers: ((entry: LogEntry) => void)[] = [];
  private readonly options: Required<Options>;
  private current: OpenFile | undefined;
  private failing = false;
  private closed = false;

  constructor(
    private readonly folder: string,
    options: Options,
  ) {
    this.options = { maxBytes: 5_000_000, maxFiles: 5, ...options };
  }

  /** Synchronous, so that the last lines before a crash are on disk. */
  write(line: string): void {
    const place = this.closed ? undefined : this.append(line);
    const entry = place && toEntry(line, place);
    if (entry) for (const follower of this.followers) follower(entry);
  }

  follow(follower: (entry: LogEntry) => void): void {
    this.followers.push(follower);
  }

  /** The files' numbers, newest first. */
  numbers(): number[] {
    return readdirSync(this.folder)
      .flatMap((name) => /^teasarr\.([1-9]\d{0,14})\.log$/.exec(name)?.[1] ?? [])
      .map(Number)
      .sort((a, b) => b - a);
  }

  pathOf(file: number): string {
    return join(this.folder, `teasarr.${file}.log`);
  }

  close(): void {
    this.closed = true;
    this.release();
  }

  private append(line: string): Place | undefined {
    try {
      const { descriptor, ...place } = this.fileWithRoom();
      writeFileSync(descriptor, line);
      this.failing = false;
      return place;
    } catch (error) {
      this.release();
      if (this.failing) return undefined;
      this.failing = true;
      const cause = (error as Error).message;
      this.options.onTrouble(`The log cannot be saved in ${this.folder} for now: ${cause}`);
      return undefined;
    }
  }

  private fileWithRoom(): OpenFile {
    if (this.current) {
      // Asked each time, because the user may have emptied or deleted the file.
      const { size, nlink } = fstatSync(this.current.descriptor);
      if (nlink > 0 && size < this.options.maxBytes) return { ...this.current, offset: size };
      this.release();
    }
    mkdirSync(this.folder, { recursive: true });
    const numbers = this.numbers();
    const newest = this.open(numbers[0] ?? 1);
    if (newest.offset < this.options.maxBytes) return newest;
    this.release();
    for (const old of numbers.slice(this.options.maxFiles - 1))
      rmSync(this.pathOf(old), { force: true });
    return this.open(newest.file + 1);
  }

  private open(file: number): OpenFile {
    const descriptor = openSync(this.pathOf(file), 'a+');
    this.current = { descriptor, file, offset: 0 };
    const { size } = fstatSync(descriptor);
    const last = Buffer.from('\n');
    if (size > 0) readSync(descriptor, last, 0, 1, size - 1);
    // A line that was cut short must not swallow the next one.
    if (last.toString() !== '\n') writeFileSync(descriptor, '\n');
    return { ...this.current, offset: fstatSync(descriptor).size };
  }

  private release(): void {
    const { current } = this;
    this.current = undefined;
    try {
      if (current) closeSync(current.descriptor);
    } catch {
      // A network share reports a failed write once more on closing.
    }
  }
}
