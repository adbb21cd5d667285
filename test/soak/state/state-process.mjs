// A publisher, whose role is its source, or a follower.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { log, serve, settings } from '../child.mjs';
import { makeSocketsLossy } from '../lossy-sockets.mjs';
import { now } from '../monotonic-time.mjs';
import { seededRandom } from '../seeded-random.mjs';
import { pinnedKeys, recurringKeys, SHARED_KEYS, VIEWS } from './keys.mjs';

const load = (name) =>
  import(pathToFileURL(join(settings.checkout, 'packages', name, 'dist/index.js')).href);
const { Broadcast, Replica } = await load('conflating-queue');
const { RedisFollower, RedisPublisher } = await load('redis');

const sockets = makeSocketsLossy();
const problem = (text) => log({ type: 'problem', text: `${settings.name}: ${text}` });

function onError(error) {
  if (error.name !== 'UnavailableError' && !/^OOM/.test(error.message)) problem(String(error));
}

/** A Broadcast and its publisher. Of two states of a key, the later has a later `born` or `count`. */
function startFeed(source, random) {
  const states = new Broadcast({ key: (state) => state.key });
  const born = now();
  const [lasting, recurring] = [[...pinnedKeys(source), ...SHARED_KEYS], recurringKeys(source)];
  const transient = [];
  let count = 0;
  const set = (key) => states.push({ key, born, count: ++count });
  const feed = { states, set, step, isSuperseded: false };

  function step() {
    const choice = random();
    if (choice < 0.4) set(random.pick(lasting));
    else if (choice < 0.6) set(random.pick(recurring));
    else if (choice < 0.8) states.delete(random.pick(recurring));
    else {
      transient.push(`${source}:transient ${born} ${count}`);
      set(transient.at(-1));
      if (transient.length > 10) states.delete(transient.shift());
    }
  }

  for (const key of lasting) set(key);
  feed.publisher = new RedisPublisher(states, {
    ...settings.options,
    source,
    onError: (error) => (feed.isSuperseded && error.name === 'ReplacedError') || onError(error),
  });
  return feed;
}

function publisherCommands(source) {
  const random = seededRandom(`${settings.seed} ${settings.name}`);
  let feeds = [startFeed(source, random)];
  let isHeld = false;
  const step = (times) => {
    for (let i = 0; i < times && !isHeld; i++) for (const feed of feeds) feed.step();
  };
  setInterval(step, 25, 2);
  return {
    burst: () => step(8),
    /** Stops the feed, and gives its states. */
    hold() {
      isHeld = true;
      return [...feeds[0].states.values()];
    },
    resume() {
      isHeld = false;
    },
    flush: () => feeds[0].publisher.flush(),
    /** Starts a second publisher of the source. The first goes on until it is told. */
    async supersede() {
      const [old] = feeds;
      await old.publisher.flush();
      old.isSuperseded = true;
      feeds = [startFeed(source, random), old];
    },
    hasOnePublisher() {
      feeds = feeds.filter((feed) => !(feed.isSuperseded && feed.publisher.isClosed));
      return feeds.length === 1;
    },
    async makeAndDelete(count) {
      const [{ states, set, publisher }] = feeds;
      const keys = Array.from({ length: count }, (_, i) => `${source}:bulk${i}`);
      keys.forEach(set);
      await publisher.flush();
      for (const key of keys) states.delete(key);
      await publisher.flush();
    },
  };
}

/** Once synced, a view must never lose a key that always exists, nor go back in time. */
async function audit(view) {
  const newest = new Map();
  let isSynced = false;
  for await (const { type, key, value } of view) {
    isSynced ||= type === 'synced';
    if (!isSynced || key === undefined) continue;
    if (type === 'delete' && /pinned|shared/.test(key)) problem(`${key} was deleted`);
    if (type === 'delete' || /shared|bulk/.test(key)) continue;
    const last = newest.get(key);
    if (last && (value.born - last.born || value.count - last.count) <= 0) {
      problem(`${JSON.stringify(value)} came after ${JSON.stringify(last)}`);
    }
    newest.set(key, value);
  }
}

function followerCommands() {
  const interval = settings.index % 2 === 0 ? 0 : 30;
  const follower = new RedisFollower({ ...settings.options, interval, onError });
  void audit(follower.watch());
  const views = Object.entries(VIEWS).map(([name, options]) => {
    return { name, view: follower.watch(options), replica: new Replica() };
  });
  return {
    burst() {},
    /** What each view has given, or nothing before the follower is synced. */
    views() {
      for (const { view, replica } of views) replica.apply(view.drain());
      if (!views.every(({ replica }) => replica.isSynced)) return undefined;
      return Object.fromEntries(
        views.map(({ name, replica }) => [name, Object.fromEntries(replica)]),
      );
    },
    /** What a new follower finds in Redis. Older ones keep what Redis has lost. */
    async stored() {
      const fresh = new RedisFollower({ ...settings.options, onError });
      try {
        await fresh.whenSynced({ timeout: 10_000 });
        return Object.fromEntries(fresh.entries());
      } finally {
        await fresh.close();
      }
    },
  };
}

const { role } = settings;
serve({ ...sockets, ...(role === 'follower' ? followerCommands() : publisherCommands(role)) });
