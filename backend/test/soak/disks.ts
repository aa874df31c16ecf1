import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../src/problem.js';

export interface Disk {
  path: string;
  /** Leaves no space, until the function that it gives is called. */
  fill(): () => void;
  remove(): void;
}

const BALLAST = Buffer.alloc(1024 * 1024);

export function smallDisk(path: string, megabytes: number): Disk {
  mkdirSync(path);
  execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', path]);
  const ballast = join(path, 'ballast');
  const takeAll = () => {
    try {
      for (;;) appendFileSync(ballast, BALLAST);
    } catch (error) {
      if (codeOf(error) !== 'ENOSPC') throw error;
    }
  };
  return {
    path,
    fill() {
      takeAll();
      // Whatever the server frees by cleaning up is taken too.
      const timer = setInterval(takeAll, 10);
      return () => {
        clearInterval(timer);
        rmSync(ballast);
      };
    },
    remove: () => void execFileSync('umount', ['--lazy', path]),
  };
}

/** An ordinary folder, in which preload.mjs fails the server's writes while the marker is there. */
export function pretendDisk(path: string): Disk {
  mkdirSync(path);
  return {
    path,
    fill() {
      writeFileSync(`${path}.full`, '');
      return () => rmSync(`${path}.full`);
    },
    remove: () => undefined,
  };
}
