import { nativeContract } from '../../../test/native/contract';

nativeContract('rerror');
