import mysql from 'mysql2/promise';
import { freePort } from '../../scripts/free-port.js';
import { launch, makeHome, type DatabaseServer } from './database-server.js';

/** A real MariaDB on a free loopback port. Without grant tables it needs no slow installation. */
export async function startMariaDb(): Promise<DatabaseServer> {
  const home = makeHome(['/usr/sbin', '/usr/libexec']);
  const port = await freePort();
  const url = `mariadb://test@127.0.0.1:${port}`;
  return launch(home, {
    command: [
      'mariadbd',
      '--no-defaults',
      `--datadir=${home.folder}`,
      '--socket=socket',
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      '--skip-grant-tables',
      '--innodb-log-file-size=8M',
      '--innodb-flush-log-at-trx-commit=0',
      '--debug-no-sync',
    ],
    signal: 'SIGKILL',
    url,
    async query(statement) {
      const connection = await mysql.createConnection(url);
      await connection.query(statement).finally(() => connection.end());
    },
  });
}
