/** The hooks that the docs name: those that the plugins fire, and those that they answer. */
import { join } from 'node:path';
import type { TestSite } from '#e2e';
import { firedHooks } from '../../../tools/compiler/handlers';
import { filesIn, readIfPresent } from '../../../tools/shell/files';
import { pluginDir, PLUGINS, ROOT } from '../../../tools/shell/paths';
import type { Surface } from '.';

const textsIn = ( dir: string, ending: string ): string[] =>
	filesIn( dir )
		.filter( ( path ) => path.endsWith( ending ) )
		.map( ( path ) => readIfPresent( join( dir, path ) ) );

export async function hooks( site: TestSite ): Promise< Surface > {
	const documented = new Set(
		textsIn( join( ROOT, 'docs' ), '.md' )
			.join( '\n' )
			.match( /\b(of|omobile)_\w+/g )
	);
	const sources = PLUGINS.flatMap( ( slug ) =>
		[ 'src', 'api', 'generated' ].flatMap( ( folder ) =>
			textsIn( join( pluginDir( slug ), folder ), '.php' )
		)
	);
	const surface: Surface = {};

	for ( const { type, name, args } of firedHooks( { ...sources } ) ) {
		if ( documented.has( name ) ) {
			( surface[ `${ type } ${ name }` ] ??= [] ).push(
				...Array.from(
					{ length: args },
					( _, index ) => `argument ${ index + 1 }`
				)
			);
		}
	}

	const heard = await site.php< string[] >(
		`return array_keys( $GLOBALS['wp_filter'] );`
	);
	// One that a plugin fires needs no listener of its own.
	const isFired = ( name: string ) =>
		surface[ `action ${ name }` ] || surface[ `filter ${ name }` ];
	surface[ 'hooks that are answered' ] = heard.filter(
		( name ) =>
			documented.has( name.replace( 'wp_ajax_', '' ) ) &&
			! isFired( name )
	);

	return surface;
}
