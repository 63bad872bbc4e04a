// The text of the module that `--local` writes.
import { LOCAL_MARK } from '../../read/codebase';

export interface Style {
  isTypeScript: boolean;
  isEsModule: boolean;
  quote: string;
  indent: string;
}

const REQUIRES: Record<string, string[]> = {
  hasCauseWithName: ['findCauseByName'],
  findCauseByName: ['cause', 'chain'],
  info: ['cause', 'chain'],
  fullStack: ['cause', 'chain'],
  hasCause: ['cause'],
  errorFromList: ['MultiError'],
  errorForEach: ['MultiError'],
  withCause: ['optionsOf'],
};

// Between « and » is for TypeScript only.
const MEMBERS: Record<string, string> = {
  jse_info: `// For code that reads verror's own field.
  get jse_info()«: Record<string, any>» {
    return Reflect.get(this, 'info') ?? {};
  }`,
  init: `// The constructor's work, for a constructor function, which can't call a class.
  static init(err«: Error», message = '', options«: any» = {})«: void» {
    const { cause, name, info, constructorOpt = err.constructor } = options;
    const hidden = { value: cause, writable: true, configurable: true };
    Object.defineProperties(err, cause ? { cause: hidden } : {});
    Object.assign(err, { message }, info && { info: { ...info } });
    if (name) {
      Reflect.set(err, 'name', name);
    }
    «(»Error« as any)».captureStackTrace?.(err, constructorOpt);
  }`,
  cause: `static cause(err«: any»)«: Error | null» {
    // Errors from packages that still use verror have a method here.
    const cause = typeof err?.cause === 'function' ? err.cause() : err?.cause;
    return cause instanceof Error || typeof cause?.stack === 'string' ? cause : null;
  }`,
  info: `static info(err«: unknown»)«: Record<string, any>» {
    const infos = chainOf(err).map((link«: any») => link?.jse_info ?? link?.info);
    return Object.assign({}, ...infos.filter((info) => typeof info === 'object').reverse());
  }`,
  fullStack: `static fullStack(err«: unknown»)«: string» {
    return chainOf(err).map((link) => link.stack).join('\\ncaused by: ');
  }`,
  findCauseByName: `static findCauseByName(err«: unknown», name«: string»)«: Error | null» {
    return chainOf(err).find((link) => link?.name === name) ?? null;
  }`,
  hasCauseWithName: `static hasCauseWithName(err«: unknown», name«: string»)«: boolean» {
    return VError.findCauseByName(err, name) !== null;
  }`,
  hasCause: `static hasCause(err«: unknown»)«: boolean» {
    return VError.cause(err) !== null;
  }`,
  errorFromList: `static errorFromList(errors«: Error[]»)«: Error | null» {
    return errors.length > 1 ? new MultiError(errors) : (errors[0] ?? null);
  }`,
  errorForEach: `static errorForEach(err«: any», visit«: (err: Error) => void»)«: void» {
    const errors«: Error[]» = err instanceof MultiError ? err.errors : (err.ase_errors ?? [err]);
    errors.forEach((member) => visit(member));
  }`,
};

const SUBCLASSES: Record<string, string> = {
  SError: 'class SError extends VError {}',
  WError: `class WError extends VError {}
WError.prototype.name = 'WError';`,
  MultiError: `class MultiError extends VError {«
  errors: Error[];
»
  constructor(errors«: Error[]») {
    const count = \`\${errors.length} error\${errors.length === 1 ? '' : 's'}\`;
    super(\`first of \${count}: \${errors[0]?.message}\`, { cause: errors[0] });
    this.errors = errors;
  }
}
MultiError.prototype.name = 'MultiError';`,
};

const FUNCTIONS: Record<string, string> = {
  optionsOf: `function optionsOf(causeOrOptions«: any») {
  const isError = causeOrOptions instanceof Error || typeof causeOrOptions?.stack === 'string';
  return isError ? { cause: causeOrOptions } : { ...causeOrOptions };
}`,
  withCause: `function withCause(causeOrOptions«: any», text = '')«: [string, Options]» {
  if (typeof causeOrOptions === 'string') {
    return [causeOrOptions, {}];
  }
  const options = optionsOf(causeOrOptions);
  const { cause, skipCauseMessage } = options;
  return [cause && !skipCauseMessage ? \`\${text}: \${cause.message}\` : text, options];
}`,
};

const EXPORTS = { ...SUBCLASSES, ...FUNCTIONS };

export const PARTS = [...Object.keys(MEMBERS), ...Object.keys(EXPORTS)];

const OPTIONS = `export interface Options {
  cause?: unknown;
  name?: string;
  info?: object;
}`;

const CHAIN = `function chainOf(err«: unknown»)«: Error[]» {
  const links = new Set([err« as Error»]);
  links.forEach((link) => links.add(VError.cause(link) ?? link));
  return Array.from(links);
}`;

/** The module with VError, these `PARTS`, and whatever they need. */
export function localText(
  wanted: string[],
  { isTypeScript, isEsModule, quote, indent }: Style,
): string {
  const parts = new Set(wanted);
  for (const part of parts) REQUIRES[part]?.forEach((needed) => parts.add(needed));
  const used = (pieces: Record<string, string>): string[] =>
    Object.keys(pieces).filter((name) => parts.has(name));
  const exported = isEsModule ? 'export ' : '';

  // `Reflect.set`, because a subclass may have a getter for `name`.
  const main = `${exported}class VError extends Error {
  constructor(message«?: string», { cause, name, info }«: Options» = {}) {
    super(message, cause ? { cause } : undefined);
    Object.assign(this, info && { info: { ...info } });
    if (name) {
      Reflect.set(this, 'name', name);
    }
  }${used(MEMBERS)
    .map((name) => `\n\n  ${MEMBERS[name]}`)
    .join('')}
}
VError.prototype.name = 'VError';`;

  const blocks = [
    ...(isTypeScript ? [OPTIONS] : []),
    main,
    ...used(EXPORTS).map((name) => exported + EXPORTS[name]),
    ...(parts.has('chain') ? [CHAIN] : []),
    ...(isEsModule ? [] : [`module.exports = { ${['VError', ...used(EXPORTS)].join(', ')} };`]),
  ];
  return `${LOCAL_MARK}\n${isEsModule ? '' : "'use strict';\n"}\n${blocks.join('\n\n')}\n`
    .replace(/«([^»]*)»/g, isTypeScript ? '$1' : '')
    .replaceAll("'", quote)
    .replace(/^(?: {2})+/gm, (spaces) => indent.repeat(spaces.length / 2));
}

/** The parts that a module of ours has. */
export function partsIn(text: string): string[] {
  return PARTS.filter((part) =>
    new RegExp(`\\b(?:class|static|get|function) ${part}\\b`).test(text),
  );
}
