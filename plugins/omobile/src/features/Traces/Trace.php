<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * An error's type and frames, and the group that follows from them.
 *
 * @internal
 */
final class Trace {
	public const MAX_FRAMES = 200;

	private const GROUPING_LINES = 3;
	private const LONGEST_CYCLE  = 10;

	/** Every uncaught exception or abort passes through these. */
	private const THROWING = array( '__exceptionPreprocess', 'objc_exception_throw', '__pthread_kill', 'pthread_kill', 'abort', '__abort', 'raise', 'tgkill' );

	/** @var list<Frame> The crash site first. */
	public array $frames;

	/** @param list<Frame> $frames */
	public function __construct( public string $type, array $frames ) {
		Native::disown_entry_point( $frames );
		$this->frames = array_slice( $frames, 0, self::MAX_FRAMES );
	}

	public function fingerprint( string $message ): string {
		$lines = $this->frames ? self::without_recursion( array_column( $this->telling_frames(), 'signature' ) ) : array( self::masked( $message ) );

		return hash( 'sha256', implode( "\n", array_slice( array( $this->type, ...$lines ), 0, self::GROUPING_LINES ) ) );
	}

	/** Where it happened, for a list. */
	public function location(): string {
		$frame = $this->telling_frames()[0] ?? null;
		if ( ! $frame || strlen( $frame->name ) > 2 ) {
			return $frame->name ?? '';
		}

		return implode( ':', array_filter( array( Frame::file_name( $frame->file ), $frame->line, $frame->column ) ) );
	}

	/** @return list<Frame> The app's own frames or, if it has none, the others. */
	private function telling_frames(): array {
		$own = array_filter( $this->frames, static fn( Frame $frame ): bool => $frame->in_app );

		return array_values( $own ? $own : array_filter( $this->frames, static fn( Frame $frame ): bool => ! in_array( $frame->name, self::THROWING, true ) ) );
	}

	/**
	 * Recursion has another depth each time, and overflows the stack at any point of its cycle.
	 *
	 * @param list<string> $calls
	 * @return list<string>
	 */
	private static function without_recursion( array $calls ): array {
		for ( $length = 2; $length <= self::LONGEST_CYCLE; $length++ ) {
			$cycle = array_slice( $calls, 0, $length );
			if ( count( array_unique( $cycle ) ) > 1 && array_slice( $calls, $length, 2 * $length ) === array( ...$cycle, ...$cycle ) ) {
				sort( $cycle, SORT_STRING );
				$calls = $cycle;
				break;
			}
		}

		return array_values( array_unique( $calls ) );
	}

	/** A word with a digit in it is a number, an id or an address. */
	private static function masked( string $message ): string {
		$message = (string) preg_replace( '/\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/i', '0', $message );

		return (string) preg_replace( array( '/\b(?:0x)?(?=[a-f]*+\d)[\da-f]++\b|\d++/i', '/-?#(?:[.,]#)*+/' ), '#', $message );
	}
}
