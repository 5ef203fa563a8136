const UNKNOWN_AUTHORITY = 'signed by an unknown authority';

const REASONS = {
  DEPTH_ZERO_SELF_SIGNED_CERT: 'self-signed',
  SELF_SIGNED_CERT_IN_CHAIN: UNKNOWN_AUTHORITY,
  UNABLE_TO_GET_ISSUER_CERT: UNKNOWN_AUTHORITY,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNKNOWN_AUTHORITY,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNKNOWN_AUTHORITY,
  ERR_TLS_CERT_ALTNAME_INVALID: 'made for another host name',
  CERT_HAS_EXPIRED: 'expired',
  CERT_NOT_YET_VALID: 'not valid yet',
} as const;

/** Completes "the certificate is". */
export type CertificateProblem = (typeof REASONS)[keyof typeof REASONS];

/** Why a server's certificate was refused, by this error or one of its causes. Null for any other failure. */
export function certificateProblem(error: unknown): CertificateProblem | null {
  if (typeof error !== 'object' || error === null) return null;
  // nodemailer puts a code of its own in place of Node's.
  const { code, originalCode = code, cause } = error as { code?: unknown; originalCode?: unknown; cause?: unknown };
  return Object.entries(REASONS).find(([known]) => known === originalCode)?.[1] ?? certificateProblem(cause);
}

/** For connections that trust what Node trusts. */
export const TRUST_THROUGH_NODE =
  'set NODE_EXTRA_CA_CERTS=/path/to/file.pem in the environment. Node does not read it from .env.';

/** The cause and its remedy, for the server that `setting` names. `toTrust` says how it is given an authority. */
export function refusedCertificate(error: unknown, setting: string, toTrust: string): string | null {
  const problem = certificateProblem(error);
  const remedies: Record<CertificateProblem, string> = {
    'self-signed': `Save it as a PEM file, and ${toTrust}`,
    [UNKNOWN_AUTHORITY]: `Save that authority's certificates as a PEM file, and ${toTrust}`,
    'made for another host name': `Write a host in ${setting} that the certificate names, or give the server one for this host.`,
    expired: "Renew it on the server, or correct this machine's clock.",
    'not valid yet': "Correct this machine's clock, or wait until it is.",
  };
  return problem && `${setting}: the server's certificate is ${problem}. ${remedies[problem]}`;
}
