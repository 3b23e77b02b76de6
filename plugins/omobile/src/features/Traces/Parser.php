<?php

declare( strict_types=1 );

namespace OMobile\Traces;

use OMobile\AppText\Text;

/**
 * Reads a stack trace of any supported runtime. It takes each line once, and cuts it first, so its time is
 * linear in the text.
 *
 * @internal
 */
final class Parser {
	private const MAX_LINES    = 10000;
	private const LINE_BYTES   = 1000;
	private const HEADER_LINES = 60;

	/** What `adb logcat` and `flutter logs` put before each line. */
	private const LOG_PREFIX = '#^(?:\d\d-\d\d [\d:.]++ ++)?(?:[EFWI]/[\w.]++ *+(?:\( *+\d++\))?: ?|\d++ ++\d++ [EFWI] [\w.]++ *+: ?)#';

	/** Lines that start another stack, by its kind. */
	private const HEADINGS = '/^(?:(?<cause>Caused by:|\[cause\]:)|(?<thrown>Last Exception Backtrace:)'
		. '|(?<crashed>Thread \d++ Crashed:|Crashed:)|(?<suppressed>Suppressed:)'
		. '|(?<other>Thread \d++(?::| name:| crashed with)|Binary Images:))/';

	public static function parse( string $text, string $message ): Trace {
		$stacks = self::stacks( $text );
		$chain  = array_reverse( array_filter( $stacks, static fn( array $stack ): bool => 'cause' === $stack['kind'] ) );
		$kinds  = array_column( array_reverse( array_filter( $stacks, static fn( array $stack ): bool => array() !== $stack['frames'] ) ), 'frames', 'kind' );

		// The bug is under the last "Caused by", so that comes first.
		$frames = $kinds['thrown'] ?? $kinds['crashed'] ?? array_merge( ...array_column( $chain, 'frames' ) );
		$header = array_merge( ...array_column( $chain, 'header' ) );

		return new Trace( ErrorType::in( array( ...$header, self::tidy( explode( "\n", $message, 2 )[0] ) ) ), $frames ? $frames : $kinds['other'] ?? array() );
	}

	/** @return list<array{kind: string, header: list<string>, frames: list<Frame>}> */
	private static function stacks( string $text ): array {
		$stacks = array();
		$kind   = 'cause';
		$indent = 0;
		$header = array();
		$frames = array();

		foreach ( array_slice( explode( "\n", str_replace( array( "\r\n", "\r" ), "\n", $text ), self::MAX_LINES + 1 ), 0, self::MAX_LINES ) as $raw ) {
			$raw  = (string) preg_replace( self::LOG_PREFIX, '', Text::cut( $raw, self::LINE_BYTES ) );
			$line = self::tidy( $raw );
			if ( '' === $line ) {
				continue;
			}

			// A suppressed exception's own causes are indented as far as it is.
			if ( preg_match( self::HEADINGS, $line, $found ) && ! ( 'suppressed' === $kind && $indent && strspn( $raw, " \t" ) >= $indent ) ) {
				$stacks[] = compact( 'kind', 'header', 'frames' );
				$kind     = (string) array_key_first( array_filter( array_filter( $found ), 'is_string', ARRAY_FILTER_USE_KEY ) );
				$indent   = strspn( $raw, " \t" );
				$header   = array( $line );
				$frames   = array();
			} elseif ( count( $frames ) < Trace::MAX_FRAMES ) {
				$frame = Java::read( $line ) ?? Native::read( $line ) ?? Dart::read( $line ) ?? JavaScript::read( $line );
				if ( $frame ) {
					$frames[] = $frame;
				} elseif ( ! $frames && count( $header ) < self::HEADER_LINES ) {
					$header[] = $line;
				}
			}
		}
		$stacks[] = compact( 'kind', 'header', 'frames' );

		return $stacks;
	}

	private static function tidy( string $line ): string {
		return trim( (string) preg_replace( '/[ \t]++/', ' ', str_replace( "\u{A0}", ' ', Text::cut( $line, self::LINE_BYTES ) ) ) );
	}
}
