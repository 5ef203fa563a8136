import type { Sandbox } from '../sandbox/index.js';
import type { Gateway } from '../server/gateway.js';

export function sandboxBanner({ url, components }: Gateway, sandbox: Sandbox): string {
  const signIns = sandbox.signIns().map(({ user, password, who }) => `${`${user} / ${password}`.padEnd(21)}${who.en}`);
  const rows: [label: string, value: string][] = [
    ['Console', `${components.publicUrl()}/console/`],
    ...signIns.map((signIn, i): [string, string] => [i === 0 ? 'Sign-in' : '', signIn]),
    ['GraphiQL', `${url}/graphiql`],
    ['GraphQL', `${url}/graphql`],
    ['Mail', `${url}/mail`],
    ['Nextcloud', `${sandbox.url} (the stand-in)`],
    ['State', `${components.settings.dataDir} (delete it to start afresh)`],
  ];
  return `
NEXTCLOUD_URL is not set, so orgsync runs on its built-in sandbox. No real Nextcloud is touched.

${rows.map(([label, value]) => `  ${label.padEnd(11)}${value}`).join('\n')}

`;
}
