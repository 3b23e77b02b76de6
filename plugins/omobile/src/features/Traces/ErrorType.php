<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * Finds the kind of error in the lines above a trace, or in its message.
 *
 * @internal
 */
final class ErrorType {
	private const PREAMBLE = '/^(?:Uncaught (?:\(in promise\) )?|(?:Unhandled|Fatal|Non-fatal) Exception: '
		. '|Exception in thread "[^"]*+" |Caused by: |\[cause\]: )/i';

	private const PATTERNS = array(
		"/^(?:\*\*\* )?Terminating app due to uncaught exception '([^']++)'/",
		'/^Exception Type: (\w++)/',
		'/^(?:Fatal )?signal \d++ \((SIG\w++)\)/',
		'/^([\w$.]++)(?:(?<=Error)|(?<=Exception))(?! (?:Type|Codes|Note|Subtype):)/',
		'/^((?:EXC_|SIG)[A-Z_]++)/',
		// A class that was obfuscated, or has an unusual name.
		'/^([a-z]\w*+(?:\.[\w$]++)++)(?::|$)/D',
		// Errors that describe themselves in words, most of them Dart's.
		'/^(Invariant Violation|Fatal error|Bad state|Invalid argument|Unsupported operation|Concurrent modification'
			. '|Null check operator|Stack Overflow|Out of Memory)/',
	);

	/**
	 * @param list<string> $lines
	 * @return string Empty if none of them names one.
	 */
	public static function in( array $lines ): string {
		foreach ( $lines as $line ) {
			$line = (string) preg_replace( self::PREAMBLE, '', $line );
			foreach ( self::PATTERNS as $pattern ) {
				if ( preg_match( $pattern, $line, $found ) ) {
					return substr( $found[1], 0, 191 );
				}
			}
		}

		return '';
	}
}
