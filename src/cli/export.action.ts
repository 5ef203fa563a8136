import { fetchForExport } from '../transfer/index.js';
import { exportFormat, writeExportFile } from './export-file.js';
import { withGateway } from './gateway-connection.js';
import { counted, printReport, warn } from './terminal-output.js';

export async function exportFile(file: string, flags: { json?: boolean }): Promise<void> {
  const format = exportFormat(file);
  const { organisations, signedIn } = await withGateway(async (client, signIn) => ({
    organisations: await fetchForExport(client),
    signedIn: signIn,
  }));
  await writeExportFile(file, organisations);

  const contacts = organisations.reduce((sum, { contactpersonen }) => sum + (contactpersonen?.length ?? 0), 0);
  printReport({ file, format, organisations: organisations.length, contacts }, flags.json, () => [
    `Wrote ${counted(organisations.length, 'organisation')} and ${counted(contacts, 'contact')} to ${file}.`,
  ]);
  const suspended = organisations.flatMap((one) => one.contactpersonen?.filter((contact) => contact.suspended) ?? []);
  if (suspended.length > 0) {
    warn(
      `The file holds ${counted(suspended.length, 'suspended contact')}. Imported into another gateway, they get access there.`,
    );
  }
  if (organisations.some(({ contactpersonen }) => contactpersonen === null)) {
    warn(`The file holds only what ${signedIn} may see. An administrator gets everything.`);
  }
}
