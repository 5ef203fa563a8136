import { useState } from 'react';
import { refresh } from '../api/data.js';
import { Button, type Look } from '../ui/button.js';
import { announce, type Outcome } from '../ui/notice.js';
import { say } from '../words/language.js';
import { mistakesOf } from './use-form.js';

interface ActionButtonProps {
  label: string;
  about?: string;
  look?: Look;
  run: () => Promise<Outcome | void>;
}

/** Acts at once. For what gives or takes access, or cannot be undone, there is `ActionDialog`. */
export function ActionButton({ label, run, ...button }: ActionButtonProps) {
  const [isBusy, setIsBusy] = useState(false);
  async function act() {
    if (isBusy) return;
    setIsBusy(true);
    const outcome = await run().catch((error): Outcome => ({
      kind: 'error',
      text: say('Dit is niet gelukt', 'This did not work'),
      details: mistakesOf(error).map(({ message }) => message),
    }));
    await refresh();
    setIsBusy(false);
    if (outcome) announce(outcome);
  }
  return (
    <Button {...button} busy={isBusy} onClick={() => void act()}>
      {label}
    </Button>
  );
}
