/** A function at the top level of a script, with the comment above it. Its `end` starts a line. */
const FUNCTION = /^(?:--.*\n)*local function (\w+)\(.*\)\n(?:(?: .*)?\n)*?end\n/gm;

/**
 * Lua without the functions that it never names. Redis makes each function anew for every call,
 * and each command in the text costs a check of the ACL.
 */
export function withoutUnusedFunctions(lua: string): string {
  const shorter = lua.replace(FUNCTION, (text, name: string) =>
    new RegExp(`\\b${name}\\b`).test(lua.replace(text, '').replace(/^\s*--.*/gm, '')) ? text : '',
  );
  return shorter === lua ? lua : withoutUnusedFunctions(shorter);
}
