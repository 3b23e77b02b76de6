import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LatestSupportedPHPVersion } from '@php-wasm/universal';
import { expect, test } from 'vitest';
import { toPhp } from '../compiler/emit/php';
import { filesIn, remove, write } from '../shell/files';
import { pluginDir, PLUGINS } from '../shell/paths';
import { wasmPhp } from '../site/php-wasm';

test( 'the newest PHP compiles every file without a deprecation, also those that no journey loads', async () => {
	const dir = mkdtempSync( join( tmpdir(), 'newest-php-' ) );
	const outdated = join( dir, 'outdated.php' );
	write( outdated, '<?php function outdated( int $number = null ) {}' );
	const files = PLUGINS.flatMap( ( slug ) =>
		filesIn( pluginDir( slug ) )
			.filter( ( path ) =>
				/^(?!tests\/|build\/|generated\/dev\/).*\.php$/.test( path )
			)
			.map( ( path ) => join( pluginDir( slug ), path ) )
	);

	const php = await wasmPhp( LatestSupportedPHPVersion, dir );
	const { text } = await php.run( {
		code: `<?php ini_set( 'html_errors', '0' ); array_map( 'opcache_compile_file', ${ toPhp( [ ...files, outdated ] ) } );`,
	} );
	php.exit();
	remove( dir );

	expect( files.length ).toBeGreaterThan( 500 );
	expect( text.trim().split( /\n+/ ) ).toEqual( [
		expect.stringMatching( /^Deprecated: outdated\(\)/ ),
	] );
} );
