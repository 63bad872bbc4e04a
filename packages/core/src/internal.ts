// The building blocks of the shims. Programs should use the readers at the package's root.

// Cause chaining
export { acceptInstancesOf, isCause, setCause } from './chain/construct';
export { nativeClass, type NativeClass, type Parts } from './chain/native-class';
export { findLink, listLinks, walkUntilOverride, type Run } from './chain/walk';

// Formatting
export { refusalOf, spellMissing } from './format/convert';
export { findDirective, type Directive } from './format/directive';
export { joinTexts } from './format/join';
export { stringify } from './format/json';
export { countArguments, lenientPrintf } from './format/lenient-printf';
export { printf } from './format/printf';
export { fillTemplate } from './format/template';

// Stacks
export { stackCapturer } from './stack/capture';
export { dropSharedFrames } from './stack/frames';
export { joinStacks, stackFrom } from './stack/join';
export { isFrame, splitAfterCharacters, splitAfterLines, splitAtFirstFrame } from './stack/split';

// Parts of the readers, with which the /native entries take any value for a cause
export { MAX_LINKS } from './readers/chain';
export { addOwnInfo } from './readers/info-of';
export { cannotClause } from './readers/libraries/cannot';
export { asError, headerOf, messageOf, printable, stackOf, textOf } from './readers/link/describe';
export { findInChain } from './readers/walk/find-in-chain';

// Support
export { assign, assignAll, assignOwn, trySet, trySetAll } from './support/object/assign';
export { defineField, defineHidden, inherit, keepName } from './support/object/define';
export { remember } from './support/object/remember';
export { attempt, read, readEntries, readString } from './support/object/safely';
export { hasOwn, isError, isObject, type Fields } from './support/object/shape';
export { assertionError, quoteSource } from './support/platform/assertion';
export { environmentVariable, format, nextTick, onExit } from './support/platform/host';

export { atMost, errorFor, sliceLines } from './released';
