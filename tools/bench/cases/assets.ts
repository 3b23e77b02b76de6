import { ok } from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Response } from '@playwright/test';
import { chromiumPath, ensure, NEEDS } from '../../shell/system';
import type { SingleCase } from '../case';
import { forumData } from '../data/forum';
import { PLAIN_PAGE } from '../stack/stack';

const TARGET_BYTES = 25_000;

/** What a browser has loaded once it has scrolled to the end and gone quiet: each file, and each inline block. */
async function scriptsAndStyles(
	browser: Browser,
	origin: string,
	path: string
): Promise< { files: string[]; inline: string[] } > {
	const page = await browser.newPage();
	const responses: Response[] = [];
	await page.route(
		( url ) => url.origin !== origin,
		( route ) => route.abort()
	);
	page.on( 'response', ( response ) => responses.push( response ) );
	await page.goto( origin + path, { waitUntil: 'networkidle' } );
	await page.evaluate( 'window.scrollTo( 0, document.body.scrollHeight )' );
	await page.waitForTimeout( 1000 );

	const files = await Promise.all(
		responses
			.filter( ( response ) =>
				/\.(js|css)$/.test( new URL( response.url() ).pathname )
			)
			.map( ( response ) => response.text() )
	);
	const inline = await page
		.locator( 'style, script:not([src]):not([type="application/ld+json"])' )
		.allTextContents();

	return {
		files,
		inline: inline.map( ( text ) =>
			text.replaceAll( new URL( origin ).host, '' )
		),
	};
}

export const assetsCase: SingleCase = {
	name: 'forum/assets',
	label: 'A guest’s gzipped JS and CSS on a thread',
	async run( open ) {
		await ensure( NEEDS.chromium );
		const { site, floor } = await open( forumData( 1 ) );
		const browser = await chromium.launch( {
			executablePath: chromiumPath(),
		} );
		const thread = await scriptsAndStyles(
			browser,
			site.url,
			'/forum/thread/thread-1/'
		);
		const plain = await scriptsAndStyles(
			browser,
			floor.url,
			PLAIN_PAGE.path
		);
		await browser.close();

		const added = ( kind: 'files' | 'inline' ) =>
			thread[ kind ].filter(
				( text ) => ! plain[ kind ].includes( text )
			);
		ok(
			added( 'files' ).some( ( text ) => text.includes( '.of-post' ) ),
			'The thread loaded no forum stylesheet.'
		);
		const bytes = [
			...added( 'files' ),
			added( 'inline' ).join( '' ),
		].reduce( ( sum, text ) => sum + gzipSync( text ).length, 0 );

		return {
			measured: `${ ( bytes / 1000 ).toFixed( 1 ) } kB`,
			result: `${ added( 'files' ).length } files`,
			target: `${ TARGET_BYTES / 1000 } kB`,
			isMet: bytes <= TARGET_BYTES,
		};
	},
};
