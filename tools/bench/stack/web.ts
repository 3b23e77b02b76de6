/** nginx and PHP-FPM, with all their files in a folder of ours. */
import { once } from 'node:events';
import { connect, type NetConnectOpts } from 'node:net';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { write } from '../../shell/files';
import { ROOT } from '../../shell/paths';
import { startServer, which, type Server } from '../../shell/processes';
import { fpmPath } from './needs';

export const BENCH_PHP = join( ROOT, 'tools/bench/php' );

export async function accepts( address: NetConnectOpts ): Promise< void > {
	const socket = connect( address );
	await once( socket, 'connect' );
	socket.destroy();
}

export const phpLog = ( runDir: string ): string =>
	join( runDir, 'php-errors.log' );

/** Each pool has a master process of its own, and so its own opcache. */
export async function startPool(
	runDir: string,
	name: string,
	children: number
): Promise< Server > {
	const path = join( runDir, name );
	write(
		`${ path }.conf`,
		`[global]
error_log = ${ path }.log
[${ name }]
user = ${ userInfo().username }
listen = ${ path }.sock
pm = static
pm.max_children = ${ children }
env[BENCH_RUN_DIR] = ${ runDir }
`
	);
	const ini = [
		'opcache.enable=1',
		'opcache.memory_consumption=256',
		// Or files that the build has just written are compiled for each request.
		'opcache.file_update_protection=0',
		'memory_limit=128M',
		'log_errors=1',
		`error_log=${ phpLog( runDir ) }`,
		`auto_prepend_file=${ join( BENCH_PHP, 'probe.php' ) }`,
	].flatMap( ( line ) => [ '-d', line ] );

	return startServer(
		( await fpmPath() )!,
		[
			'--nodaemonize',
			'--allow-to-run-as-root',
			'--fpm-config',
			`${ path }.conf`,
			...ini,
		],
		{
			log: `${ path }.out`,
			isUp: () => accepts( { path: `${ path }.sock` } ),
		}
	);
}

const FASTCGI = {
	SCRIPT_FILENAME: '$document_root$fastcgi_script_name',
	SCRIPT_NAME: '$fastcgi_script_name',
	HTTP_HOST: '$http_host',
	...Object.fromEntries(
		'query_string request_method content_type content_length request_uri document_root server_protocol remote_addr server_port server_name'
			.split( ' ' )
			.map( ( name ) => [ name.toUpperCase(), `$${ name }` ] )
	),
};

export const wordpressServer = (
	runDir: string,
	pool: string,
	port: number,
	root: string
): string => `
	server {
		listen 127.0.0.1:${ port };
		server_name 127.0.0.1;
		root "${ root }";
		index index.php;
		location / { try_files $uri $uri/ /index.php$is_args$args; }
		location ~ \\.php$ {
			fastcgi_pass unix:${ join( runDir, pool ) }.sock;
			fastcgi_buffers 64 16k;
			${ Object.entries( FASTCGI )
				.map(
					( [ name, value ] ) => `fastcgi_param ${ name } ${ value };`
				)
				.join( ' ' ) }
		}
	}`;

/** `port` is one that the given blocks listen on. */
export function startNginx(
	runDir: string,
	port: number,
	blocks: string[]
): Promise< Server > {
	const file = join( runDir, 'nginx.conf' );
	write(
		file,
		`daemon off;
${ process.getuid?.() === 0 ? 'user root;' : '' }
pid ${ runDir }/nginx.pid;
error_log stderr;
events {}
http {
	access_log off;
	types { text/css css; text/javascript js; image/svg+xml svg; }
	client_body_buffer_size 1m;
	${ [ 'client_body', 'fastcgi', 'proxy', 'scgi', 'uwsgi' ].map( ( kind ) => `${ kind }_temp_path ${ runDir }/${ kind };` ).join( ' ' ) }
	${ blocks.join( '\n' ) }
}
`
	);

	return startServer( which( 'nginx' )!, [ '-e', 'stderr', '-c', file ], {
		log: join( runDir, 'nginx.log' ),
		isUp: () => accepts( { port, host: '127.0.0.1' } ),
	} );
}
