import { say, UserError } from '../shell/cli';
import type { Case, Open } from './case';
import { appCases } from './cases/app';
import { assetsCase } from './cases/assets';
import { jobCases } from './cases/jobs';
import { largePageCases, pageCases } from './cases/pages';
import { pushCase } from './cases/push';
import { judge } from './judge';
import { interleave, type Samples } from './measure';
import { describeProfile } from './profile';
import type { Row } from './report';
import { startStack, type Stack } from './stack/stack';

export const CASES: Case[] = [
	...pageCases,
	assetsCase,
	...appCases,
	pushCase,
	...jobCases( 'jobs', 1 ),
	...largePageCases,
	...jobCases( 'large-jobs', 10 ),
];

const QUICK_GROUPS = [ 'forum', 'app', 'dashboard' ];

/** An odd number, so that one run is the median. */
const REPEATS = 9;

export function choose( names: string[] ): Case[] {
	const chosen = ( names.length ? names : QUICK_GROUPS ).flatMap(
		( wanted ) => {
			const found = CASES.filter( ( { name } ) =>
				[ 'all', name, name.split( '/' )[ 0 ] ].includes( wanted )
			);
			if ( ! found.length ) {
				throw new UserError(
					`There is no case or group “${ wanted }”. The cases are:\n${ CASES.map( ( { name } ) => `  ${ name }` ).join( '\n' ) }`
				);
			}
			return found;
		}
	);

	return CASES.filter( ( one ) => chosen.includes( one ) );
}

export async function* runCases(
	cases: Case[],
	{ fresh = false, profile = false, repeat = false }
): AsyncGenerator< Row | string > {
	const stacks = new Map< string, Stack >();
	const seeded = new Set< string >();
	const used = new Set< string >();
	const open: Open = async ( data ) => {
		if ( ! stacks.has( data.name ) ) {
			stacks.set(
				data.name,
				await startStack( data, fresh && ! seeded.has( data.name ) )
			);
		}
		seeded.add( data.name );
		used.add( data.name );

		return stacks.get( data.name )!;
	};
	const stopUnused = async () => {
		for ( const [ name, stack ] of stacks ) {
			if ( ! used.has( name ) ) {
				stacks.delete( name );
				await stack.stop();
			}
		}
		used.clear();
	};

	for ( const one of cases ) {
		say( `${ one.name }…` );
		if ( 'run' in one ) {
			yield { label: one.label, ...( await one.run( open ) ) };
			await stopUnused();
			continue;
		}
		const runs: Samples[] = [];
		while ( runs.length < ( repeat ? REPEATS : 1 ) ) {
			const sides = await one.sides( open );
			await stopUnused();
			runs.push(
				await interleave( sides, profile ? 'profile' : 'count' )
			);
		}
		yield profile
			? describeProfile( one.label, {
					subject: runs.flatMap( ( { subject } ) => subject ),
					floor: runs.flatMap( ( { floor } ) => floor ),
				} )
			: judge( one.label, runs, one.target );
	}
	await stopUnused();
}
