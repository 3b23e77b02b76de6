import type { ReactNode } from 'react';

export const POLL_MS = 3000;

export function Waiting( { children }: { children: ReactNode } ) {
	return (
		<p className="om-waiting">
			<i />
			<span>{ children }</span>
		</p>
	);
}
