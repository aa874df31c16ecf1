// Ends a pool's process when its parent has gone, however that went: the system then closes the
// pipe. This has a thread of its own, because the main one may be in a busy loop.
import { Socket } from 'node:net';

const LIFELINE_FD = 4;

new Socket({ fd: LIFELINE_FD, writable: false })
  .on('error', () => undefined)
  .on('close', () => process.kill(process.pid, 'SIGKILL'))
  .resume();
