import { checkProperty } from '@keyq/testing/property';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Broadcast, mergeDeep, mergeFields, Replica } from '../index.ts';

const KEYS = ['a', 'b', 'c', 'd', '__proto__'];
const FILTERS = [undefined, (row) => row.n % 2 === 0, (row) => row.book?.bid > 0, () => false];

/** Each merge, and the same written without changing anything, for the model. */
const inPlace = (older, { book, ...rest }) => {
  if (book) older.book = Object.assign(older.book ?? {}, book);
  return Object.assign(older, rest);
};
const nested = (older, newer) => ({
  ...older,
  ...newer,
  ...(newer.book && { book: { ...older.book, ...newer.book } }),
});
const MERGES = {
  none: [undefined, (_, newer) => newer],
  fields: [mergeFields, (older, newer) => ({ ...older, ...newer })],
  deep: [mergeDeep, nested],
  inPlace: [inPlace, nested],
};

const small = fc.nat(2);
const key = fc.constantFrom(...KEYS);
const book = fc.record({ bid: small, ask: small }, { requiredKeys: [] });
const item = fc.record(
  { key, seq: fc.nat(12), n: small, note: fc.constantFrom('x', null, undefined), book },
  { requiredKeys: ['key', 'seq'] },
);
const keys = fc.subarray(KEYS);
const client = fc.nat(2);
const filter = fc.nat(FILTERS.length - 1);
const options = fc.record({
  keys: fc.option(keys, { nil: undefined }),
  filter,
  patches: fc.boolean(),
});
const step = (weight, name, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...args),
});
const steps = fc.oneof(
  step(10, 'push', item),
  step(3, 'delete', key),
  step(1, 'retire', item),
  step(1, 'replace', fc.array(item, { maxLength: 4 })),
  step(2, 'add', client, keys),
  step(2, 'remove', client, keys),
  step(2, 'setFilter', client, filter),
  step(8, 'take', client, fc.constantFrom(1, 1, 2, 3, Infinity)),
  step(2, 'count', client),
  step(1, 'peek', client),
  step(1, 'reconnect', client, options),
  step(1, 'subscriber'),
);

const json = (value) => JSON.parse(JSON.stringify(value));
const sameRow = (a, b) =>
  ['n', 'note'].every((name) => a[name] === b[name]) && sameBook(a.book, b.book);
const sameBook = (a, b) => !a === !b && a?.bid === b?.bid && a?.ask === b?.ask;

/** A view, the Replica that it feeds through JSON, and what it should hold. */
class Client {
  replica = new Replica();

  constructor(broadcast, states) {
    Object.assign(this, { broadcast, states });
  }

  connect({ keys, filter, patches }) {
    this.view?.close();
    this.view = this.broadcast.watch({ keys, filter: FILTERS[filter], patches });
    Object.assign(this, { keys: keys && new Set(keys), filter: FILTERS[filter], patches });
    this.given = new Map();
    this.markers = [];
  }

  expected() {
    const isIn = ([key, row]) => (this.keys?.has(key) ?? true) && (this.filter?.(row) ?? true);
    return new Map(json([...this.states].filter(isIn)));
  }

  take(max) {
    const taken = max === 1 ? [this.view.shift()].filter(Boolean) : this.view.drain(max);
    const changes = json(taken);
    const expected = this.expected();
    const seen = changes.filter((change) => 'key' in change).map((change) => change.key);
    expect(new Set(seen).size).toBe(seen.length);
    for (const change of changes) {
      this.replica.apply([change]);
      const { type, key } = change;
      if (type === 'reset' || type === 'synced') this.markers.push(type);
      expect(this.markers[0]).toBe('reset');
      if (type === 'delete')
        expect([this.given.delete(key), expected.has(key)]).toEqual([true, false]);
      if (type !== 'set' && type !== 'patch') continue;
      expect(type).toBe(this.patches && this.given.has(key) ? 'patch' : 'set');
      expect(this.replica.get(key)).toStrictEqual(expected.get(key));
      if (type === 'patch') {
        expect(expected.get(key)).not.toEqual(this.given.get(key));
        for (const [name, value] of Object.entries(change.fields)) {
          expect(value).not.toEqual(this.given.get(key)[name]);
        }
      }
      this.given.set(key, expected.get(key));
    }
    if (taken.length < max) expect(this.view.isEmpty).toBe(true);
    return taken.length;
  }

