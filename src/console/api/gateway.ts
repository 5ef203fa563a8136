/** The console knows the gateway like every other frontend: through the exported client, with the session. */
import { OrgsyncClient } from '../../client/index.js';
import { apiLanguage } from '../words/language.js';
import { signal } from './signal.js';

/** The page names it relative to itself, since a proxy may have put a prefix before it. */
export const consoleUrl = new URL(document.getElementById('console')?.dataset.root ?? './', location.href);

export const gatewayUrl = (path: string) => new URL(`../${path}`, consoleUrl).href;

/** Whether the newest answer came from the gateway's copy while Nextcloud was away. */
export const staleness = signal(false);

let staleAnswers = 0;

export const client = new OrgsyncClient({
  url: gatewayUrl('graphql'),
  session: true,
  language: apiLanguage,
  retries: 1,
  onStale: () => void staleAnswers++,
});

export async function notingStaleness<Answer>(ask: () => Promise<Answer>): Promise<Answer> {
  const before = staleAnswers;
  const answer = await ask();
  staleness.set(staleAnswers > before);
  return answer;
}
