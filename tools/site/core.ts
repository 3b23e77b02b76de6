/** Clean copies of WordPress in the cache, which sites are made from. */
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { extract } from 'tar';
import { say, UserError } from '../shell/cli';
import { madeOnce, readIfPresent, remove, unzip } from '../shell/files';
import { CACHE } from '../shell/paths';
import { output } from '../shell/processes';
import { DEBIAN_WORDPRESS } from '../shell/system';

const NPM_PACKAGE = '@wp-playground/wordpress-builds@0.9.19';
const NPM_VERSION = '6.5';
const NPM_THEME = 'twentytwentyfour';

export const wordpressVersion = ( dir: string ): string | undefined =>
	/\$wp_version\s*=\s*'([^']+)'/.exec(
		readIfPresent( join( dir, 'wp-includes/version.php' ) )
	)?.[ 1 ];

/** The package holds WordPress's PHP in a zip and its static files beside it. */
function fromNpm(): Promise< string > {
	return madeOnce(
		join( CACHE, 'wordpress', `npm-${ NPM_VERSION }` ),
		async ( dir ) => {
			say( `Fetching WordPress ${ NPM_VERSION } from the npm registry…` );
			const zip = `package/src/wordpress/wp-${ NPM_VERSION }.zip`;
			const assets = `package/public/wp-${ NPM_VERSION }`;
			const tarball = join(
				dir,
				(
					await output( 'npm', [ 'pack', '--silent', NPM_PACKAGE ], {
						cwd: dir,
					} )
				).trim()
			);

			await extract( { file: tarball, cwd: dir }, [ zip, assets ] );
			unzip( join( dir, zip ), dir );
			cpSync( join( dir, assets ), dir, {
				recursive: true,
				force: false,
			} );

			const themesWithoutPhp = readdirSync(
				join( dir, 'wp-content/themes' )
			).filter( ( name ) => name !== NPM_THEME );
			for ( const path of [
				tarball,
				'package',
				'wp-config.php',
				'wp-content/database',
				...themesWithoutPhp.map(
					( name ) => `wp-content/themes/${ name }`
				),
			] ) {
				remove( resolve( dir, path ) );
			}
		}
	);
}

/** The folder may be someone's own site: it is only read, and its configuration and data stay behind. */
function fromFolder( folder: string, variable: string ): Promise< string > {
	const source = resolve( process.env.INIT_CWD ?? '.', folder );
	const version = wordpressVersion( source );
	if ( ! version ) {
		throw new UserError(
			`${ variable } must be a folder that holds WordPress, but ${ source } has no wp-includes/version.php.`
		);
	}
	const isCore = ( path: string ) =>
		! /^(\.|wp-config\.php$|wp-content\/(?!themes|plugins$|plugins\/akismet|index\.php))/.test(
			relative( source, path )
		);
	const name = `${ version }-${ createHash( 'sha256' ).update( source ).digest( 'hex' ).slice( 0, 8 ) }`;

	return madeOnce( join( CACHE, 'wordpress', name ), ( dir ) =>
		// Debian's copy is made of links, some to packages that are only recommended.
		cpSync( source, dir, {
			recursive: true,
			dereference: true,
			filter: ( path ) => isCore( path ) && existsSync( path ),
		} )
	);
}

export const wordpressCore = (): Promise< string > =>
	process.env.WP_ENV_CORE
		? fromFolder( process.env.WP_ENV_CORE, 'WP_ENV_CORE' )
		: fromNpm();

export const oldestCore = (): Promise< string > =>
	fromFolder(
		process.env.WP_OLDEST_CORE ?? DEBIAN_WORDPRESS,
		'WP_OLDEST_CORE'
	);
