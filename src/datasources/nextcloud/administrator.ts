import { ADMINISTRATORS_GROUP } from '../../domain/catalogue.js';
import { SettingError } from '../../domain/errors.js';
import type { AccountsApi } from './accounts.api.js';
import { OUTSIDE_RANGES } from './admin-ranges.js';

export async function requireAdministrator(accounts: AccountsApi): Promise<string> {
  const { username, groups, outsideAdminRanges } = await accounts.serviceAccount();
  if (groups.includes(ADMINISTRATORS_GROUP)) return username;
  if (outsideAdminRanges) throw new SettingError(OUTSIDE_RANGES);
  throw new SettingError(`NEXTCLOUD_USER: ${username} is no administrator. Add it to the group "admin".`);
}
