/** A fault that its message explains in full, shown without a stack trace. */
export class UserError extends Error {}

/** Progress goes to stderr, which leaves stdout to a command's result. */
export const say = ( message: string ): void => console.error( message );

export async function runCommand(
	command: () => Promise< void >
): Promise< void > {
	// Exiting, rather than dying of the signal, runs the handlers that stop our servers.
	for ( const [ signal, code ] of [
		[ 'SIGINT', 130 ],
		[ 'SIGTERM', 143 ],
		[ 'SIGHUP', 129 ],
	] as const ) {
		process.on(
			signal,
			() => process.listenerCount( signal ) === 1 && process.exit( code )
		);
	}

	try {
		await command();
	} catch ( error ) {
		console.error(
			error instanceof UserError ? `\n${ error.message }` : error
		);
		process.exit( 1 );
	}
}

/** Resolves on Ctrl-C, for a command that then tidies up by itself. */
export const interrupted = (): Promise< void > =>
	new Promise( ( resolve ) => {
		for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
			process.on( signal, () => resolve() );
		}
	} );
