import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import {
	test as base,
	expect,
	type BrowserContext,
	type BrowserContextOptions,
	type Page,
} from '@playwright/test';
import { contract as oforum } from '../../plugins/oforum/contract';
import { contract as omobile } from '../../plugins/omobile/contract';
import { remove } from '../../tools/shell/files';
import { startMariaDb, type MariaDb } from '../../tools/site/mariadb';
import type { SiteOptions } from '../../tools/site/site';
import { takeReplyFaults } from '../../tools/test/records';
import { BrowserErrors } from './browser-errors';
import { startOnHost, startTarget, type Target } from './targets';
import type { TestSite } from './test-site';

const NEIGHBOURS = join( import.meta.dirname, '../stand-ins/neighbours' );

interface WorkerFixtures {
	target: Target;
	mariadb: () => Promise< MariaDb >;
	shared: { site: TestSite; restore?: () => Promise< void > };
}

interface Fixtures {
	/** The worker's site, with its rows as they were after installation. */
	site: TestSite;
	/** A MariaDB site of the test's own, for a test that changes tables, files or constants. */
	newSite: ( options?: Partial< SiteOptions > ) => Promise< TestSite >;
	/** A new browser, signed in as this login or, with null, as nobody. Its paths are relative to the site. */
	visit: (
		site: TestSite,
		login: string | null,
		options?: BrowserContextOptions
	) => Promise< Page >;
	/** Runs stand-ins of e2e/stand-ins/neighbours/ on a site, until the test ends. */
	beside: ( site: TestSite, ...names: string[] ) => void;
	browserErrors: BrowserErrors;
}

function expectClean( site: TestSite ): void {
	site.takeMail();
	expect.soft( site.takeLog(), 'PHP logged nothing' ).toEqual( [] );
	expect
		.soft(
			takeReplyFaults( site.contentDir, [ omobile, oforum ] ),
			'Every reply fits the contract'
		)
		.toEqual( [] );
}

export const test = base.extend< Fixtures, WorkerFixtures >( {
	target: [ 'mariadb', { option: true, scope: 'worker' } ],

	mariadb: [
		async ( {}, use ) => {
			let started: Promise< MariaDb > | undefined;
			await use( () => ( started ??= startMariaDb() ) );
			await ( await started )?.stop();
		},
		{ scope: 'worker' },
	],

	shared: [
		async ( { target, mariadb }, use ) => {
			const site = await startTarget( target, mariadb );
			await use( {
				site,
				restore:
					target === 'wp-env'
						? undefined
						: await site.host.options.database.snapshot(),
			} );
			await site.stop();
		},
		{ scope: 'worker', timeout: 240_000 },
	],

	async site( { shared }, use ) {
		await use( shared.site );
		expectClean( shared.site );
		await shared.restore?.();
	},

	async newSite( { mariadb }, use ) {
		const sites: TestSite[] = [];
		await use( async ( options ) => {
			sites.push(
				await startOnHost( {
					...options,
					database:
						options?.database ??
						( await ( await mariadb() ).createDatabase() ),
				} )
			);
			return sites.at( -1 )!;
		} );
		sites.forEach( expectClean );
		await Promise.all( sites.map( ( site ) => site.stop() ) );
	},

	async beside( {}, use ) {
		const copies: string[] = [];
		await use( ( site, ...names ) => {
			for ( const name of names ) {
				copies.push(
					join( site.contentDir, `mu-plugins/${ name }.php` )
				);
				copyFileSync(
					join( NEIGHBOURS, `${ name }.php` ),
					copies.at( -1 )!
				);
			}
		} );
		copies.forEach( remove );
	},

	async browserErrors( {}, use ) {
		const errors = new BrowserErrors();
		await use( errors );
		expect( errors.unexpected, 'The browser logged no error' ).toEqual(
			[]
		);
	},

	async visit( { browser, browserErrors }, use ) {
		const contexts: BrowserContext[] = [];
		await use( async ( site, login, options ) => {
			const context = await browser.newContext( {
				baseURL: site.url,
				...options,
			} );
			contexts.push( context );
			await browserErrors.watch( context );

			const { Cookie } = ( login ? await site.as( login ) : site.guest )
				.headers;
			await context.addCookies(
				Cookie.split( '; ' ).map( ( pair ) => ( {
					name: pair.split( '=' )[ 0 ],
					value: pair.slice( pair.indexOf( '=' ) + 1 ),
					url: site.url,
				} ) )
			);

			return context.newPage();
		} );
		await Promise.all( contexts.map( ( context ) => context.close() ) );
	},
} );
