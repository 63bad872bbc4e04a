import { nativeContract } from '../../../test/kit/native-contract';

nativeContract('errr');
