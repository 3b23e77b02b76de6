import { AssertionError } from 'node:assert';
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { faults } from '../bench/cluster/faults';
import { startCluster } from '../bench/cluster/hosts';
import { doneOnce } from '../bench/cluster/once';
import { sharedState } from '../bench/cluster/shared';
import { readArguments } from '../bench/arguments';
import { machine, table, verdict } from '../bench/report';
import { BENCH_NEEDS, ensureStack } from '../bench/stack/needs';
import { buildPlugins } from '../build';
import { say, UserError } from '../shell/cli';

const USAGE =
	'npm run bench:cluster -- <a Redis object-cache.php> [--markdown] [--no-build]';

export default async function benchCluster( args: string[] ): Promise< void > {
	const { flags, names } = readArguments(
		args,
		[ 'markdown', 'no-build' ],
		USAGE
	);
	const dropIn = resolve( process.env.INIT_CWD ?? '.', names[ 0 ] ?? '' );
	if (
		names.length !== 1 ||
		! statSync( dropIn, { throwIfNoEntry: false } )?.isFile()
	) {
		throw new UserError(
			`Name one file: the drop-in, such as includes/object-cache.php of the Redis Object Cache plugin.\n\n${ USAGE }`
		);
	}

	await ensureStack( BENCH_NEEDS.redis, BENCH_NEEDS.phpRedis );
	const conditions = await machine();
	if ( ! flags[ 'no-build' ] ) {
		await buildPlugins();
	}

	const cluster = await startCluster( dropIn );
	const lines = [ [ 'Check', 'Holds', 'Seen' ] ];
	for ( const [ claim, check ] of Object.entries( {
		...sharedState,
		...doneOnce,
		...faults(),
	} ) ) {
		say( `${ claim }…` );
		try {
			lines.push( [ claim, verdict( true ), await check( cluster ) ] );
		} catch ( error ) {
			const seen =
				error instanceof AssertionError && error.generatedMessage
					? JSON.stringify( error.actual )
					: String( error );
			say( String( error ) );
			lines.push( [
				claim,
				verdict( false ),
				seen.replace( /\s+/g, ' ' ).slice( 0, 200 ),
			] );
			process.exitCode = 1;
		}
	}
	await cluster.stop();

	console.log( `\n${ table( lines, flags.markdown ) }\n\n${ conditions }` );
}