  checkIfEmpty() {
    if (!this.view.isEmpty) return;
    expect(this.markers).toEqual(['reset', 'synced']);
    expect(new Map(this.replica)).toEqual(this.expected());
  }
}

function run(config, first, script) {
  const [merge, pureMerge] = MERGES[config.merge];
  const broadcast = new Broadcast({
    key: (row) => row.key,
    merge,
    equals: config.equals ? sameRow : undefined,
    version: config.version ? (row) => row.seq : undefined,
    maxRetired: config.version ? KEYS.length : 1,
  });
  const states = new Map();
  const versions = new Map();
  const clients = first.map(() => new Client(broadcast, states));
  for (const [i, each] of clients.entries()) each.connect(first[i]);
  const subscribers = [];

  const isLate = (row) => config.version && row.seq <= versions.get(row.key);
  const isEqual = (row) =>
    config.equals && states.has(row.key) && sameRow(states.get(row.key), row);
  const edit = (method, apply) => (i, keys) => {
    if (!clients[i].keys) return;
    clients[i].view[method](keys);
    for (const key of keys) clients[i].keys[apply](key);
  };
  const actions = {
    push(row) {
      const next = states.has(row.key) ? pureMerge(states.get(row.key), row) : row;
      const isDuplicate = isLate(row) || isEqual(next);
      expect(broadcast.push(structuredClone(row)) === 'duplicate').toBe(isDuplicate);
      if (!isLate(row)) versions.set(row.key, row.seq);
      if (!isDuplicate) states.set(row.key, next);
    },
    delete: (key) => expect(broadcast.delete(key)).toBe(states.delete(key)),
    retire(row) {
      expect(broadcast.retire(structuredClone(row)) === 'duplicate').toBe(isLate(row));
      if (isLate(row)) return;
      versions.set(row.key, row.seq);
      states.delete(row.key);
    },
    replace(rows) {
      broadcast.replace(structuredClone(rows));
      const next = new Map(rows.map((row) => [row.key, row]));
      for (const key of states.keys()) if (!next.has(key)) states.delete(key);
      for (const [key, row] of next) {
        versions.set(key, row.seq);
        if (!isEqual(row)) states.set(key, row);
      }
    },
    add: edit('add', 'add'),
    remove: edit('remove', 'delete'),
    setFilter(i, filter) {
      clients[i].filter = FILTERS[filter];
      clients[i].view.setFilter(FILTERS[filter]);
    },
    take(i, max) {
      clients[i].take(max);
      clients[i].checkIfEmpty();
    },
    count(i) {
      const { size } = clients[i].view;
      expect(clients[i].take(Infinity)).toBe(size);
    },
    peek(i) {
      const { view } = clients[i];
      expect(view.peek() === undefined).toBe(view.size === 0);
    },
    reconnect: (i, options) => clients[i].connect(options),
    subscriber() {
      subscribers[0] ??= broadcast.subscribe();
      for (const row of subscribers[0].drain(2)) expect(KEYS).toContain(row.key);
    },
  };
  for (const [name, ...args] of script) actions[name](...args);

  expect(json([...broadcast.entries()])).toEqual(json([...states]));
  if (config.closes === 'source') broadcast.close();
  for (const each of clients) {
    if (config.closes === 'view') each.view.close();
    each.take(Infinity);
    each.checkIfEmpty();
  }
}

it('keeps a Replica equal to the filtered source, and sends nothing outside the view', async () => {
  const config = fc.record({
    merge: fc.constantFrom(...Object.keys(MERGES)),
    equals: fc.boolean(),
    version: fc.constantFrom(false, false, true),
    closes: fc.constantFrom('source', 'view', 'nothing'),
  });
  const script = fc.array(steps, { maxLength: 120, size: 'max' });
  await checkProperty(fc.property(config, fc.tuple(options, options, options), script, run), 400);
});
