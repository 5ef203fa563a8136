import type { AccountsApi } from '../../datasources/nextcloud/accounts.api.js';
import { switchedOff } from '../../datasources/nextcloud/directories.api.js';
import type { LedgerReader } from '../../datasources/store/ledger-reader.js';
import { UpstreamError } from '../../domain/errors.js';

/**
 * Null only for an account that is really gone. Nextcloud denies knowing the people of a directory that is switched
 * off, and knows them again afterwards.
 */
export async function unlessDirectoryIsOff<Found>(
  { accounts, ledger }: { accounts: AccountsApi; ledger: LedgerReader },
  username: string,
  find: () => Promise<Found | null>,
): Promise<Found | null> {
  const found = await find();
  if (found || !(await ledger.account(username))?.seen?.fromDirectory) return found;
  const off = (await accounts.directories.list()).find(({ active }) => !active);
  // It may have been switched on just now.
  if (!off) return find();
  throw new UpstreamError('fault', {
    en: `This account from LDAP cannot be read. ${switchedOff(off)}`,
    nl:
      'Dit account is niet te lezen, omdat een koppeling met LDAP uit staat. Een beheerder van de catalogus ' +
      'ziet met "orgsync doctor" wat er moet gebeuren.',
  });
}
