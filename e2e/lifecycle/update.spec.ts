import { join } from 'node:path';
import { column, declared, migration, table } from '#contract';
import { expect, installZips, test, type TestSite } from '#e2e';
import { contract } from '../../plugins/omobile/contract';
import { classMap } from '../../tools/compiler/emit/class-map';
import { footprint, manifest } from '../../tools/compiler/emit/manifest';
import { phpData } from '../../tools/compiler/emit/php';
import { schema } from '../../tools/compiler/emit/schema';
import { filesIn, write } from '../../tools/shell/files';

const VERSION = declared( contract, 'migration' ).length + 1;

const MIGRATIONS = `<?php
namespace OMobile;

final class NextRelease {
	public function fill() {
		global $wpdb;
		file_put_contents( WP_CONTENT_DIR . '/fills', 'x', FILE_APPEND );
		// Long enough for parallel requests to meet here.
		usleep( 300000 );
		$wpdb->query( "INSERT INTO $wpdb->omobile_notes (id) VALUES (1), (2), (3), (4)" );
	}

	public function convert() {
		global $wpdb;
		foreach ( $wpdb->get_col( "SELECT id FROM $wpdb->omobile_notes WHERE converted = 0 ORDER BY id" ) as $id ) {
			if ( get_option( 'test_fail_at' ) === $id ) {
				throw new \\RuntimeException( "Note <b>$id</b> is in the way." );
			}
			$wpdb->query( "UPDATE $wpdb->omobile_notes SET converted = converted + 1 WHERE id = $id" );
			if ( get_option( 'test_one_at_a_time' ) ) {
				return false;
			}
		}
	}
}`;

/** Replaces the installed plugin's files with a later release's, as an update does: no activation hook runs. */
function updateFiles( site: TestSite, noteId = column.id() ) {
	const dir = join( site.contentDir, 'plugins/omobile' );
	const next = {
		...contract,
		declarations: {
			...contract.declarations,
			notes: table( {
				name: 'omobile_notes',
				summary: '',
				columns: { id: noteId, converted: column.int().default( 0 ) },
			} ),
			fill: migration( {
				version: VERSION + 1,
				summary: '',
				handler: 'NextRelease::fill',
			} ),
			convert: migration( {
				version: VERSION + 2,
				summary: '',
				handler: 'NextRelease::convert',
			} ),
		},
	};
	write( join( dir, 'generated/NextRelease.php' ), MIGRATIONS );
	write(
		join( dir, 'generated/classes.php' ),
		phpData( classMap( contract, filesIn( join( dir, 'generated' ) ) ) )
	);
	write( join( dir, 'generated/schema.php' ), phpData( schema( next ) ) );
	write(
		join( dir, 'generated/footprint.php' ),
		phpData( footprint( next ) )
	);
	write(
		join( dir, 'generated/manifest.php' ),
		phpData( manifest( next, '9.0.0' ) )
	);
}

/** Read without loading the plugin, which would go on with the update. */
const progress = ( site: TestSite ) =>
	site.php(
		`
		global $wpdb;
		return array(
			'version' => (int) get_option( 'omobile_schema_version' ),
			'converted' => implode( $wpdb->get_col( "SELECT converted FROM {$wpdb->prefix}omobile_notes ORDER BY id" ) ),
			'fills' => filesize( WP_CONTENT_DIR . '/fills' ),
		);
	`,
		'/without-plugins'
	);

let site: TestSite;

test.beforeEach( async ( { newSite } ) => {
	site = await newSite( { plugins: [] } );
	await installZips( site, [ 'omobile' ] );
	await site.host.activate( [ 'omobile' ] );
	write(
		join( site.contentDir, 'mu-plugins/without-plugins.php' ),
		"<?php if ( '/without-plugins' === $_SERVER['REQUEST_URI'] ) { add_filter( 'option_active_plugins', '__return_empty_array' ); }"
	);
} );

test( 'an update migrates once, however many requests arrive together', async () => {
	updateFiles( site );

	const pages = await Promise.all(
		Array.from( { length: 6 }, () => site.guest.fetch( '/' ) )
	);

	expect( pages.map( ( { status } ) => status ) ).toEqual( [
		200, 200, 200, 200, 200, 200,
	] );
	expect( await progress( site ) ).toEqual( {
		version: VERSION + 2,
		converted: '1111',
		fills: 1,
	} );
} );

