import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { accessSync, constants, openSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from './cli';
import { readIfPresent } from './files';
import { ROOT } from './paths';

export function which( ...names: string[] ): string | undefined {
	// Database servers live in sbin, which an ordinary user's PATH leaves out.
	const folders = [
		...( process.env.PATH ?? '' ).split( delimiter ),
		'/usr/sbin',
	];

	return names
		.flatMap( ( name ) =>
			folders.map( ( folder ) => join( folder, name ) )
		)
		.find( ( path ) => {
			try {
				accessSync( path, constants.X_OK );
				return true;
			} catch {
				return false;
			}
		} );
}

export interface Finished {
	code: number;
	stdout: string;
	stderr: string;
}

/** Runs a program to its end and collects what it printed. `env` adds to ours. */
export async function capture(
	command: string,
	args: string[],
	options: SpawnOptions = {}
): Promise< Finished > {
	const child = spawn( command, args, {
		cwd: ROOT,
		stdio: [ 'ignore', 'pipe', 'pipe' ],
		...options,
		env: { ...process.env, ...options.env },
	} );
	const printed = { stdout: '', stderr: '' };
	for ( const stream of [ 'stdout', 'stderr' ] as const ) {
		child[ stream ]
			?.setEncoding( 'utf8' )
			.on( 'data', ( text: string ) => ( printed[ stream ] += text ) );
	}
	const stop = () => child.kill();
	process.on( 'exit', stop );
	const [ code ] = await once( child, 'close' ).finally( () =>
		process.off( 'exit', stop )
	);

	return { code: code ?? 1, ...printed };
}

/** Like capture(), but returns stdout, and throws with all that was printed if the program fails. */
export async function output(
	command: string,
	args: string[],
	options: SpawnOptions = {}
): Promise< string > {
	const { code, stdout, stderr } = await capture( command, args, options );
	if ( code !== 0 ) {
		throw new UserError(
			`${ stdout }${ stderr }${ [ command, ...args ].join( ' ' ).slice( 0, 200 ) } ended with status ${ code }.`
		);
	}

	return stdout;
}

/** Runs a program on our terminal, and throws if it fails. */
export async function run(
	command: string,
	args: string[],
	options: SpawnOptions = {}
): Promise< void > {
	await output( command, args, { stdio: 'inherit', ...options } );
}

export interface Server {
	stop: () => Promise< void >;
}

/** Starts a server in a process group of its own, so that its workers end with it, and waits until it answers. */
export async function startServer(
	command: string,
	args: string[],
	{
		log,
		env,
		isUp,
	}: { log: string; env?: NodeJS.ProcessEnv; isUp: () => Promise< unknown > }
): Promise< Server & { exited: Promise< unknown > } > {
	const logFile = openSync( log, 'w' );
	const child = spawn( command, args, {
		detached: true,
		stdio: [ 'ignore', logFile, logFile ],
		env: { ...process.env, ...env },
	} );
	const exited = once( child, 'exit' );
	const kill = () => {
		try {
			process.kill( -child.pid!, 'SIGKILL' );
		} catch {
			// It has already ended.
		}
	};
	process.on( 'exit', kill );
	const stop = async () => {
		kill();
		process.off( 'exit', kill );
		await exited;
	};

	for (
		const deadline = Date.now() + 60_000;
		! ( await isUp().then(
			() => true,
			() => false
		) );
		await sleep( 50 )
	) {
		if ( child.exitCode !== null || Date.now() > deadline ) {
			await stop();
			throw new UserError(
				`${ command } did not start:\n${ readIfPresent( log ) }`
			);
		}
	}

	return { stop, exited };
}

/** The preferred port if nothing listens on it, otherwise any free one. */
export async function freePort( preferred = 0 ): Promise< number > {
	const probe = createServer().listen( preferred, '127.0.0.1' );
	try {
		await once( probe, 'listening' );
	} catch ( error ) {
		if ( ! preferred ) {
			throw error;
		}
		return freePort();
	}
	const { port } = probe.address() as AddressInfo;
	await once( probe.close(), 'close' );

	return port;
}
