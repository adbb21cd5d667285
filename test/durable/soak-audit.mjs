/** Each lease, with all that was logged about it. */
function leasesOf(events) {
  const leases = new Map();
  for (const { type, id, ...facts } of events) {
    if (type === 'taken') leases.set(id, { id, ...facts });
    if (type === 'ending') Object.assign(leases.get(id), { ending: facts.ending, until: facts.at });
    if (type === 'ended') leases.get(id).held = facts.held;
  }
  return [...leases.values()];
}

/**
 * A lease is certain to be valid from its arrival until its holder ends it, if the queue accepted
 * that ending. Otherwise it is certain for one timeout from when it was asked for.
 */
function overlaps(leases, leaseTimeout) {
  const problems = [];
  const latest = new Map();
  for (const lease of leases.toSorted((a, b) => a.at - b.at)) {
    const { id, key, at, asked, until = Infinity, held } = lease;
    // The stores count whole milliseconds.
    const end = held ? until : Math.min(until, asked + leaseTimeout - 2);
    if (end <= at) continue;
    const before = latest.get(key);
    if (before?.end > at) problems.push(`${key} had two valid leases: ${before.id} and ${id}`);
    if (!(before?.end > end)) latest.set(key, { id, end });
  }
  return problems;
}

/** In one value, each producer's updates must be in order, and none there twice. */
function disorders({ id, value }) {
  const last = new Map();
  return value.flatMap((update) => {
    const [producer, count] = update.split(':');
    const isInOrder = Number(count) > (last.get(producer) ?? -1);
    last.set(producer, Number(count));
    return isInOrder ? [] : [`${update} is repeated or out of order in lease ${id}`];
  });
}

/** What the logs of a soak show, and every way in which they break the queue's promises. */
export function audit(events, leaseTimeout) {
  const leases = leasesOf(events);
  const pushes = events.filter(({ type }) => type === 'pushed');
  // An ack that the queue refused does not count: its updates must have run again.
  const finished = leases.filter(({ ending, held }) => ending === 'ack' && held !== false);
  const handled = new Set(finished.flatMap(({ key, value }) => value.map((it) => `${key} ${it}`)));
  const lost = pushes.filter(({ key, update }) => !handled.has(`${key} ${update}`));
  return {
    updates: pushes.length,
    merged: pushes.filter(({ result }) => result === 'merged').length,
    leases: leases.length,
    interrupted: leases.filter(({ held }) => !held).length,
    refused: events.filter(({ type }) => type === 'refused').length,
    problems: [
      ...lost.map(({ key, update }) => `${update} for ${key} was acknowledged and never handled`),
      ...overlaps(leases, leaseTimeout),
      ...leases.flatMap(disorders),
    ],
  };
}
