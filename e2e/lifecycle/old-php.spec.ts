import { join } from 'node:path';
import { expect, test } from '#e2e';
import { remove } from '../../tools/shell/files';
import { wasmPhp } from '../../tools/site/php-wasm';
import { sqlite } from '../../tools/site/sqlite';
import { scratchDir } from '../../tools/test/site';

test( 'a site whose host falls back to PHP 7.4 gets a notice, not a fatal error', async ( {
	newSite,
} ) => {
	const dir = scratchDir();
	const site = await newSite( {
		dir,
		database: sqlite( join( dir, 'database' ) ),
	} );
	// The test site's own must-use plugins need PHP 8.
	remove( join( site.contentDir, 'mu-plugins' ) );

	const php = await wasmPhp( '7.4', dir );
	const { text } = await php.run( {
		code: `<?php require '${ site.host.root }/wp-load.php'; do_action( 'admin_notices' );`,
	} );
	php.exit();

	expect( text ).toMatch(
		/OMobile is paused: it needs PHP 8\.0 or later, and this site runs PHP 7\.4/
	);
	expect( text ).toMatch( /OForum is paused: it needs PHP 8\.0 or later/ );
} );
