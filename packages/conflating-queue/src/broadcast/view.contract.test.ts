import { describeQueueContract } from '@keyq/testing/contracts/queue/contract';
import { Broadcast } from '../index.ts';

const NO_STATS = { pushed: 0, added: 0 };

/**
 * The contract's values never conflate, and are let go once taken. So each gets a key of its own,
 * and a box that is emptied when it leaves. Whenever the view is empty, those keys are deleted, and
 * their `delete`s cleared away and left out of the stats.
 */
function createSubject(options, clock) {
  const broadcast = new Broadcast({ key: (row) => row.id, clock });
  const view = broadcast.watch(options);
  view.drain();
  const { shift, drain, clear } = view;
  const rawStats = () => Reflect.get(Object.getPrototypeOf(view), 'stats', view);
  const hidden = { ...NO_STATS };
  let [first, next] = [0, 0];

  const tidy = () => {
    if (view.isClosed || !view.isEmpty || first === next) return;
    const before = rawStats();
    for (; first < next; first++) {
      broadcast.delete(first);
      if (options.keys) view.remove([first]);
    }
    clear.call(view);
    const after = rawStats();
    for (const name in NO_STATS) hidden[name] += after[name] - before[name];
  };
  const tidied = (result) => {
    tidy();
    return result;
  };
  Object.defineProperties(view, {
    shift: { value: () => tidied([shift.call(view)].filter(Boolean).map(open)[0]) },
    drain: { value: (max) => tidied(drain.call(view, max).map(open)) },
    clear: { value: () => tidied(clear.call(view)) },
    stats: {
      get() {
        const stats = rawStats();
        return {
          ...stats,
          pushed: stats.pushed - hidden.pushed,
          added: stats.added - hidden.added,
        };
      },
    },
  });
  return {
    queue: view,
    push(value) {
      if (view.isClosed) broadcast.close();
      if (options.keys) view.add([next]);
      return broadcast.push({ id: next++, box: new Box(value) });
    },
    unwrap: (change) => change.value.box.value,
  };
}

/** An instance of a class, which no baseline copies. */
class Box {
  constructor(value) {
    this.value = value;
  }
}

function open(change) {
  const { box } = change.value;
  const own = { ...change, value: { box: new Box(box.value) } };
  box.value = undefined;
  return own;
}

for (const [name, options] of [
  ['A view of all keys', {}],
  [
    'A view of listed keys, with a filter and patches,',
    { keys: [], filter: () => true, patches: true },
  ],
]) {
  describeQueueContract(name, ({ clock }) => createSubject(options, clock), { bounded: false });
}
