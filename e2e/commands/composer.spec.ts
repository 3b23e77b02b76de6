import { symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, packagedZip, test } from '#e2e';
import { write } from '../../tools/shell/files';
import { PLUGINS } from '../../tools/shell/paths';
import { output } from '../../tools/shell/processes';
import { talkInARoom } from '../journeys/steps/oforum';
import { configureAnApp } from '../journeys/steps/omobile';

/** Into `vendor/`, and without the network: composer/installers, which would only choose the folder, counts as present. */
async function installWithComposer( project: string ): Promise< void > {
	write(
		join( project, 'composer.json' ),
		JSON.stringify( {
			repositories: [
				{
					type: 'artifact',
					url: dirname( await packagedZip( 'oforum' ) ),
				},
				{ 'packagist.org': false },
			],
			require: { 'oforum/oforum': '*', 'omobile/omobile': '*' },
			replace: { 'composer/installers': '*' },
		} )
	);
	await output( 'composer', [ 'install', '--no-interaction' ], {
		cwd: project,
		env: { COMPOSER_HOME: join( project, 'home' ) },
	} );
}

test( 'installed by Composer, and linked under other names into a moved wp-content, both plugins work and uninstall', async ( {
	browser,
	newSite,
	visit,
} ) => {
	// It may be the test that packages the zips, and it runs two journeys.
	test.slow();
	const site = await newSite( { plugins: [], contentFolder: 'app' } );
	const project = join( site.host.options.dir, 'project' );
	await installWithComposer( project );
	for ( const slug of PLUGINS ) {
		symlinkSync(
			join( project, 'vendor', slug, slug ),
			join( site.contentDir, 'plugins', `${ slug }-main` )
		);
	}
	const forEachPlugin = async ( call: string ) => {
		for ( const slug of PLUGINS ) {
			await site.php( `
				require_once ABSPATH . 'wp-admin/includes/plugin.php';
				${ call }( '${ slug }-main/${ slug }.php' );
			` );
		}
	};
	const tables = () =>
		site.php< string[] >(
			`return array_values( preg_grep( '/_(of|omobile)_/', $GLOBALS['wpdb']->get_col( 'SHOW TABLES' ) ) );`
		);

	await forEachPlugin( 'activate_plugin' );
	// Activates nothing more, but lets the sample members post without approval.
	await site.host.activate( [] );
	expect( ( await site.guest.fetch( '/forum/' ) ).text ).toContain(
		`${ site.url }/app/plugins/oforum-main/build/forum/`
	);
	await talkInARoom( { site, visit } );
	await configureAnApp( { site, visit } );
	expect( await tables() ).not.toEqual( [] );

	// An open page would go on asking for routes that are about to go.
	await Promise.all( browser.contexts().map( ( open ) => open.close() ) );
	await forEachPlugin( 'deactivate_plugins' );
	await forEachPlugin( 'uninstall_plugin' );
	expect( await tables() ).toEqual( [] );
} );
