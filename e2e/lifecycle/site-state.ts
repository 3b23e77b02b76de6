import { join } from 'node:path';
import type { TestSite } from '#e2e';
import { quote } from '../../tools/compiler/emit/php';
import { SITE_PHP } from '../../tools/site/site';

export const PLUGIN_FILES =
	"array( 'omobile/omobile.php', 'oforum/oforum.php' )";

export type Dump = Record< string, Record< string, string | null >[] >;

/** Every row of every table. */
export const dump = ( site: TestSite ): Promise< Dump > =>
	site.php( `
		global $wpdb;
		foreach ( $wpdb->get_col( 'SHOW TABLES' ) as $table ) {
			$rows[ $table ] = $wpdb->get_results( "SELECT * FROM $table", ARRAY_A );
		}
		return $rows;
	` );

/** The sample content of `npm start`, which uses every feature that stores something. */
export const addSampleContent = (
	site: TestSite,
	path = '/'
): Promise< unknown > =>
	site.php(
		`require ${ quote( join( SITE_PHP, 'prepare.php' ) ) }; local_site_add_sample();`,
		path
	);

export const scheduledHooks = (
	site: TestSite,
	path = '/'
): Promise< string[] > =>
	site.php(
		'return array_keys( array_merge( ...array_values( _get_cron_array() ?: array( array() ) ) ) );',
		path
	);

export const isOurs = ( name: string ): boolean =>
	/(^|[^a-z])(omobile|oforum|of)_/.test( name );

export async function deletePlugins( site: TestSite ): Promise< void > {
	await site.php( `deactivate_plugins( ${ PLUGIN_FILES } );` );
	// One at a time, as wp-admin does: core warns when it uninstalls two in one request.
	for ( const slug of [ 'omobile', 'oforum' ] ) {
		await site.php( `
			if ( true !== delete_plugins( array( '${ slug }/${ slug }.php' ) ) ) {
				throw new Exception( 'WordPress did not delete the plugin.' );
			}
		` );
	}
}
