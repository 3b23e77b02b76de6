import { readArguments } from '../bench/arguments';
import { machine, results, type Row } from '../bench/report';
import { choose, runCases } from '../bench/run';
import { BENCH_NEEDS, ensureStack } from '../bench/stack/needs';
import { buildPlugins } from '../build';
import { UserError } from '../shell/cli';

const USAGE =
	'npm run bench -- [<group or case>…] [--repeat] [--markdown] [--profile] [--fresh] [--no-build]';

export default async function bench( args: string[] ): Promise< void > {
	const { flags, names } = readArguments(
		args,
		[ 'repeat', 'markdown', 'profile', 'fresh', 'no-build' ],
		USAGE
	);
	const cases = choose( names ).filter(
		( one ) => ! flags.profile || 'sides' in one
	);
	if ( ! cases.length ) {
		throw new UserError(
			'Only a case that is made of requests can be profiled.'
		);
	}

	await ensureStack( ...( flags.profile ? [ BENCH_NEEDS.profiler ] : [] ) );
	const conditions = await machine();
	if ( ! flags[ 'no-build' ] ) {
		await buildPlugins();
	}

	const rows: Row[] = [];
	try {
		for await ( const result of runCases( cases, flags ) ) {
			if ( typeof result === 'string' ) {
				console.log( result );
			} else {
				rows.push( result );
			}
		}
	} finally {
		// What was measured before a failure is still worth having.
		if ( rows.length ) {
			console.log(
				`\n${ results( rows, flags.markdown ) }\n\n${ conditions }`
			);
		}
	}
}