test( 'a migration that fails half-way is logged, shown to admins, and resumed', async ( {
	visit,
} ) => {
	await site.php( "update_option( 'test_fail_at', 3 );" );
	const admin = await site.as( 'admin' );
	const page = await visit( site, 'admin' );
	updateFiles( site );

	expect( ( await site.guest.fetch( '/' ) ).status ).toBe( 200 );
	expect( await progress( site ) ).toEqual( {
		version: VERSION + 1,
		converted: '1100',
		fills: 1,
	} );
	const paused = await admin.rest( 'GET', '/omobile/v1/admin/settings' );
	expect( [
		paused.status,
		paused.body.code,
		paused.headers.get( 'retry-after' ),
	] ).toEqual( [ 503, 'omobile_updating', '30' ] );

	await page.goto( '/wp-admin/plugins.php' );
	await expect( page.locator( '.notice-error' ) ).toContainText(
		'Note <b>3</b> is in the way.'
	);
	// One line for all these requests: a failed update is not tried again on each.
	expect( site.takeLog() ).toEqual( [
		expect.stringContaining(
			'OMobile could not update its database: Note <b>3</b> is in the way.'
		),
	] );
	expect(
		( await ( await site.as( 'member' ) ).fetch( '/wp-admin/profile.php' ) )
			.text
	).not.toContain( 'could not update' );

	await site.php( "delete_option( 'test_fail_at' );" );
	await page.getByRole( 'link', { name: 'Try again now' } ).click();

	await expect(
		page.getByText( 'could not update its database' )
	).toBeHidden();
	expect( await progress( site ) ).toEqual( {
		version: VERSION + 2,
		converted: '1111',
		fills: 1,
	} );
	expect(
		( await admin.rest( 'GET', '/omobile/v1/admin/settings' ) ).status
	).toBe( 200 );
} );

test( 'a failed migration is tried again by itself five minutes later', async () => {
	await site.php( "update_option( 'test_fail_at', 3 );" );
	updateFiles( site );
	await site.guest.fetch( '/' );
	expect( site.takeLog() ).toHaveLength( 1 );

	await site.php( `
		delete_option( 'test_fail_at' );
		update_option( 'omobile_update_failure', array( 'at' => time() - 300 ) + get_option( 'omobile_update_failure' ) );
	` );
	await site.guest.fetch( '/' );

	expect( await progress( site ) ).toEqual( {
		version: VERSION + 2,
		converted: '1111',
		fills: 1,
	} );
} );

test( 'a migration that runs out of time goes on in the next request', async () => {
	await site.php( "update_option( 'test_one_at_a_time', 1 );" );
	updateFiles( site );

	await site.guest.fetch( '/robots.txt' );
	expect( await progress( site ) ).toEqual( {
		version: VERSION + 1,
		converted: '1000',
		fills: 1,
	} );

	for ( let request = 0; request < 4; request++ ) {
		await site.guest.fetch( '/robots.txt' );
	}
	expect( await progress( site ) ).toEqual( {
		version: VERSION + 2,
		converted: '1111',
		fills: 1,
	} );
} );

test( 'the version stays when the database refuses a table', async () => {
	// MariaDB cannot make a primary key of a TEXT column.
	updateFiles( site, column.text() );

	expect( ( await site.guest.fetch( '/' ) ).status ).toBe( 200 );

	expect( site.takeLog().at( -1 ) ).toMatch(
		/could not update its database: The table t7_omobile_notes lacks id, converted\. BLOB\/TEXT column/
	);
	expect(
		await site.php( "return (int) get_option( 'omobile_schema_version' );" )
	).toBe( VERSION );
} );

test( 'older files leave a newer database as it is', async () => {
	await site.php(
		`update_option( 'omobile_schema_version', ${ VERSION + 5 } );`
	);

	await site.php( "do_action( 'activate_omobile/omobile.php', false );" );

	expect(
		await site.php( "return (int) get_option( 'omobile_schema_version' );" )
	).toBe( VERSION + 5 );
	expect(
		(
			await (
				await site.as( 'admin' )
			).rest( 'GET', '/omobile/v1/admin/settings' )
		).status
	).toBe( 200 );
} );
