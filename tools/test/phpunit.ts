import { join } from 'node:path';
import { loadContracts } from '../build/contracts';
import { UserError } from '../shell/cli';
import { remove } from '../shell/files';
import { ROOT } from '../shell/paths';
import { run } from '../shell/processes';
import { startMariaDb } from '../site/mariadb';
import { takeReplyFaults } from './records';
import { scratchDir, testSite } from './site';

/** PHPUnit inside a newly installed WordPress on MariaDB, with both plugins active. */
export async function runPhpUnit( args: string[] ): Promise< void > {
	const mariadb = await startMariaDb();
	const dir = scratchDir();

	try {
		const database = await mariadb.createDatabase();
		const site = await testSite( { dir, database } );
		await database.snapshot();
		await run( 'php', [ join( ROOT, 'vendor/bin/phpunit' ), ...args ], {
			env: {
				TEST_SITE_ROOT: site.root,
				TEST_SITE_HOST: new URL( site.url ).host,
			},
		} );

		const faults = takeReplyFaults(
			site.contentDir,
			await loadContracts()
		);
		if ( faults.length ) {
			throw new UserError(
				`These replies break the contract:\n\n${ faults.join( '\n\n' ) }`
			);
		}
	} finally {
		await mariadb.stop();
		remove( dir );
	}
}
