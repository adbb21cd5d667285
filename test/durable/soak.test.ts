import { seed } from '@keyq/testing/property';
import { hasRedis } from '@keyq/testing/servers/redis-suite';
import { describe, expect, it } from 'vitest';
import { audit } from './soak-audit.mjs';
import { soak } from './soak-run.mjs';

const backends = ['sqlite', ...(hasRedis('the soak on Redis') ? ['redis'] : [])];

it.each(backends)(
  `keeps its promises through a short soak on %s, seed ${seed}`,
  async (backend) => {
    const report = await soak({
      backend,
      faults: backend === 'redis' ? 12 : 6,
      seed: String(seed),
    });
    expect(report.problems).toEqual([]);
    expect(report.merged).toBeGreaterThan(0);
  },
);

describe('the audit', () => {
  const pushed = (update) => ({ type: 'pushed', key: 'k', update });
  const taken = (id, at, value) => ({ type: 'taken', id, key: 'k', value, asked: at, at });
  const ended = (id, at, held, ending = 'ack') => [
    { type: 'ending', id, ending, at },
    { type: 'ended', id, held },
  ];

  it.each([
    ['an update that never ran', [pushed('p:0')], /never handled/],
    [
      'an update whose only ack was refused',
      [pushed('p:0'), taken('a', 0, ['p:0']), ...ended('a', 900, false)],
      /never handled/,
    ],
    ['a lease given before another expired', [taken('a', 0, []), taken('b', 400, [])], /two valid/],
    [
      'a lease given during a renewed one',
      [taken('a', 0, []), taken('b', 700, []), ...ended('a', 900, true)],
      /two valid/,
    ],
    ['an update merged twice', [taken('a', 0, ['p:0', 'q:0', 'p:0'])], /repeated/],
  ])('finds %s', (_, events, problem) => {
    expect(audit(events, 500).problems).toEqual([expect.stringMatching(problem)]);
  });

  it("accepts a lease that follows a dead holder's timeout", () => {
    const events = [pushed('p:0'), taken('a', 0, ['p:0']), taken('b', 500, ['p:0'])];
    expect(audit([...events, ...ended('b', 510, true)], 500).problems).toEqual([]);
  });
});
