/** All that a program may rely on, as a list of subjects and what each has. */
import type { TestSite } from '#e2e';
import type { Held } from '../release';
import { commands } from './commands';
import { declarations } from './contract';
import { hooks } from './hooks';
import { classes, embeds } from './php';
import { sdk } from './sdk';
import { templates } from './templates';

export type Surface = Record< string, string[] >;

/** The site holds a release's database, so that each template has something to show. */
export async function surfaceOf(
	site: TestSite,
	held: Held
): Promise< Surface > {
	const surface = {
		...( await declarations() ),
		...( await hooks( site ) ),
		...( await classes( site ) ),
		...( await embeds( site ) ),
		...( await commands( site ) ),
		...( await templates( site, held ) ),
		...sdk(),
	};

	return Object.fromEntries(
		Object.keys( surface )
			.sort()
			.map( ( name ) => [
				name,
				[ ...new Set( surface[ name ] ) ].sort(),
			] )
	);
}

/** How today's surface would break a program that was written against a release's. */
export function breaks( released: Surface, today: Surface ): string[] {
	return Object.entries( released ).flatMap( ( [ subject, before ] ) => {
		const now = today[ subject ];
		if ( ! now ) {
			return [ `${ subject } is gone` ];
		}

		// What a caller must give may shrink but not grow. All else may only grow.
		return subject.endsWith( ' requires' )
			? now
					.filter( ( item ) => ! before.includes( item ) )
					.map( ( item ) => `${ subject } ${ item } too` )
			: before
					.filter( ( item ) => ! now.includes( item ) )
					.map( ( item ) => `${ subject } lost ${ item }` );
	} );
}
