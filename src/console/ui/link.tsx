import type { AnchorHTMLAttributes } from 'react';
import { Link as RouteLink } from 'wouter';

type LinkProps = { to: string } & Omit<AnchorHTMLAttributes<HTMLAnchorElement>, 'href'>;

export const Link = ({ className = 'utrecht-link utrecht-link--html-a', ...props }: LinkProps) => (
  <RouteLink className={className} {...props} />
);

/** Anybody can write anything in the register, so only a web address becomes a link. */
export function WebsiteLink({ url }: { url: string }) {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) return url;
  return (
    <a href={url} rel="noopener noreferrer nofollow">
      {url.replace(/^https:\/\/|\/$/g, '')}
    </a>
  );
}

export const MailLink = ({ address }: { address: string }) => (
  <a href={`mailto:${encodeURIComponent(address).replace('%40', '@')}`}>{address}</a>
);
