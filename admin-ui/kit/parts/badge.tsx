import type { ReactNode } from 'react';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'error';

export function Badge( {
	tone = 'neutral',
	children,
}: {
	tone?: Tone;
	children: ReactNode;
} ) {
	return <span className={ `kit-badge is-${ tone }` }>{ children }</span>;
}
