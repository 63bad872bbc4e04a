export { causeOf } from './readers/cause-of';
export { chain } from './readers/chain';
export { findCause } from './readers/find-cause';
export { fullMessage } from './readers/full-message';
export { fullStack } from './readers/full-stack';
export { infoOf } from './readers/info-of';
export { rootCause } from './readers/root-cause';
export { toNative } from './readers/to-native';
