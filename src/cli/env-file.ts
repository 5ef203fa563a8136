import { readFileSync } from 'node:fs';

const ASSIGNMENT = /^(?:export\s+)?([A-Za-z_]\w*)\s*=(.*)$/;
const QUOTED = /^(["'])(.*?)\1(?:\s+#.*)?$/;

/**
 * Adds a file's settings to those that the environment has, which win. Node's own reader cuts a password at its `#`,
 * and lets a line that it cannot read spoil the next one.
 */
export function loadEnvFile(path: string, environment: NodeJS.ProcessEnv): void {
  const settings = new Map<string, string>();
  for (const [index, untrimmed] of read(path).split('\n').entries()) {
    const line = untrimmed.trim();
    if (line === '' || line.startsWith('#')) continue;
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
    if (!name) throw new Error(`${path}, line ${index + 1}: write NAME=value, or start a comment with #.`);
    settings.set(name, QUOTED.exec(rest.trim())?.[2] ?? rest.replace(/\s#.*/, '').trim());
  }
  for (const [name, value] of settings) environment[name] ??= value;
}

function read(path: string): string {
  try {
    const bytes = readFileSync(path);
    // Windows PowerShell saves UTF-16. Either decoder drops the byte-order mark.
    return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'EISDIR') return '';
    throw new Error(`${path} cannot be read (${code}). Correct its permissions, or remove it.`, { cause });
  }
}
