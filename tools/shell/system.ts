/** The programs that the commands need from the machine. */
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { say, UserError } from './cli';
import { readIfPresent, write } from './files';
import { ROOT } from './paths';
import { capture, output, which } from './processes';

export interface Need {
	name: string;
	isMet: () => boolean | Promise< boolean >;
	debian: string[];
	/** The Homebrew formula, where there is one. */
	brew?: string;
}

export const DEBIAN_WORDPRESS = '/usr/share/wordpress';

const phpSays = async ( condition: string ): Promise< boolean > =>
	!! which( 'php' ) &&
	( await capture( 'php', [ '-r', `exit( ${ condition } ? 0 : 1 );` ] ) )
		.code === 0;

export const extension = ( name: string, debian: string ): Need => ( {
	name: `PHP's ${ name } extension`,
	isMet: () => phpSays( `extension_loaded( '${ name }' )` ),
	debian: [ debian ],
	brew: 'php',
} );

export const chromiumPath = (): string | undefined =>
	process.env.CHROMIUM_PATH ??
	which( 'chromium', 'chromium-browser', 'google-chrome' );

export const NEEDS = {
	php: {
		name: 'PHP 8.0 or later',
		isMet: () => phpSays( 'PHP_VERSION_ID >= 80000' ),
		debian: [ 'php-cli' ],
		brew: 'php',
	},
	composer: {
		name: 'Composer',
		isMet: () => !! which( 'composer' ) && !! which( 'unzip' ),
		debian: [ 'composer', 'unzip' ],
		brew: 'composer',
	},
	sqlite: extension( 'pdo_sqlite', 'php-sqlite3' ),
	mysqli: extension( 'mysqli', 'php-mysql' ),
	curl: extension( 'curl', 'php-curl' ),
	gd: extension( 'gd', 'php-gd' ),
	zip: extension( 'zip', 'php-zip' ),
	xml: extension( 'dom', 'php-xml' ),
	mbstring: extension( 'mbstring', 'php-mbstring' ),
	mariadb: {
		name: 'MariaDB',
		isMet: () => !! which( 'mariadbd' ),
		debian: [ 'mariadb-server' ],
		brew: 'mariadb',
	},
	chromium: {
		name: 'Chromium (or CHROMIUM_PATH)',
		isMet: () => !! chromiumPath(),
		debian: [ 'chromium', 'fonts-noto-color-emoji' ],
		brew: 'chromium',
	},
	oldestWordPress: {
		name: 'WordPress 6.1 with Twenty Twenty-One (or its folder in WP_OLDEST_CORE)',
		isMet: () =>
			!! process.env.WP_OLDEST_CORE ||
			[ 'wp-load.php', 'wp-content/themes/twentytwentyone' ].every(
				( path ) => existsSync( join( DEBIAN_WORDPRESS, path ) )
			),
		// The package insists on a web server, and nginx is the lighter one.
		debian: [
			'nginx-light',
			'wordpress',
			'wordpress-theme-twentytwentyone',
		],
	},
} satisfies Record< string, Need >;

async function unmet( needs: Need[] ): Promise< Need[] > {
	const met = await Promise.all( needs.map( ( need ) => need.isMet() ) );

	return needs.filter( ( _, index ) => ! met[ index ] );
}

export function remedy( missing: Need[], platform: string ): string {
	const names = ( pick: ( need: Need ) => string | string[] ) =>
		[ ...new Set( missing.flatMap( pick ) ) ].join( ' ' );
	const formulae = names( ( need ) => need.brew ?? [] );
	const command =
		platform === 'darwin'
			? formulae && `brew install ${ formulae }`
			: `sudo apt-get install --no-install-recommends ${ names( ( need ) => need.debian ) }`;

	return `This machine lacks ${ missing.map( ( { name } ) => name ).join( ', ' ) }.${ command && ` Run:\n\n    ${ command }\n` }`;
}

/** As root on Debian, installs what is missing. Anywhere else, throws with the command to run. */
export async function ensure( ...needs: Need[] ): Promise< void > {
	let missing = await unmet( needs );

	if (
		missing.length &&
		process.getuid?.() === 0 &&
		existsSync( '/etc/debian_version' )
	) {
		const packages = missing.flatMap( ( need ) => need.debian );
		const env = { DEBIAN_FRONTEND: 'noninteractive' };
		say( `Installing ${ packages.join( ', ' ) }…` );
		await output( 'apt-get', [ 'update' ], { env } );
		await output(
			'apt-get',
			[ 'install', '--yes', '--no-install-recommends', ...packages ],
			{ env }
		);
		missing = await unmet( missing );
	}
	if ( missing.length ) {
		throw new UserError( remedy( missing, process.platform ) );
	}
}

/** Composer refuses to install the packages without these. */
export const COMPOSER_EXTENSIONS = [ NEEDS.xml, NEEDS.mbstring, NEEDS.curl ];

/** PHPCS, PHPStan, PHPUnit and WP-CLI. */
export async function ensureComposerPackages(): Promise< void > {
	const stamp = join( ROOT, 'vendor/.installed' );
	const wanted = createHash( 'sha256' )
		.update( readFileSync( join( ROOT, 'composer.json' ) ) )
		.digest( 'hex' );

	await ensure( NEEDS.php, ...COMPOSER_EXTENSIONS, NEEDS.composer );
	if ( readIfPresent( stamp ) !== wanted ) {
		say( 'Installing the Composer packages…' );
		await output(
			'composer',
			[ 'update', '--no-interaction', '--no-progress' ],
			{ env: { COMPOSER_ALLOW_SUPERUSER: '1' } }
		);
		write( stamp, wanted );
	}
}
