import { buildPlugins } from '../build';
import { UserError } from '../shell/cli';
import { ensureComposerPackages } from '../shell/system';
import { LAYERS, prepareAll } from '../test/layers';
import { report, runLayer, runLayerAside, type Outcome } from '../test/report';

async function runAll(): Promise< void > {
	// Made ready first, or two layers would do it at the same time.
	await prepareAll();
	await ensureComposerPackages();
	await buildPlugins();

	// PHPUnit and the static checks keep one core busy each. The browser tests need both.
	const php = runLayerAside( 'php' );
	const outcomes: Outcome[] = [];
	for ( const layer of Object.keys( LAYERS ) ) {
		if ( layer === 'php' ) {
			outcomes.push( await php );
		} else {
			outcomes.push( await runLayer( layer ) );
		}
	}

	report( outcomes );
}

/** With no arguments runs every layer; otherwise the named layer, which gets the remaining arguments. */
export default async function test( [
	name,
	...args
]: string[] ): Promise< void > {
	if ( ! name ) {
		return runAll();
	}

	const layer = LAYERS[ name ];
	if ( ! layer ) {
		throw new UserError(
			`There is no test layer "${ name }". The layers are: ${ Object.keys( LAYERS ).join( ', ' ) }.`
		);
	}

	return layer( args );
}
