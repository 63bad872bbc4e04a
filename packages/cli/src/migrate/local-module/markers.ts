// The templates are real source, in which comments mark what is optional:
//
//   // #start, // #stop     Only what is between them is written.
//   // #if flag, // #else, // #end
//                          Lines that depend on a flag of the `Dialect`. `!flag` turns it round.
//   // | code              A line of code that could not stand beside its alternative.
//   // #part name          The statement or member below it belongs to the part of that name.
//
// A template starts with code and never with a type. ts-jest drops the comments above a type, and
// with them the one that keeps the module out of coverage.

const MARKER = /^\s*\/\/ #(if|else|end)(?: (!?)(\w+))?$/;
const ALTERNATIVE = /^( *)\/\/ \| ?/;

export const PART_MARKER = /^ *\/\/ #part (\w+)\n/m;

/** The lines that hold under these flags, without their markers. */
export function selectLines(template: string, flags: object): string {
  const [, body = ''] = template.split(/^\/\/ #(?:start|stop)\n/m);
  const conditions: boolean[] = [];
  const lines: string[] = [];
  for (const line of body.split('\n')) {
    const [, keyword, not, flag = ''] = MARKER.exec(line) ?? [];
    if (keyword === 'if') conditions.push(Boolean(Reflect.get(flags, flag)) !== Boolean(not));
    else if (keyword === 'else') conditions.push(!conditions.pop());
    else if (keyword === 'end') conditions.pop();
    else if (conditions.every(Boolean)) lines.push(line.replace(ALTERNATIVE, '$1').trimEnd());
  }
  return lines.join('\n');
}
