/** From all of a plugin's PHP into its .pot file. */
import { mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Engine } from 'php-parser';
import { WP_Pot as Pot } from 'wp-pot';
import type { Plugin } from '#contract';
import { versionOf } from '../compiler/compile';
import { filesIn, remove, write } from '../shell/files';
import { pluginDir } from '../shell/paths';

interface Node {
	kind?: string;
	loc: Record< 'start' | 'end', { line: number } >;
	what?: { name?: unknown };
	arguments?: Node[];
	raw?: string;
	value?: string;
}

const GETTEXT = /^(esc_html|esc_attr)?_(_|e|ex|x|nx?(_noop)?)$/;

function* nodesIn( value: unknown ): Generator< Node > {
	if ( value && typeof value === 'object' ) {
		yield value as Node;
		for ( const child of Object.values( value ) ) {
			yield* nodesIn( child );
		}
	}
}

/**
 * A file's comments and gettext calls alone, each on its own line number. wp-pot looks into only some
 * kinds of expression: it misses a message in a `match`, or in what a `foreach` goes through.
 */
function flattened( source: string, path: string ): string {
	const program = new Engine( {
		parser: { extractDoc: true },
		ast: { withPositions: true },
	} ).parseCode( source, path );
	const lines = source.split( '\n' ).map( () => '' );

	for ( const { kind, loc, value } of ( program.comments ??
		[] ) as unknown as Node[] ) {
		if ( kind === 'commentblock' ) {
			value!
				.split( '\n' )
				.forEach(
					( text, index ) =>
						( lines[ loc.start.line - 1 + index ] += text )
				);
		}
	}
	for ( const node of nodesIn( program.children ) ) {
		if (
			node.kind === 'call' &&
			GETTEXT.test( String( node.what?.name ) )
		) {
			const texts = node.arguments!.map( ( { kind, raw } ) =>
				kind === 'string' ? raw : '0'
			);
			lines[ node.loc.start.line - 1 ] +=
				`${ node.what!.name }( ${ texts.join( ', ' ) } );`;
		}
	}

	return `<?php ${ lines.join( '\n' ) }`;
}

export function writePot( { slug, name }: Plugin ): void {
	const dir = pluginDir( slug );
	const stage = mkdtempSync( join( tmpdir(), `${ slug }-pot-` ) );
	try {
		for ( const path of filesIn( dir ) ) {
			if (
				path.endsWith( '.php' ) &&
				! /^(tests|generated\/dev)\//.test( path )
			) {
				write(
					join( stage, path ),
					flattened( readFileSync( join( dir, path ), 'utf8' ), path )
				);
			}
		}
		const pot = new Pot( {
			globOpts: { cwd: stage, absolute: true },
			pathsRelativeTo: stage,
			php: { metadataFile: `${ slug }.php`, textdomain: slug },
			pot: { package: `${ name } ${ versionOf( slug ) }` },
		} );

		write(
			join( dir, `languages/${ slug }.pot` ),
			pot.parse( '**/*.php' ).generatePot()
		);
	} finally {
		remove( stage );
	}
}
