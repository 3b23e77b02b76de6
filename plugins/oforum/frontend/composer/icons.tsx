/** The icons that WordPress's set lacks, as outlines on a grid of 24. */
import type { ReactElement } from 'react';

const outline = ( path: string ): ReactElement => (
	<svg
		viewBox="0 0 24 24"
		fill="none"
		stroke="currentColor"
		strokeWidth="1.5"
		strokeLinecap="round"
		strokeLinejoin="round"
	>
		<path d={ path } />
	</svg>
);

export const braces = outline(
	'M9 5H8a2 2 0 0 0-2 2v3l-2 2 2 2v3a2 2 0 0 0 2 2h1M15 5h1a2 2 0 0 1 2 2v3l2 2-2 2v3a2 2 0 0 1-2 2h-1'
);
export const ticks = outline( 'm4 8 2 2 3-4M4 16l2 2 3-4M12 8.5h8M12 16.5h8' );
export const expand = outline(
	'M14 5h5v5M19 5l-5.5 5.5M10 19H5v-5M5 19l5.5-5.5'
);
export const shrink = outline(
	'M19 10h-5V5M14 10l5.5-5.5M5 14h5v5M10 14l-5.5 5.5'
);
export const smile = outline(
	'M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0ZM8.5 14.5a4.5 4.5 0 0 0 7 0M9.25 9.5v.5M14.75 9.5v.5'
);
