import { client } from '../api/gateway.js';
import { ActionButton } from '../forms/action-button.js';
import { Mistaken } from '../forms/use-form.js';
import { download } from '../ui/download.js';
import { say } from '../words/language.js';

const NOTHING = say(
  'Onder dit e-mailadres is niets te downloaden. Uw eigen gegevens krijgt u voor een adres dat u via een link hebt bevestigd. Een beheerder van de catalogus kan u verder helpen.',
  'There is nothing to download for this e-mail address. You get your own data for an address that you have confirmed with a link. An administrator of the catalogue can help you further.',
);

export function DownloadData({ email, label }: { email: string; label: string }) {
  async function run() {
    const data = await client.personalData(email);
    if (!data) throw new Mistaken([{ message: NOTHING }]);
    download(say('persoonsgegevens.json', 'personal-data.json'), JSON.stringify(data, null, 2));
    return { text: say('Het bestand is gedownload.', 'The file has been downloaded.') };
  }
  return <ActionButton label={label} run={run} />;
}
