/** The kinds of site that tests run on. */
import { join } from 'node:path';
import { LatestSupportedPHPVersion } from '@php-wasm/universal';
import { headerOf } from '../../tools/compiler/compile';
import { quote } from '../../tools/compiler/emit/php';
import { madeOnce, remove } from '../../tools/shell/files';
import { PLUGINS } from '../../tools/shell/paths';
import { freePort, output } from '../../tools/shell/processes';
import { oldestCore, wordpressCore } from '../../tools/site/core';
import type { MariaDb } from '../../tools/site/mariadb';
import { serveWithWasm } from '../../tools/site/php-wasm';
import type { SiteOptions } from '../../tools/site/site';
import { sqlite } from '../../tools/site/sqlite';
import { startWpEnv } from '../../tools/site/wp-env';
import {
	scratchDir,
	TEST_CONSTANTS,
	TEST_MU_PLUGINS,
	testSite,
} from '../../tools/test/site';
import { TestSite } from './test-site';

export type Target = 'mariadb' | 'sqlite' | 'wp-env' | 'newest-php' | 'oldest';

export async function startOnHost(
	options: Partial< SiteOptions > & Pick< SiteOptions, 'database' >
): Promise< TestSite > {
	const dir = options.dir ?? scratchDir();
	const site = await testSite( { ...options, dir } );
	const server = await site.serve();

	return new TestSite(
		site.url,
		site.contentDir,
		() => server.stop().then( () => remove( dir ) ),
		site
	);
}

/** What `npm run package` makes. It runs when the first test of a run asks. */
export async function packagedZip( slug: string ): Promise< string > {
	const folder = await madeOnce(
		join( process.env.TEST_SCRATCH!, 'zips' ),
		async ( draft ) =>
			void ( await output( process.execPath, [
				'tools/run.js',
				'package',
				draft,
			] ) )
	);

	return join( folder, `${ slug }.zip` );
}

/** Installs the packaged plugins with WordPress's own installer. Unlike linked ones, these can be changed and deleted. */
export async function installZips(
	site: TestSite,
	slugs: readonly string[] = PLUGINS
): Promise< void > {
	for ( const slug of slugs ) {
		await site.php( `
			require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
			$skin = new Automatic_Upgrader_Skin();
			remove_action( 'upgrader_process_complete', array( 'Language_Pack_Upgrader', 'async_upgrade' ), 20 );
			if ( true !== ( new Plugin_Upgrader( $skin ) )->install( ${ quote( await packagedZip( slug ) ) } ) ) {
				throw new Exception( implode( ' ', $skin->get_upgrade_messages() ) );
			}
		` );
	}
}

/** A project that is there for its PHP must not quietly run on another. */
async function expectPhp(
	site: TestSite,
	version: string
): Promise< TestSite > {
	const { headers } = await site.guest.fetch( '/wp-login.php' );
	const found = headers.get( 'x-powered-by' );
	if ( ! found?.startsWith( `PHP/${ version }.` ) ) {
		await site.stop();
		throw new Error( `The site runs ${ found }, not PHP ${ version }.` );
	}

	return site;
}

async function startOnNewestPhp( dir: string ): Promise< TestSite > {
	const site = await testSite( {
		dir,
		database: sqlite( join( dir, 'database' ) ),
	} );
	// Some of core's deprecations come before the must-use plugins load.
	const prepend = join(
		site.contentDir,
		'mu-plugins/drop-core-deprecations.php'
	);
	const server = await serveWithWasm(
		site,
		LatestSupportedPHPVersion,
		prepend
	);
	const stop = () => server.stop().then( () => remove( dir ) );

	return expectPhp(
		new TestSite( site.url, site.contentDir, stop, site ),
		LatestSupportedPHPVersion
	);
}

export async function startTarget(
	target: Target,
	mariadb: () => Promise< MariaDb >
): Promise< TestSite > {
	if ( target === 'mariadb' ) {
		return startOnHost( {
			database: await ( await mariadb() ).createDatabase(),
		} );
	}
	if ( target === 'oldest' ) {
		const database = await ( await mariadb() ).createDatabase();
		const site = await startOnHost( {
			database,
			core: await oldestCore(),
			plugins: [],
			theme: 'twentytwentyone',
			prefix: 'wp_',
		} );
		await installZips( site );
		await site.host.activate( PLUGINS );

		return site;
	}

	const dir = scratchDir();
	if ( target === 'sqlite' ) {
		return startOnHost( {
			dir,
			database: sqlite( join( dir, 'database' ) ),
			prefix: 'wp_',
		} );
	}
	if ( target === 'newest-php' ) {
		return startOnNewestPhp( dir );
	}

	const oldestPhp = headerOf( 'oforum', 'Requires PHP' );
	const env = await startWpEnv( {
		dir,
		core: await wordpressCore(),
		port: await freePort(),
		muPlugins: TEST_MU_PLUGINS,
		constants: TEST_CONSTANTS,
		sample: false,
		phpVersion: oldestPhp,
	} );

	const stop = () => env.stop().then( () => remove( dir ) );

	return expectPhp(
		new TestSite( env.url, env.contentDir, stop ),
		oldestPhp
	);
}
