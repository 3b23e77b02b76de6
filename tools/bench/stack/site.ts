import { join } from 'node:path';
import { linkTree, remove } from '../../shell/files';
import { freePort, output } from '../../shell/processes';
import { oldestCore, wordpressCore } from '../../site/core';
import { Site, wpCliArgs, type SiteOptions } from '../../site/site';
import { TEST_CONSTANTS } from '../../test/site';
import type { Headers } from './http';
import { BENCH_PHP } from './web';

const THEME = 'twentytwentyone';

/** Kept data comes back on another port, where the plugins would take the site for a copy and send nothing. */
const moveToOwnPort = ( site: Site ) =>
	site.php( `
		global $wpdb;
		$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->options SET option_value = %s WHERE option_name IN ('home', 'siteurl')", WP_HOME ) );
		wp_cache_flush();
		foreach ( apply_filters( 'contract_runtime_holds', array() ) as $hold ) {
			$hold->lift();
		}
	` );

/** Installed with a classic theme, and without the debugging of a test site. */
export async function benchSite(
	options: Pick< SiteOptions, 'dir' | 'database' | 'plugins' | 'constants' >
): Promise< Site > {
	const site = new Site( {
		...options,
		core: await wordpressCore(),
		port: await freePort(),
		theme: THEME,
		muPlugins: [ join( BENCH_PHP, 'mu-plugins' ) ],
		constants: { ...TEST_CONSTANTS, WP_DEBUG: false, ...options.constants },
	} );
	site.layOut();
	const theme = join( site.contentDir, 'themes', THEME );
	remove( theme );
	linkTree( join( await oldestCore(), 'wp-content/themes', THEME ), theme );
	// On kept data, this is also when the plugins bring their tables up to date.
	await site.install();
	await moveToOwnPort( site );

	return site;
}

/** The headers of a browser in which this user is signed in. */
export const signIn = ( site: Site, login: string ): Promise< Headers > =>
	site.php( `
		$id = username_exists( '${ login }' );
		WP_Session_Tokens::get_instance( $id )->destroy_all();
		wp_set_current_user( $id );
		$_COOKIE[ LOGGED_IN_COOKIE ] = wp_generate_auth_cookie( $id, time() + DAY_IN_SECONDS, 'logged_in' );
		return array( 'cookie' => LOGGED_IN_COOKIE . '=' . rawurlencode( $_COOKIE[ LOGGED_IN_COOKIE ] ), 'x-wp-nonce' => wp_create_nonce( 'wp_rest' ) );
	` );

export interface Ran {
	printed: string;
	seconds: number;
	peakBytes: number;
}

const PRINT_PEAK =
	'--exec=register_shutdown_function( fn() => print( "\\0" . memory_get_peak_usage() ) );';

/** Runs a WP-CLI command, which must succeed. */
export async function wpCli( root: string, ...args: string[] ): Promise< Ran > {
	const started = performance.now();
	const [ printed = '', peak ] = (
		await output( 'php', wpCliArgs( root, [ PRINT_PEAK, ...args ] ) )
	).split( '\0' );

	return {
		printed,
		seconds: ( performance.now() - started ) / 1000,
		peakBytes: Number( peak ),
	};
}
