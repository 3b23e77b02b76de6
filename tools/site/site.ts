import { randomBytes } from 'node:crypto';
import {
	cpSync,
	existsSync,
	mkdirSync,
	readFileSync,
	renameSync,
	symlinkSync,
} from 'node:fs';
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { quote, toPhp } from '../compiler/emit/php';
import { linkTree, remove, write } from '../shell/files';
import { pluginDir, ROOT } from '../shell/paths';
import { output, startServer, type Server } from '../shell/processes';
import type { Database } from './database';
import { envWithout } from './php-extensions';

export const SITE_PHP = join( ROOT, 'tools/site/php' );

export interface SiteOptions {
	dir: string;
	core: string;
	database: Database;
	port: number;
	/** Linked from the checkout. */
	plugins: readonly string[];
	/** Which of them install() activates; all by default. */
	active?: readonly string[];
	/** Folders of must-use plugins, besides the ones that every local site has. */
	muPlugins?: string[];
	constants?: Record< string, string | number | boolean >;
	prefix?: string;
	theme?: string;
	/** A network of sites in subfolders. */
	multisite?: boolean;
	/** Another name for `wp-content`. */
	contentFolder?: string;
	/** PHP extensions that its server and its scripts do not load. */
	withoutExtensions?: string[];
}

export const LOCAL_CONSTANTS = {
	WP_ENVIRONMENT_TYPE: 'local',
	WP_DEBUG: true,
	WP_DEBUG_DISPLAY: false,
	AUTOMATIC_UPDATER_DISABLED: true,
};

const SALTS = [ 'AUTH', 'SECURE_AUTH', 'LOGGED_IN', 'NONCE' ].flatMap(
	( name ) => [ `${ name }_KEY`, `${ name }_SALT` ]
);

export const wpCliArgs = ( root: string, args: string[] ): string[] => [
	// WP-CLI 2.11 is older than the newest PHP, and says so on every run.
	'-d',
	'error_reporting=E_ALL & ~E_DEPRECATED',
	join( ROOT, 'vendor/wp-cli/wp-cli/php/boot-fs.php' ),
	`--path=${ root }`,
	'--allow-root',
	...args,
];

/** A WordPress on the host's PHP. Its files are laid out anew each time; its database, uploads and salts are kept. */
export class Site {
	readonly url: string;
	readonly root: string;
	readonly contentDir: string;
	private readonly phpEnv: NodeJS.ProcessEnv;

	constructor( readonly options: SiteOptions ) {
		this.url = `http://127.0.0.1:${ options.port }`;
		this.root = join( options.dir, 'wordpress' );
		this.contentDir = join(
			this.root,
			options.contentFolder ?? 'wp-content'
		);
		this.phpEnv = options.withoutExtensions
			? envWithout(
					options.withoutExtensions,
					join( options.dir, 'php-ini' )
				)
			: {};
	}

	layOut(): void {
		const { dir, core, database, plugins, muPlugins = [] } = this.options;

		remove( this.root );
		linkTree( core, this.root );
		renameSync( join( this.root, 'wp-content' ), this.contentDir );
		mkdirSync( join( dir, 'uploads' ), { recursive: true } );
		symlinkSync(
			join( dir, 'uploads' ),
			join( this.contentDir, 'uploads' )
		);
		for ( const slug of plugins ) {
			symlinkSync(
				pluginDir( slug ),
				join( this.contentDir, 'plugins', slug )
			);
		}
		for ( const folder of [
			join( SITE_PHP, 'mu-plugins' ),
			...muPlugins,
		] ) {
			cpSync( folder, join( this.contentDir, 'mu-plugins' ), {
				recursive: true,
			} );
		}
		database.prepare?.( this.contentDir );
		this.configure();
	}

