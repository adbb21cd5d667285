// `api/` holds the public API of each entry point, so that a change to it shows in review.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { publicEntryPoints, root } from '../scripts/packages.mjs';
import { apiReports } from './api-report.ts';

const reports = apiReports(publicEntryPoints);
const fileOf = (name) => `${name.replace('/', '.')}.api.txt`;

it.each(publicEntryPoints)('$name ships the types in its report, without `any`', async (each) => {
  const report = reports.get(each.name);
  expect(report).not.toMatch(/\bany\b/);
  await expect(report).toMatchFileSnapshot(join(root, 'api', fileOf(each.name)));
});

it('has a report for exactly the public entry points', () => {
  const expected = publicEntryPoints.map(({ name }) => fileOf(name));
  expect(readdirSync(join(root, 'api')).sort()).toEqual(expected.sort());
});
