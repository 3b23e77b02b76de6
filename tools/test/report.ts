import { say, UserError } from '../shell/cli';
import { capture } from '../shell/processes';
import { LAYERS } from './layers';

export interface Outcome {
	layer: string;
	passed: boolean;
	seconds: number;
	/** What it printed, if that did not go to the terminal. */
	held?: string;
}

const secondsSince = ( started: number ): number =>
	Math.round( ( Date.now() - started ) / 1000 );

/** A failure is reported, not thrown, so that the other layers still run. */
export async function runLayer(
	layer: string,
	args: string[] = []
): Promise< Outcome > {
	say( `\n== ${ layer }` );
	const started = Date.now();
	const passed = await LAYERS[ layer ]!( args ).then(
		() => true,
		( error: Error ) => {
			say(
				error instanceof UserError
					? error.message
					: String( error.stack )
			);
			return false;
		}
	);

	return { layer, passed, seconds: secondsSince( started ) };
}

/** In a process of its own and in silence, so that other layers can run meanwhile. */
export async function runLayerAside( layer: string ): Promise< Outcome > {
	const started = Date.now();
	const { code, stdout, stderr } = await capture( process.execPath, [
		'tools/run.js',
		'test',
		layer,
	] );

	return {
		layer,
		passed: code === 0,
		seconds: secondsSince( started ),
		held: stdout + stderr,
	};
}

export function report( outcomes: Outcome[] ): void {
	for ( const { layer, held } of outcomes.filter( ( each ) => each.held ) ) {
		say( `\n== ${ layer }\n${ held }` );
	}

	say( '' );
	for ( const { layer, passed, seconds } of outcomes ) {
		const verdict = passed ? 'ok' : 'FAILED';
		say(
			`${ layer.padEnd( 10 ) } ${ verdict.padEnd( 7 ) } ${ seconds } s`
		);
		if ( ! passed ) {
			process.exitCode = 1;
		}
	}
}
