import { expect, test } from 'vitest';
import { EXCEPTION_NOTE, withExceptionNote } from './plain-exceptions';

test( 'a file that throws gets the note, and keeps its line numbers', () => {
	expect( withExceptionNote( '<?php\nthrow new A( $b );\n', 'a.php' ) ).toBe(
		`<?php ${ EXCEPTION_NOTE }\nthrow new A( $b );\n`
	);
} );

test( 'whatever it throws', () => {
	expect(
		withExceptionNote( '<?php\nthrow pick( $a );', 'a.php' )
	).toContain( EXCEPTION_NOTE );
} );

test( 'any other file stays as it is', () => {
	expect( withExceptionNote( '<?php\necho 1;', 'a.php' ) ).toBe(
		'<?php\necho 1;'
	);
} );

test( 'a comment that would end the note stops the packaging', () => {
	expect( () =>
		withExceptionNote(
			'<?php\n// phpcs:enable\nthrow A::b( $c );',
			'a.php'
		)
	).toThrow( /a\.php throws, so its "phpcs:enable" must name its rules/ );
} );
