// Loaded with `node --import`. Ends the process as a power cut would, at the stage CRASH_AT names.
import childProcess from 'node:child_process';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

const stage = process.env.CRASH_AT;
const crash = () => process.kill(process.pid, 'SIGKILL');

const TOOL_CALLS = {
  searching: 'ytsearch',
  checking: '--dump-single-json',
  verifying: '-show_streams',
  converting: '-progress pipe',
};
const { spawn } = childProcess;
childProcess.spawn = (program, args, options) => {
  if (stage in TOOL_CALLS && args.join(' ').includes(TOOL_CALLS[stage])) crash();
  return spawn(program, args, options);
};

const { link } = fs;
fs.link = async (staged, final) => {
  if (stage === 'copied') crash();
  await link(staged, final);
  if (stage === 'named') crash();
};
syncBuiltinESMExports();
