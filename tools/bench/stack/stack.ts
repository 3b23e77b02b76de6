import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { say, UserError } from '../../shell/cli';
import { readIfPresent, remove, write } from '../../shell/files';
import { CACHE, PLUGINS } from '../../shell/paths';
import { wordpressCore, wordpressVersion } from '../../site/core';
import type { Site } from '../../site/site';
import { DurableDb } from './database';
import { benchSite } from './site';
import { phpLog, startNginx, startPool, wordpressServer } from './web';

export interface DataSet {
	name: string;
	/** Kept data with another stamp is seeded again. Without a stamp it is not kept. */
	stamp?: string;
	/** For data whose dates matter. */
	maxAgeDays?: number;
	seed: ( site: Site, db: DurableDb ) => Promise< void >;
}

/** A site with both plugins and a data set, and its floor: the same WordPress and theme with no plugin. */
export interface Stack {
	site: Site;
	floor: Site;
	db: DurableDb;
	runDir: string;
	stop: () => Promise< void >;
}

export const PLAIN_PAGE = {
	path: '/plain/',
	text: 'A page that has nothing to do with a forum.',
};

/** In the system's temporary folder, because a socket's path may have only about 100 characters. */
export function newRunDir(): string {
	const dir = mkdtempSync( join( tmpdir(), 'bench-' ) );
	// Each server adds one too, and a stack has several.
	process.setMaxListeners( process.getMaxListeners() + 10 );
	process.on( 'exit', () => remove( dir ) );

	return dir;
}

/** Both sites give it the same id, so that their pages can be compared byte for byte. */
const addPlainPage = ( site: Site ) =>
	site.php(
		`wp_insert_post( array( 'import_id' => 500, 'post_type' => 'page', 'post_status' => 'publish', 'post_author' => 1, 'post_title' => 'Plain', 'post_content' => '${ PLAIN_PAGE.text }' ) );`
	);

export async function startStack(
	data: DataSet,
	fresh: boolean
): Promise< Stack > {
	const dir = join(
		CACHE,
		'bench',
		wordpressVersion( await wordpressCore() )!,
		data.name
	);
	const stampFile = join( dir, 'seeded.json' );
	const kept = JSON.parse( readIfPresent( stampFile ) || '{}' );
	const isKept =
		! fresh &&
		!! data.stamp &&
		kept.stamp === data.stamp &&
		Date.now() - kept.at < ( data.maxAgeDays ?? Infinity ) * 86_400_000;
	if ( ! isKept ) {
		remove( dir );
	}

	const runDir = newRunDir();
	const db = await new DurableDb( join( dir, 'mariadb' ), runDir ).start();
	const site = await benchSite( {
		dir: join( dir, 'site' ),
		database: db.database( 'site' ),
		plugins: PLUGINS,
	} );
	const floor = await benchSite( {
		dir: join( dir, 'floor' ),
		database: db.database( 'floor' ),
		plugins: [],
	} );

	if ( ! isKept ) {
		say( `Seeding “${ data.name }”…` );
		await addPlainPage( site );
		await addPlainPage( floor );
		await db.withoutSyncing( () => data.seed( site, db ) );
		await db.query( 'ANALYZE TABLE ??', [
			await db.column( 'SHOW TABLES' ),
		] );
		write(
			stampFile,
			JSON.stringify( { stamp: data.stamp, at: Date.now() } )
		);
	}

	const servers = [
		await startPool( runDir, 'php', 2 ),
		await startNginx(
			runDir,
			site.options.port,
			[ site, floor ].map( ( { options, root } ) =>
				wordpressServer( runDir, 'php', options.port, root )
			)
		),
	];

	return {
		site,
		floor,
		db,
		runDir,
		async stop() {
			const logged = readIfPresent( phpLog( runDir ) );
			await Promise.all( servers.map( ( server ) => server.stop() ) );
			await db.stop();
			if ( ! data.stamp ) {
				remove( dir );
			}
			if ( logged ) {
				throw new UserError(
					`PHP logged this during the run:\n${ logged.slice( 0, 4000 ) }`
				);
			}
		},
	};
}
