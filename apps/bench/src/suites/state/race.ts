import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { percentile } from '../../statistics.ts';
import { type FeedKind, now } from './quotes.ts';
import { forkFollowers, Session } from './session.ts';
import type { SystemName } from './systems.ts';

const FOLLOWERS = 4;
export const MAX_LAG = 100;
const MISSED = 1_000_000;
const TRIAL = 800;
const MARK_EVERY = 10;
/** From one rate that is tried to the next. */
export const STEP = 1.25;
/** The most updates between two turns of the event loop: about one read from a socket. */
const CHUNK = 1000;

export interface RaceResult {
  /** Updates a second. */
  readonly rates: Record<FeedKind, number>;
  /** In milliseconds. Pub/sub cannot catch up. */
  readonly latency: number;
  readonly catchUp: number | undefined;
}

async function sendAll(session: Session, count: number): Promise<void> {
  for (let sent = 0; sent < count; sent += CHUNK) {
    session.send(Math.min(CHUNK, count - sent));
    await (sent % (20 * CHUNK) === 0 && sent > 0 ? session.flush() : nextTurn());
  }
}

/** Warms up, and gives a rate to start from. */
async function estimateRate(session: Session): Promise<number> {
  for (let count = 2000; ; count *= 2) {
    const start = now();
    for (let sent = 0; sent < count; sent += CHUNK) {
      session.send(CHUNK);
      await nextTurn();
    }
    session.mark();
    await session.lags();
    const took = now() - start;
    if (took > 150 && count > 8000) return (1000 * count) / took;
  }
}

/** Lag counts from when an update was due, so a feed that cannot keep the pace fails too. */
async function sustains(session: Session, rate: number): Promise<boolean> {
  const perMark = Math.round((rate * MARK_EVERY) / 1000);
  const start = now();
  let isLate = false;
  for (let due = start; due < start + TRIAL && !isLate; due += MARK_EVERY) {
    for (let sent = 0; sent < perMark; sent += CHUNK) {
      const early = due + (MARK_EVERY * sent) / perMark - now();
      await (early >= 1 ? sleep(early) : nextTurn());
      session.send(Math.min(CHUNK, perMark - sent));
      if (sent === 0) session.mark(Math.min(due, now()));
    }
    isLate = now() - due > 2 * MAX_LAG;
  }
  return percentile(await session.lags(), 0.95) < MAX_LAG && !isLate;
}

async function highestRate(session: Session): Promise<number> {
  let rate = await estimateRate(session);
  if (await sustains(session, rate)) {
    while (await sustains(session, rate * STEP)) rate *= STEP;
    return rate;
  }
  for (let tries = 0; tries < 12; tries++) {
    rate /= STEP;
    if (await sustains(session, rate)) return rate;
  }
  throw new Error(`No rate kept the lag under ${MAX_LAG} ms: the machine is too busy`);
}

async function quietLatency(session: Session): Promise<number> {
  for (const count of [100, 150]) {
    await session.lags();
    for (let i = 0; i < count; i++) {
      await sleep(3);
      session.mark();
    }
  }
  // Asking for the lags must not compete with the last marker.
  await sleep(3);
  return percentile(await session.lags(), 0.5);
}

export async function race({
  system,
  url,
}: {
  system: SystemName;
  url: string;
}): Promise<RaceResult> {
  const followers = forkFollowers(FOLLOWERS);
  async function measure(
    kind: FeedKind,
    use: (session: Session) => Promise<number>,
    count = FOLLOWERS,
  ) {
    const session = await Session.open(system, url, kind, followers.slice(0, count));
    const result = await use(session);
    await session.close();
    return result;
  }
  async function catchUp(session: Session): Promise<number> {
    followers[0]!.kill('SIGSTOP');
    await sendAll(session, MISSED);
    session.mark();
    await session.flush();
    const start = now();
    followers[0]!.kill('SIGCONT');
    await session.lags();
    return now() - start;
  }
  try {
    return {
      rates: {
        skewed: await measure('skewed', highestRate),
        unique: await measure('unique', highestRate),
      },
      latency: await measure('skewed', quietLatency),
      catchUp: system.startsWith('pub/sub') ? undefined : await measure('skewed', catchUp, 1),
    };
  } finally {
    for (const follower of followers) follower.kill('SIGKILL');
  }
}
