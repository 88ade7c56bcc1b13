import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.ts';

/** Any port: a tunnel may bring the server to another one. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Turns down other sites' pages, and names that an attacker's DNS has pointed at this machine. */
export function refuseStrangers({ headers: { host = '', origin } }: IncomingMessage): void {
  if (!LOOPBACK_HOST.test(host)) throw new Refusal(403, 'the request is for another host');
  if (origin !== undefined && origin !== `http://${host}`) throw new Refusal(403, 'the request is from another site');
}

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Turns down other users and programs on this machine. */
export function requireToken(url: URL, token: string): void {
  if (timingSafeEqual(digest(url.searchParams.get('token') ?? ''), digest(token))) return;
  throw new Refusal(403, 'the token is missing or out of date: open the address that annular printed');
}
