import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './paths';
import {
	COMPOSER_EXTENSIONS,
	ensureComposerPackages,
	NEEDS,
	remedy,
} from './system';

test( 'each PHP extension that a Composer package requires is installed before Composer runs', async () => {
	await ensureComposerPackages();
	const { packages } = JSON.parse(
		readFileSync( join( ROOT, 'vendor/composer/installed.json' ), 'utf8' )
	);
	const required = packages.flatMap( ( { require = {} } ) =>
		Object.keys( require ).filter( ( name ) => name.startsWith( 'ext-' ) )
	);
	// What Debian's packages hold. php-cli is there with PHP itself.
	const holds = {
		'php-cli': 'ctype filter json libxml phar tokenizer',
		'php-xml': 'dom simplexml xml xmlwriter',
		'php-mbstring': 'mbstring',
		'php-curl': 'curl',
	};
	const installed = [ NEEDS.php, ...COMPOSER_EXTENSIONS ]
		.flatMap( ( { debian } ) => debian )
		.flatMap( ( name ) => holds[ name ].split( ' ' ) );

	expect( required ).toContain( 'ext-curl' );
	expect(
		required.filter( ( name ) => ! installed.includes( name.slice( 4 ) ) )
	).toEqual( [] );
}, 300_000 );

test.each( [
	[
		'linux',
		'sudo apt-get install --no-install-recommends php-mysql php-gd mariadb-server',
	],
	[ 'darwin', 'brew install php mariadb' ],
] )(
	'on %s, what is missing is named with one command that installs it',
	( platform, command ) => {
		expect(
			remedy( [ NEEDS.mysqli, NEEDS.gd, NEEDS.mariadb ], platform )
		).toBe(
			`This machine lacks PHP's mysqli extension, PHP's gd extension, MariaDB. Run:\n\n    ${ command }\n`
		);
	}
);
