import { nativeContract } from '../../../test/kit/native-contract';

nativeContract('rerror');
