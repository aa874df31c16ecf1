import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../src/problem.js';
import { arrConnection } from '../api-client.js';
import { CHECKS } from './checks.js';
import { FAULTS, NO_SPACE } from './faults.js';
import { FAULT_KINDS, planSoak, type FaultKind, type Round } from './plan.js';
import { findBlindChecks } from './spoil.js';
import { until } from './until.js';
import { createWorld, type World } from './world.js';

interface Options {
  seed: number;
  titles: number;
  inject: boolean;
  folder: string;
}

/** A round may begin while so many titles still wait, so that faults also meet each other's wake. */
const BACKLOG = 3;

/** Returns what is wrong. */
export async function soak({ seed, titles, inject, folder }: Options): Promise<string[]> {
  const { films, rounds } = planSoak(seed, titles);
  const world = await createWorld(folder, films, inject);
  const { server, radarr, user } = world;
  const struck: FaultKind[] = [];
  try {
    await server.start();
    await server.api.post('/connections', arrConnection('radarr', radarr));
    await fill(world, 0);
    for (const [index, round] of rounds.entries()) {
      const line = `${index + 1}/${rounds.length} ${describe(round)}`;
      console.log(line);
      server.note(`--- ${line}\n`);
      struck.push(...(await play(world, round)));
      await fill(world, BACKLOG);
    }
    await fill(world, 0);
    await user.run('scan');
    const hasJobs = async (status: string) =>
      (await server.api.get(`/jobs?status=${status}`)).items.length > 0;
    await until(
      'no job is left',
      async () => !(await hasJobs('queued')) && !(await hasJobs('running')),
    );
    assert.equal(await server.end('SIGTERM'), 0, 'The server did not stop cleanly.');
    return await judge(world, struck);
  } finally {
    await world.close();
  }
}

/** Returns the faults that struck. */
async function play(world: World, round: Round): Promise<FaultKind[]> {
  const { server, radarr, library, trap, user } = world;
  if (round.moment) {
    trap.set(round.moment);
    radarr.items.push(...round.films.map((film) => library.inRadarr(film)));
    await user.nudgeUntil(`a download is at "${round.moment}"`, () => trap.isSprung);
  }
  if (round.moment === 'any') {
    trap.letGo();
    await sleep(round.delay);
  }

  const fault = FAULTS[round.kind];
  const end = await fault.begin(world);
  try {
    trap.letGo();
    await fault.witness(world);
    assert.ok(server.isRunning, 'The server ended by itself.');
    if (!round.moment) await sleep(round.delay);
    if (!round.withKill) return [round.kind];
    await server.end('SIGKILL');
    await server.start().catch((error: unknown) => {
      // With no room for its database it may refuse to start, if it says why.
      if (round.kind !== 'data-full' || !NO_SPACE.test(messageOf(error))) throw error;
    });
  } finally {
    end();
  }
  if (!server.isRunning) await server.start();
  return [round.kind, 'kill'];
}

function fill({ user, radarr }: World, butFor: number): Promise<void> {
  const wanted = radarr.items.length - butFor;
  const isFilled = async () => (await user.count('downloaded')) >= wanted;
  return user.nudgeUntil(`${wanted} titles have a trailer`, isFilled);
}

async function judge(world: World, struck: FaultKind[]): Promise<string[]> {
  const findings: string[] = [];
  for (const kind of FAULT_KINDS) {
    const times = struck.filter((each) => each === kind).length;
    console.log(`${kind.padEnd(15)} struck ${times}`);
    if (times === 0) findings.push(`The fault ${kind} never struck.`);
  }
  for (const [name, check] of Object.entries(CHECKS)) {
    const found = await check(world);
    console.log(`${found.length === 0 ? 'ok    ' : 'FAILED'} ${name}`);
    findings.push(...found);
  }
  return findings.length > 0 ? findings : findBlindChecks(world);
}

function describe({ kind, moment, withKill }: Round): string {
  return `${kind}${moment ? ` at "${moment}"` : ''}${withKill ? ', and a kill' : ''}`;
}
