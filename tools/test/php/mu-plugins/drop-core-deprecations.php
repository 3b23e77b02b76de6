<?php
/**
 * Any line in debug.log fails a test. An old WordPress on a new PHP has deprecations of its own, so
 * those are dropped, unless a plugin's code is in the call stack.
 */

set_error_handler(
	static function ( $level, $message, $file ) {
		$files = array( $file, ...array_column( debug_backtrace( DEBUG_BACKTRACE_IGNORE_ARGS ), 'file' ) );

		return E_DEPRECATED === $level && ! preg_grep( '#/plugins/(omobile|oforum)/(?!tests/)#', $files );
	}
);
