import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, expectAccessible, expectNothingCutOff, test } from '#e2e';
import { write } from '../../tools/shell/files';
import { oldestCore } from '../../tools/site/core';
import { addSampleContent } from '../lifecycle/site-state';

const THEME = 'wp-content/themes/twentytwentyone';

test( 'pages fit a dark classic theme, right-to-left, and the theme can override a template', async ( {
	newSite,
	visit,
}, testInfo ) => {
	const site = await newSite();
	cpSync( join( await oldestCore(), THEME ), join( site.host.root, THEME ), {
		recursive: true,
	} );
	write(
		join( site.contentDir, 'mu-plugins/rtl.php' ),
		"<?php $GLOBALS['text_direction'] = 'rtl';"
	);
	await site.php(
		"switch_theme( 'twentytwentyone' ); set_theme_mod( 'background_color', '16181d' );"
	);
	await addSampleContent( site );
	const [ thread ] = (
		await site.guest.rest(
			'GET',
			'/oforum/v1/threads?thread_type=question'
		)
	).body.threads;
	const page = await visit( site, 'member', {
		viewport: { width: 360, height: 800 },
	} );

	for ( const [ index, path ] of [
		'/forum/',
		'/forum/help/',
		thread.url,
		'/forum/profile/member/',
		'/forum/search/?q=the',
	].entries() ) {
		await page.goto( path );
		await expect(
			page.locator( 'html[dir="rtl"] body.is-dark-theme .site-header' )
		).toBeVisible();
		await page.screenshot( {
			path: testInfo.outputPath( `${ index }.png` ),
		} );
		await expectNothingCutOff( page );
		await expectAccessible( page, '.of-forum' );
	}

	write(
		join( site.host.root, THEME, 'oforum/room-page.php' ),
		"<?php echo 'Our own ', esc_html( $args['room']['name'] );"
	);
	expect( ( await site.guest.fetch( '/forum/help/' ) ).text ).toContain(
		'Our own Help'
	);
} );
