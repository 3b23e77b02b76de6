import { say } from '../shell/cli';
import { featureFiles } from '../test/feature';
import { runAndReport } from '../test/report';

/** The contracts, and one feature's lint, PHP types and tests. Browser tests and TypeScript's types span features. */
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

	// A layer that is given no paths would check everything.
	await runAndReport( [
		[ 'contract', [] ],
		...layers.filter( ( [ , paths ] ) => paths.length ),
	] );
	if ( ! phpTests.length && ! unitTests.length ) {
		say(
			`No test ran: ${ name } has no PHPUnit or Vitest file of its own.`
		);
	}
}
