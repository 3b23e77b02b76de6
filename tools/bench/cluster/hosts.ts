/** Two web hosts, each with its own copy of the files, behind one nginx and on one MariaDB and one Redis. */
import { copyFileSync, cpSync, mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Providers } from '../../../e2e/stand-ins/providers';
import { remove } from '../../shell/files';
import { CACHE, PLUGINS } from '../../shell/paths';
import {
	freePort,
	output,
	startServer,
	type Server,
} from '../../shell/processes';
import { PASSWORD } from '../../site/accounts';
import { Site } from '../../site/site';
import { addDevices, device } from '../data/app';
import { addMembers } from '../data/community';
import { DurableDb } from '../stack/database';
import {
	api,
	OFORUM,
	OMOBILE,
	send,
	type Call,
	type Headers,
	type Reply,
} from '../stack/http';
import { startProviders } from '../stack/push';
import { benchSite, signIn } from '../stack/site';
import { newRunDir } from '../stack/stack';
import { accepts, startNginx, startPool, wordpressServer } from '../stack/web';

export const MEMBERS = 300;
export const DEVICES = 5000;

export class Host {
	private pool?: Server;

	constructor(
		readonly name: string,
		readonly site: Site,
		private readonly runDir: string
	) {}

	async start(): Promise< void > {
		this.pool = await startPool( this.runDir, this.name, 4 );
	}

	async kill(): Promise< void > {
		await this.pool?.stop();
	}

	send( call: Call ): Promise< Reply > {
		return send( this.site.url, this.pinned( call ) );
	}

	api< Result = { id: number } >( call: Call ): Promise< Result > {
		return api< Result >( this.site.url, this.pinned( call ) );
	}

	/** The headers of member n's app, signed in on device n. */
	async signIn( n: number ): Promise< Headers > {
		const headers = { 'x-om-install-id': device( n ).installId };
		const { access_token: token } = await this.api< {
			access_token: string;
		} >( {
			path: `${ OMOBILE }/auth/login`,
			headers,
			body: { username: `user${ n }`, password: PASSWORD },
		} );

		return { ...headers, authorization: `Bearer ${ token }` };
	}

	/** As WP-Cron would. */
	async runJobs( ...hooks: string[] ): Promise< void > {
		await this.site.php(
			hooks.map( ( hook ) => `do_action( '${ hook }' );` ).join( ' ' )
		);
	}

	private pinned( call: Call ): Call {
		return {
			...call,
			headers: { ...call.headers, 'x-bench-host': this.name },
		};
	}
}

export interface Cluster {
	/** Takes turns between the hosts. */
	url: string;
	hosts: [ Host, Host ];
	db: DurableDb;
	providers: Providers;
	admin: Headers;
	redis: ( command: string ) => Promise< string >;
	addRoom: ( name: string ) => Promise< number >;
	addThread: ( roomId: number, title: string ) => Promise< number >;
	stop: () => Promise< void >;
}

const balancer = (
	port: number,
	backends: { name: string; port: number }[]
) => {
	const server = ( backend: { port: number } ) =>
		`server 127.0.0.1:${ backend.port } max_fails=0;`;

	return `
	upstream any { ${ backends.map( server ).join( ' ' ) } }
	${ backends.map( ( backend ) => `upstream ${ backend.name } { ${ server( backend ) } }` ).join( ' ' ) }
	map $http_x_bench_host $backend { default any; ${ backends.map( ( { name } ) => `${ name } ${ name };` ).join( ' ' ) } }
	server {
		listen 127.0.0.1:${ port };
		location / { proxy_pass http://$backend; proxy_set_header Host $http_host; proxy_next_upstream error http_502; }
	}`;
};

export async function startCluster( dropIn: string ): Promise< Cluster > {
	const runDir = newRunDir();
	mkdirSync( join( CACHE, 'bench' ), { recursive: true } );
	const dir = mkdtempSync( join( CACHE, 'bench', 'cluster-' ) );
	process.on( 'exit', () => remove( dir ) );

	const redisPort = await freePort();
	const redis = await startServer(
		'redis-server',
		[
			'--bind',
			'127.0.0.1',
			'--port',
			`${ redisPort }`,
			'--save',
			'',
			'--dir',
			runDir,
		],
		{
			log: join( runDir, 'redis.log' ),
			isUp: () => accepts( { port: redisPort, host: '127.0.0.1' } ),
		}
	);
	const db = await new DurableDb( join( dir, 'mariadb' ), runDir ).start();
	const original = await benchSite( {
		dir: join( dir, 'original' ),
		database: db.database( 'site' ),
		plugins: PLUGINS,
		constants: { WP_REDIS_HOST: '127.0.0.1', WP_REDIS_PORT: redisPort },
	} );
	await addMembers( original, db, MEMBERS );
	await addDevices( db, DEVICES );
	const providers = await startProviders( original, 50 );
	copyFileSync( dropIn, join( original.contentDir, 'object-cache.php' ) );

	const addHost = async ( name: string ) => {
		const site = new Site( {
			...original.options,
			dir: join( dir, name ),
		} );
		cpSync( original.root, site.root, {
			recursive: true,
			dereference: true,
		} );
		const host = new Host( name, site, runDir );
		await host.start();

		return host;
	};
	const hosts: [ Host, Host ] = [
		await addHost( 'one' ),
		await addHost( 'two' ),
	];
	const backends = await Promise.all(
		hosts.map( async ( { name, site } ) => ( {
			name,
			root: site.root,
			port: await freePort(),
		} ) )
	);
	const nginx = await startNginx( runDir, original.options.port, [
		balancer( original.options.port, backends ),
		...backends.map( ( { name, port, root } ) =>
			wordpressServer( runDir, name, port, root )
		),
	] );

	const admin = await signIn( hosts[ 0 ].site, 'admin' );
	const add = async ( route: string, body: object ) =>
		(
			await api( original.url, {
				path: `${ OFORUM }/${ route }`,
				headers: admin,
				body,
			} )
		).id;

	return {
		url: original.url,
		hosts,
		db,
		providers,
		admin,
		redis: ( command ) =>
			output( 'redis-cli', [
				'-h',
				'127.0.0.1',
				'-p',
				`${ redisPort }`,
				command,
			] ),
		addRoom: ( name ) => add( 'rooms', { name } ),
		addThread: ( roomId, title ) =>
			add( 'threads', {
				room_id: roomId,
				title,
				content: `About ${ title }.`,
			} ),
		async stop() {
			providers.stop();
			await Promise.all( [
				nginx.stop(),
				redis.stop(),
				db.kill(),
				...hosts.map( ( host ) => host.kill() ),
			] );
		},
	};
}

/** Each throws if its claim does not hold, and otherwise says what it saw. */
export type Checks = Record<
	string,
	( cluster: Cluster ) => Promise< string >
>;
