import { getDomain } from 'tldts';

/** Browsers count the list's private suffixes too: two hosts under github.io are two sites. */
const siteOf = ({ protocol, hostname }: URL) =>
  `${protocol}//${getDomain(hostname, { allowPrivateDomains: true }) ?? hostname}`;

/** Whether a browser sends a SameSite cookie along from a page of the one to the other. Ports play no part. */
export const isSameSite = (one: URL, other: URL) => siteOf(one) === siteOf(other);
