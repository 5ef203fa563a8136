import { createInterface } from 'node:readline';
import { warn } from '../terminal-output.js';

export const canAsk = () => process.stdin.isTTY === true && process.stderr.isTTY === true;

/** Shows the lines, and takes only a whole "yes". The end of the input, and Ctrl-C, are a no. */
export async function confirm(lines: string[], question: string): Promise<boolean> {
  for (const line of lines) warn(line);
  const reader = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await new Promise<string>((resolve) => {
    reader.on('close', () => resolve(''));
    reader.question(`${question} This cannot be undone. Type "yes" to go on: `, resolve);
  });
  reader.close();
  return /^(yes|ja)$/i.test(answer.trim());
}
