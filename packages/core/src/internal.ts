// The building blocks of the shims. Programs should use the readers at the package's root.
export { atMost, findLink, listLinks } from './chain/walk';
export { stringify } from './format/json';
export { lenientPrintf } from './format/lenient-printf';
export { printf } from './format/printf';
export { fillTemplate } from './format/template';
export { acceptInstancesOf, errorFor, isCause, setCause } from './native/construct';
export { assign, assignAll, assignOwn, trySet, trySetAll } from './object/assign';
export { defineHidden, inherit, keepName } from './object/define';
export { hasOwn, isError, isObject, type Fields } from './object/shape';
export { environmentVariable, format, nextTick, onExit } from './platform/host';
export { assertionError, quoteSource } from './platform/assertion';
export { asError, messageOf, printable, stackOf, textOf } from './read/describe';
export { findInChain } from './read/find-in-chain';
export { addOwnInfo } from './read/info-of';
export { attempt, read } from './read/safely';
export { stackCapturer } from './stack/capture';
export { sliceLines, joinStacks } from './stack/join';
export { MAX_LINKS } from './read/chain';
