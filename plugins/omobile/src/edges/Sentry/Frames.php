<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\AppText\Text;
use OMobile\Traces\Dart;
use OMobile\Traces\Frame;
use OMobile\Traces\Java;
use OMobile\Traces\JavaScript;
use OMobile\Traces\Native;
use OMobile\Traces\Trace;

/**
 * Turns an event's frames into those that its runtime's own trace would give, so that both group alike.
 *
 * @internal
 */
final class Frames {
	private const MAX_IMAGES = 2000;
	private const NAME_BYTES = 500;

	private const NATIVE_KINDS = array( 'cocoa', 'native', 'objc', 'swift', 'c' );

	/** @var array<int, string> The paths of the loaded binaries by their address, in order. */
	private array $images = array();

	public function __construct( private Payload $event ) {
		foreach ( $event->items( 'debug_meta.images', self::MAX_IMAGES ) as $image ) {
			$this->images[ self::address( $image->text( 'image_addr' ) ) ] = $image->text( 'code_file', 'name' );
		}
		ksort( $this->images );
	}

	/** @return list<Frame> The crash site first. Sentry sends it last. */
	public function of( Payload $owner ): array {
		return array_map( array( $this, 'frame' ), array_reverse( $owner->items( 'stacktrace.frames', Trace::MAX_FRAMES ) ) );
	}

	private function frame( Payload $sent ): Frame {
		$name   = Text::cut( $sent->text( 'function', 'symbol' ), self::NAME_BYTES );
		$file   = Text::cut( $sent->text( 'abs_path', 'filename' ), self::NAME_BYTES );
		$line   = $sent->number( 'lineno' );
		$column = $sent->number( 'colno' );
		$kind   = $sent->text( 'platform' );
		$kind   = '' === $kind ? $this->event->text( 'platform' ) : $kind;

		$frame = match ( true ) {
			'' !== $sent->text( 'instruction_addr' ), in_array( $kind, self::NATIVE_KINDS, true ) => $this->native( $sent, $name, $file ),
			'java' === $kind => Java::frame( ltrim( Text::cut( $sent->text( 'module' ), self::NAME_BYTES ) . ".{$name}", '.' ), $file, $line ),
			'dart' === $kind || str_ends_with( $file, '.dart' ) => Dart::frame( $name, $file, $line, $column ),
			default => JavaScript::frame( $name, $file, $line, $column ),
		};
		// An SDK calls all of a bundle the app's own, so only its "no" is taken.
		$frame->in_app = $frame->in_app && false !== $sent->get( 'in_app' );

		return $frame;
	}

	private function native( Payload $sent, string $name, string $source ): Frame {
		$address = self::address( $sent->text( 'instruction_addr' ) );
		$start   = self::address( $sent->text( 'image_addr' ) );
		foreach ( $start ? array() : array_keys( $this->images ) as $loaded_at ) {
			if ( $loaded_at > $address ) {
				break;
			}
			$start = $loaded_at;
		}
		$path = '' === $sent->text( 'package' ) ? $this->images[ $start ] ?? '' : $sent->text( 'package' );

		return Native::frame( $name, Text::cut( $path, self::NAME_BYTES ), (string) ( $address - $start ), $source, $sent->number( 'lineno' ) );
	}

	/** Without the top bits, which hold a tag or a signature, and would not fit an integer. */
	private static function address( string $hex ): int {
		return preg_match( '/^0x([\da-f]{1,16})$/Di', $hex, $found ) ? (int) hexdec( substr( $found[1], -12 ) ) : 0;
	}
}
