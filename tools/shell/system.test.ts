import { expect, test } from 'vitest';
import { NEEDS, remedy } from './system';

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
