import { join } from 'node:path';
import { expect, type TestSite } from '#e2e';
import type { Surface } from '.';
import { PHP_DIR } from './php';

/** Each WP-CLI command with its flags and the places of its arguments. */
export async function commands( site: TestSite ): Promise< Surface > {
	const { stdout, stderr } = await site.wp(
		'oforum',
		'rebuild',
		`--require=${ join( PHP_DIR, 'commands.php' ) }`
	);
	expect( stderr ).toBe( '' );
	const surface: Surface = {};

	for ( const [ name, synopsis ] of Object.entries< string >(
		JSON.parse( stdout )
	) ) {
		const words = synopsis.split( ' ' ).filter( Boolean );
		const bare = ( word: string ) =>
			/--[\w-]+/.exec( word )?.[ 0 ] ??
			`argument ${ words.indexOf( word ) + 1 }`;

		surface[ `wp ${ name }` ] = words.map( bare );
		surface[ `wp ${ name } requires` ] = words
			.filter( ( word ) => ! word.startsWith( '[' ) )
			.map( bare );
	}

	return surface;
}
