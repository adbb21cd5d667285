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

/** For each update of each key, the leases whose value had it. */
function runsOf(leases) {
  const runs = new Map();
  for (const lease of leases) {
    for (const update of Object.keys(lease.value)) {
      const name = `${update} for ${lease.key}`;
      if (runs.has(name)) runs.get(name).push(lease);
      else runs.set(name, [lease]);
    }
  }
  return runs;
}

/** An ack that was not answered may have counted. One that the queue refused did not. */
const mayBeAcked = ({ ending, held }) => ending === 'ack' && held !== false;

/** An update counts once: in one value, and in no run after the one that was acked. */
function doubles(runs) {
  return [...runs].flatMap(([name, leases]) => {
    const update = name.split(' ')[0];
    const merged = leases.find(({ value }) => value[update] !== 1);
    if (merged)
      return [[merged.at, `${name} counts ${merged.value[update]} in lease ${merged.id}`]];
    const acked = leases.find(({ ending, held }) => ending === 'ack' && held);
    // A lease that was not held to its end may have been logged long after it was given.
    const isLater = ({ at, asked, held }) => (held ? at > acked.at : asked > acked.until);
    const again = acked && leases.find(isLater);
    return again
      ? [[again.at, `${name} was acked in lease ${acked.id}, and ran again in ${again.id}`]]
      : [];
  });
}

/**
 * A lease is certain to be valid from its arrival until its holder ends it, if the queue accepted
 * that ending. Otherwise it is certain for one timeout from when it was asked for, or until the
 * clock steps forward.
 */
function overlaps(leases, leaseTimeout, steps) {
  const found = [];
  const latest = new Map();
  for (const { id, key, at, asked, until = Infinity, held } of leases.toSorted(
    (a, b) => a.at - b.at,
  )) {
    const stepped = steps.find(({ by, to }) => by > 0 && to >= asked)?.from ?? Infinity;
    // The stores count whole milliseconds.
    const end = held ? until : Math.min(until, asked + leaseTimeout - 2, stepped);
    if (end <= at) continue;
    const before = latest.get(key);
    if (before?.end > at) found.push([at, `${key} had two valid leases: ${before.id} and ${id}`]);
    if (!(before?.end > end)) latest.set(key, { id, end });
  }
  return found;
}

/** In one value, each producer's updates must be in the order in which it pushed them. */
function reorderings({ id, value, at }) {
  const last = new Map();
  return Object.keys(value).flatMap((update) => {
    const [producer, number] = update.split(':');
    const isInOrder = Number(number) > (last.get(producer) ?? -1);
    last.set(producer, Number(number));
    return isInOrder ? [] : [[at, `${update} is out of order in lease ${id}`]];
  });
}

/** A backup has each push that resolved before it began, unless that was acked before it ended. */
function backupGaps(pushes, backups) {
  return backups.flatMap(({ from, to, updates }) =>
    pushes
      .filter(({ at, ackedAt, update }) => at < from && ackedAt > to && !updates.includes(update))
      .map(({ name }) => [from, `${name} is missing from a backup`]),
  );
}

/**
 * What the log of a soak shows, and every way in which it breaks the queue's promises. Only once
 * the queue has been drained is an update that has not run known to be lost.
 */
export function audit(events, { leaseTimeout, isDrained, resumeWithin = Infinity }) {
  const all = (type) => events.filter((event) => event.type === type);
  const leases = leasesOf(events);
  const runs = runsOf(leases);
  const pushes = all('pushed').map((push) => {
    const name = `${push.update} for ${push.key}`;
    const acks = (runs.get(name) ?? []).filter(mayBeAcked);
    return { ...push, name, ackedAt: Math.min(...acks.map(({ until }) => until)) };
  });
  const lost = pushes.filter(({ ackedAt }) => isDrained && ackedAt === Infinity);
  const doubled = doubles(runs);
  const resumes = all('failover').map(({ resumedAfter }) => Math.round(resumedAfter));
  const findings = [
    ...lost.map(({ at, name }) => [at, `${name} resolved and was lost`]),
    ...doubled,
    ...all('rejected')
      .filter(({ isFull, update, key }) => isFull && runs.has(`${update} for ${key}`))
      .map(({ update, key }) => `${update} for ${key}`)
      .map((name) => [runs.get(name)[0].at, `${name} was refused for lack of room, and ran`]),
    ...overlaps(leases, leaseTimeout, all('clockStep')),
    ...leases.flatMap(reorderings),
    ...backupGaps(pushes, all('backup')),
  ];
  const faults = all('fault');
  const withStage = ([time, text]) =>
    `${text} (${faults.findLast(({ at }) => at <= time)?.stage ?? 'the start'})`;
  return {
    totals: {
      'resolved pushes': pushes.length,
      merged: pushes.filter(({ result }) => result === 'merged').length,
      ...(isDrained && { lost: lost.length }),
      'counted twice': doubled.length,
      leases: leases.length,
      'interrupted leases': leases.filter(({ held }) => !held).length,
      'rejected calls': all('rejected').length,
      ...(resumes.length > 0 && {
        failovers: resumes.length,
        'median ms to resume': resumes.toSorted((a, b) => a - b)[resumes.length >> 1],
        'most ms to resume': Math.max(...resumes),
      }),
    },
    problems: [
      ...all('problem').map(({ text }) => text),
      ...findings.map(withStage),
      ...resumes
        .filter((time) => time > resumeWithin)
        .map((time) => `Work resumed ${time} ms after a promotion`),
    ],
  };
}
