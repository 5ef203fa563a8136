import { cp, mkdir, mkdtemp, readdir, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';

const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Makes a partner's project with the examples in it. Of the package it has only the client, compiled from the
 * sources, and of the dependencies only the two for subscriptions: a client that loads anything else fails there.
 */
export async function installClient(): Promise<string> {
  const project = await mkdtemp(join(tmpdir(), 'orgsync-partner-'));
  const installed = join(project, 'node_modules/orgsync-gateway');
  const sources = await readdir(join(root, 'src/client'), { recursive: true });
  for (const source of sources.filter((name) => name.endsWith('.ts'))) {
    const { code } = await transformFile(join(root, 'src/client', source), {
      jsc: { target: 'es2022', parser: { syntax: 'typescript' } },
    });
    const target = join(installed, 'dist/client', source.replace(/\.ts$/, '.js'));
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, code);
  }
  await cp(join(root, 'package.json'), join(installed, 'package.json'));
  for (const name of ['graphql-ws', 'ws']) {
    await symlink(join(root, 'node_modules', name), join(project, 'node_modules', name));
  }
  await writeFile(join(project, 'package.json'), '{ "type": "module" }');
  await cp(join(root, 'examples'), join(project, 'examples'), { recursive: true });
  return project;
}
