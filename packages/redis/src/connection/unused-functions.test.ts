import { expect, it } from 'vitest';
import { withoutUnusedFunctions } from './unused-functions.ts';

const define = (name, body) =>
  `-- About ${name}, and unused.\nlocal function ${name}(a)\n  if a then\n\n    ${body}\n  end\nend\n`;

it('drops the functions that nothing reaches, and keeps the rest as it is', () => {
  const [inner, used] = [define('inner', 'return 1'), define('used', 'return inner(a)')];
  const unused = define('helper', 'return 2') + define('unused', 'return helper(unused(a))');
  expect(withoutUnusedFunctions(`${inner}${unused}${used}return used`)).toBe(
    `${inner}${used}return used`,
  );
});
