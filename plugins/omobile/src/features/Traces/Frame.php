<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * One call of a stack trace.
 *
 * @internal
 * @phpstan-import-type CrashFrameShape from \OMobile\Runtime\Shapes
 */
final class Frame {
	/**
	 * @param 'javascript'|'dart'|'java'|'native' $runtime
	 * @param string   $signature What stays the same from one run, install and build to the next.
	 * @param int|null $column    Counted from 1.
	 */
	public function __construct(
		public string $runtime,
		public string $signature,
		public bool $in_app,
		public string $name,
		public string $file,
		public ?int $line = null,
		public ?int $column = null,
	) {}

	/**
	 * Splits `file:line:column`, of which the numbers are optional.
	 *
	 * @return array{string, int|null, int|null}
	 */
	public static function position( string $location ): array {
		if ( ! preg_match( '/^(.*?):?(?<![^:])(\d{1,9})(?::(\d{1,9}))?$/D', $location, $part ) ) {
			return array( $location, null, null );
		}

		return array( $part[1], (int) $part[2], isset( $part[3] ) ? (int) $part[3] : null );
	}

	/** Without the folders, which differ on each install, or a development server's query. */
	public static function file_name( string $path ): string {
		$path = rtrim( strtr( substr( $path, 0, strcspn( $path, '?&' ) ), '\\', '/' ), '/' );

		return substr( (string) strrchr( "/{$path}", '/' ), 1 );
	}

	/** @return CrashFrameShape */
	public function shape(): array {
		return array(
			'runtime'  => $this->runtime,
			'function' => $this->name,
			'file'     => $this->file,
			'line'     => $this->line,
			'column'   => $this->column,
			'in_app'   => $this->in_app,
		);
	}
}
