/** A site inside wp-env's Playground runtime, which needs neither PHP nor Docker on the host. */
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../shell/cli';
import { readIfPresent, remove, write } from '../shell/files';
import { nodeBin, ROOT } from '../shell/paths';
import { output, type Server } from '../shell/processes';
import { wordpressVersion } from './core';
import { SITE_PHP, type SiteOptions } from './site';

/** Playground signs in as admin every visitor who lacks this cookie. */
export const NO_AUTO_LOGIN = 'playground_auto_login_already_happened=1';

export interface WpEnv extends Server {
	url: string;
	contentDir: string;
}

type Options = Pick<
	SiteOptions,
	'dir' | 'core' | 'port' | 'muPlugins' | 'constants'
> & {
	sample: boolean;
	/** By default that of .wp-env.json. */
	phpVersion?: string;
};

/** Starts the project's own .wp-env.json, on a copy of the given WordPress. The database is kept in `dir`. */
export async function startWpEnv( {
	dir,
	core,
	port,
	muPlugins = [],
	constants,
	sample,
	phpVersion,
}: Options ): Promise< WpEnv > {
	const root = join( dir, 'wordpress' );
	const contentDir = join( root, 'wp-content' );
	const configFile = join( dir, '.wp-env.json' );
	const home = join( dir, 'home' );
	const project = JSON.parse(
		readFileSync( join( ROOT, '.wp-env.json' ), 'utf8' )
	);

	const ready = join( contentDir, 'local-site/ready' );

	// Not linked: Playground writes into these files.
	cpSync( core, root, { recursive: true, force: false } );
	remove( ready );
	cpSync( SITE_PHP, join( contentDir, 'local-site' ), { recursive: true } );
	remove( join( contentDir, 'mu-plugins' ) );
	for ( const folder of [
		join( SITE_PHP, 'mu-plugins' ),
		join( SITE_PHP, 'wp-env' ),
		...muPlugins,
	] ) {
		cpSync( folder, join( contentDir, 'mu-plugins' ), { recursive: true } );
	}
	write(
		configFile,
		JSON.stringify( {
			...project,
			phpVersion: phpVersion ?? project.phpVersion,
			core: root,
			port,
			plugins: project.plugins.map( ( path: string ) =>
				join( ROOT, path )
			),
			config: {
				...project.config,
				...constants,
				LOCAL_SITE_SAMPLE: sample,
			},
		} )
	);
	// Without this note, wp-env asks WordPress.org for the newest version and fails when offline.
	write(
		join(
			home,
			createHash( 'md5' ).update( configFile ).digest( 'hex' ),
			'wp-env-cache.json'
		),
		JSON.stringify( { latestWordPressVersion: wordpressVersion( core ) } )
	);

	const wpEnv = async ( ...args: string[] ) =>
		void ( await output( nodeBin( 'wp-env' ), args, {
			cwd: dir,
			env: {
				WP_ENV_HOME: home,
				WP_ENV_CORE: root,
				WP_ENV_PORT: String( port ),
			},
		} ) );
	const url = `http://localhost:${ port }`;

	await wpEnv( 'start', '--runtime=playground' );

	const stop = () => wpEnv( 'stop' );

	for (
		const deadline = Date.now() + 120_000;
		! existsSync( ready );
		await sleep( 250 )
	) {
		if ( Date.now() > deadline ) {
			await stop();
			throw new UserError(
				`The site in wp-env did not get ready:\n${ readIfPresent( join( contentDir, 'debug.log' ) ) }`
			);
		}
		await fetch( `${ url }/wp-login.php`, {
			headers: { Cookie: NO_AUTO_LOGIN },
		} ).then(
			( reply ) => reply.text(),
			() => {}
		);
	}

	return { url, contentDir, stop };
}
