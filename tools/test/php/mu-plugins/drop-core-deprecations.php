<?php
/**
 * Any line in debug.log fails a test. An old WordPress on a new PHP has deprecations of its own, so
 * those are dropped, unless a plugin's code is in the call stack.
 */

set_error_handler(
	static function ( $level, $message, $file ) {
		$files = array( $file, ...array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS ), 'file' ) );

		// WordPress 6.5 does this whenever it draws a block theme, also from the forum's layout.
		$is_from_blocks = str_starts_with( $message, 'Using null as an array offset' )
			&& preg_match( '#/wp-includes/class-wp-(block|block-type-registry|theme-json)\.php$#', $file );

		return E_DEPRECATED === $level && ( $is_from_blocks || ! preg_grep( '#/plugins/(omobile|oforum)/(?!tests/)#', $files ) );
	}
);
