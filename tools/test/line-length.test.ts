import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTree } from '../shell/files';
import { ROOT } from '../shell/paths';

const LIMIT = 160;
const FOLDERS = [
	'examples',
	'plugins/oforum/api',
	'plugins/oforum/src',
	'plugins/oforum/templates',
	'plugins/omobile/api',
	'plugins/omobile/src',
	'tools/compiler/runtime',
];

/** A message for translators must stay one string. PHPCS's own rule cannot make that exception. */
const SENTENCES = /'(?:\p{Lu}|%)[^']{90,}\.'/u;

const isTooLong = ( line: string ) =>
	line.replaceAll( '\t', '    ' ).replace( SENTENCES, '' ).length > LIMIT;

test( 'a long line is caught, unless a message makes it so', () => {
	expect( isTooLong( `call( ${ '$a, '.repeat( 45 ) } );` ) ).toBe( true );
	expect( isTooLong( `__( '${ 'A word '.repeat( 30 ) }.' );` ) ).toBe(
		false
	);
} );

test.each( FOLDERS )(
	`no PHP in %s is wider than ${ LIMIT } columns`,
	( folder ) => {
		const tooLong = Object.entries( readTree( join( ROOT, folder ) ) )
			.filter( ( [ path ] ) => path.endsWith( '.php' ) )
			.flatMap( ( [ path, source ] ) =>
				source
					.split( '\n' )
					.flatMap( ( line, index ) =>
						isTooLong( line ) ? [ `${ path }:${ index + 1 }` ] : []
					)
			);

		expect( tooLong ).toEqual( [] );
	}
);
