/** What test sites have in common, under PHPUnit and under Playwright. */
import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, PLUGINS, ROOT } from '../shell/paths';
import { freePort } from '../shell/processes';
import { wordpressCore } from '../site/core';
import { Site, type SiteOptions } from '../site/site';

export const TEST_MU_PLUGINS = [ join( ROOT, 'tools/test/php/mu-plugins' ) ];

export const TEST_CONSTANTS = {
	WP_HTTP_BLOCK_EXTERNAL: true,
	WP_ACCESSIBLE_HOSTS: '127.0.0.1',
	DISABLE_WP_CRON: true,
};

/** Beside the cached WordPress, so that a site's files can be hard links. */
export function scratchDir(): string {
	mkdirSync( join( CACHE, 'sites' ), { recursive: true } );

	return mkdtempSync( join( CACHE, 'sites', 'site-' ) );
}

/** Installed, but not yet served. */
export async function testSite(
	options: Partial< SiteOptions > & Pick< SiteOptions, 'database' | 'dir' >
): Promise< Site > {
	const site = new Site( {
		core: options.core ?? ( await wordpressCore() ),
		port: await freePort(),
		plugins: PLUGINS,
		muPlugins: TEST_MU_PLUGINS,
		// Not `wp_`, so that a table name which ignores the prefix fails everywhere.
		prefix: 't7_',
		...options,
		constants: { ...TEST_CONSTANTS, ...options.constants },
	} );

	site.layOut();
	await site.install();

	return site;
}