	/** Writes wp-config.php, with these constants on top of the site's own. */
	configure( extra: SiteOptions[ 'constants' ] = {} ): void {
		const {
			dir,
			database,
			plugins,
			prefix = 'wp_',
			multisite,
			theme,
			contentFolder,
		} = this.options;
		const saltFile = join( dir, 'salts.json' );
		if ( ! existsSync( saltFile ) ) {
			write(
				saltFile,
				JSON.stringify(
					Object.fromEntries(
						SALTS.map( ( name ) => [
							name,
							randomBytes( 32 ).toString( 'hex' ),
						] )
					)
				)
			);
		}
		const network = {
			MULTISITE: true,
			SUBDOMAIN_INSTALL: false,
			DOMAIN_CURRENT_SITE: new URL( this.url ).host,
			PATH_CURRENT_SITE: '/',
		};
		const constants = {
			...JSON.parse( readFileSync( saltFile, 'utf8' ) ),
			...database.constants,
			...LOCAL_CONSTANTS,
			...( multisite
				? network
				: { WP_HOME: this.url, WP_SITEURL: this.url } ),
			...( theme && { WP_DEFAULT_THEME: theme } ),
			...( contentFolder && {
				WP_CONTENT_DIR: this.contentDir,
				WP_CONTENT_URL: `${ this.url }/${ contentFolder }`,
			} ),
			DB_CHARSET: 'utf8mb4',
			DB_COLLATE: '',
			WP_DEBUG_LOG: join( this.contentDir, 'debug.log' ),
			// Deleting a linked plugin in wp-admin would delete the checkout's source.
			DISALLOW_FILE_MODS: plugins.length > 0,
			...this.options.constants,
			...extra,
		};

		write(
			join( this.root, 'wp-config.php' ),
			[
				'<?php',
				...Object.entries( constants ).map(
					( [ name, value ] ) =>
						`defined( '${ name }' ) || define( '${ name }', ${ toPhp( value ) } );`
				),
				`$table_prefix = ${ quote( prefix ) };`,
				"defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );",
				"require_once ABSPATH . 'wp-settings.php';\n",
			].join( '\n' )
		);
	}

	/** Each step does nothing when it has been done before. */
	async install( { sample = false } = {} ): Promise< void > {
		const { plugins, active = plugins, multisite } = this.options;

		await this.script( 'install.php', multisite ? 'network' : 'single' );
		await this.activate( active );
		await this.php(
			`require ${ quote( join( SITE_PHP, 'prepare.php' ) ) }; local_site_prepare( ${ sample } );`
		);
	}

	/** On a network, for all its sites. */
	async activate( slugs: readonly string[] ): Promise< void > {
		await this.php(
			`require ${ quote( join( SITE_PHP, 'activate.php' ) ) }; local_site_activate( ${ toPhp( slugs ) } );`
		);
	}

	/** Runs PHP statements in a new process with WordPress loaded, and gives back what they return. */
	async php< Result = unknown >(
		code: string,
		path = '/'
	): Promise< Result > {
		const printed = await this.script( 'run.php', code, path );
		const [ noise, result ] = printed.split( '\0' );
		if ( noise || result === undefined ) {
			throw new Error( `WordPress printed: ${ printed }` );
		}

		return JSON.parse( result );
	}

	serve(): Promise< Server > {
		const { dir, port } = this.options;
		const ini = [
			'opcache.enable_cli=1',
			'opcache.revalidate_freq=0',
			'memory_limit=256M',
			'display_errors=0',
		].flatMap( ( line ) => [ '-d', line ] );

		return startServer(
			'php',
			[
				...ini,
				'-S',
				`127.0.0.1:${ port }`,
				'-t',
				this.root,
				join( SITE_PHP, 'router.php' ),
			],
			{
				log: join( dir, 'server.log' ),
				env: { ...this.phpEnv, PHP_CLI_SERVER_WORKERS: '6' },
				async isUp() {
					const socket = connect( port, '127.0.0.1' );
					await once( socket, 'connect' );
					socket.destroy();
				},
			}
		);
	}

	private script( name: string, ...args: string[] ): Promise< string > {
		return output(
			'php',
			[
				join( SITE_PHP, name ),
				this.root,
				new URL( this.url ).host,
				...args,
			],
			{ env: this.phpEnv }
		);
	}
}
