// What the constructor of a project's module can't do, and the code that its owner can paste.
import { Additions } from './additions';
import type { Abilities } from './contents';
import type { Outline } from './outline';
import { inStyle, type Style } from './style';
import { Refusal } from './write';

/** What some calls need of the constructor. */
export interface Demands extends Abilities {
  /** A format has values, or may have. */
  values: boolean;
}

const NOTHING = { exports: [], statics: [], types: [], tested: [], extras: [] };

/** A formatter that the owner has rewritten is taken to be whole. */
export function abilitiesOf({ patterns, names, main }: Outline): Demands {
  const isFull = patterns.some((pattern) => pattern.includes('dfjrsx'));
  const isShort = !isFull && patterns.some((pattern) => /\[sdj?%\]/.test(pattern));
  const isBare = !isFull && !isShort && isOfRelease03({ patterns });
  return {
    values: !isBare,
    fullFormat: !isBare && !isShort,
    inspect: names.has('inspect'),
    // Release 0.3 wrote only as much of printf as the project used that day. 0.4 has the letter alone.
    percentR: isFull ? names.has('%r') || names.has('r') : !isBare && !isShort,
    strict: names.has('strict'),
    constructorOpt: names.has('constructorOpt'),
    readOnlyName: !main?.assignsName,
  };
}

/** Its formatter starts by replacing `%%`, with a pattern that no later one has. */
export function isOfRelease03({ patterns }: Pick<Outline, 'patterns'>): boolean {
  return patterns.includes('%%');
}

export function shortfallOf(module: Outline, demands: Demands, style: Style): Refusal | undefined {
  const abilities = abilitiesOf(module);
  const lacks = (key: keyof Demands): boolean => demands[key] && !abilities[key];
  const inFormat =
    (lacks('values') && 'formats no values') ||
    (lacks('inspect') && 'has no `%j`') ||
    (lacks('percentR') && 'has no `%r`') ||
    (lacks('fullFormat') && 'has no flags, widths, `%x` or `%f`') ||
    (lacks('strict') && 'has no option `strict`');
  const reason =
    inFormat ||
    (lacks('constructorOpt') && 'has no `constructorOpt`') ||
    (lacks('readOnlyName') && 'would throw for a subclass whose `name` is read-only');
  if (!reason) return undefined;

  const inspect = demands.inspect || abilities.inspect;
  const dialect = { ...style.dialect, fullFormat: true, percentR: true, strict: true, inspect };
  const additions = new Additions(module, { ...style, dialect }, NOTHING);
  const lines: string[] = [];
  const options: string[] = [];
  if (inFormat) {
    lines.push(callOfFormatter(module, additions.use('printf')));
    if (!module.names.has('strict')) options.push('strict?: boolean | undefined;');
  }
  if (lacks('constructorOpt')) {
    const line = `if (options.constructorOpt) ${additions.use('trimStack')}(this, options.constructorOpt);`;
    lines.push(`// At the end of the constructor:\n${line}`);
    options.push('constructorOpt?: ((...args: never[]) => void) | undefined;');
  }
  if (lacks('readOnlyName')) {
    const line = "if (options.name) Reflect.set(this, 'name', options.name);";
    lines.push(`// In place of the constructor's line that sets \`this.name\`:\n${line}`);
  }
  const above = additions.at('before');
  const sections = [
    ...(above.length > 0 ? [`// Above the class:\n${above.join('\n\n')}`] : []),
    ...(dialect.isTypeScript && options.length > 0
      ? [`// In Options:\n${options.join('\n')}`]
      : []),
    ...lines,
  ];
  return new Refusal(`it ${reason}`, inStyle(sections.join('\n\n'), style));
}

/** Each release calls its formatter in its own way. */
function callOfFormatter(module: Outline, printf: string): string {
  if (isOfRelease03(module)) {
    const call = `${printf}(String(format.args[0]), format.args.slice(1), Boolean(format.strict))`;
    return `// As the whole body of shortMessageOf(format):\nreturn format.args.length > 0 ? ${call}.text : '';`;
  }
  const line = module.names.has('unused')
    ? `const { text, unused } = ${printf}(template, values, options.strict);`
    : `const text = args.length > 0 ? ${printf}(String(args[0]), args.slice(1), options.strict).text : '';`;
  return `// In place of the constructor's line that sets \`text\`. Then delete the old formatter:\n${line}`;
}
