/** The licences of the libraries that a plugin's front ends bundle. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../shell/files';

/** What Vite writes beside each bundle. The dot keeps it out of the zip. */
export const LICENSE_LIST = '.licenses.json';

export interface Library {
	name: string;
	version: string;
	identifier?: string;
	text?: string;
}

export const librariesIn = ( buildDir: string ): Library[] =>
	filesIn( buildDir )
		.filter( ( path ) => path.endsWith( `/${ LICENSE_LIST }` ) )
		.flatMap( ( path ) =>
			JSON.parse( readFileSync( join( buildDir, path ), 'utf8' ) )
		);

/** Each text stands once, whole, under all the libraries that ship exactly that text. */
export function licenseNotice( libraries: Library[] ): string {
	const namesByText = new Map< string, Set< string > >();
	for ( const { name, version, identifier, text } of libraries ) {
		const key = text ?? 'These packages name a licence, but ship no text.';
		const names = namesByText.get( key ) ?? new Set();
		names.add( `${ name } ${ version } (${ identifier ?? 'see below' })` );
		namesByText.set( key, names );
	}
	const rule = '='.repeat( 72 );
	const sections = [ ...namesByText ].map( ( [ text, names ] ) =>
		[ rule, ...[ ...names ].sort(), rule, '', text ].join( '\n' )
	);

	return [
		'The scripts and styles in this folder include these npm packages. Each licence follows the packages that it covers.',
		...sections,
		'',
	].join( '\n\n' );
}
