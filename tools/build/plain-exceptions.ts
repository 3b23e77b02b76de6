/**
 * Plugin Check wants HTML escaping in every `throw`. Our messages also reach JSON, WP-CLI and logs, so
 * they are plain text, and are escaped where they are printed. Each shipped file that throws says so.
 */
import { UserError } from '../shell/cli';

export const EXCEPTION_NOTE =
	'// phpcs:disable WordPress.Security.EscapeOutput.ExceptionNotEscaped -- Messages are plain text for REST and WP-CLI, and are escaped where they are printed.';

const THROW_OUTSIDE_COMMENT = /^(?!\s*(\/?\*|\/\/)).*\bthrow\s/m;

/** The note shares the first line, so that a logged line number is still the source's. */
export function withExceptionNote( php: string, path: string ): string {
	if ( ! THROW_OUTSIDE_COMMENT.test( php ) ) {
		return php;
	}
	if ( ! php.startsWith( '<?php\n' ) ) {
		throw new UserError(
			`${ path } throws, so its first line must be "<?php" alone.`
		);
	}
	if ( /phpcs:enable( *$| +--|.*EscapeOutput)/m.test( php ) ) {
		throw new UserError(
			`${ path } throws, so its "phpcs:enable" must name its rules, and not EscapeOutput. Or else Plugin Check reports each later throw.`
		);
	}

	return php.replace( '<?php', `<?php ${ EXCEPTION_NOTE }` );
}
