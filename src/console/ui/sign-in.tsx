import { useLocation, useSearch } from 'wouter';
import { client } from '../api/gateway.js';
import { say } from '../words/language.js';

/** Leads back to the view that is open, so it follows the location. */
function useSignInUrl(): string {
  useLocation();
  useSearch();
  return client.signInUrl();
}

export const SignInLink = ({ className }: { className?: string }) => (
  <a className={className} href={useSignInUrl()}>
    {say('Inloggen', 'Sign in')}
  </a>
);

export const SignInAgain = () => (
  <p>
    <a href={useSignInUrl()}>{say('Log opnieuw in.', 'Sign in again.')}</a>{' '}
    {say('Wat u hebt ingevuld, blijft staan.', 'What you have entered will stay.')}
  </p>
);
