/** What the autoloader reads. */
import { join } from 'node:path';
import type { Plugin } from '#contract';
import { filesIn } from '../../shell/files';
import { pluginDir } from '../../shell/paths';

/** Only a class's file starts with a capital letter. */
const isClassFile = ( path: string ) => /(^|\/)[A-Z]\w*\.php$/.test( path );

const nameOf = ( path: string ) =>
	path.replace( /\.php$/, '' ).replaceAll( '/', '\\' );

/** Each class's file, below the plugin's folder. `generated` has the paths below `generated/`. */
export function classMap(
	contract: Plugin,
	generated: string[]
): Record< string, string > {
	const written = ( folder: string ) =>
		filesIn( join( pluginDir( contract.slug ), folder ) ).filter(
			isClassFile
		);
	const files: Record< string, string > = {};

	for ( const path of written( 'api' ) ) {
		files[ nameOf( path ) ] = `api/${ path }`;
	}
	for ( const path of written( 'src' ) ) {
		// The namespace leaves out the layer.
		const belowLayer = path.slice( path.indexOf( '/' ) + 1 );
		files[ `${ contract.name }\\${ nameOf( belowLayer ) }` ] =
			`src/${ path }`;
	}
	for ( const path of generated.filter( isClassFile ) ) {
		files[ `${ contract.name }\\${ nameOf( path ) }` ] =
			`generated/${ path }`;
	}

	return files;
}
