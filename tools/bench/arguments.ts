import { parseArgs } from 'node:util';
import { UserError } from '../shell/cli';

export function readArguments< Flag extends string >(
	args: string[],
	known: Flag[],
	usage: string
): { flags: Record< Flag, boolean >; names: string[] } {
	const options = Object.fromEntries(
		known.map( ( flag ) => [
			flag,
			{ type: 'boolean', default: false } as const,
		] )
	);
	try {
		const { values, positionals } = parseArgs( {
			args,
			options,
			allowPositionals: true,
		} );

		return { flags: values as Record< Flag, boolean >, names: positionals };
	} catch ( error ) {
		throw new UserError(
			`${ ( error as Error ).message.split( '. ' )[ 0 ] }.\n\n${ usage }`
		);
	}
}
