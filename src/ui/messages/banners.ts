import type { Message } from '../../editor/host.ts';
import { createStore } from '../app/store.ts';

/** News that stays above the board until the user has dealt with it. */
export interface Banner {
  /** A banner replaces another of the same topic. */
  readonly topic: string;
  readonly level: Message['level'];
  readonly text: string;
  /** The first is the likeliest. Each runs action text or a function, and takes the banner down. */
  readonly choices: readonly { readonly label: string; readonly action: string | (() => void) }[];
}

export const banners = createStore<readonly Banner[]>([]);

export function removeBanner(topic: string): void {
  const rest = banners.get().filter((banner) => banner.topic !== topic);
  if (rest.length < banners.get().length) banners.set(rest);
}

export function showBanner(banner: Banner): void {
  banners.set([...banners.get().filter(({ topic }) => topic !== banner.topic), banner]);
}
