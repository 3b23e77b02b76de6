import { say } from '../shell/cli';
import { featureFiles } from '../test/feature';
import { report, runLayer } from '../test/report';

/** The contracts and TypeScript's types, and one feature's lint, PHP types and tests. Browser tests span features. */
export default async function check( [
	name = '',
]: string[] ): Promise< void > {
	const { php, typeScript, phpTests, unitTests } = featureFiles( name );
	const layers: [ string, string[] ][] = [
		[ 'lint:js', [ ...typeScript, ...unitTests ] ],
		[ 'lint:php', [ ...php, ...phpTests ] ],
		[ 'types:php', php ],
		[ 'unit', unitTests ],
		[ 'php', phpTests ],
	];

	const outcomes = [
		await runLayer( 'types:js' ),
		await runLayer( 'contract' ),
	];
	// A layer that is given no paths would check everything.
	for ( const [ layer, paths ] of layers.filter(
		( each ) => each[ 1 ].length
	) ) {
		outcomes.push( await runLayer( layer, paths ) );
	}

	report( outcomes );
	if ( ! phpTests.length && ! unitTests.length ) {
		say(
			`No test ran: ${ name } has no PHPUnit or Vitest file of its own.`
		);
	}
}
