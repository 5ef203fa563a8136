import { refuseKey, withGateway } from './gateway-connection.js';
import { OrganisationFinder } from './organisations/organisation-finder.js';
import { isUnfinished, problemLines, titleOf } from './sync-lines.js';
import { exitUnfinished, printReport } from './terminal-output.js';

export interface RejectFlags {
  json?: boolean;
  reason: string;
  notify: boolean;
}

export async function reject(given: string, { json, reason, notify }: RejectFlags): Promise<void> {
  const report = await withGateway(async (client, signIn) => {
    refuseKey(signIn, 'reject registrations');
    const id = await new OrganisationFinder(client).idOf(given);
    // A repeat sends no second mail, so it is safe.
    const { organisation, sync } = await client.rejectRegistration({ id, reason, notify }, { repeatable: true });
    return { organisationId: id, naam: organisation?.naam ?? null, reason, notify, sync };
  });
  printReport(report, json, ({ organisationId: id, naam, sync }) => [
    `${titleOf({ id, naam })}: rejected${notify ? '' : ' without a mail'}${sync ? `, ${sync.state}` : ''}`,
    ...(isUnfinished(report) ? problemLines(sync?.problems) : []),
    `Until it is cleared out, it can still be approved: orgsync approve ${id}`,
  ]);
  if (isUnfinished(report)) exitUnfinished('It is rejected, but not in sync. The report says what to do.');
}
