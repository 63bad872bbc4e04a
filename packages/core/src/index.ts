export { causeOf } from './read/cause-of';
export { chain } from './read/chain';
export { findCause } from './read/find-cause';
export { fullMessage } from './read/full-message';
export { fullStack } from './read/full-stack';
export { infoOf } from './read/info-of';
export { rootCause } from './read/root-cause';
export { toNative } from './read/to-native';
