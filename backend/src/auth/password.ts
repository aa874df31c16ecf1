import { hash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

// One of OWASP's settings for scrypt. It needs 16 MB, which suits a small NAS.
const COST = { N: 2 ** 14, r: 8, p: 5 };
const SCRYPT = /^scrypt:([\w-]+):([\w-]+)$/;
const BCRYPT = /^\$2[aby]\$\d\d\$[./A-Za-z0-9]{53}$/;

/** The result has no `$`, which Compose and shells would try to expand. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('base64url');
  return `scrypt:${salt}:${await derive(password, salt)}`;
}

/** `stored` is our own hash, Trailarr's bcrypt hash, or the password itself. */
export async function verifyPassword(password: string, stored: string): Promise<boolean> {
  const [, salt, key] = SCRYPT.exec(stored) ?? [];
  if (salt && key) return isSameSecret(await derive(password, salt), key);
  if (BCRYPT.test(stored)) return (await import('bcryptjs')).compare(password, stored);
  return stored !== '' && isSameSecret(password, stored);
}

/** Takes the same time wherever the two differ. */
export function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', expected, 'buffer'));
}

function derive(password: string, salt: string): Promise<string> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFKC'), salt, 32, COST, (error, key) => {
      if (error) reject(error);
      else resolve(key.toString('base64url'));
    });
  });
}
