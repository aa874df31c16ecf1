import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { FaultKind } from './plan.js';
import { until } from './until.js';
import type { World } from './world.js';

interface Fault {
  /** Returns what ends it. */
  begin(world: World): Promise<() => unknown> | (() => unknown);
  /** Sees the server meet the fault, and answer it as it should. Only then has it struck. */
  witness(world: World): Promise<unknown>;
}

export const NO_SPACE = /no space left|MB free|is full/i;

export const FAULTS: Record<FaultKind, Fault> = {
  kill: {
    async begin({ server }) {
      await server.end('SIGKILL');
      return () => undefined;
    },
    witness: ({ server }) => server.start(),
  },

  'share-gone': shareAway({ mountPoint: false }),
  'share-empty': shareAway({ mountPoint: true }),

  'library-full': {
    begin({ libraryDisk, server }) {
      server.output = '';
      return libraryDisk.fill();
    },
    witness: ({ server, user }) =>
      user.nudgeUntil('a download fails for lack of space', () => NO_SPACE.test(server.output)),
  },

  'data-full': {
    begin({ dataDisk, database }) {
      // A write-ahead log that has grown is written over, and would need no space for a long time.
      const sqlite = new Sqlite(database);
      sqlite.pragma('wal_checkpoint(truncate)');
      sqlite.close();
      return dataDisk.fill();
    },
    async witness(world) {
      await downloadsEnd(world);
      const isRefused = async (method: string, path: string, body?: object) => {
        const reply = await world.server.api.call(method, path, body);
        if (reply.status < 300) return false;
        assert.match(
          `${reply.status} ${reply.body.detail}`,
          /^503 /,
          `${path}: ${reply.body.detail}`,
        );
        assert.match(reply.body.detail, NO_SPACE);
        return true;
      };
      await until('the database refuses a write', () => isRefused('POST', '/views', newView()));
      await isRefused('POST', '/tasks/scan/run');
      await isRefused('PATCH', '/settings', { recycleDays: 9 });
      await isRefused('POST', '/backups');
      assert.ok(await world.user.count(), 'The library cannot be read while the disk is full.');
    },
  },

  'radarr-hangs': {
    begin({ radarr }) {
      radarr.fault = 'hang';
      radarr.requests.length = 0;
      return () => {
        radarr.fault = null;
        radarr.dropHanging();
      };
    },
    witness: ({ radarr, user }) => user.nudgeUntil('Radarr is asked', () => radarr.requests.length),
  },

  'radarr-empty': {
    begin({ radarr }) {
      radarr.fault = 'empty';
      return () => (radarr.fault = null);
    },
    async witness({ user }) {
      const before = await user.count();
      const isDoubted = async () => (await user.run('sync')).error?.includes('lists no titles');
      await until('a sync refuses the empty list', isDoubted);
      assert.ok((await user.count()) >= before, 'An empty list removed titles.');
    },
  },

  'site-throttles': {
    begin({ site }) {
      site.block('rate-limit');
      return () => site.block(null);
    },
    witness: ({ server }) =>
      until('downloads are paused', async () => (await server.api.get('/system')).sitePause),
  },

  'site-cuts': {
    begin({ videos, server }) {
      server.output = '';
      for (const video of videos) video.fault = 'cut';
      return () => videos.forEach((video) => (video.fault = undefined));
    },
    witness: ({ server, user }) =>
      user.nudgeUntil('a transfer fails', () =>
        /not be fetched. yt-dlp says: \w/.test(server.output),
      ),
  },
};

function shareAway(how: { mountPoint: boolean }): Fault {
  return {
    begin({ library }) {
      library.vanish(how);
      return () => assert.deepEqual(library.comeBack(), [], 'It wrote where the share belongs.');
    },
    async witness(world) {
      const { user } = world;
      await downloadsEnd(world);
      await until('the share is missed', async () => {
        await user.run('scan');
        return user.count('unknown');
      });
    },
  };
}

/** Waits for those that are under way, which the database may be in no state to tell of. */
function downloadsEnd({ workFolder }: World): Promise<void> {
  const folders = readdirSync(workFolder).map((name) => join(workFolder, name));
  return until('the downloads end', () => !folders.some((folder) => existsSync(folder)));
}

function newView(): object {
  return { name: `View ${process.hrtime.bigint()}`, filter: { match: 'all', rules: [] } };
}
