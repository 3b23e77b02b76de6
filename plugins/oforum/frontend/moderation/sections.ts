import type { ComponentType } from 'react';
import { filteredList, type Entry } from '../../../../admin-ui/kit/filters';
import type { Output } from '../kit';

interface Section extends Entry {
	label: string;
	/** How much work waits there. */
	count?: number;
	List: ComponentType;
}

/** A feature adds its section of the console in its `in-console.ts`. */
export const consoleSections = filteredList<
	Section,
	[ counts: Output< 'countWaiting' > | undefined ]
>( 'oforum.consoleSections' );
