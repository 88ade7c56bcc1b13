import { CircleAlert, CornerDownRight, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Message } from '../../editor/host.ts';

const LOOKS = {
  result: { Icon: CornerDownRight, colour: 'var(--text-muted)' },
  info: { Icon: Info, colour: 'var(--text-muted)' },
  warning: { Icon: TriangleAlert, colour: 'var(--warning)' },
  error: { Icon: CircleAlert, colour: 'var(--danger)' },
};

export function LevelIcon({ level }: { readonly level: Message['level'] }): ReactNode {
  const { Icon, colour } = LOOKS[level];
  return <Icon size={14} style={{ color: colour }} role="img" aria-label={level} />;
}
