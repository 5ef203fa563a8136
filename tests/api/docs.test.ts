import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { getOperationAST, isEnumType, isIntrospectionType, isObjectType, isInputObjectType, parse } from 'graphql';
import { schema } from '../../src/resolvers/schema.js';
import { SETTING_NAMES } from '../../src/server/settings.js';
import type { SignIn } from '../support/gateway-users.js';
import { eventually, useHarness } from '../support/harness.js';
import { installClient } from '../support/installed-client.js';

const pagesIn = (folder: string) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? join(folder, name) : []));
const PAGES = ['README.md', ...pagesIn('docs')];
const read = (path: string) => readFileSync(path, 'utf8');
const examplesIn = (page: string) => [...read(page).matchAll(/```graphql\n([^`]*)```/g)].map(([, text]) => text);

const harness = useHarness();

test.each(PAGES.filter((page) => examplesIn(page).length > 0))(
  'the examples in %s work as printed, in order',
  async (page) => {
    let id: string | undefined;
    let invitee: string | undefined;
    for (const query of examplesIn(page)) {
      const isRegistration = query.includes('registerOrganisation');
      const as: SignIn | undefined = isRegistration ? undefined : harness.upstream;
      if (!isRegistration) id ??= (await harness.register()).id;
      const variables = { id, token: query.includes('$token') ? await harness.tokenFor(invitee!) : undefined };

      if (getOperationAST(parse(query))?.operation === 'subscription') {
        const events = harness.admin.subscribe(query, variables);
        let first: unknown;
        events.next().then(
          ({ value }) => (first = value),
          (error) => (first = error),
        );
        await eventually(async () => {
          await harness.admin.updateOrganisation({ id: id!, input: { adres: harness.upstream.unique('Markt') } });
          expect(first).toHaveProperty('organisationEvents');
        });
        await events.return();
        continue;
      }
      const { data, errors } = await harness.graphql(query, variables, { as });
      expect(errors).toBeUndefined();
      const [result] = Object.values(data) as { organisationId?: string; userErrors?: unknown[]; nodes?: unknown[] }[];
      expect(result.userErrors ?? []).toEqual([]);
      expect(result.nodes).not.toEqual([]);
      if (isRegistration) [id, invitee] = [result.organisationId, /email: "(.+?)"/.exec(query)?.[1]];
    }
  },
);

test("the partners' guide leads from a new key to the contacts", async () => {
  const guide = read('docs/partners.md');
  const { naam } = await harness.register();
  const { data } = await harness.graphql(examplesIn('docs/partners.md')[0], {}, { as: harness.upstream });
  const program = /```js\n(.*?)```/s.exec(guide)![1].replace('http://127.0.0.1:4000', harness.gateway.url);

  const cwd = await installClient();
  const env = { ORGSYNC_API_KEY: data.createApiKey.secret };
  const running = promisify(execFile)(process.execPath, ['--input-type=module', '-e', program], { cwd, env });
  const { stdout } = await running.finally(() => rmSync(cwd, { recursive: true }));
  expect(stdout).toContain(`anna Jansen, ${naam}\n`);
});

test('every link between the pages leads somewhere', () => {
  const anchorsIn = (path: string) =>
    [...read(path).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...pagesIn('.'), ...pagesIn('docs')].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return existsSync(path) && (!anchor || anchorsIn(path).includes(anchor)) ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('every setting and every problem code is documented', () => {
  const codes = [...read('src/domain/problems.ts').matchAll(/\| '(\w+)'/g)].map(([, code]) => code);
  expect(codes).toContain('NOT_ADOPTED');
  expect(codes.filter((code) => !read('docs/operations.md').includes(`| \`${code}\``))).toEqual([]);
  expect(SETTING_NAMES.filter((name) => !read('docs/settings.md').includes(`\`${name}\``))).toEqual([]);
});

test('every type, field, argument and value of the schema has a description', () => {
  const types = Object.values(schema.getTypeMap()).filter((type) => !isIntrospectionType(type));
  const elements = types.flatMap((type) => [
    type,
    ...(isEnumType(type) ? type.getValues() : []),
    ...(isInputObjectType(type) ? Object.values(type.getFields()) : []),
    ...(isObjectType(type) ? Object.values(type.getFields()).flatMap((field) => [field, ...field.args]) : []),
  ]);
  expect(elements.length).toBeGreaterThan(300);
  expect(elements.filter(({ description }) => !description).map(({ name }) => name)).toEqual([]);
});
