import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { hashPassword } from '../auth/password.js';
import { setupSchema } from '../auth/schemas.js';
import { decodeText } from '../files/decode.js';
import { Problem } from '../problem.js';
import { loadSettings, prepareDataFolder } from './process.js';

/** Writes a new password to `.env`, where a running server finds it and ends every session. */
export async function resetPassword(options: {
  username?: string;
  stdin?: boolean;
}): Promise<void> {
  const settings = loadSettings();
  // A password is never an argument, where other users of the machine could read it.
  const password = options.stdin
    ? decodeText(await buffer(process.stdin)).replace(/\n$/, '')
    : randomBytes(12).toString('base64url');
  const form = setupSchema.safeParse({
    username: options.username ?? settings.current.username,
    password,
  });
  if (!form.success)
    throw new Problem('invalid', form.error.issues.map(({ message }) => message).join(' '));

  await prepareDataFolder(settings.dataFolder);
  const { username } = form.data;
  settings.update({ username, password: await hashPassword(password) });
  console.log(`The password in ${settings.file} was changed, and every browser is signed out.`);
  console.log(`User name: ${username}`);
  if (!options.stdin) console.log(`Password:  ${password}`);
}
