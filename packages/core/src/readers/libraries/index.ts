// All that the readers know of the libraries. Each export asks one question of `Library`, of every
// library in turn. They are separate exports so that a bundler can drop those that a program doesn't use.
import * as berrors from './berrors';
import * as cannot from './cannot';
import * as error from './error';
import * as errr from './errr';
import type { Library } from './library';
import * as rerror from './rerror';
import * as verror from './verror';

// Where an error has its cause, info or members, if not under the standard name.
export {
  CAUSE_FIELD as SPARE_CAUSE_FIELD,
  INFO_FIELD as SPARE_INFO_FIELD,
  MEMBERS_FIELD as SPARE_MEMBERS_FIELD,
} from './verror';

/** Asks each library the same question, and gives the first answer. */
function anyOf<Key extends keyof Library>(...answerers: Library[Key][]): Library[Key] {
  return ((link: unknown, more: never) => {
    for (const ask of answerers) {
      const answer = ask(link, more);
      if (answer !== undefined && answer !== null) return answer;
    }
    return undefined;
  }) as Library[Key];
}

export const cause = /* @__PURE__ */ anyOf<'cause'>(cannot.cause, verror.cause);

export const shortMessage = /* @__PURE__ */ anyOf<'shortMessage'>(
  cannot.shortMessage,
  verror.shortMessage,
  error.shortMessage,
);

export const isStaleText = /* @__PURE__ */ anyOf<'isStaleText'>(
  verror.isStaleText,
  error.isStaleText,
);

export const listedLinks = /* @__PURE__ */ anyOf<'listedLinks'>(
  verror.listedLinks,
  error.listedLinks,
  rerror.listedLinks,
);

export const providesJson = /* @__PURE__ */ anyOf<'providesJson'>(
  error.providesJson,
  rerror.providesJson,
);

export const info = /* @__PURE__ */ anyOf<'info'>(
  verror.info,
  error.info,
  errr.info,
  cannot.info,
  berrors.info,
);

export const members = /* @__PURE__ */ anyOf<'members'>(verror.members, error.members);

export const stack: Library['stack'] = cannot.stack;

/** What heads the text that `stack` gives, or `false` after an edit. */
export const stackHeading: Library['shortMessage'] = cannot.shortMessage;

export const code: Library['code'] = cannot.code;

export const isBookkeeping = /* @__PURE__ */ anyOf<'isBookkeeping'>(
  verror.isBookkeeping,
  error.isBookkeeping,
  errr.isBookkeeping,
  rerror.isBookkeeping,
  cannot.isBookkeeping,
);
