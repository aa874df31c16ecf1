// Loaded into the server with `node --import`. It tells the soak of each delicate moment of placing
// a file, and waits for its word. Where no small disk can be mounted, it also plays the full one.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, relative, sep } from 'node:path';
import Sqlite from 'better-sqlite3';

const { SOAK_FOLDER } = process.env;
const waiting = new Map();
let lastId = 0;

process.on('message', (id) => waiting.get(id)());
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.channel.unref();

function reach(moment) {
  return new Promise((resolve) => {
    waiting.set(++lastId, resolve);
    process.send({ id: lastId, moment });
  });
}

function requireSpace(path, code = 'ENOSPC', message = 'ENOSPC: no space left on device, write') {
  const [disk] = relative(SOAK_FOLDER, String(path)).split(sep);
  if (fs.existsSync(join(SOAK_FOLDER, `${disk}.full`)))
    throw Object.assign(new Error(message), { code });
}

const { createWriteStream } = fs;
fs.createWriteStream = (path, options) => {
  const stream = createWriteStream(path, options);
  const { _write } = stream;
  const write = (bytes) =>
    new Promise((resolve, reject) => {
      requireSpace(path);
      _write.call(stream, bytes, 'buffer', (error) => (error ? reject(error) : resolve()));
    });
  stream._writev = null;
  stream._write = (bytes, _encoding, done) => {
    const half = bytes.length >> 1;
    write(bytes.subarray(0, half))
      .then(() => reach('copying'))
      .then(() => write(bytes.subarray(half)))
      .then(done, done);
  };
  return stream;
};

const { link, writeFile } = fs.promises;
fs.promises.link = async (staged, final) => {
  await reach('copied');
  await link(staged, final);
  await reach('named');
};
fs.promises.writeFile = async (path, ...rest) => {
  requireSpace(path);
  return writeFile(path, ...rest);
};
syncBuiltinESMExports();

const { prepare } = Sqlite.prototype;
Sqlite.prototype.prepare = function (text) {
  const statement = prepare.call(this, text);
  const { run } = statement;
  if (statement.readonly) return statement;
  const value = (...values) => {
    requireSpace(this.name, 'SQLITE_FULL', 'database or disk is full');
    return run.apply(statement, values);
  };
  return Object.defineProperty(statement, 'run', { value });
};
