<?php

declare( strict_types=1 );

namespace OMobile\Sentry;

use OMobile\AppText\Text;

/**
 * JSON from an SDK, in which any field may be missing or of another type. Paths have dots: `contexts.os.name`.
 *
 * @internal
 */
final class Payload {
	public function __construct( private mixed $data ) {}

	public function get( string $path ): mixed {
		$value = $this->data;
		foreach ( explode( '.', $path ) as $key ) {
			$value = is_array( $value ) ? $value[ $key ] ?? null : null;
		}

		return $value;
	}

	/** The first of the paths that has text. */
	public function text( string ...$paths ): string {
		foreach ( $paths as $path ) {
			$text = Text::of( $this->get( $path ), 2000 );
			if ( '' !== $text ) {
				return $text;
			}
		}

		return '';
	}

	public function number( string $path ): ?int {
		$value = $this->get( $path );

		return is_int( $value ) && $value >= 0 && $value < 1e9 ? $value : null;
	}

	/** @return list<mixed> Sentry sends a list bare, or as `{ values: [] }`. */
	public function values( string $path ): array {
		$value = $this->get( "{$path}.values" ) ?? $this->get( $path );

		return is_array( $value ) ? array_values( $value ) : array();
	}

	/** @return list<self> The last of a list's items. */
	public function items( string $path, int $most ): array {
		return array_map( static fn( mixed $item ): self => new self( $item ), array_slice( $this->values( $path ), -$most ) );
	}
}
