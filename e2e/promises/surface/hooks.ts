/** The hooks that the docs name: those that the plugins fire, and those that they answer. */
import { join } from 'node:path';
import { Engine } from 'php-parser';
import type { TestSite } from '#e2e';
import { filesIn, readIfPresent } from '../../../tools/shell/files';
import { pluginDir, PLUGINS, ROOT } from '../../../tools/shell/paths';
import type { Surface } from '.';

const KINDS = { do_action: 'action', apply_filters: 'filter' };

const parser = new Engine( { parser: { version: '8.0' } } );

const textsIn = ( dir: string, ending: string ): string[] =>
	filesIn( dir )
		.filter( ( path ) => path.endsWith( ending ) )
		.map( ( path ) => readIfPresent( join( dir, path ) ) );

function* callsIn( node ) {
	if ( node?.kind === 'call' && KINDS[ node.what.name ] ) {
		yield node;
	}
	for ( const child of node && typeof node === 'object'
		? Object.values( node )
		: [] ) {
		yield* callsIn( child );
	}
}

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
	).filter( ( source ) => /do_action|apply_filters/.test( source ) );
	const surface: Surface = {};

	for ( const source of sources ) {
		for ( const call of callsIn( parser.parseCode( source, '' ) ) ) {
			const [ name, ...passed ] = call.arguments;
			if ( documented.has( name.value ) ) {
				( surface[ `${ KINDS[ call.what.name ] } ${ name.value }` ] ??=
					[] ).push(
					...passed.map( ( _, index ) => `argument ${ index + 1 }` )
				);
			}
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
