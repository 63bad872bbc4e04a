// Its errors are native already.
export { default } from './index';
