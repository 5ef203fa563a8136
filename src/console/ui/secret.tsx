import { useState } from 'react';
import { say } from '../words/language.js';
import { Button, Buttons } from './button.js';

/** A new secret. It is in this page's memory only, and the gateway cannot show it again. */
export function Secret({ secret, onKept }: { secret: string; onKept: () => void }) {
  const [isCopied, setIsCopied] = useState(false);
  const copy = () => void navigator.clipboard.writeText(secret).then(() => setIsCopied(true));
  return (
    <>
      <p>
        {say(
          'Bewaar dit nu op een veilige plek. U ziet het maar één keer.',
          'Keep this in a safe place now. You see it only once.',
        )}
      </p>
      <code className="secret">{secret}</code>
      <Buttons>
        {isSecureContext && (
          <Button look="primary" onClick={copy}>
            {isCopied ? say('Gekopieerd', 'Copied') : say('Kopiëren', 'Copy')}
          </Button>
        )}
        <Button onClick={onKept}>{say('Ik heb het bewaard', 'I have kept it')}</Button>
      </Buttons>
    </>
  );
}
