import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRun } from '../app/context.ts';
import { useStore } from '../app/store.ts';
import { Button, IconButton } from '../controls/button.tsx';
import { banners, removeBanner } from './banners.ts';
import { LevelIcon } from './level-icon.tsx';
import styles from './messages.module.css';

export function BannerStack(): ReactNode {
  const run = useRun();
  return (
    <div className={styles.banners}>
      {useStore(banners).map(({ topic, level, text, choices }) => (
        <div key={topic} role="alert" className={styles.banner}>
          <LevelIcon level={level} />
          <p>{text}</p>
          {choices.map(({ label, action }, at) => (
            <Button
              key={label}
              variant={at === 0 ? 'primary' : 'normal'}
              onClick={() => {
                removeBanner(topic);
                if (typeof action === 'string') void run(action);
                else action();
              }}
            >
              {label}
            </Button>
          ))}
          <IconButton icon={X} label="Not now" size="small" onClick={() => removeBanner(topic)} />
        </div>
      ))}
    </div>
  );
}
