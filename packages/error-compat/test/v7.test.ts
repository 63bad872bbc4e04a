import { differential } from '../../../test/kit';
import * as casesByPath from './v7.cases';
import { generators } from './v7.generated';

for (const [path, cases] of Object.entries(casesByPath)) {
  differential({
    original: `error-7/${path}`,
    shim: `error-compat/${path}`,
    cases,
    generators: generators[path],
  });
}
