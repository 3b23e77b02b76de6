<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * The forums that can be imported, by name.
 *
 * @internal
 */
final class Sources {
	/** @var array<string, Source> */
	private array $by_name;

	public function __construct( BbPress\Reader $bbpress ) {
		$this->by_name = compact( 'bbpress' );
	}

	public function named( string $name ): Source {
		return $this->by_name[ $name ];
	}
}
