import { cpSync } from 'node:fs';
import { join } from 'node:path';
import type { TestSite } from '#e2e';
import { takeLines } from '../../../tools/test/records';
import { runJobs } from '../../oforum/forum';
import type { Held } from '../release';
import type { Surface } from '.';
import { PHP_DIR } from './php';

/** What a theme's copy of each template is given, and what a page's scripts find in `window.OF`. */
export async function templates(
	site: TestSite,
	{ forum }: Held
): Promise< Surface > {
	cpSync(
		join( PHP_DIR, 'template-arguments.php' ),
		join( site.contentDir, 'mu-plugins/template-arguments.php' )
	);
	const pages = [
		'/forum/',
		'/forum/no-such-room/',
		'/forum/tag/routes/',
		'/forum/search/?q=east',
		'/forum/profile/member/',
		'/forum/profile/member/?tab=replies',
		'/forum/profile/member/?tab=bookmarks',
		'/forum/?of_view=moderation',
		forum.roomPath,
		`${ forum.roomPath }feed/`,
		forum.questionPath,
		forum.unsubscribePath,
	];
	for ( const login of [ 'member', 'admin' ] ) {
		const caller = await site.as( login );
		for ( const page of pages ) {
			await caller.fetch( page );
		}
	}
	await runJobs( site );

	const { text } = await site.guest.fetch( '/forum/' );
	const surface: Surface = {
		'window.OF': Object.keys(
			JSON.parse( /\bOF = (\{.*?\});/.exec( text )![ 1 ] )
		),
	};
	for ( const line of takeLines( site.contentDir, 'templates.log' ) ) {
		const [ name, paths ] = JSON.parse( line );
		( surface[ `template ${ name }` ] ??= [] ).push( ...paths );
	}

	return surface;
}
